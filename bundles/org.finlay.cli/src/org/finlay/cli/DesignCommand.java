package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.finlay.plot.Picture;
import org.finlay.solver.Progress;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on one design. */
abstract class DesignCommand extends ReportingCommand {
  @Parameters(paramLabel = "FILE", description = "The design.")
  Path file;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a variable another value. Repeatable.")
  Map<String, String> assignments = new LinkedHashMap<>();

  private ConsoleProgress console;

  abstract Report run(Design design, Progress progress) throws IOException;

  @Override
  final Report run() throws IOException {
    Design design = DesignFile.load(file);
    assignments.forEach((name, value) -> Scope.assign(design, name.strip(), value));
    try (ConsoleProgress progress = new ConsoleProgress(spec)) {
      console = progress;
      return run(design, progress);
    }
  }

  @Override
  final Path subject() {
    return file;
  }

  /** Tells of a step while the command runs. */
  final void say(String line) {
    console.say(line);
  }

  /** The cores of a task on a cluster, if --threads gives them. */
  final OptionalInt cores() {
    return spec.commandLine().getParseResult().hasMatchedOption("--threads")
        ? OptionalInt.of(spec.findOption("--threads").<Integer>getValue())
        : OptionalInt.empty();
  }

  /** Checks the --out of a command that makes a design on this one's stack. */
  final void requireNewDesign(Path output) throws IOException {
    ending(output, ".finlay");
    if (Files.exists(output) && Files.isSameFile(output, file)) {
      throw misuse("--out '" + output + "' is the design that gives the stack. Name another file.");
    }
  }

  final String name() {
    return DesignFile.nameOf(file);
  }

  /**
   * Adds a picture to some files. A machine that cannot draw costs a warning, and not the solve.
   */
  static boolean draw(Picture picture, Path path, Map<Path, byte[]> files, List<Problem> warnings) {
    try {
      files.put(path, picture.bytes(path));
      return true;
    } catch (IOException e) {
      warnings.add(new Problem(Place.DESIGN, e.getMessage()));
      return false;
    }
  }
}
