package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.finlay.model.file.SourceFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A save, an export and a solve that go wrong while they write. ArchiveTest has read-only places.
 */
class LoseNothingTest {
  private static final Path LAUNCHER = Designs.ROOT.resolve("finlay");

  /** Runs a command on a disk with no room, and brings back what is on that disk afterwards. */
  private static final String FULL_DISK =
      """
      mount -t tmpfs -o size=64k none out && printf old > "out/$0" || exit 99
      cat /dev/zero > out/filler 2>/dev/null
      "$@"
      status=$?
      rm out/filler && cp -r out after
      exit $status
      """;

  @TempDir Path folder;
  private Path out;

  /** A command, the file that it replaces, and how that file ends when it is whole. */
  record Job(String file, String lastLine, List<Object> arguments) {}

  static Stream<Job> jobs() {
    return Stream.of(
        new Job(
            "board.finlay",
            "</design>",
            List.of("import", "board.gtl", "--out", "out/board.finlay")),
        new Job(
            "finline-outline.gbr",
            "M02*",
            List.of("export", Designs.file("finline"), "--out", "out")),
        new Job(
            "waveguide.s2p",
            "! Port Impedance",
            List.of("simulate", Designs.file("waveguide"), "--set", "length=1", "--out", "out")));
  }

  @BeforeEach
  void prepare() throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(
        folder.resolve("board.gtl"),
        "%FSLAX33Y33*%%MOMM*%%ADD10C,0.5*%D10*X0Y0D02*X9000Y4000D01*M02*");
  }

  /** The kill comes with the first change in the folder. A file written in place is empty then. */
  @ParameterizedTest
  @MethodSource("jobs")
  void killLeavesTheOldFileOrTheNew(Job job) throws Exception {
    Path file = Files.writeString(out.resolve(job.file()), "old");
    Path original = Files.createLink(folder.resolve("original"), file);
    try (WatchService watcher = out.getFileSystem().newWatchService()) {
      out.register(
          watcher, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
      Process launcher =
          new ProcessBuilder(
                  Stream.concat(Stream.of(LAUNCHER), job.arguments().stream())
                      .map(Object::toString)
                      .toList())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("log").toFile())
              .start();
      // Looking Java up takes longer than a write, so it is done beforehand.
      List<ProcessHandle> java = List.of();
      while (watcher.poll(200, TimeUnit.MILLISECONDS) == null) {
        assertTrue(launcher.isAlive(), () -> SourceFile.text(folder.resolve("log")));
        java = launcher.descendants().toList();
      }
      java.forEach(ProcessHandle::destroyForcibly);
      assertTrue(launcher.waitFor(1, TimeUnit.MINUTES));
    }
    List<String> lines = Files.readAllLines(file);
    assertTrue(
        lines.equals(List.of("old")) || lines.get(lines.size() - 1).startsWith(job.lastLine()),
        lines::toString);
    assertEquals(
        "old",
        Files.readString(original),
        "however late the kill, the old file was never written into");
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void fullDiskLeavesTheOldFileAndNothingElse(Job job) throws Exception {
    Programs.require("unshare", "unshare", "--version");
    boolean allowed =
        Programs.run(folder, "unshare", "-rm", "mount", "-t", "tmpfs", "none", out).status() == 0;
    if (!allowed) {
      System.err.println("Skipping a test that needs a mount namespace for a small disk");
    }
    assumeTrue(allowed, "this system allows no mount namespace");
    Programs.Outcome outcome =
        Programs.run(
            folder,
            Stream.concat(
                    Stream.of(
                        "unshare",
                        "-rm",
                        "sh",
                        "-c",
                        FULL_DISK,
                        job.file(),
                        "env",
                        "LC_ALL=C",
                        LAUNCHER),
                    job.arguments().stream())
                .toArray());
    assertEquals(3, outcome.status(), outcome.err());
    assertTrue(
        outcome.err().matches("(?s).*cannot write out/.*: No space left on device.\n"),
        outcome.err());
    assertArrayEquals(new String[] {job.file()}, folder.resolve("after").toFile().list());
    assertEquals("old", Files.readString(folder.resolve("after").resolve(job.file())));
  }
}
