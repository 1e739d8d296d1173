package org.finlay.plugins;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.finlay.layout.Extension;
import org.finlay.layout.ExtensionPoint;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;

/** The plug-ins as bundles of the running framework. */
final class Bundles {
  /** Starts the location of each bundle that is a user's and not the product's. */
  private static final String SCHEME = "finlay-plugin:";

  private Bundles() {}

  /**
   * Makes the framework hold just these plug-ins. Of two that clash, the first stays.
   *
   * @return the reason, for each one that is not loaded
   */
  static Map<PluginJar, String> hold(List<PluginJar> jars) {
    Map<PluginJar, String> faults = clashes(jars);
    Map<String, PluginJar> wanted = new LinkedHashMap<>();
    jars.stream()
        .filter(jar -> !faults.containsKey(jar))
        .forEach(jar -> wanted.put(location(jar), jar));
    uninstall(
        all()
            .filter(bundle -> isUsers(bundle) && !wanted.containsKey(bundle.getLocation()))
            .toList());
    Map<Bundle, PluginJar> installed = new LinkedHashMap<>();
    wanted.forEach(
        (location, jar) -> {
          try {
            installed.put(
                context().installBundle(location, new ByteArrayInputStream(jar.content())), jar);
          } catch (BundleException e) {
            faults.put(jar, "it cannot be loaded: " + e.getMessage());
          }
        });
    if (!installed.isEmpty()) {
      wiring().resolveBundles(installed.keySet());
    }
    installed.forEach(
        (bundle, jar) -> {
          if (bundle.getState() == Bundle.INSTALLED) {
            faults.put(jar, "it needs what is not here: " + missing(bundle) + ".");
          }
        });
    return faults;
  }

  /** Why one of the classes of a plug-in that is held could never do its job. */
  static Optional<String> unfitClass(PluginJar jar) {
    for (Contribution added : jar.contributions()) {
      if (added.point().api().isEmpty()) {
        continue;
      }
      String name = added.className();
      Class<?> api = added.point().api().get();
      try {
        Class<?> type = context().getBundle(location(jar)).loadClass(name);
        if (!api.isAssignableFrom(type)) {
          return Optional.of(
              "its class " + name + " does not implement Finlay's " + api.getSimpleName() + ".");
        }
        type.getConstructor();
        if (!Modifier.isPublic(type.getModifiers()) || Modifier.isAbstract(type.getModifiers())) {
          return Optional.of("its class " + name + " must be public, and not abstract.");
        }
      } catch (NoSuchMethodException e) {
        return Optional.of(
            "its class " + name + " must be public, with a public constructor without arguments.");
      } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
        return Optional.of(
            "its class "
                + name
                + " cannot be loaded ("
                + e
                + "). Does its manifest require all that it uses?");
      }
    }
    return Optional.empty();
  }

  /** The files of the bundles that a manifest requires, or imports packages from. */
  static List<Path> requiredBy(Headers headers) {
    Map<String, List<String>> needs =
        Map.of(
            BundleRevision.BUNDLE_NAMESPACE, headers.list(Constants.REQUIRE_BUNDLE),
            BundleRevision.PACKAGE_NAMESPACE, headers.list(Constants.IMPORT_PACKAGE));
    return files(
        all()
            .filter(
                bundle ->
                    bundle.adapt(BundleRevision.class).getDeclaredCapabilities(null).stream()
                        .filter(offer -> needs.containsKey(offer.getNamespace()))
                        .anyMatch(
                            offer ->
                                needs
                                    .get(offer.getNamespace())
                                    .contains(offer.getAttributes().get(offer.getNamespace())))));
  }

  /** The files of the bundles that came with Finlay, but for the framework's own. */
  static List<Path> productFiles() {
    return files(
        all()
            .filter(
                bundle -> !isUsers(bundle) && bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID));
  }

  /** The ids of the bundles that came with Finlay. */
  static Set<String> ofProduct() {
    return all()
        .filter(bundle -> !isUsers(bundle))
        .map(Bundle::getSymbolicName)
        .collect(Collectors.toSet());
  }

  private static Map<PluginJar, String> clashes(List<PluginJar> jars) {
    Set<String> product = ofProduct();
    Map<String, String> owners = new HashMap<>();
    Stream.of(ExtensionPoint.values())
        .flatMap(point -> point.installed().stream())
        .filter(Extension::isBuiltIn)
        .forEach(
            own -> owners.put(new Contribution(own.point(), own.id(), "").key(), own.plugin()));

    Map<String, PluginJar> accepted = new HashMap<>();
    Map<PluginJar, String> faults = new HashMap<>();
    for (PluginJar jar : jars) {
      Optional<Contribution> taken =
          jar.contributions().stream().filter(one -> owners.containsKey(one.key())).findFirst();
      if (product.contains(jar.id())) {
        faults.put(
            jar,
            "it would replace Finlay's own bundle "
                + jar.id()
                + ". Give it another Bundle-SymbolicName.");
      } else if (accepted.containsKey(jar.id())) {
        faults.put(
            jar, accepted.get(jar.id()).origin() + " is the same plug-in, and is used instead.");
      } else if (taken.isPresent()) {
        faults.put(
            jar,
            "its "
                + taken.get().describe()
                + " already belongs to the plug-in "
                + owners.get(taken.get().key())
                + ".");
      } else {
        accepted.put(jar.id(), jar);
        jar.contributions().forEach(one -> owners.put(one.key(), jar.id()));
      }
    }
    return faults;
  }

  private static void uninstall(List<Bundle> stale) {
    if (stale.isEmpty()) {
      return;
    }
    for (Bundle bundle : stale) {
      try {
        bundle.uninstall();
      } catch (BundleException e) {
        throw new IllegalStateException(e);
      }
    }
    // Until this is done, a plug-in that uses one of them stays wired to its old classes.
    CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
    wiring().refreshBundles(stale, refreshed::complete);
    refreshed.join();
  }

  private static String missing(Bundle bundle) {
    List<String> unmet =
        bundle.adapt(BundleRevision.class).getRequirements(null).stream()
            .filter(
                need ->
                    isMandatory(need)
                        && wiring().findProviders(need).stream()
                            .allMatch(offer -> offer.getRevision().getWiring() == null))
            .map(Bundles::describe)
            .toList();
    return unmet.isEmpty()
        ? "versions of its packages that agree with each other"
        : String.join("; ", unmet);
  }

  private static boolean isMandatory(Requirement need) {
    return Namespace.RESOLUTION_MANDATORY.equals(
        need.getDirectives()
            .getOrDefault(
                Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY));
  }

  /** Puts a filter such as (&amp;(osgi.wiring.bundle=a)(bundle-version>=2.0.0)) into words. */
  private static String describe(Requirement need) {
    return need.getDirectives()
        .getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, need.getNamespace())
        .replaceAll("\\(osgi\\.wiring\\.(bundle|package)=([^)]*)\\)", "the $1 $2")
        .replace("(osgi.ee=JavaSE)", "Java")
        .replaceAll("\\(!\\((?:bundle-)?version>=([^)]*)\\)\\)", " but below $1")
        .replaceAll("\\((?:bundle-)?version>?=([^)]*)\\)", " $1 or later")
        .replaceAll("^\\(&([^()]*)\\)$", "$1");
  }

  /** It follows from the content, so a jar that was built again is loaded again. */
  private static String location(PluginJar jar) {
    return SCHEME + UUID.nameUUIDFromBytes(jar.content());
  }

  private static boolean isUsers(Bundle bundle) {
    return bundle.getLocation().startsWith(SCHEME);
  }

  private static List<Path> files(Stream<Bundle> bundles) {
    return bundles
        .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
        .map(File::toPath)
        .toList();
  }

  private static Stream<Bundle> all() {
    return Stream.of(context().getBundles());
  }

  private static FrameworkWiring wiring() {
    return context().getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
  }

  /** Only a started bundle has a context, and the platform's always is. */
  private static BundleContext context() {
    return FrameworkUtil.getBundle(Platform.class).getBundleContext();
  }
}
