package org.finlay.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.fem.mesh.Focus;
import org.finlay.fem.mesh.Meshes;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.network.Network;
import org.finlay.results.Convergence;

/** Solves on ever finer meshes, each refined where the last erred most, until S stands still. */
final class Refinement {
  private static final int MOST_PASSES = 8;

  private final double goal;
  private final Phases phases;
  private final List<Convergence.Step> steps = new ArrayList<>();
  private Pass pass;
  private Network network;

  Refinement(Pass first, double goal, Phases phases) {
    this.goal = goal;
    this.phases = phases;
    pass = first;
  }

  /** Where memory runs short, the last pass that fitted stands, with a warning. */
  Network run(Function<Meshes, Pass> meshing, Consumer<Problem> warnings) {
    phases.pass(1);
    solve(pass, System.nanoTime());
    Focus focus = Focus.NONE;
    String reason = "";
    while (!convergence().isMet() && steps.size() < MOST_PASSES) {
      long start = System.nanoTime();
      phases.pass(steps.size() + 1);
      focus = focus.sharpened(pass.problem().mesh(), pass.errors());
      Pass next = meshing.apply(focus);
      Optional<String> shortage = next.shortage();
      if (shortage.isPresent()) {
        reason = " For another pass, " + shortage.get();
        break;
      }
      pass.dropFields();
      solve(next, start);
    }
    if (!convergence().isMet()) {
      warnings.accept(
          new Problem(Place.DESIGN, convergence().verdict().replaceFirst("N", "n") + "." + reason));
    }
    return network;
  }

  Pass pass() {
    return pass;
  }

  Convergence convergence() {
    return new Convergence(goal, List.copyOf(steps));
  }

  private void solve(Pass next, long start) {
    Network before = network;
    pass = next;
    network = next.solve(false);
    OptionalDouble change =
        before == null
            ? OptionalDouble.empty()
            : IntStream.range(0, before.samples().size())
                .mapToDouble(
                    i -> before.samples().get(i).s().distance(network.samples().get(i).s()))
                .max();
    steps.add(
        new Convergence.Step(
            next.unknownCount(), change, Math.rint((System.nanoTime() - start) / 1e6) / 1e3));
  }
}
