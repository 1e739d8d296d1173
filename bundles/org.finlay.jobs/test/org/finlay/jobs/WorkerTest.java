package org.finlay.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Trial;
import org.finlay.linalg.Complex;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Network;
import org.finlay.results.Raster;
import org.finlay.results.Slice;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Shown;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs go through their JSON to a worker on another thread, and their results come back so. */
class WorkerTest {
  /** WR-12, whose TE10 mode is cut off at 48 GHz. */
  private static final String GUIDE =
      """
      <design format='1'>
        <stack above='metal' below='metal'>
          <copper name='Top' thickness='0.1' plane='true'/><substrate name='Inside' thickness='1.55' material='air'/>
          <copper name='Bottom' thickness='0.1' plane='true'/>
        </stack>
        <outline width='2' height='3.1'/><wavePort x='-1' layer='Top'/><wavePort x='1' layer='Top'/>
        <setup start='%s' accuracy='draft' left='metal' right='metal' front='metal' back='metal'/>
      </design>
      """;

  /** Asks for more than any heap has. */
  record Hoard() implements SolverJob<Integer> {
    @Override
    public Integer run(Workspace workspace, Progress progress) {
      return new long[Integer.MAX_VALUE].length;
    }
  }

  /** Gives back what JSON has no word for. */
  record Echo(List<Double> numbers, String text) implements SolverJob<Echo> {
    @Override
    public Echo run(Workspace workspace, Progress progress) {
      return this;
    }
  }

  @TempDir Path folder;
  private Pipe answers;
  private Pipe requests;
  private Connection worker;

  private static Design guide(String frequency) {
    return DesignFile.parse(GUIDE.formatted(frequency).getBytes(StandardCharsets.UTF_8));
  }

  /** The wave through 2 mm of it at 79 GHz. */
  private static void assertTe10(Network network) {
    double beta = 2 * Math.PI * Math.sqrt(Math.pow(79e9 / 299_792_458e3, 2) - Math.pow(1 / 6.2, 2));
    assertEquals(
        0,
        network.samples().get(0).s().get(1, 0).minus(Complex.imaginary(-2 * beta).exp()).abs(),
        0.02);
  }

  @BeforeEach
  void connect() throws IOException {
    requests = Pipe.open();
    answers = Pipe.open();
    List<Class<? extends SolverJob<?>>> kinds = new ArrayList<>(SolverJob.KINDS);
    kinds.addAll(List.of(Hoard.class, Echo.class));
    new Thread(
            new Worker(
                Channels.newInputStream(requests.source()),
                Channels.newOutputStream(answers.sink()),
                kinds))
        .start();
    worker =
        new Connection(
            Channels.newInputStream(answers.source()), Channels.newOutputStream(requests.sink()));
  }

  @AfterEach
  void disconnect() throws IOException {
    requests.sink().close();
    answers.sink().close();
  }

  @Test
  void solveKeepsItsFieldsForLaterJobs() throws Exception {
    worker.run(new SimulationJobs.Prepare(guide("79 GHz"), Options.defaults()), Progress.NONE);
    assertTe10(worker.run(new SimulationJobs.Solve(), Progress.NONE).network());
    assertEquals(
        List.of("Top", "Inside", "Bottom"),
        worker.run(new FieldJobs.Keep(), Progress.NONE).layers());
    Slice slice =
        worker.run(new FieldJobs.CutThrough(Shown.E, Cut.through("Inside"), 0, 0), Progress.NONE);
    assertEquals(3.1, slice.window().getHeight(), 1e-9);
    // One watt is E² a b / 4 Z, with the wave impedance of 476 Ω.
    Raster field = slice.field().orElseThrow();
    double peak = Math.sqrt(4 * 476.4 / (3.1e-3 * 1.55e-3));
    assertEquals(
        peak,
        field.amplitude(field.rows() / 2 * field.columns() + field.columns() / 2),
        0.05 * peak);
  }

  @Test
  void trialIsSolvedOnce() throws Exception {
    SolveTrial job = new SolveTrial(new Trial(guide("79 GHz"), Options.defaults()), folder);
    assertTrue(worker.run(job, Progress.NONE).wasSolved());
    SolveCache.Result again = worker.run(job, Progress.NONE);
    assertFalse(again.wasSolved());
    assertTe10(again.network());
  }

  @Test
  void faultLeadsToTheCallersOwnElement() {
    Design design = guide("79 GHz");
    design.getSetups().get(0).setStart("79 furlongs");
    DesignException fault =
        assertThrows(
            DesignException.class,
            () ->
                worker.run(new SimulationJobs.Prepare(design, Options.defaults()), Progress.NONE));
    assertSame(design.getSetups().get(0), fault.problem().place().origin());
  }

  @Test
  void workerOutlivesACancellationALackOfMemoryAndStrayOutput() throws Exception {
    assertThrows(
        CancellationException.class,
        () ->
            worker.run(
                new SolveTrial(new Trial(guide("79 GHz"), Options.defaults()), folder),
                Progress.until(() -> true)));
    assertThrows(OutOfMemoryError.class, () -> worker.run(new Hoard(), Progress.NONE));
    answers.sink().write(StandardCharsets.UTF_8.encode("a native library's remark"));
    Echo odd = new Echo(List.of(Double.NaN, Double.NEGATIVE_INFINITY, 0.1 + 0.2, -0.0), "Ω\n\"");
    assertEquals(odd, worker.run(odd, Progress.NONE));
  }

  @Test
  void workerThatIsGoneIsReported() throws IOException {
    answers.sink().close();
    assertThrows(Connection.Lost.class, () -> worker.run(new Hoard(), Progress.NONE));
  }
}
