package org.finlay.jobs;

import java.io.IOException;
import java.util.Optional;
import org.finlay.model.design.Design;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Progress;

/** The mode of a uniform line on a design's stack. With a goal, the width is only a first guess. */
public record SolveLine(
    Design design,
    LineCalculator.Kind kind,
    String layer,
    double width,
    double gap,
    double hertz,
    Optional<SolveLine.Goal> goal)
    implements SolverJob<LineCalculator.Result> {
  /** The impedance to find a width for. */
  public record Goal(double ohms, Definition definition) {}

  /** From which two of power, voltage and current an impedance is taken. */
  public enum Definition {
    ZPI,
    ZPV,
    ZVI;

    double of(LinePoint mode) {
      return switch (this) {
        case ZPI -> mode.zpiOhm();
        case ZPV -> mode.zpvOhm();
        case ZVI -> mode.zviOhm();
      };
    }
  }

  @Override
  public LineCalculator.Result run(Workspace workspace, Progress progress) throws IOException {
    LineCalculator calculator = new LineCalculator(design, kind, layer, gap, hertz, progress);
    return goal.isPresent()
        ? calculator.widthFor(goal.get().ohms, goal.get().definition::of, width)
        : calculator.at(width);
  }
}
