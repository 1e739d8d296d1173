package org.finlay.fem.operator;

import java.util.Arrays;
import java.util.List;
import org.finlay.fem.element.Prism;
import org.finlay.linalg.Complex;

/** An admittance on one face of an element: the mass matrix of the functions tangential to it. */
record Sheet(int face, int[] functions, double[] mass, Share share) {
  /** Adds a multiple of its product with an element's field to a sum of such products. */
  void addProduct(double[] local, Complex factor, double[] sum) {
    for (int i = 0; i < functions.length; i++) {
      double re = 0;
      double im = 0;
      for (int j = 0; j < functions.length; j++) {
        re += mass[i * functions.length + j] * local[2 * functions[j]];
        im += mass[i * functions.length + j] * local[2 * functions[j] + 1];
      }
      sum[2 * functions[i]] += factor.re() * re - factor.im() * im;
      sum[2 * functions[i] + 1] += factor.re() * im + factor.im() * re;
    }
  }

  /** xᴴ S x for a cell's field. */
  double energy(double[] local) {
    double sum = 0;
    for (int i = 0; i < mass.length; i++) {
      int row = 2 * functions[i / functions.length];
      int column = 2 * functions[i % functions.length];
      sum += mass[i] * (local[row] * local[column] + local[row + 1] * local[column + 1]);
    }
    return sum;
  }

  /** aᵀ S b for two of a cell's fields, over its upright functions or over its level ones. */
  Complex product(double[] a, double[] b, boolean upright) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < functions.length; i++) {
      int row = 2 * functions[i];
      for (int j = 0; j < functions.length && Prism.isUpright(functions[i]) == upright; j++) {
        int column = 2 * functions[j];
        re += mass[i * functions.length + j] * (a[row] * b[column] - a[row + 1] * b[column + 1]);
        im += mass[i * functions.length + j] * (a[row] * b[column + 1] + a[row + 1] * b[column]);
      }
    }
    return new Complex(re, im);
  }

  /**
   * An upright sheet where the coordinates are stretched. Its level and its upright field are
   * weighed differently there, or it would reflect the waves that graze a matched layer.
   *
   * @param aspect the stretch along z over that along the sheet's base
   */
  List<Sheet> stretched(Complex aspect) {
    return List.of(component(false, aspect), component(true, aspect.inverse()));
  }

  private Sheet component(boolean upright, Complex weight) {
    double[] own = new double[mass.length];
    Arrays.setAll(
        own, i -> Prism.isUpright(functions[i / functions.length]) == upright ? mass[i] : 0);
    return new Sheet(face, functions, own, share.times(weight));
  }
}
