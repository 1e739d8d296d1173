package org.finlay.fem.structure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.finlay.linalg.Complex;

/**
 * One face of a conductor. The field enters it as along a transmission line, through each plating
 * in turn.
 *
 * @param platings from the outside in
 */
public record Skin(Roughness roughness, List<Plating> platings) {
  /**
   * A blurred face starts so many standard deviations above its mean. The electric field ends about
   * there, on the peaks, while the magnetic field goes deeper: that is why rough copper slows a
   * wave.
   */
  private static final int REACH = 5;

  private static final int SLICES_PER_DEVIATION = 8;

  /** A layer of one metal on another. */
  public record Plating(BulkMetal metal, double thickness) {}

  public Skin {
    platings = List.copyOf(platings);
  }

  /** The impedance at the face, in ohms, from that of the smooth and bare metal beneath. */
  Complex impedance(BulkMetal base, Complex bare, double hertz) {
    Complex impedance = bare;
    if (roughness.blur() > 0) {
      double[] depths = slices();
      for (int i = depths.length - 1; i > 0; i--) {
        impedance = throughBlur(impedance, base, depths[i - 1], depths[i], hertz);
      }
    } else {
      for (int i = platings.size() - 1; i >= 0; i--) {
        BulkMetal metal = platings.get(i).metal();
        impedance =
            through(impedance, metal.series(hertz), metal.shunt(), platings.get(i).thickness());
      }
    }
    return impedance.times(roughness.factor(base.skinDepth(hertz)));
  }

  /** The rising depths between which a blurred face is taken to be uniform. */
  private double[] slices() {
    DoubleStream.Builder depths = DoubleStream.builder();
    double start = 0;
    for (int metal = 0; metal <= platings.size(); metal++) {
      for (int i = -REACH * SLICES_PER_DEVIATION; i <= REACH * SLICES_PER_DEVIATION; i++) {
        depths.add(start + i * roughness.blur() / SLICES_PER_DEVIATION);
      }
      start += metal < platings.size() ? platings.get(metal).thickness() : 0;
    }
    return depths.build().sorted().distinct().toArray();
  }

  /** Each metal takes over from the last with the probability that a depth lies below its start. */
  private Complex throughBlur(Complex load, BulkMetal base, double from, double to, double hertz) {
    Complex series = Complex.ZERO;
    double shunt = 0;
    double start = 0;
    double outside = 1;
    BulkMetal above = new BulkMetal(0);
    for (int i = 0; i <= platings.size() + 1; i++) {
      double inside =
          i > platings.size() ? 0 : normal(((from + to) / 2 - start) / roughness.blur());
      series = series.plus(above.series(hertz).times(outside - inside));
      shunt += above.shunt() * (outside - inside);
      outside = inside;
      above = i < platings.size() ? platings.get(i).metal() : base;
      start += i < platings.size() ? platings.get(i).thickness() : 0;
    }
    return through(load, series, shunt, to - from);
  }

  /**
   * The input impedance of a line with a load, in a form that holds as its conductance goes to 0.
   */
  private static Complex through(Complex load, Complex series, double shunt, double length) {
    Complex angle = series.times(shunt).sqrt().times(length);
    Complex decay = angle.times(-2).exp();
    Complex effective =
        angle.abs() < 1e-4
            ? Complex.real(length)
            : Complex.ONE.minus(decay).over(Complex.ONE.plus(decay)).over(angle).times(length);
    return load.plus(series.times(effective))
        .over(Complex.ONE.plus(load.times(effective).times(shunt)));
  }

  /** The standard normal distribution, within 1e-7 (Abramowitz and Stegun, 26.2.17). */
  private static double normal(double x) {
    double t = 1 / (1 + 0.2316419 * Math.abs(x));
    double tail =
        Math.exp(-x * x / 2)
            / Math.sqrt(2 * Math.PI)
            * t
            * (0.319381530
                + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
    return x < 0 ? tail : 1 - tail;
  }
}
