package org.finlay.layout;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.InvalidRegistryObjectException;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.finlay.layout.component.ComponentType;
import org.finlay.layout.extension.DesignRule;
import org.finlay.layout.extension.Exporter;
import org.finlay.layout.extension.Importer;

/**
 * Where plug-ins, and Finlay's own bundles, add to the product. Each has a schema in this bundle.
 */
public enum ExtensionPoint {
  COMPONENTS(ComponentType.class, "component"),
  EXPORTERS(Exporter.class, "exporter"),
  IMPORTERS(Importer.class, "importer"),
  RULES(DesignRule.class, "rule"),
  /** Its elements are data alone, and go by their names. */
  MATERIALS(null, "dielectric", "conductor");

  private final Class<?> api;
  private final List<String> tags;

  ExtensionPoint(Class<?> api, String... tags) {
    this.api = api;
    this.tags = List.of(tags);
  }

  /** Outside OSGi, the same plugin.xml files are read from the class path, once. */
  private static final class ClassPath {
    static final IExtensionRegistry REGISTRY = read();

    private static IExtensionRegistry read() {
      IExtensionRegistry registry =
          RegistryFactory.createRegistry(new RegistryStrategy(null, null), null, null);
      Set<String> bundles = new HashSet<>();
      try {
        for (URL file :
            Collections.list(ClassPath.class.getClassLoader().getResources("plugin.xml"))) {
          Optional<String> bundle = bundleOf(file).filter(bundles::add);
          if (bundle.isPresent()) {
            try (InputStream text = file.openStream()) {
              registry.addContribution(
                  text,
                  new RegistryContributor(file.toString(), bundle.get(), null, null),
                  false,
                  file.toString(),
                  null,
                  null);
            }
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return registry;
    }

    /**
     * Empty for a plugin.xml of some other framework, which a Java program may have beside ours.
     */
    private static Optional<String> bundleOf(URL declarations) throws IOException {
      try (InputStream text = new URL(declarations, JarFile.MANIFEST_NAME).openStream()) {
        return Optional.ofNullable(
                new Manifest(text).getMainAttributes().getValue("Bundle-SymbolicName"))
            .map(name -> name.split(";")[0]);
      } catch (FileNotFoundException e) {
        return Optional.empty();
      }
    }
  }

  /** A plural, such as "exporters". */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String id() {
    return "org.finlay.layout." + word();
  }

  /** The interface that a plug-in's class implements; empty if the point takes no code. */
  public Optional<Class<?>> api() {
    return Optional.ofNullable(api);
  }

  /** The elements that may stand in an extension. */
  public List<String> tags() {
    return tags;
  }

  /** What is installed now: Finlay's own in their order, and then each plug-in's. */
  public List<Extension> installed() {
    IExtensionRegistry registry =
        Objects.requireNonNullElseGet(RegistryFactory.getRegistry(), () -> ClassPath.REGISTRY);
    List<Extension> found = new ArrayList<>();
    for (IConfigurationElement element : registry.getConfigurationElementsFor(id())) {
      try {
        found.add(new Extension(this, element));
      } catch (InvalidRegistryObjectException e) {
        // Another thread has just removed its plug-in.
        continue;
      }
    }
    found.sort(
        Comparator.comparing((Extension one) -> !one.isBuiltIn()).thenComparing(Extension::plugin));
    return found;
  }

  public Optional<Extension> find(String id) {
    return installed().stream().filter(extension -> extension.id().equals(id)).findFirst();
  }
}
