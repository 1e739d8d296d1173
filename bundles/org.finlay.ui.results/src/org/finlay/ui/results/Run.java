package org.finlay.ui.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Network;
import org.finlay.network.Touchstone;
import org.finlay.readers.network.TouchstoneReader;
import org.finlay.solver.SolveRecord;

/**
 * A network that the plot can show: the result of a solve, or a file.
 *
 * @param fingerprint of the design that was solved; empty for a file from elsewhere
 * @param record how it was solved, in words
 */
public record Run(String label, Network network, String fingerprint, List<String> record) {
  private static final String MARK = "! Design fingerprint ";
  private static final Pattern NAME = Pattern.compile("run-(\\d{1,9})\\.s\\d+p");

  static Run read(Path file) throws IOException {
    Network network = TouchstoneReader.read(file);
    List<String> lines = Files.readString(file, StandardCharsets.ISO_8859_1).lines().toList();
    return new Run(
        DesignFile.nameOf(file),
        network,
        lines.stream()
            .limit(1)
            .filter(line -> line.startsWith(MARK))
            .map(line -> line.substring(MARK.length()).strip())
            .findFirst()
            .orElse(""),
        SolveRecord.describedIn(lines));
  }

  /** The runs in a results folder, by their numbers. */
  static NavigableMap<Integer, Path> in(Path folder) {
    NavigableMap<Integer, Path> files = new TreeMap<>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher number = NAME.matcher(name);
      if (number.matches()) {
        files.put(Integer.parseInt(number.group(1)), folder.resolve(name));
      }
    }
    return files;
  }

  /** Writes it after the last run in a folder, and gives it under its name there. */
  Run appendTo(Path folder) throws IOException {
    synchronized (Run.class) {
      NavigableMap<Integer, Path> earlier = in(folder);
      Run stored =
          new Run(
              "run-" + (earlier.isEmpty() ? 1 : earlier.lastKey() + 1),
              network,
              fingerprint,
              record);
      OutputFiles.write(
          Map.of(folder.resolve(stored.label + Touchstone.ending(network)), stored.bytes()));
      return stored;
    }
  }

  byte[] bytes() {
    return (MARK + fingerprint + "\n" + Touchstone.of(network, record))
        .getBytes(StandardCharsets.US_ASCII);
  }
}
