package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Goal;
import org.finlay.model.design.Study;
import org.finlay.solver.Progress;
import org.finlay.study.Bench;
import org.finlay.study.Studies;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that solves a design again and again against some goals. */
abstract class GoalCommand<T extends Study> extends SavedStudyCommand<T> {
  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description =
          "As in 'S11 < -15dB @ 72GHz:81GHz' or 'phase(S21/S31) = 90deg @ 79GHz'. Repeatable.")
  List<String> goals;

  @Mixin SlurmFlag slurm;

  GoalCommand(Class<T> kind, Supplier<T> maker) {
    super(kind, maker);
  }

  final void fillGoals(List<Goal> own, Design design) {
    replace(
        own,
        "--goal",
        goals,
        text -> {
          Goal goal = DesignFactory.eINSTANCE.createGoal();
          goal.setText(text);
          return goal;
        },
        design);
  }

  final Bench bench(Design design, T study, Path cache, Progress progress) throws IOException {
    return Studies.bench(design, study, solver.threads, slurm.solving(cache, cores()), progress);
  }

  static List<Problem> warnings(Bench bench) {
    return new ArrayList<>(
        bench.warnings().stream().map(warning -> new Problem(Place.DESIGN, warning)).toList());
  }
}
