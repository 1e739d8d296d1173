package org.finlay.fem.operator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.finlay.fem.element.ElementRounds;
import org.finlay.fem.element.Prism;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.operator.FieldSystem.Element;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;

/** Multiplies by the real and the imaginary part of each term of a {@link FieldSystem}. */
public final class RealParts {
  private final Unknowns unknowns;
  private final List<Element> parts;
  private final ElementRounds rounds;
  private final int termCount;

  /** The terms that have an imaginary part. */
  private final BitSet complex = new BitSet();

  RealParts(Unknowns unknowns, List<Element> parts, ElementRounds rounds, int termCount) {
    this.rounds = rounds;
    this.unknowns = unknowns;
    this.parts = parts;
    this.termCount = termCount;
    parts.forEach(this::noteComplex);
  }

  private void noteComplex(Element element) {
    if (!element.prism().isReal()) {
      complex.set(FieldSystem.STIFFNESS);
      complex.set(element.volume().term());
    }
    if (element.volume().weight().im() != 0) {
      complex.set(element.volume().term());
    }
    for (Sheet sheet : element.sheets()) {
      if (sheet.share().weight().im() != 0) {
        complex.set(sheet.share().term());
      }
    }
  }

  /** The terms that have an imaginary part, rising. */
  public int[] complexTerms() {
    return complex.stream().toArray();
  }

  /**
   * Sets a vector to each term's real part times a field, and further ones to the imaginary parts
   * of the complex terms times it. So the field's own two parts stay apart, as two real fields.
   */
  public void multiply(double[] field, double[][] products, Workers workers) {
    workers.forEach(products.length, part -> Arrays.fill(products[part], 0));
    double[][] imaginary = new double[termCount][];
    int[] complexTerms = complexTerms();
    for (int i = 0; i < complexTerms.length; i++) {
      imaginary[complexTerms[i]] = products[termCount + i];
    }
    rounds.forEach(workers, some -> add(some, field, products, imaginary));
  }

  private void add(int[] some, double[] field, double[][] products, double[][] imaginary) {
    double[] local = new double[2 * Prism.FUNCTIONS];
    double[][] own = new double[4][local.length];
    for (int index : some) {
      Element element = parts.get(index);
      unknowns.gather(index, field, local);
      element.prism().multiply(local, own[0], own[1]);
      Share volume = element.volume();
      if (!element.prism().isReal()) {
        Vectors.conjugate(local);
        element.prism().multiply(local, own[2], own[3]);
        Vectors.conjugate(local);
        separate(own[0], own[2]);
        separate(own[1], own[3]);
        unknowns.scatter(index, Complex.ONE, own[2], imaginary[FieldSystem.STIFFNESS]);
        scatterParts(index, volume.times(Complex.imaginary(1)), own[3], products, imaginary);
      }
      unknowns.scatter(index, Complex.ONE, own[0], products[FieldSystem.STIFFNESS]);
      scatterParts(index, volume, own[1], products, imaginary);
      for (Sheet sheet : element.sheets()) {
        Arrays.fill(own[0], 0);
        sheet.addProduct(local, Complex.ONE, own[0]);
        scatterParts(index, sheet.share(), own[0], products, imaginary);
      }
    }
  }

  /** From T x and T x̄, makes Re(T) x and Im(T) x. */
  private static void separate(double[] plain, double[] conjugated) {
    for (int i = 0; i < plain.length; i += 2) {
      double re = (plain[i] + conjugated[i]) / 2;
      double im = (plain[i + 1] - conjugated[i + 1]) / 2;
      conjugated[i] = plain[i + 1] - im;
      conjugated[i + 1] = re - plain[i];
      plain[i] = re;
      plain[i + 1] = im;
    }
  }

  private void scatterParts(
      int element, Share share, double[] local, double[][] real, double[][] imaginary) {
    unknowns.scatter(element, Complex.real(share.weight().re()), local, real[share.term()]);
    if (share.weight().im() != 0) {
      // That has left the products with the unknowns' own functions.
      unknowns
          .connectivity()
          .scatter(element, Complex.real(share.weight().im()), local, imaginary[share.term()]);
    }
  }
}
