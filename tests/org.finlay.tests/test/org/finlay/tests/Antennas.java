package org.finlay.tests;

import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.field.RadiationPattern;

/** Solves antennas, and has the formulas that they are held to. */
final class Antennas {
  /** The budget is that of port 1. */
  record Solved(Network network, RadiationPattern pattern, PowerBudget budget) {
    double directivity() {
      return pattern.directivity(pattern.peak());
    }
  }

  private Antennas() {}

  /** With the pattern of port 1 at the middle frequency. */
  static Solved solve(Design design, String frequencies, Accuracy accuracy) {
    try (Simulation simulation =
        new Simulation(design, Solves.options(frequencies, false).at(accuracy), Progress.NONE)) {
      Network network = simulation.solve();
      return new Solved(
          network,
          simulation.fields().pattern(network.samples().size() / 2, 0),
          simulation.budgets(false).get(0));
    }
  }

  /**
   * In GHz, by the transmission-line model with Hammerstad's permittivity and open end. Lengths are
   * millimetres.
   */
  static double patchResonance(double width, double length, double height, double permittivity) {
    double effective =
        (permittivity + 1) / 2 + (permittivity - 1) / 2 / Math.sqrt(1 + 12 * height / width);
    double fringe =
        0.412
            * height
            * (effective + 0.3)
            * (width / height + 0.264)
            / ((effective - 0.258) * (width / height + 0.8));
    return Solves.LIGHT_MM_PER_S / 1e9 / (2 * (length + 2 * fringe) * Math.sqrt(effective));
  }

  /**
   * In dBi, of two slots of some width on an infinite ground, some distance apart. Both are in
   * wavelengths.
   */
  static double twoSlots(double width, double apart) {
    int steps = 200;
    double power = 0;
    for (int i = 0; i < steps * steps; i++) {
      double fromSlot = Math.PI * (i / steps + 0.5) / steps;
      double around = Math.PI * (i % steps + 0.5) / steps;
      double along = Math.PI * width * Math.cos(fromSlot);
      double field =
          Math.sin(fromSlot)
              * Math.sin(along)
              / along
              * Math.cos(Math.PI * apart * Math.sin(fromSlot) * Math.cos(around));
      power += field * field * Math.sin(fromSlot) * Math.pow(Math.PI / steps, 2);
    }
    return 10 * Math.log10(4 * Math.PI / power);
  }
}
