package org.finlay.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.InputFile;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.solver.SolveRecord;
import org.finlay.touchstone.NetworkFile;
import org.finlay.touchstone.Touchstone;

/**
 * A network that the plot can show: the result of a solve, or a file.
 *
 * @param fingerprint of the design that was solved; empty for a file from elsewhere
 * @param details the solver's own figures, for the Accuracy view
 * @param losses where the power from port 1 goes, in words; empty if that is not known
 */
public record Run(
    String label, SolvedNetwork solved, String fingerprint, List<String> details, String losses) {
  private static final String MARK = "Design fingerprint ";
  private static final Pattern NAME = Pattern.compile("run-(\\d{1,9})\\.s\\d+p");

  private static final String LOSSES = "Lost from port 1: ";

  public Run(String label, SolvedNetwork solved, String fingerprint, List<String> details) {
    this(label, solved, fingerprint, details, "");
  }

  static Run read(Path file) {
    SolvedNetwork stored = NetworkFile.read(InputFile.read(file)).solved();
    List<String> notes = new ArrayList<>();
    List<String> details = new ArrayList<>();
    String fingerprint = "";
    String losses = "";
    for (String note : stored.notes()) {
      if (note.startsWith(MARK.strip())) {
        fingerprint = note.substring(MARK.strip().length()).strip();
      } else if (note.startsWith(LOSSES)) {
        losses = note.substring(LOSSES.length());
      } else {
        (SolveRecord.isDetail(note) ? details : notes).add(note);
      }
    }
    return new Run(DesignFile.nameOf(file), stored.withNotes(notes), fingerprint, details, losses);
  }

  public Network network() {
    return solved.network();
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
              solved,
              fingerprint,
              details,
              losses);
      List<String> notes = new ArrayList<>(List.of(MARK + fingerprint));
      notes.addAll(solved.notes());
      notes.addAll(details);
      if (!losses.isEmpty()) {
        notes.add(LOSSES + losses);
      }
      OutputFiles.write(
          Touchstone.files(
              solved.withNotes(notes),
              folder.resolve(stored.label + Touchstone.ending(network()))));
      return stored;
    }
  }
}
