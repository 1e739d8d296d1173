package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.file.SourceFile;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the release build makes, used as its users would. */
class ArchiveTest {
  private static final double WR12_WAVELENGTH_AT_79_GHZ =
      1 / Math.sqrt(Math.pow(79e9 / Solves.LIGHT_MM_PER_S, 2) - Math.pow(1 / (2 * 3.1), 2));

  @TempDir static Path folder;
  private static Installation installed;

  @BeforeAll
  static void unpack() throws Exception {
    installed = Installation.unpackInto(folder);
  }

  /** Even a strict run skips a version that the machine lacks. */
  private static Path java(int version) throws IOException {
    Optional<Path> home =
        Stream.concat(
                Stream.of(Installation.OWN_JAVA),
                Stream.ofNullable(new File("/usr/lib/jvm").listFiles())
                    .flatMap(Stream::of)
                    .map(File::toPath))
            .filter(
                candidate ->
                    release(candidate).matches("(?s).*JAVA_VERSION=\"" + version + "[.\"].*"))
            .findFirst();
    if (home.isEmpty()) {
      System.err.println("Skipping a test that needs Java " + version + " under /usr/lib/jvm");
    }
    assumeTrue(home.isPresent(), "Java " + version + " is missing");
    return home.get();
  }

  private static String release(Path javaHome) {
    Path file = javaHome.resolve("release");
    return Files.exists(file) ? SourceFile.text(file) : "";
  }

  private static void assertPhaseOfTheGuide(double millimetres, double degrees) {
    assertEquals(
        0, Math.IEEEremainder(degrees + 360 * millimetres / WR12_WAVELENGTH_AT_79_GHZ, 360), 0.5);
  }

  private static String output(Object... command) throws Exception {
    Programs.Outcome outcome = Programs.run(folder, command);
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.out();
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void severalInstancesSolveAtOnce(int version) throws Exception {
    Path java = java(version);
    List<Callable<Programs.Outcome>> runs =
        IntStream.rangeClosed(1, 3)
            .<Callable<Programs.Outcome>>mapToObj(
                length ->
                    () ->
                        installed.run(
                            java,
                            "finlay",
                            "simulate",
                            installed.example("waveguide.finlay"),
                            "--set",
                            "length=" + length,
                            "--freq",
                            "79GHz",
                            "--out",
                            version + "-" + length,
                            "--json"))
            .toList();
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<Programs.Outcome>> outcomes = threads.invokeAll(runs);
    threads.shutdown();
    for (int i = 0; i < runs.size(); i++) {
      JsonObject result = outcomes.get(i).get().json();
      assertEquals("[]", result.get("warnings").toString(), "OpenBLAS and the plot both work");
      assertFalse(outcomes.get(i).get().err().contains("WARNING"), outcomes.get(i).get().err());
      Network network = TouchstoneReader.read(Path.of(result.get("touchstone").getAsString()));
      assertPhaseOfTheGuide(i + 1, new Curve(network, 1, 0, "").degrees()[0]);
    }
  }

  @Test
  void plainJavaProgramCallsTheSolver() throws Exception {
    Programs.Outcome outcome =
        installed.run(
            Installation.OWN_JAVA,
            Installation.OWN_JAVA.resolve("bin/java"),
            "-cp",
            installed.home().resolve("finlay.jar"),
            installed.example("java/PhaseOfALine.java"),
            installed.example("waveguide.finlay"));
    assertEquals(0, outcome.status(), outcome.err());
    assertFalse(outcome.err().contains("OpenBLAS"), outcome.err());
    for (int length = 1; length <= 3; length++) {
      assertPhaseOfTheGuide(
          length, Double.parseDouble(outcome.out().lines().toList().get(length - 1).split(" ")[4]));
      assertEquals(
          2,
          TouchstoneReader.read(installed.work().resolve("line-" + length + ".s2p")).portCount());
    }
  }

  /** Root may write anywhere, so this needs the ordinary user. */
  @ParameterizedTest
  @CsvSource({
    "r-xr-xr-x, rw-rw-rw-, permission denied",
    "rwxrwxrwx, r--r--r--, the file is read-only"
  })
  void readOnlyFolderOrFileIsLeftWhole(String folderMode, String fileMode, String cause)
      throws Exception {
    Path place = Files.createDirectory(installed.work().resolve(folderMode));
    Path old = Files.writeString(place.resolve("board.svg"), "old");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString(fileMode));
    Files.setPosixFilePermissions(place, PosixFilePermissions.fromString(folderMode));
    Programs.Outcome outcome =
        installed.run(
            Installation.OWN_JAVA,
            "finlay",
            "view",
            installed.example("finline.finlay"),
            "--out",
            old);
    assertEquals(3, outcome.status());
    assertTrue(
        outcome.err().contains(place.toString()) && outcome.err().contains(cause), outcome.err());
    assertEquals("old", Files.readString(old));
    assertArrayEquals(new String[] {"board.svg"}, place.toFile().list());
  }

  @ParameterizedTest
  @CsvSource({
    "-linux-x86_64.tar.gz, swt.gtk.linux.x86_64, linux-x86_64, /finlay, finlay.svg",
    "-windows-x86_64.zip, swt.win32.win32.x86_64, windows-x86_64, /finlay.cmd, finlay.ico",
    "-macos-aarch64.tar.gz, swt.cocoa.macosx.aarch64, macosx-arm64, MacOS/finlay, finlay.icns"
  })
  void eachArchiveHasItsOwnSystemsParts(
      String archive, String swt, String blas, String launcher, String icon) throws Exception {
    Path file = Installation.built(archive);
    List<String> names =
        (archive.endsWith(".zip")
                ? output(Installation.OWN_JAVA.resolve("bin/jar"), "tf", file)
                : output("tar", "-tzf", file))
            .lines()
            .toList();
    for (String part :
        List.of(
            launcher,
            icon,
            "/finlay.jar",
            "examples/finline.finlay",
            "python/pyproject.toml",
            "python/finlay/py.typed",
            "docs/licences.md",
            "configuration/config.ini")) {
      assertTrue(names.stream().anyMatch(name -> name.endsWith(part)), part);
    }
    assertEquals(List.of(swt), found(names, "org\\.eclipse\\.(swt\\.\\w+\\.\\w+\\.\\w+)_\\d+\\."));
    assertEquals(List.of(blas), found(names, "openblas-(.*)\\.jar"));

    List<String> listed =
        found(Files.readAllLines(Designs.ROOT.resolve("docs/licences.md")), "`([^`]+)`");
    assertEquals(
        List.of(),
        found(names, "/([^/]+)\\.jar$").stream()
            .filter(
                jar ->
                    !jar.matches("(org\\.)?finlay.*") && listed.stream().noneMatch(jar::startsWith))
            .toList(),
        "These are missing from docs/licences.md");
  }

  @Test
  void debianPackageRunsAndKnowsItsFileType() throws Exception {
    Programs.require("dpkg-deb", "dpkg-deb", "--version");
    Path root = folder.resolve("root");
    output("dpkg-deb", "--extract", Installation.built(".deb"), root);
    String version = output("dpkg-deb", "--field", Installation.built(".deb"), "Version").strip();
    assertTrue(
        output(root.resolve("usr/bin/finlay"), "--version").startsWith("finlay " + version + "."));

    Properties entry = new Properties();
    entry.load(
        new StringReader(Files.readString(root.resolve("usr/share/applications/finlay.desktop"))));
    assertTrue(
        Files.exists(
            root.resolve("usr/share/icons/hicolor/scalable/apps/" + entry.get("Icon") + ".svg")));
    Programs.require("update-mime-database", "update-mime-database", "-v");
    output("update-mime-database", root.resolve("usr/share/mime"));
    assertTrue(
        Files.readAllLines(root.resolve("usr/share/mime/globs"))
            .contains(entry.getProperty("MimeType").replace(";", ":*.finlay")));
  }

  @Test
  void repositoryHoldsTheFeaturesTheirLibrariesAndTheSources() throws Exception {
    List<String> names =
        output(Installation.OWN_JAVA.resolve("bin/jar"), "tf", Installation.built("-p2.zip"))
            .lines()
            .toList();
    assertEquals(
        List.of("core", "ide", "sdk"), found(names, "features/org\\.finlay\\.(\\w+)\\.feature_"));
    assertTrue(names.containsAll(List.of("content.jar", "artifacts.jar")), names::toString);
    List<String> bundles = found(names, "plugins/(.*?)_\\d+\\.");
    assertTrue(
        bundles.containsAll(List.of("org.finlay.layout.source", "org.finlay.solver.source")));
    assertEquals(
        List.of(),
        found(List.of(installed.home().resolve("plugins").toFile().list()), "(.*?)_\\d+\\.")
            .stream()
            .filter(bundle -> !bundles.contains(bundle))
            .toList());
  }

  /** The first group of each match, sorted and without repeats. */
  private static List<String> found(List<String> lines, String pattern) {
    return lines.stream()
        .flatMap(line -> Pattern.compile(pattern).matcher(line).results())
        .map(match -> match.group(1))
        .distinct()
        .sorted()
        .toList();
  }
}
