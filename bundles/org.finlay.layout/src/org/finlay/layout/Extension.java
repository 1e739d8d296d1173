package org.finlay.layout;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.InvalidRegistryObjectException;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.finlay.model.DesignException;
import org.finlay.model.Place;

/**
 * What a plugin.xml says of one thing that it adds. It stays readable when its plug-in is removed.
 */
public final class Extension {
  /** No user's plug-in can take the name of one of the product's bundles. */
  private static final Set<String> OWN_BUNDLES =
      Set.of(
          "org.finlay.layout",
          "org.finlay.components",
          "org.finlay.rules",
          "org.finlay.formats",
          "org.finlay.readers");

  private final ExtensionPoint point;
  private final IConfigurationElement element;
  private final String tag;
  private final Map<String, String> attributes = new HashMap<>();
  private final RegistryContributor owner;

  Extension(ExtensionPoint point, IConfigurationElement element) {
    this.point = point;
    this.element = element;
    tag = element.getName();
    owner = (RegistryContributor) element.getContributor();
    for (String name : element.getAttributeNames()) {
      attributes.put(name, element.getAttribute(name).strip());
    }
  }

  public ExtensionPoint point() {
    return point;
  }

  public String tag() {
    return tag;
  }

  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  /** By which designs and commands name it. */
  public String id() {
    return String.valueOf(attributes.getOrDefault("id", attributes.get("name")));
  }

  /** What people read. */
  public String name() {
    return attributes.getOrDefault("name", id());
  }

  public String plugin() {
    return owner.getName();
  }

  public boolean isBuiltIn() {
    return OWN_BUNDLES.contains(plugin());
  }

  /** Names its present code: it changes when a changed plug-in is installed. */
  public String edition() {
    return id() + "@" + owner.getActualId();
  }

  /**
   * A new object of its class. That runs the class's code, so for a plug-in's, use {@link #call}.
   */
  public <T> T create(Class<T> type, Place user) {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException | ClassCastException | InvalidRegistryObjectException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new DesignException(
          user, "the plug-in " + plugin() + " cannot make \"" + id() + "\": " + cause);
    }
  }

  /**
   * Does some work with a new object of its class. A failure or an endless loop in it becomes a
   * {@link DesignException} that names the plug-in.
   */
  public <T, R> R call(Class<T> type, Function<T, R> work) {
    return Guard.call(this, Place.DESIGN, () -> work.apply(create(type, Place.DESIGN)));
  }
}
