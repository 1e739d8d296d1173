package org.finlay.tests;

import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.results.RadiationPattern;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;

/** Solves antennas, and has the formulas that they are held to. */
final class Antennas {
  /** The budget is that of port 1. */
  record Solved(Network network, RadiationPattern pattern, PowerBudget budget) {
    /** The far field's power and the heat, as a share of what the antenna takes in. */
    double accounted() {
      return pattern.totalEfficiency() / pattern.efficiency() / budget.missing();
    }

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

  /** The example's patch with a probe in place of its line, on an infinite ground. */
  static Design probedPatch() {
    return Designs.of(
        """
        <dielectric name='laminate' permittivity='2.2'/>
        <stack below='metal'><copper name='Top' thickness='0.018'/><substrate name='Core' thickness='0.254' material='laminate'/><copper name='Ground' thickness='0.018' plane='true'/></stack>
        <outline width='8' height='7'/>
        <rectangle layer='Top' width='4.9' height='4.1'/>
        <lumpedPort layer='Top' to='Ground' y='-0.7' width='0.3' height='0.3'/>
        <setup start='23.7 GHz' radiation='true'/>
        """);
  }

  /**
   * In dBi, of half a sine of current on a thin laminate over an infinite ground. Its width and its
   * length are in wavelengths.
   */
  private static double patchDirectivity(double width, double length, double permittivity) {
    int steps = 200;
    double power = 0;
    for (int i = 0; i < steps * steps; i++) {
      double theta = Math.PI / 2 * (i / steps + 0.5) / steps;
      double phi = Math.PI / 2 * (i % steps + 0.5) / steps;
      double along = Math.PI * length * Math.sin(theta) * Math.cos(phi);
      double across = Math.PI * width * Math.sin(theta) * Math.sin(phi);
      double spectrum =
          Math.sin(across) / across * Math.cos(along) / (1 - Math.pow(2 * along / Math.PI, 2));
      double field =
          spectrum
              * Math.hypot(
                  Math.cos(phi) * (1 - Math.pow(Math.sin(theta), 2) / permittivity),
                  Math.sin(phi) * Math.cos(theta));
      power += 4 * field * field * Math.sin(theta) * Math.pow(Math.PI / 2 / steps, 2);
    }
    return 10 * Math.log10(4 * Math.PI / power);
  }

  /** That of the probed patch, whose fringes add about a thickness to each of its sizes. */
  static double probedDirectivity() {
    double wavelength = Solves.LIGHT_MM_PER_S / 23.7e9;
    return patchDirectivity((4.9 + 0.254) / wavelength, (4.1 + 0.254) / wavelength, 2.2);
  }
}
