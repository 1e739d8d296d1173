package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finlay.layout.PlacedFiles;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Optimization;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Progress;
import org.finlay.study.Bench;
import org.finlay.study.FreeEdges;
import org.finlay.study.GoalSearch;
import org.finlay.study.Grid;
import org.finlay.study.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Tunes variables until goals are met. */
@Command(
    name = "optimize",
    sortOptions = false,
    description =
        "Tune variables until the goals are met, and write the best design. It exits with 1 if they are not.",
    footer =
        "%nExample: finlay optimize wg-microstrip.finlay --vary Lp=1:1.25 --vary rho=0.1:0.3 --goal 'S11 < -15dB @ 72GHz:81GHz' --out tuned.finlay")
final class OptimiseCommand extends GoalCommand<Optimization> {
  @Option(
      names = "--vary",
      paramLabel = "NAME=MIN:MAX",
      description =
          "A variable and its bounds; a third value is its grid. edges(SHAPE) in its place frees a shape's edges. Repeatable.")
  List<String> variations;

  @Option(names = "--solves", paramLabel = "N", description = "The most to make. Default: 40.")
  Integer most;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The design to write. Solves are kept beside it, in NAME.results.")
  Path output;

  OptimiseCommand() {
    super(Optimization.class, DesignFactory.eINSTANCE::createOptimization);
  }

  @Override
  void fill(Optimization search, Design design) {
    replace(search.getVariations(), "--vary", variations, SavedStudyCommand::vary, design);
    fillGoals(search.getGoals(), design);
    Optional.ofNullable(most).map(Object::toString).ifPresent(search::setSolves);
  }

  @Override
  void checkOutput() throws IOException {
    ending(output, ".finlay");
  }

  @Override
  Report run(Design design, Optimization search, Progress progress) throws IOException {
    Path folder = output.toAbsolutePath().normalize().getParent();
    Bench bench =
        bench(
            design,
            search,
            output.resolveSibling(DesignFile.nameOf(output) + ".results").resolve("cache"),
            progress);
    GoalSearch.Outcome outcome = Studies.optimiser(bench, search, this::say).run();
    Design tuned = Studies.tuned(design, search, outcome);
    PlacedFiles.rebase(tuned, folder);
    DesignFile.save(tuned, output);
    List<String> lines = outcome.lines(bench);
    lines.add("Wrote " + output);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("met", outcome.met());
    json.put("variables", Grid.numbers(FreeEdges.named(outcome.variables())));
    json.put("solves", bench.solves());
    json.put("reached", outcome.reached());
    return new Report(lines, json, warnings(bench), outcome.met() ? 0 : Finlay.NOT_MET);
  }
}
