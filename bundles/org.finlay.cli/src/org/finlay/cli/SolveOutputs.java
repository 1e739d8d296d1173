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
import org.finlay.network.Network;
import org.finlay.network.Touchstone;
import org.finlay.plot.LinePlot;
import org.finlay.plot.Picture;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.solver.Convergence;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.SolveRecord;

/** The files of a solve, which are written together or not at all. */
final class SolveOutputs {
  private final Path folder;
  private final String stem;
  private final Map<String, Path> paths = new LinkedHashMap<>();
  private final Map<Path, byte[]> files = new LinkedHashMap<>();
  private final List<Problem> warnings = new ArrayList<>();

  /** Starts with the Touchstone file, under some comments, and its plot. */
  SolveOutputs(Path folder, String stem, Network network, List<String> comments) {
    this.folder = folder;
    this.stem = stem;
    add("touchstone", Touchstone.ending(network), Touchstone.of(network, comments));
    add("plot", ".png", new ScatteringPlot(stem, Scale.DB, Curve.usual(network, ""), List.of()));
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
