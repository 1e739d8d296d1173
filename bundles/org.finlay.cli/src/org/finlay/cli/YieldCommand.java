package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Tolerance;
import org.finlay.model.design.YieldAnalysis;
import org.finlay.model.file.OutputFiles;
import org.finlay.plot.Picture;
import org.finlay.solver.Progress;
import org.finlay.study.Bench;
import org.finlay.study.MonteCarlo;
import org.finlay.study.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Estimates how many boards will meet the goals. */
@Command(
    name = "yield",
    sortOptions = false,
    description = "Estimate the share of boards that meet the goals when fabrication scatters.",
    footer =
        "%nExample: finlay yield wg-microstrip.finlay --tolerance Lp=5um --tolerance d0=20um --goal 'S11 < -12dB @ 73GHz:80GHz' --out scatter")
final class YieldCommand extends GoalCommand<YieldAnalysis> {

  @Option(
      names = "--tolerance",
      paramLabel = "NAME=SIGMA",
      description =
          "A standard deviation: of a variable, or of etching, drill, registration, waveguide, thickness or permittivity. Repeatable.")
  List<String> tolerances;

  @Option(names = "--seed", paramLabel = "N", description = "Of the random boards. Default: 1.")
  Long seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write, and to resume from. Default: results.")
  Path folder = Path.of("results");

  YieldCommand() {
    super(YieldAnalysis.class, DesignFactory.eINSTANCE::createYieldAnalysis);
  }

  @Override
  void fill(YieldAnalysis analysis, Design design) {
    replace(
        analysis.getTolerances(),
        "--tolerance",
        tolerances,
        text -> {
          int equals = text.contains("=") ? text.lastIndexOf('=') : text.length();
          Tolerance tolerance = DesignFactory.eINSTANCE.createTolerance();
          tolerance.setOf(text.substring(0, equals).strip());
          tolerance.setSigma(text.substring(Math.min(text.length(), equals + 1)).strip());
          return tolerance;
        },
        design);
    fillGoals(analysis.getGoals(), design);
    Optional.ofNullable(seed).map(Object::toString).ifPresent(analysis::setSeed);
  }

  @Override
  void checkOutput() throws IOException {
    OutputFiles.requireWritable(folder);
  }

  @Override
  Report run(Design design, YieldAnalysis analysis, Progress progress) throws IOException {
    Bench bench = bench(design, analysis, folder.resolve("cache"), progress);
    MonteCarlo.Outcome outcome = Studies.monteCarlo(bench, analysis).run();
    List<Problem> warnings = warnings(bench);
    outcome.doubt().ifPresent(doubt -> warnings.add(new Problem(Place.DESIGN, doubt)));
    List<String> lines = outcome.lines(bench);
    Picture envelope = outcome.envelope();
    Path table = folder.resolve(stem(analysis) + "-envelope.csv");
    Path picture = folder.resolve(stem(analysis) + "-envelope.png");
    Map<Path, byte[]> files = new TreeMap<>(Map.of(table, envelope.bytes(table)));
    draw(envelope, picture, files, warnings);
    OutputFiles.write(files);
    Report wrote = Report.wrote(List.copyOf(files.keySet()), warnings);
    lines.addAll(wrote.lines());
    Map<String, Object> json = new TreeMap<>(wrote.json());
    json.putAll(
        Map.of(
            "yield",
            outcome.share(),
            "interval",
            outcome.interval(),
            "modelError",
            outcome.modelError(),
            "yieldWithout",
            outcome.without(),
            "solves",
            bench.solves()));
    return new Report(lines, json, warnings);
  }
}
