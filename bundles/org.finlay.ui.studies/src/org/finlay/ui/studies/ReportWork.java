package org.finlay.ui.studies;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.finlay.cache.Solving;
import org.finlay.edit.draft.Snapshot;
import org.finlay.jobs.MakeReport;
import org.finlay.model.design.Design;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.ui.Ide;
import org.finlay.ui.SolverProcess;

/** Solves a copy of a design in a process of its own, and writes its report. */
final class ReportWork implements StudySession.Work {
  private final Design design;
  private final String name;
  private final Path cache;
  private final Path file;

  /** It is made on the UI thread. */
  ReportWork(StudySession session, Path file) {
    this.file = file;
    design = new Snapshot(session.design().model()).design();
    name = session.design().file().name();
    cache = session.folder().resolve("cache");
  }

  @Override
  public void run(Solving unused, Progress progress) throws IOException {
    OutputFiles.requireWritable(file.toAbsolutePath().getParent());
    try (SolverProcess process = new SolverProcess()) {
      OutputFiles.write(
          Map.of(
              file,
              process
                  .run(new MakeReport(design, name, Options.defaults(), cache), progress)
                  .getBytes(StandardCharsets.UTF_8)));
    }
    Ide.later(() -> Ide.status("Wrote " + file));
  }
}
