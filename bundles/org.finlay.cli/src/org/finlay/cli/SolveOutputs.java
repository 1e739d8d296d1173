package org.finlay.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.finlay.cli.ReportingCommand.Report;
import org.finlay.model.Problem;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Curve;
import org.finlay.network.SolvedNetwork;
import org.finlay.plot.LinePlot;
import org.finlay.plot.Picture;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.results.Convergence;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.SolveRecord;
import org.finlay.touchstone.Touchstone;

/** The files of a solve, which are written together or not at all. */
final class SolveOutputs {
  private final Path folder;
  private final String stem;
  private final SolvedNetwork solved;
  private final Map<String, Path> paths = new LinkedHashMap<>();
  private final Map<Path, byte[]> files = new LinkedHashMap<>();
  private final List<Problem> warnings = new ArrayList<>();

  private final List<String> remarks = new ArrayList<>();

  /** Starts with the Touchstone file, and the one at 50 ohms if the result needs that. */
  SolveOutputs(Path folder, String stem, SolvedNetwork solved) {
    this.folder = folder;
    this.stem = stem;
    this.solved = solved;
    Path own = folder.resolve(stem + Touchstone.ending(solved.network()));
    files.putAll(Touchstone.files(solved, own));
    paths.put("touchstone", own);
    Touchstone.usualOhmsFile(solved, own)
        .ifPresent(
            other -> {
              paths.put("touchstone50", other);
              remarks.add(
                  own.getFileName()
                      + " is referred to "
                      + Touchstone.referencesInWords(solved).orElseThrow()
                      + ".");
              remarks.add(
                  "Only its comments say so. Give "
                      + other.getFileName()
                      + " to a program that does not read them.");
            });
  }

  /** Adds the usual curves, each in the band of its estimated error. */
  SolveOutputs plotted() {
    add(
        "plot",
        ".png",
        new ScatteringPlot(
            stem, Scale.DB, solved.banded(Curve.usual(solved.network(), "")), List.of()));
    return this;
  }

  void add(List<PowerBudget> budgets) {
    add(
        "lossTable",
        "-losses.csv",
        budgets.stream()
            .map(
                budget ->
                    row(budget).values().stream()
                        .map(Number::toString)
                        .collect(Collectors.joining(",")))
            .collect(
                Collectors.joining(
                    "\n", String.join(",", row(budgets.get(0)).keySet()) + "\n", "\n")));
  }

  void add(Convergence convergence) {
    add("convergencePlot", "-convergence.png", LinePlot.of(convergence));
  }

  /** Writes them, and names them in a report. */
  Report write(Report report) throws IOException {
    OutputFiles.write(files);
    report.lines().addAll(remarks);
    paths.forEach(
        (key, path) -> {
          report.json().put(key, path.toAbsolutePath().toString());
          report.lines().add("Wrote " + path);
        });
    report.warnings().addAll(warnings);
    return report;
  }

  static Map<String, Number> row(PowerBudget budget) {
    Map<String, Number> row = new LinkedHashMap<>();
    row.put("frequencyHz", budget.hertz());
    row.put("port", budget.port());
    row.put("total", budget.missing());
    row.put("conductor", budget.conductor());
    row.put("dielectric", budget.dielectric());
    row.put("leakage", budget.leakage());
    row.put("resistors", budget.lumped());
    return row;
  }

  static Map<String, Object> json(SolveRecord record) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("version", record.version());
    json.put("estimatedError", record.estimatedError());
    json.put("estimatedErrors", record.estimatedErrors());
    json.put("triangles", record.triangles());
    json.put("layers", record.layers());
    json.put("parts", record.parts());
    json.put("residual", record.residual());
    json.put("sweepError", record.sweepError());
    json.put("passivity", record.passivity());
    json.put("factorSeconds", record.factorSeconds());
    json.put("solveSeconds", record.solveSeconds());
    json.put("diskBytes", record.diskBytes());
    json.put("converged", record.convergence().map(Convergence::isMet).orElse(null));
    json.put(
        "passes",
        record.convergence().stream()
            .flatMap(own -> own.passes().stream())
            .map(SolveOutputs::json)
            .toList());
    return json;
  }

  private static Map<String, Object> json(Convergence.Step step) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("unknowns", step.unknowns());
    json.put("change", step.change().isPresent() ? step.change().getAsDouble() : null);
    json.put("seconds", step.seconds());
    return json;
  }

  private void add(String key, String ending, String text) {
    paths.put(key, folder.resolve(stem + ending));
    files.put(paths.get(key), text.getBytes(StandardCharsets.US_ASCII));
  }

  private void add(String key, String ending, Picture picture) {
    Path file = folder.resolve(stem + ending);
    if (DesignCommand.draw(picture, file, files, warnings)) {
      paths.put(key, file);
    }
  }
}
