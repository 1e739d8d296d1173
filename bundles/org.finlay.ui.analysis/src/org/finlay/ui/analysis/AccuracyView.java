package org.finlay.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.finlay.plot.LinePlot;
import org.finlay.results.Convergence;
import org.finlay.ui.DesignView;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.results.Results;

/** The latest run's estimated error, the solver's own figures, and the passes of its refinement. */
public final class AccuracyView extends DesignView {
  public AccuracyView() {
    super("Simulate a design to see here how accurate the result is.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    Results results = Results.of(design);
    OutcomePane pane = new OutcomePane(area);
    pane.follow(
        design,
        () -> {
          Outcome outcome = outcome(results);
          pane.request(() -> outcome);
        },
        OpenDesign.Aspect.RESULTS);
  }

  private static Outcome outcome(Results results) {
    List<String> lines = new ArrayList<>();
    results
        .latest()
        .flatMap(run -> run.solved().errorInWords())
        .ifPresent(words -> lines.add("Estimated error: " + words + "\n"));
    results.convergence().map(Convergence::table).ifPresent(lines::addAll);
    results
        .latest()
        .ifPresent(
            run -> {
              lines.addAll(run.solved().notes());
              lines.addAll(run.details());
            });
    return new Outcome(
        results.convergence().map(LinePlot::of),
        "To refine the mesh until S stands still, fill in Converge to on the Set-up page, and simulate (F5).",
        lines,
        Optional.empty());
  }
}
