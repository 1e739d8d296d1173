package org.finlay.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import org.finlay.fem.BandProblem;
import org.finlay.fem.FieldProblem;
import org.finlay.fem.port.ModeBand;
import org.finlay.fem.port.PortLines;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Problem;

/** Checks that a wave port's mode travels, and that it does so alone. */
record LineChecks(FieldProblem problem, Workers workers, Consumer<Problem> warnings) {
  /** A mode with a greater residual is off by more than the sweep's tolerance. */
  private static final double UNCONVERGED = 1e-5;

  /**
   * Throws if the line is cut off throughout.
   *
   * @param port its number in the structure
   */
  void check(int port, PortSite site) {
    Place place = site.source();
    BandProblem last = problem.bands().get(problem.bands().size() - 1);
    double top = last.band().highest();
    String cutOff = (site.mode() > 1 ? "its mode" : "its line") + " is cut off below about ";
    if (site.mode() == 1 && !last.lines().mode(port, top).propagates()) {
      throw new DesignException(
          place,
          cutOff
              + Numbers.frequency(cutOff(last.lines(), port, top))
              + ", and the sweep ends at "
              + Numbers.frequency(top)
              + ". Raise the frequencies.");
    }
    Deque<Double> cutOffs = new ArrayDeque<>();
    for (BandProblem band : problem.bands()) {
      PortLines lines = band.lines();
      Arrays.stream(band.band().hertz())
          .filter(hertz -> !lines.mode(port, hertz).propagates())
          .max()
          .ifPresent(hertz -> cutOffs.push(cutOff(lines, port, hertz)));
      if (lines.linesOf(port).stream().anyMatch(line -> line.residual() > UNCONVERGED)) {
        warnings.accept(
            new Problem(
                place,
                "its mode did not converge, most likely because another travels at nearly the same speed. "
                    + "Its waves may be mixed with that one's. Stitch the grounds beside its line with vias."));
      }
    }
    cutOffs.stream()
        .findFirst()
        .ifPresent(
            hertz ->
                warnings.accept(
                    new Problem(
                        place,
                        cutOff + Numbers.frequency(hertz) + ". There, its waves carry no power.")));
    if (last.lines().linesOf(port).stream().anyMatch(ModeBand::isOvermoded)) {
      warnings.accept(
          new Problem(
              place,
              "a second mode travels on its line at "
                  + Numbers.frequency(top)
                  + ", and has no port. Power in that mode is missing from the S-parameters."));
    }
  }

  /** γ² is nearly linear in f², and zero at cut-off. The result has three digits. */
  private double cutOff(PortLines lines, int port, double hertz) {
    Complex here = lines.mode(port, hertz).gamma();
    Complex higher = lines.solvedAt(1.1 * hertz, workers).mode(port, 1.1 * hertz).gamma();
    double fall = here.times(here).minus(higher.times(higher)).re();
    double estimate = hertz * Math.sqrt(1 + (1.1 * 1.1 - 1) * here.times(here).re() / fall);
    return Double.isFinite(estimate)
        ? new BigDecimal(estimate, new MathContext(3)).doubleValue()
        : hertz;
  }
}
