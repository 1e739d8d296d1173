package org.finlay.layout;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.finlay.layout.component.ComponentType;
import org.finlay.model.DesignException;
import org.finlay.model.Place;

/** Finds the component types that plug-ins contribute. */
public final class ComponentRegistry {

  /** Starts the ids of the components that come with Finlay. */
  public static final String OURS = "finlay.";

  private ComponentRegistry() {}

  /** The name that people read for each installed component, by its id. */
  public static Map<String, String> names() {
    Map<String, String> names = new TreeMap<>();
    ExtensionPoint.COMPONENTS.installed().forEach(found -> names.put(found.id(), found.name()));
    return names;
  }

  /** The id of the plug-in that contributes a component; the component's own id if none does. */
  public static String plugin(String id) {
    return find(id).map(Extension::plugin).orElse(id);
  }

  /** Names a component's present code: it changes when a changed plug-in is installed. */
  public static String edition(String id) {
    return find(id).map(Extension::edition).orElse(id + "@");
  }

  public static ComponentType create(String id, Place user) {
    return require(id, user).create(ComponentType.class, user);
  }

  static Extension require(String id, Place user) {
    return find(id).orElseThrow(() -> missing(id, user));
  }

  private static DesignException missing(String id, Place user) {
    boolean ours = id.startsWith(OURS);
    String alike =
        names().keySet().stream()
            .filter(other -> other.startsWith(OURS) == ours)
            .collect(Collectors.joining(", "));
    return new DesignException(
        user,
        "there is no installed component \""
            + id
            + "\"."
            + (ours ? "" : " Install its plug-in, or see \"finlay components\".")
            + (alike.isEmpty() ? "" : " Choose from: " + alike + "."));
  }

  private static Optional<Extension> find(String id) {
    return ExtensionPoint.COMPONENTS.find(id);
  }
}
