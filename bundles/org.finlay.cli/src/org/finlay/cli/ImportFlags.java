package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.finlay.model.design.Copper;
import org.finlay.readers.ReadProgress;
import org.finlay.readers.board.Blank;
import org.finlay.readers.board.BoardFiles;
import org.finlay.readers.board.Importer;
import org.finlay.readers.board.LayerChoice;
import org.finlay.readers.board.Region;
import org.finlay.readers.board.Sheet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which a board's files become a design. */
final class ImportFlags {
  @Option(
      names = "--like",
      paramLabel = "DESIGN",
      description = "Take the stack, waveguides, ports and set-ups from a design.")
  Path like;

  @Option(
      names = "--crop",
      paramLabel = "XMIN,YMIN,XMAX,YMAX",
      description = "Keep only this part, in mm.")
  String crop;

  @Option(
      names = "--layers",
      paramLabel = "NAME",
      split = ",",
      description = "The copper from top to bottom, by file or layer name.")
  List<String> layers = new ArrayList<>();

  @Option(
      names = "--outline",
      paramLabel = "NAME",
      description = "The file or layer that draws the board's edge.")
  String outline;

  @Option(
      names = "--holes",
      paramLabel = "NAME",
      split = ",",
      description = "The layers whose circles are holes.")
  List<String> holes = new ArrayList<>();

  @Option(
      names = "--drill-offset",
      paramLabel = "X,Y",
      description = "Move the drill files' holes, in mm.")
  String drillOffset;

  @Option(
      names = "--span",
      paramLabel = "FILE=1-2",
      description = "The layers that a drill file's holes join, counted from the top. Repeatable.")
  List<String> spans = new ArrayList<>();

  @Option(
      names = "--not-fitted",
      paramLabel = "PART",
      split = ",",
      description = "Resistors, inductors and capacitors to leave out, such as R4.")
  List<String> notFitted = new ArrayList<>();

  @Mixin ReadFlags flags;

  /** The design, and what it was made of. */
  record Outcome(BoardFiles files, LayerChoice choice, Importer.Imported imported) {}

  Outcome run(ReportingCommand command, List<Path> paths, Path output) throws IOException {
    if (like == null && !flags.assignments.isEmpty()) {
      throw command.misuse("--set needs a design, given by --like.");
    }
    if (like != null
        && Files.exists(like)
        && Files.exists(output)
        && Files.isSameFile(like, output)) {
      throw command.misuse(
          "--out would replace the design that --like names. Choose another file.");
    }
    Optional<Envelope> region = command.parsed("--crop", crop, Region::box);
    Optional<Vector2D> shift = command.parsed("--drill-offset", drillOffset, Region::shift);
    Optional<Blank> model =
        Optional.ofNullable(like).map(file -> flags.withDesign(file, Blank::like));
    try (ConsoleProgress console = new ConsoleProgress(command.spec)) {
      ReadProgress progress = (phase, done) -> console.report(phase, done, OptionalDouble.empty());
      BoardFiles files = BoardFiles.read(paths, flags.options(command, spans, notFitted), progress);
      LayerChoice choice =
          choice(
              files,
              model.stream()
                  .flatMap(blank -> blank.coppers().stream())
                  .map(Copper::getName)
                  .toList());
      return new Outcome(
          files,
          choice,
          Importer.run(
              files,
              choice,
              model.orElseGet(() -> Blank.of(files, choice.coppers().size())),
              region,
              shift,
              progress));
    }
  }

  /** What the options name has that role, and the rest is guessed. */
  private LayerChoice choice(BoardFiles files, List<String> stack) {
    Function<String, Sheet> find = name -> LayerChoice.find(files, name);
    return LayerChoice.of(
        files,
        stack,
        layers.stream().map(find).toList(),
        Optional.ofNullable(outline).map(find),
        holes.stream().map(find).toList());
  }
}
