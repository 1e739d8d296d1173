package org.finlay.ui.tests;

import static org.finlay.ui.tests.Screen.await;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.jobs.FieldJobs;
import org.finlay.jobs.SimulationJobs;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.UserFolder;
import org.finlay.plot.FieldPlot;
import org.finlay.plot.ScatteringPlot;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.ui.Ide;
import org.finlay.ui.Recovery;
import org.finlay.ui.SolverProcess;
import org.finlay.ui.results.Results;
import org.junit.jupiter.api.Test;

/** What happens when a solve, or the IDE itself, dies. */
class CrashTest extends Session {
  private static final Path RECOVERY = UserFolder.path().resolve("recovery");

  private static List<Path> copies() {
    return Stream.ofNullable(RECOVERY.toFile().listFiles())
        .flatMap(Stream::of)
        .flatMap(run -> Stream.ofNullable(run.listFiles()).flatMap(Stream::of))
        .map(File::toPath)
        .filter(file -> file.toString().endsWith(".unsaved"))
        .toList();
  }

  private static Set<ProcessHandle> children() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .collect(Collectors.toSet());
  }

  /** Presses F5, and gives the solvers' processes once one of them waits for the answer. */
  private static Set<ProcessHandle> startSolving() {
    Hands.press("F5");
    Screen.awaitWords("unknowns, which need about");
    return children();
  }

  @Test
  void solveThatDiesCostsOnlyItself() throws IOException, InterruptedException {
    open("probe", example("wg-microstrip"));
    Set<ProcessHandle> solvers = startSolving();
    Hands.answer("Solve");
    Screen.awaitWords("Factorising");
    // As Java ends after a fault in native code.
    for (ProcessHandle solver : solvers) {
      new ProcessBuilder("sh", "-c", "kill -ABRT " + solver.pid()).start().waitFor();
    }
    Screen.awaitWords("ended unexpectedly, with status 134");
    Hands.answer("OK");
    await("the job to end", () -> Results.of(Screen.design()).running().isEmpty());

    open("guide", example("waveguide"));
    Set<ProcessHandle> next = startSolving();
    Hands.answer("Solve");
    Screen.picture(ScatteringPlot.class);
    await("the job to end", () -> Results.of(Screen.design()).running().isEmpty());
    Hands.awaitMainWindow();
    assertEquals(1, next.size());
    assertEquals(next, children(), "it holds the fields");
    // A process that is still cutting through its fields would be ended with the design.
    Hands.click(Screen.tab("Fields"));
    Screen.picture(FieldPlot.class);
    Hands.press("ctrl+w");
    await(
        "the design to close",
        () -> Ide.activeDesign().filter(design -> design.file().name().equals("guide")).isEmpty());

    open("again", example("waveguide"));
    assertEquals(next, startSolving(), "the next solve has the same process");
    Hands.answer("Cancel");
    await("the job to end", () -> Results.of(Screen.design()).running().isEmpty());
  }

  @Test
  void faultThatTheSolverFindsLeadsToItsElement() throws IOException {
    open("low", example("waveguide").replaceAll("(start|stop)=\"(\\d)\\d GHz\"", "$1=\"$2 GHz\""));
    Hands.press("F5");
    Screen.awaitWords("Port 1: ");
    Hands.answer("OK");
    assertEquals(
        read(() -> List.of(Screen.design().model().getPorts().get(0))),
        read(() -> Screen.design().selection()));
  }

  @Test
  void processThatIsKilledIsReplaced() throws IOException {
    Design guide = DesignFile.parse(example("waveguide").getBytes(StandardCharsets.UTF_8));
    SimulationJobs.Prepare job = new SimulationJobs.Prepare(guide, Options.defaults());
    // A warm process might answer before it is killed.
    for (ProcessHandle warm : children()) {
      warm.destroyForcibly();
      await("its end", () -> !warm.isAlive());
    }
    Progress killer =
        Progress.until(
            () -> {
              children().forEach(ProcessHandle::destroyForcibly);
              return false;
            });
    try (SolverProcess process = new SolverProcess()) {
      assertTrue(
          assertThrows(IOException.class, () -> process.run(job, killer))
              .getMessage()
              .contains("lack of memory"));
      assertTrue(
          assertThrows(IOException.class, () -> process.run(new FieldJobs.Keep(), Progress.NONE))
              .getMessage()
              .contains("Simulate again"));
      process.run(job, Progress.NONE);
      assertEquals(2, process.run(new FieldJobs.Keep(), Progress.NONE).portCount());
    }
  }

  @Test
  void warmProcessHasForgottenItsLastCaller() throws IOException {
    Design guide = DesignFile.parse(example("waveguide").getBytes(StandardCharsets.UTF_8));
    SimulationJobs.Prepare job = new SimulationJobs.Prepare(guide, Options.defaults());
    SolverProcess first = new SolverProcess();
    try (first) {
      first.run(job, Progress.NONE);
    }
    try (SolverProcess second = new SolverProcess()) {
      assertThrows(CancellationException.class, () -> first.run(job, Progress.NONE));
      assertTrue(
          assertThrows(IOException.class, () -> second.run(new FieldJobs.Keep(), Progress.NONE))
              .getMessage()
              .contains("Simulate again"));
    }
  }

  @Test
  void unsavedChangeIsOfferedAfterACrash() throws IOException {
    Path file = open("work", example("microstrip-line"));
    String saved = Files.readString(file);
    Hands.click(Screen.tab("Variables"));
    Hands.enter(Screen.field("Value", 0), "0.41");
    String changed = Screen.text();
    assertTrue(changed.contains("value=\"0.41\""), changed);
    await("a copy of the change", () -> copies().stream().anyMatch(copy -> holds(copy, "0.41")));

    // A crash leaves just this: a run's folder that nobody has locked.
    Files.copy(
        copies().get(0),
        Files.createDirectory(RECOVERY.resolve("crashed")).resolve("work.unsaved"));
    act(() -> Ide.page().closeEditor(Ide.activeEditor().orElseThrow(), false));
    await("closing to remove this run's copy", () -> copies().size() == 1);

    for (String answer : List.of("Ask Next Time", "Recover")) {
      Ide.later(Recovery::offer);
      Screen.awaitWords(file.toString());
      Hands.answer(answer);
      Hands.awaitMainWindow();
    }
    await(
        "the recovered design",
        () -> Ide.activeDesign().isPresent() && Screen.text().equals(changed));
    assertEquals(saved, Files.readString(file));
    Hands.press("ctrl+s");
    await("saving to remove the copy", () -> copies().isEmpty());
    assertEquals(changed, Files.readString(file));
  }

  private static boolean holds(Path copy, String text) {
    try {
      return Files.readString(copy).contains(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
