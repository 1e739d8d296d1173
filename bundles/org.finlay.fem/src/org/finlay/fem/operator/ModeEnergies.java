package org.finlay.fem.operator;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Prism;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.operator.Term.Kind;
import org.finlay.fem.structure.Insulator;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;

/**
 * The share that one resonant field has in each term of a system. With them, xᵀ A(f) x = 0 gives
 * its frequency although the field was found with the materials of another.
 */
public final class ModeEnergies {
  private final FieldSystem system;
  private final double[] field;
  private final Complex[] frozen;
  private final Complex[] products;
  private final double[] sizes;

  /** Takes the frequency of those materials. */
  public ModeEnergies(FieldSystem system, double[] field, double hertz, Workers workers) {
    this.system = system;
    this.field = field;
    frozen = system.coefficients(hertz);
    double[][] byTerm = new double[system.termCount()][field.length];
    system.multiplyTerms(field, byTerm, workers);
    products =
        Stream.of(byTerm).map(product -> Vectors.dot(field, product)).toArray(Complex[]::new);
    sizes = Stream.of(byTerm).mapToDouble(product -> Vectors.inner(field, product).re()).toArray();
  }

  /** -k² M(ε) times a field. */
  public static double[] timesMass(
      FieldSystem system, double hertz, double[] field, Workers workers) {
    Complex[] coefficients = system.coefficients(hertz);
    double[][] byTerm = new double[coefficients.length][field.length];
    system.multiplyTerms(field, byTerm, workers);
    double[] sum = new double[field.length];
    IntStream.range(0, byTerm.length)
        .filter(term -> system.term(term).kind() == Kind.VOLUME)
        .forEach(term -> Vectors.addScaled(sum, coefficients[term], byTerm[term]));
    return sum;
  }

  /**
   * xᵀ A(f) x. On metal it is the current that stays the same, and E follows the surface's
   * impedance.
   */
  public Complex at(double hertz) {
    Complex[] coefficients = system.coefficients(hertz);
    Complex sum = Complex.ZERO;
    for (int term = 0; term < products.length; term++) {
      Complex factor =
          isMetal(term)
              ? frozen[term].times(Complex.real(2).minus(frozen[term].over(coefficients[term])))
              : coefficients[term];
      sum = sum.plus(factor.times(products[term]));
    }
    return sum;
  }

  /** What takes its power at some frequency. */
  public Losses losses(double hertz) {
    Losses plain = system.losses(hertz, field);
    Complex[] coefficients = system.coefficients(hertz);
    double asFound = 0;
    double asMeant = 0;
    for (int term = 0; term < products.length; term++) {
      double loss = isMetal(term) ? coefficients[term].im() * sizes[term] : 0;
      asFound += loss;
      asMeant += loss * Math.pow(frozen[term].over(coefficients[term]).abs(), 2);
    }
    return new Losses(
        plain.conductor() * (asFound > 0 ? asMeant / asFound : 1),
        plain.dielectric(),
        plain.leakage(),
        0);
  }

  /** The share of its electric energy that lies in air. */
  public static double inAir(Elements elements, Unknowns unknowns, double[] field, double hertz) {
    double[] local = new double[2 * Prism.FUNCTIONS];
    double[] stiffness = new double[local.length];
    double[] mass = new double[local.length];
    double air = 0;
    double all = 0;
    for (int element = 0; element < unknowns.connectivity().elementCount(); element++) {
      if (elements.mesh().medium(unknowns.cellOf(element)) instanceof Insulator medium) {
        unknowns.gather(element, field, local);
        unknowns.prism(element).multiply(local, stiffness, mass);
        double energy = medium.at(hertz).re() * Vectors.inner(local, mass).re();
        air += medium.equals(Insulator.AIR) ? energy : 0;
        all += energy;
      }
    }
    return air / all;
  }

  private boolean isMetal(int term) {
    return system.term(term).kind() == Kind.METAL;
  }
}
