package org.finlay.ui.studies;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.finlay.edit.draft.Snapshot;
import org.finlay.model.design.Design;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.SolverVersion;
import org.finlay.study.SolveCache;
import org.finlay.study.Solving;
import org.finlay.study.report.DesignReport;
import org.finlay.ui.Ide;
import org.finlay.ui.SolverProcess;

/** Solves a copy of a design in a process of its own, and writes its report. */
final class ReportWork implements Desk.Work {
  private final Design design;
  private final String name;
  private final Path cache;
  private final Path file;

  /** It is made on the UI thread. */
  ReportWork(Desk desk, Path file) {
    this.file = file;
    design = new Snapshot(desk.design().model()).design();
    name = desk.design().file().name();
    cache = desk.folder().resolve("cache");
  }

  @Override
  public void run(Solving unused, Progress progress) throws IOException {
    OutputFiles.requireWritable(file.toAbsolutePath().getParent());
    try (SolverProcess process = new SolverProcess()) {
      OutputFiles.write(
          Map.of(
              file,
              process
                  .call(page(design, name, cache.toString()), progress)
                  .getBytes(StandardCharsets.UTF_8)));
    }
    Ide.later(() -> Ide.status("Wrote " + file));
  }

  private static SolverProcess.Work<String> page(Design design, String name, String cache) {
    return progress ->
        new DesignReport(
                design,
                Options.defaults(),
                new SolveCache(Path.of(cache), SolverVersion.NUMBER),
                progress)
            .page(name, DesignReport.usualStudies(design));
  }
}
