package org.finlay.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A kill, a full disk and a read-only folder are tried on the product, in LoseNothingTest. */
class OutputFilesTest {
  @TempDir Path folder;

  @BeforeEach
  void needPermissionsAndLinks() {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
  }

  private static void write(Path file, String text) throws IOException {
    OutputFiles.write(Map.of(file, text.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxrwxr-x"})
  void keepsPermissions(String mode) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    write(file, "new");
    assertEquals("new", Files.readString(file));
    assertEquals(mode, PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void followsAChainOfLinksWhetherOrNotItsEndExists() throws IOException {
    Files.createDirectory(folder.resolve("store"));
    Files.createSymbolicLink(folder.resolve("shelf"), Path.of("store"));
    Files.createSymbolicLink(folder.resolve("store/latest"), Path.of("real"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("shelf/latest"));
    for (String text : List.of("first", "second")) {
      write(link, text);
      assertTrue(
          Files.isSymbolicLink(link) && Files.isSymbolicLink(folder.resolve("store/latest")));
      assertEquals(text, Files.readString(folder.resolve("store/real")));
    }
  }

  @Test
  void refusesACircleOfLinks() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
    assertEquals(
        "cannot write " + link + ": its links go round in a circle.",
        assertThrows(IOException.class, () -> write(link, "")).getMessage());
  }

  @Test
  void leavesAPipeInItsPlace() throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    assertEquals(
        "cannot write " + pipe + ": it is not an ordinary file.",
        assertThrows(IOException.class, () -> write(pipe, "")).getMessage());
    assertFalse(Files.isRegularFile(pipe));
  }

  @Test
  void removesTheDraftOfAKilledWriteButNotOneUnderWay() throws IOException {
    FileTime yesterday = FileTime.from(Instant.now().minus(Duration.ofDays(1)));
    Files.setLastModifiedTime(Files.createFile(folder.resolve(".finlay-killed.part")), yesterday);
    Files.setLastModifiedTime(Files.createFile(folder.resolve("download.part")), yesterday);
    Files.createFile(folder.resolve(".finlay-live.part"));
    write(folder.resolve("a"), "new");
    assertEquals(Set.of("a", "download.part", ".finlay-live.part"), Set.of(folder.toFile().list()));
  }
}
