package org.finlay.ui.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * The child's main class. It runs outside OSGi, starts a framework with no workbench in it, and
 * hands over to the {@link WorkerStart} inside.
 */
public final class SolverMain {
  /** The file in the child's folder that lists the bundles' files. */
  static final String BUNDLES = "bundles";

  /** What the registry of components and the loading of plug-ins need. No other bundle starts. */
  private static final List<String> STARTED =
      List.of(
          "org.eclipse.equinox.common", "org.eclipse.equinox.registry", "org.eclipse.core.runtime");

  private SolverMain() {}

  /** The one argument is a folder of the child's own. */
  public static void main(String[] arguments)
      throws IOException, BundleException, ReflectiveOperationException {
    Path area = Path.of(arguments[0]);
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    area.toString(),
                    "osgi.instance.area",
                    "@none",
                    "osgi.compatibility.bootdelegation",
                    "true",
                    "osgi.framework.useSystemProperties",
                    "true",
                    "eclipse.noRegistryCache",
                    "true"));
    framework.start();
    BundleContext context = framework.getBundleContext();
    Map<String, Bundle> bundles = new HashMap<>();
    for (String file : Files.readAllLines(area.resolve(BUNDLES))) {
      Bundle bundle = context.installBundle("reference:file:" + file);
      bundles.put(bundle.getSymbolicName(), bundle);
    }
    framework.adapt(org.osgi.framework.wiring.FrameworkWiring.class).resolveBundles(null);
    for (String name : STARTED) {
      bundles.get(name).start();
    }
    Class<?> start =
        bundles.get("org.finlay.ui").loadClass(SolverMain.class.getPackageName() + ".WorkerStart");
    ((Runnable) start.getConstructor().newInstance()).run();
    // The IDE is gone, and nobody waits for a solve that is still under way.
    Runtime.getRuntime().halt(0);
  }
}
