package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.fem.field.Probe;
import org.finlay.fem.field.Volume;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;

/**
 * The lines behind the wave ports of a whole structure, which are solved in its even and odd parts.
 *
 * @param byPart the lines of each part
 */
public record PortLines(SymmetryReduction reduction, List<List<ModeBand>> byPart) {
  /** What a port sees of its line: the mean over the parts that drive it. */
  public PortMode mode(int port, double hertz) {
    int own = reduction.partTerminals().get(port);
    PortMode sum = PortMode.zero(hertz);
    for (int part = 0; part < byPart.size(); part++) {
      double weight = reduction.parts().get(part).weights()[own][port];
      if (weight != 0) {
        sum = sum.plus(weight * weight, line(part, port).mode(own, hertz));
      }
    }
    return sum;
  }

  /**
   * The same at a point of a band. At 0 Hz, where a line has no impedance, it is the stand-in's.
   */
  public PortMode mode(int port, Band band, int point) {
    PortMode solved = mode(port, band.hertz()[band.index(point)]);
    double slowing = band.slowing(point);
    return slowing == 0 || slowing == 1 ? solved : solved.slowed(slowing);
  }

  /**
   * How much further in a port's reference plane lies than the one that it shares with its
   * neighbours.
   */
  public double extraLead(int port) {
    return reduction.whole().ports().get(port).lead() - line(home(port), port).region().lead();
  }

  /** The first part that drives a port. */
  public int home(int port) {
    int own = reduction.partTerminals().get(port);
    return IntStream.range(0, byPart.size())
        .filter(part -> reduction.parts().get(part).drives(own))
        .findFirst()
        .orElseThrow();
  }

  /** A port's line in a part that drives it. */
  public ModeBand line(int part, int port) {
    int own = reduction.partTerminals().get(port);
    return byPart.get(part).stream()
        .filter(line -> line.ports().contains(own))
        .findFirst()
        .orElseThrow();
  }

  /** The lines that carry a port, in all parts. */
  public List<ModeBand> linesOf(int port) {
    int own = reduction.partTerminals().get(port);
    return byPart.stream()
        .flatMap(List::stream)
        .filter(line -> line.ports().contains(own))
        .toList();
  }

  /** The same lines at one frequency, solved there and not interpolated. */
  public PortLines solvedAt(double hertz, Workers workers) {
    return new PortLines(
        reduction,
        workers.map(
            byPart.size(),
            part ->
                workers.map(
                    byPart.get(part).size(), i -> byPart.get(part).get(i).solvedAt(hertz))));
  }

  /**
   * A probe of a solution, less the waves that the lines carry between the board and the sides of
   * the box. An endless line radiates none of those, but one that is cut off would.
   */
  public Probe unguided(Volume volume, List<double[]> solution, double hertz) {
    List<Probe> waves = new ArrayList<>();
    for (int part = 0; part < byPart.size(); part++) {
      for (ModeBand line : byPart.get(part)) {
        if (line.region().face().axis() < 2) {
          waves.add(
              volume
                  .unfolding(part)
                  .unfolded(new GuidedWaves(line, hertz, volume.probe(part, solution, hertz))));
        }
      }
    }
    Probe whole = volume.probe(solution, hertz);
    double[] guided = new double[Probe.VALUES];
    return (spot, values) -> {
      boolean found = whole.read(spot, values);
      for (Probe wave : waves) {
        if (found && wave.read(spot, guided)) {
          Vectors.addScaled(values, Complex.real(-1), guided);
        }
      }
      return found;
    };
  }
}
