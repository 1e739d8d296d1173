package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Frequencies;
import org.finlay.model.Numbers;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.file.OutputFiles;
import org.finlay.plot.EdgeSlopePlot;
import org.finlay.results.EdgeSlopes;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.Slope;
import org.finlay.study.SlopeStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives the derivatives of S. */
@Command(
    name = "slopes",
    sortOptions = false,
    description =
        "Give the slopes of S by some variables, or show which edges of the copper would help a goal, from one solve.",
    footer = "%nExample: finlay slopes wg-microstrip.finlay --of Lp,rho,d0 --freq 76.5GHz")
final class SlopesCommand extends DesignCommand {
  private static final int LISTED = 10;

  @Option(
      names = "--of",
      paramLabel = "NAME",
      split = ",",
      description = "The variables, parted by commas.")
  List<String> names;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "In place of --of: find how moving each edge helps this goal.")
  String goal;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "With --goal: draw the edges as .png or .svg.")
  Path output;

  @Mixin SolverFlags solver;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    if ((names == null) == (goal == null)) {
      throw misuse("give either --of or --goal.");
    }
    if (goal == null ? output != null : solver.frequencies != null) {
      throw misuse(
          goal == null
              ? "--out draws the edges for a --goal."
              : "--freq is not for a --goal, which names its frequencies.");
    }
    return goal == null ? byVariables(design, progress) : byEdges(design, progress);
  }

  private Report byVariables(Design design, Progress progress) {
    Options options = solver.options(design);
    if (options.frequencies() != null && options.frequencies().points() > 1) {
      throw misuse("--freq must be one frequency here.");
    }
    double hertz = Simulation.middleFrequency(design, options);
    SlopeStudy.Outcome<Map<String, Slope>> outcome =
        SlopeStudy.byVariables(
            design,
            names.stream().map(String::strip).distinct().toList(),
            options.at(Frequencies.single(hertz)),
            progress);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "At "
                    + Numbers.frequency(hertz)
                    + ", for one unit of each variable; lengths are in "
                    + design.getUnit()));
    Map<String, List<List<List<Double>>>> slopes = new LinkedHashMap<>();
    outcome
        .found()
        .forEach(
            (name, slope) -> {
              SmallMatrix change = slope.at(hertz);
              List<List<List<Double>>> rows = new ArrayList<>();
              for (int row = 0; row < change.rows(); row++) {
                rows.add(new ArrayList<>());
                for (int column = 0; column < change.columns(); column++) {
                  Complex entry = change.get(row, column);
                  rows.get(row).add(List.of(entry.re(), entry.im()));
                  lines.add(
                      String.format(
                          Locale.ROOT,
                          "  dS%d%s%d / d%-10s %12.5g %+12.5gj",
                          row + 1,
                          change.rows() > 9 ? "," : "",
                          column + 1,
                          name,
                          entry.re(),
                          entry.im()));
                }
              }
              slopes.put(name, rows);
            });
    return new Report(lines, Map.of("frequencyHz", hertz, "slopes", slopes), outcome.warnings());
  }

  private Report byEdges(Design design, Progress progress) throws IOException {
    if (output != null) {
      ending(output, ".png", ".svg");
    }
    SlopeStudy.Outcome<EdgeSlopes> outcome =
        SlopeStudy.byEdges(design, goal, solver.withoutFrequencies(design), progress);
    EdgeSlopes found = outcome.found();
    List<Problem> warnings = new ArrayList<>(outcome.warnings());
    Map<Path, byte[]> files = new LinkedHashMap<>();
    if (output != null) {
      draw(new EdgeSlopePlot(found), output, files, warnings);
    }
    OutputFiles.write(files);
    Report wrote = Report.wrote(List.copyOf(files.keySet()), warnings);
    List<String> lines = new ArrayList<>(List.of(found.title()));
    found.edges().stream()
        .limit(LISTED)
        .forEach(edge -> lines.add("  " + edge.describe(found.unit())));
    lines.addAll(wrote.lines());
    Map<String, Object> json = new LinkedHashMap<>(wrote.json());
    json.put(
        "edges",
        found.edges().stream()
            .map(
                edge ->
                    new TreeMap<>(
                        Map.of(
                            "layer",
                            edge.layer(),
                            "fromMm",
                            List.of(edge.line().p0.x, edge.line().p0.y),
                            "toMm",
                            List.of(edge.line().p1.x, edge.line().p1.y),
                            "help",
                            edge.help())))
            .toList());
    return new Report(lines, json, warnings);
  }
}
