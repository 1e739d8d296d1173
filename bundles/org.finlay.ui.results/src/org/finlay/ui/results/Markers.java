package org.finlay.ui.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.finlay.model.file.InputFile;
import org.finlay.model.file.OutputFiles;

/** The file of a plot's markers, beside the runs: a frequency in hertz on each line. */
final class Markers {
  private static final String FILE = "markers.txt";

  private Markers() {}

  /** A line that is no frequency is passed over. */
  static List<Double> read(Path folder) {
    return !Files.isRegularFile(folder.resolve(FILE))
        ? List.of()
        : InputFile.read(folder.resolve(FILE))
            .text()
            .lines()
            .map(String::strip)
            .filter(line -> line.matches("\\d+(\\.\\d+)?(E\\d{1,2})?"))
            .map(Double::valueOf)
            .distinct()
            .toList();
  }

  static void write(Path folder, List<Double> hertz) throws IOException {
    OutputFiles.write(
        Map.of(
            folder.resolve(FILE),
            hertz.stream()
                .map(at -> at + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8)));
  }
}
