package org.finlay.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.model.Numbers;

/**
 * What an antenna radiates when one port is driven and the others end in their reference
 * impedances, or when several are. Directions are whole degrees: θ from z, and φ from x toward y. A
 * negative θ lies in the opposite half of the same plane.
 *
 * @param source what drives it, in words such as "port 1"
 * @param field the θ and φ parts in each direction, interleaved; their squares add up to the
 *     directivity
 * @param efficiency the radiated power, against itself and all heat
 * @param totalEfficiency the radiated power, against what comes to the source
 */
public record RadiationPattern(
    double hertz, String source, double[] field, double efficiency, double totalEfficiency) {
  public static final int THETAS = 181;
  public static final int PHIS = 360;
  private static final double FLOOR = 1e-10;

  /** A direction in degrees. */
  public record Direction(int theta, int phi) {}

  /** Which of the field's two polarisations count. */
  public enum Part {
    BOTH,
    THETA,
    PHI
  }

  /** The strongest direction; of several that differ only by rounding, the first. */
  public Direction peak() {
    int best = 0;
    for (int i = 1; i < THETAS * PHIS; i++) {
      best = power(i, Part.BOTH) > power(best, Part.BOTH) * (1 + 1e-9) ? i : best;
    }
    return new Direction(best / PHIS, best % PHIS);
  }

  /** In dBi, as the gains are. */
  public double directivity(Direction direction) {
    return decibels(power(index(direction), Part.BOTH));
  }

  public double gain(Direction direction, Part part) {
    return decibels(power(index(direction), part) * efficiency);
  }

  /** With the mismatch in it, and what leaves by other ports. */
  public double realisedGain(Direction direction) {
    return decibels(power(index(direction), Part.BOTH) * totalEfficiency);
  }

  /** The polarisation's long axis over its short one, in dB: 0 if it is circular. */
  public double axialRatio(Direction direction) {
    int index = index(direction);
    Complex down = Complex.at(field, 2 * index);
    Complex around = Complex.at(field, 2 * index + 1).times(Complex.imaginary(1));
    double one = down.plus(around).abs();
    double other = down.minus(around).abs();
    return -decibels(Math.pow((one - other) / (one + other), 2));
  }

  /** The gains in an upright plane, for θ from -180 to 180. */
  public double[] cut(int phi, Part part) {
    return IntStream.rangeClosed(-180, 180)
        .mapToDouble(theta -> gain(new Direction(theta, phi), part))
        .toArray();
  }

  /**
   * The degrees between the half-power directions of a plane's strongest lobe; empty if it never
   * falls so far.
   */
  public OptionalDouble beamwidth(int phi) {
    double[] gains = cut(phi, Part.BOTH);
    int peak = strongest(gains);
    double half = gains[peak] - decibels(2);
    double width = 0;
    for (int sense = -1; sense <= 1; sense += 2) {
      int steps = 1;
      while (gains[Math.floorMod(peak + sense * steps, 360)] > half) {
        if (++steps == 360) {
          return OptionalDouble.empty();
        }
      }
      double inside = gains[Math.floorMod(peak + sense * (steps - 1), 360)];
      width +=
          steps - 1 + (inside - half) / (inside - gains[Math.floorMod(peak + sense * steps, 360)]);
    }
    return OptionalDouble.of(width);
  }

  /**
   * The highest gain of a plane outside its strongest lobe, in dB against that lobe; empty if there
   * is no other. The lobe ends to each side at the first dip below half its power, so a ripple is
   * part of it. The whole circle counts, back lobes too.
   */
  public OptionalDouble sideLobe(int phi) {
    double[] gains = cut(phi, Part.BOTH);
    int peak = strongest(gains);
    return IntStream.range(stepsToDip(gains, peak, 1) + 1, 360 - stepsToDip(gains, peak, -1))
        .mapToDouble(steps -> gains[(peak + steps) % 360] - gains[peak])
        .max();
  }

  /**
   * The strongest cross-polar field of a plane, on the half of the sphere about the peak, in dB
   * against the peak. {@link CrossPolarisation} says which field that is.
   */
  public double crossPolarisation(int phi) {
    Direction peak = peak();
    CrossPolarisation cross = new CrossPolarisation(this, peak);
    return decibels(
        IntStream.range(-180, 180)
                .mapToObj(theta -> new Direction(theta, phi))
                .filter(cross::faces)
                .mapToDouble(cross::power)
                .max()
                .orElseThrow()
            / power(index(peak), Part.BOTH));
  }

  /** The field's θ part, or its φ part, in a direction whose θ is not negative. */
  Complex at(Direction direction, Part part) {
    return Complex.at(field, 2 * index(direction) + (part == Part.PHI ? 1 : 0));
  }

  /** Its figures for the user, with those of the cuts in some planes. */
  public List<String> describe(List<Integer> planes) {
    Direction peak = peak();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "At " + Numbers.frequency(hertz) + ", " + source,
                "  peak at theta " + peak.theta + ", phi " + peak.phi,
                line("directivity", directivity(peak), "dBi"),
                line("gain", gain(peak, Part.BOTH), "dBi"),
                line("realised gain", realisedGain(peak), "dBi"),
                line("efficiency", 100 * efficiency, "%"),
                line("with mismatch", 100 * totalEfficiency, "%"),
                line("axial ratio", axialRatio(peak), "dB")));
    for (int phi : planes) {
      beamwidth(phi).ifPresent(width -> lines.add(line("width, phi " + phi, width, "deg")));
      sideLobe(phi).ifPresent(level -> lines.add(line("side lobe, phi " + phi, level, "dB")));
      lines.add(line("cross-pol, phi " + phi, crossPolarisation(phi), "dB"));
    }
    return lines;
  }

  private static int strongest(double[] gains) {
    return IntStream.range(0, 360)
        .boxed()
        .max(Comparator.comparingDouble(i -> gains[i]))
        .orElseThrow();
  }

  /** How far a cut's lobe reaches to one side of its peak; 360 if it never ends. */
  private static int stepsToDip(double[] gains, int peak, int sense) {
    for (int steps = 1; steps < 360; steps++) {
      double here = gains[Math.floorMod(peak + sense * steps, 360)];
      if (here < gains[peak] - decibels(2)
          && gains[Math.floorMod(peak + sense * (steps + 1), 360)] > here) {
        return steps;
      }
    }
    return 360;
  }

  /** A figure in the columns of {@link #describe}. */
  public static String line(String name, double value, String unit) {
    return String.format(Locale.ROOT, "  %-18s%7.2f %s", name, value, unit);
  }

  private static int index(Direction direction) {
    return Math.abs(direction.theta) * PHIS
        + Math.floorMod(direction.phi + (direction.theta < 0 ? 180 : 0), PHIS);
  }

  private double power(int index, Part part) {
    double sum = 0;
    for (int i = part == Part.PHI ? 2 : 0; i < (part == Part.THETA ? 2 : 4); i++) {
      sum += field[4 * index + i] * field[4 * index + i];
    }
    return sum;
  }

  private static double decibels(double power) {
    return 10 * Math.log10(Math.max(FLOOR, power));
  }
}
