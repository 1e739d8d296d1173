package org.finlay.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.model.file.OutputFiles;
import org.finlay.model.file.UserFolder;

/** The designs that were opened last, kept in the user's configuration folder. */
final class RecentFiles {
  private static final int MOST = 10;

  private RecentFiles() {}

  static List<Path> list() {
    return read(store());
  }

  static void add(Path file) {
    write(
        store(),
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
            .distinct()
            .limit(MOST));
  }

  /** A list of files is only a convenience, so one that cannot be read is empty. */
  static List<Path> read(Path store) {
    try {
      return Files.readAllLines(store).stream()
          .filter(line -> !line.isBlank())
          .map(Path::of)
          .filter(Files::exists)
          .toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  static void write(Path store, Stream<Path> files) {
    try {
      OutputFiles.write(
          Map.of(
              store,
              files
                  .map(path -> path + "\n")
                  .collect(Collectors.joining())
                  .getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      Ide.status("The recent files are not kept: " + e.getMessage());
    }
  }

  private static Path store() {
    return UserFolder.path().resolve("recent-files");
  }
}
