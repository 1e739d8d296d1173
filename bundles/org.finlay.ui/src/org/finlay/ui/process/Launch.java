package org.finlay.ui.process;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.finlay.plugins.Plugins;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * Starts a {@link SolverMain} on the bundles of this IDE, wherever they lie, and with its options.
 */
final class Launch {
  /** Not agents, nor what ties Java to a display or to this class path. */
  private static final Pattern INHERITED =
      Pattern.compile(
          "-Xm.*|-Xss.*|-XX:(?!SharedArchive).*|--enable-.*|-D(?!osgi\\.|eclipse\\.).*");

  private static final List<String> PROPERTIES =
      List.of("osgi.dev", "osgi.os", "osgi.ws", "osgi.arch");

  private Launch() {}

  static Process start() throws IOException {
    Bundle own = FrameworkUtil.getBundle(Launch.class);
    // The IDE's configuration area goes when it ends, and with it what a child leaves behind.
    Path area = Files.createTempDirectory(own.getDataFile("").toPath(), "solver");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(
        "-XX:ErrorFile=" + Path.of(System.getProperty("java.io.tmpdir"), "finlay-crash-%p.log"));
    command.add("-XX:-CreateCoredumpOnCrash");
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(INHERITED.asMatchPredicate())
        .forEach(command::add);
    PROPERTIES.stream()
        .filter(name -> System.getProperty(name) != null)
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.addAll(List.of("-cp", classPath(own), SolverMain.class.getName(), area.toString()));
    Files.write(
        area.resolve(SolverMain.BUNDLES),
        Plugins.productFiles().stream().map(Path::toString).toList());
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  /** The framework, and this bundle's classes: its jar, or its output folder in a workspace. */
  private static String classPath(Bundle own) throws IOException {
    File home = FileLocator.getBundleFileLocation(own).orElseThrow();
    if (home.isDirectory()) {
      String name = SolverMain.class.getName().replace('.', '/') + ".class";
      String file = FileLocator.toFileURL(own.getResource(name)).getPath();
      home = new File(file.substring(0, file.length() - name.length()));
    }
    Bundle framework = Platform.getBundle(Constants.SYSTEM_BUNDLE_SYMBOLICNAME);
    return FileLocator.getBundleFileLocation(framework).orElseThrow() + File.pathSeparator + home;
  }
}
