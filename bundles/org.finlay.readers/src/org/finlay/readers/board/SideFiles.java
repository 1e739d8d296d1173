package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.cad.LayerPairs;
import org.finlay.formats.cad.Part;
import org.finlay.formats.cad.Placement;
import org.finlay.formats.cad.StackTable;
import org.finlay.formats.cad.TestPoint;
import org.finlay.formats.gerber.JobFile;
import org.finlay.model.file.InputFile;
import org.finlay.readers.Format;

/**
 * What is known of a board besides its layers and holes: its stack, what its files are for, its
 * netlist and its parts.
 */
final class SideFiles {
  private static final Set<Format> KINDS =
      EnumSet.of(
          Format.JOB, Format.STACK_TABLE, Format.LAYER_PAIRS, Format.NETLIST, Format.PLACEMENT);

  private final Map<String, JobFile.Use> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<TestPoint> testPoints = new ArrayList<>();
  private final List<Placement> placements = new ArrayList<>();
  private final Map<String, Part> parts = new HashMap<>();
  private final Set<String> notFitted;
  private JobFile job = JobFile.NONE;
  private boolean isFromBoard;

  /** Reads those among some files, whose kinds are given. */
  SideFiles(Map<InputFile, Format> files, Set<String> notFitted) {
    this.notFitted = notFitted;
    List<InputFile> jobs = having(files, Format.JOB);
    if (jobs.size() > 1) {
      throw jobs.get(1).fault(0, "this is a second job file. Import one board at a time.");
    }
    having(files, Format.LAYER_PAIRS)
        .forEach(
            file ->
                uses.putAll(
                    LayerPairs.read(
                        file, files.keySet().stream().map(InputFile::shortName).toList())));
    jobs.forEach(file -> job = JobFile.read(file));
    uses.putAll(job.files());
    // A job file often lacks the laminates' values.
    having(files, Format.STACK_TABLE).stream()
        .map(StackTable::read)
        .filter(plies -> !plies.isEmpty())
        .findFirst()
        .filter(plies -> job.layers().stream().allMatch(ply -> ply.permittivity().isEmpty()))
        .ifPresent(plies -> job = new JobFile(job.files(), plies, job.thickness()));
    having(files, Format.NETLIST).forEach(file -> testPoints.addAll(TestPoint.read(file)));
    having(files, Format.PLACEMENT).forEach(file -> placements.addAll(Placement.read(file)));
    placements.forEach(placement -> parts.put(placement.part().reference(), placement.part()));
  }

  static boolean reads(Format format) {
    return KINDS.contains(format);
  }

  /** What a CAD program's own file says comes before all else. */
  void take(InputFile file, CadBoard board) {
    if (isFromBoard) {
      throw file.fault(0, "this is a second board. Name the one to import.");
    }
    isFromBoard = true;
    job = board.stack();
    testPoints.clear();
    placements.clear();
    board.parts().forEach(part -> parts.put(part.reference(), part));
  }

  boolean isFromBoard() {
    return isFromBoard;
  }

  JobFile job() {
    return job;
  }

  /** What a file is said to be for, by its name without folders. */
  Optional<JobFile.Use> use(String name) {
    return Optional.ofNullable(uses.get(name));
  }

  List<TestPoint> testPoints() {
    return testPoints;
  }

  List<Placement> placements() {
    return placements;
  }

  /** Empty if it is not known, or not fitted. */
  Optional<Part> fitted(String reference) {
    return Optional.ofNullable(parts.get(reference))
        .filter(part -> part.isFitted() && !notFitted.contains(reference.toUpperCase(Locale.ROOT)));
  }

  /** The parts that the user wants left out, but that the board does not have. */
  List<String> unknownParts() {
    return notFitted.stream()
        .filter(name -> parts.keySet().stream().noneMatch(name::equalsIgnoreCase))
        .sorted()
        .toList();
  }

  private static List<InputFile> having(Map<InputFile, Format> files, Format format) {
    return files.keySet().stream().filter(file -> files.get(file) == format).toList();
  }
}
