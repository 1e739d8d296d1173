package org.finlay.ui.results;

import java.io.IOException;
import java.util.List;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Fields;
import org.finlay.ui.SolverProcess;

/** The mesh and the fields of a run, which stay in the process that solved it. */
public final class KeptFields implements AutoCloseable {
  private record Contents(
      List<String> layers, String busiestLayer, double[] hertz, int portCount, boolean isSolved) {
    static Contents of(Fields fields) {
      return new Contents(
          fields.artwork().stack().layers().stream().map(StackLayer::name).toList(),
          Cut.busiest(fields.artwork()).layer(),
          fields.frequencies(),
          fields.artwork().ports().size(),
          fields.isSolved());
    }
  }

  private final SolverProcess process;
  private final SolverProcess.Kept<Fields> fields;
  private final Contents contents;

  /** Takes over the process, and ends it when it is closed. */
  KeptFields(SolverProcess process, SolverProcess.Kept<Fields> fields) throws IOException {
    this.process = process;
    this.fields = fields;
    contents = fields.ask(Contents::of);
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
  public <T> T ask(SolverProcess.Question<Fields, T> question) throws IOException {
    return fields.ask(question);
  }

  @Override
  public void close() {
    process.close();
  }
}
