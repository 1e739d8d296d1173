package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finlay.cache.SolveCache;
import org.finlay.layout.PlacedFiles;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Progress;
import org.finlay.solver.SolverVersion;
import org.finlay.study.Grid;
import org.finlay.study.fitting.Fitting;
import org.finlay.study.fitting.Measurement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits a design's variables to measurements. */
@Command(
    name = "fit",
    sortOptions = false,
    description =
        "Adjust variables, such as a laminate's permittivity and a foil's roughness, until a design fits its measurement.",
    footer =
        "%nExample: finlay fit line.finlay --measured short.s2p long.s2p --lengths 10cm,20cm --vary er=3:5 --vary tand=0:0.03 --out fitted.finlay")
final class FitCommand extends DesignCommand {
  @Mixin SolverFlags solver;

  @Option(
      names = "--measured",
      paramLabel = "FILE",
      arity = "1..*",
      required = true,
      description =
          "The design's S-parameters; those of two lengths of its line; or a table of that line's effective permittivity and loss.")
  List<Path> measured;

  @Option(
      names = "--lengths",
      paramLabel = "LENGTH",
      split = ",",
      description =
          "Of two lines. Default: they differ by the distance between the design's ports.")
  List<String> lengths = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "NAME=MIN:MAX",
      arity = "1..*",
      required = true,
      description = "A variable and its bounds. Repeatable.")
  List<String> variations;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The design to write.")
  Path output;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    ending(output, ".finlay");
    if (solver.converge != null) {
      throw misuse("--converge is not for a fit. Give --accuracy.");
    }
    SolveCache cache =
        new SolveCache(
            output.resolveSibling(DesignFile.nameOf(output) + ".results").resolve("cache"),
            SolverVersion.NUMBER);
    Fitting.Outcome outcome =
        Fitting.of(
            design,
            variations.stream().map(SavedStudyCommand::vary).toList(),
            new Measurement(measured, lengths),
            solver.options(design),
            cache,
            progress);
    Design fitted = Grid.applied(design, outcome.variables());
    PlacedFiles.rebase(fitted, output.toAbsolutePath().normalize().getParent());
    DesignFile.save(fitted, output);
    List<String> lines = new ArrayList<>(outcome.lines());
    lines.add("Wrote " + output);
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("variables", Grid.numbers(outcome.variables()));
    values.put("uncertainties", Grid.numbers(outcome.doubts()));
    values.put("residual", outcome.residual());
    values.put("indistinguishable", outcome.confused());
    return new Report(
        lines,
        values,
        outcome.warnings().stream().map(text -> new Problem(Place.DESIGN, text)).toList());
  }
}
