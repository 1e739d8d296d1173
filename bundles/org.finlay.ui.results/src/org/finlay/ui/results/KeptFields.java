package org.finlay.ui.results;

import java.io.IOException;
import java.util.List;
import org.finlay.jobs.FieldJobs;
import org.finlay.jobs.SolverJob;
import org.finlay.solver.Progress;
import org.finlay.ui.SolverProcess;

/** The mesh and the fields of a run, which stay in the process that solved it. */
public final class KeptFields implements AutoCloseable {
  private final SolverProcess process;
  private final FieldJobs.Contents contents;

  /** Takes over the process, and ends it when it is closed. */
  KeptFields(SolverProcess process) throws IOException {
    this.process = process;
    contents = ask(new FieldJobs.Keep());
  }

  List<String> layers() {
    return contents.layers();
  }

  String busiestLayer() {
    return contents.busiestLayer();
  }

  public double[] hertz() {
    return contents.hertz().clone();
  }

  public int portCount() {
    return contents.portCount();
  }

  public boolean isSolved() {
    return contents.isSolved();
  }

  /** It blocks, so it is for a job. Once later fields have replaced these, it is cancelled. */
  public <T> T ask(SolverJob<T> question) throws IOException {
    return process.run(question, Progress.NONE);
  }

  @Override
  public void close() {
    process.close();
  }
}
