package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.finlay.model.Problem;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Summary;
import org.finlay.plot.Picture;
import org.finlay.study.Grid;
import org.finlay.study.Run;
import org.finlay.study.SweepResult;

/** Writes a sweep's outputs, wherever it was solved. */
final class SweepReport {
  private SweepReport() {}

  /** The outputs' paths start with a stem. */
  static ReportingCommand.Report of(SweepResult result, Path stem, long solves) throws IOException {
    Map<Path, byte[]> files = result.files(stem);
    List<Problem> warnings = result.warnings();
    List<String> lines = new ArrayList<>();
    List<Map<String, Object>> runs = new ArrayList<>();
    for (Run run : result.runs()) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("variables", Grid.numbers(run.variables()));
      json.put(
          "touchstone",
          result.touchstone(run, stem.toAbsolutePath()).map(Path::toString).orElse(null));
      json.put(
          "estimatedError",
          run.result().stream()
              .flatMap(found -> found.solved().errors().stream())
              .max(Double::compare)
              .orElse(null));
      json.put("error", run.error());
      runs.add(json);
      lines.add(result.label(run) + (run.error() == null ? "" : " failed"));
      run.result()
          .ifPresent(found -> Summary.of(found.solved()).forEach(line -> lines.add("  " + line)));
    }
    BiFunction<Optional<? extends Picture>, String, String> draw =
        (picture, ending) -> {
          Path path = SweepResult.beside(stem, ending);
          return picture.filter(own -> DesignCommand.draw(own, path, files, warnings)).isPresent()
              ? path.toAbsolutePath().toString()
              : null;
        };
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("runs", runs);
    json.put("solves", solves);
    json.put("table", SweepResult.beside(stem, ".csv").toAbsolutePath().toString());
    json.put("plot", draw.apply(result.family(stem.getFileName().toString()), ".png"));
    json.put("figuresPlot", draw.apply(result.overview(), "-figures.png"));
    OutputFiles.write(files);
    result.referencesInWords().ifPresent(lines::add);
    lines.add("Wrote " + files.size() + " files to " + stem.getParent());
    return new ReportingCommand.Report(
        lines, json, warnings, result.solved().size() == runs.size() ? 0 : Finlay.NOT_MET);
  }
}
