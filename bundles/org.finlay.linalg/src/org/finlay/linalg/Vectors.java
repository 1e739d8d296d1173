package org.finlay.linalg;

/** Operations on complex vectors, held as interleaved arrays. */
public final class Vectors {
  private Vectors() {}

  /** The unconjugated product aᵀb. */
  public static Complex dot(double[] a, double[] b) {
    return product(a, b, 1);
  }

  /** The conjugated product aᴴb. */
  public static Complex inner(double[] a, double[] b) {
    return product(a, b, -1);
  }

  public static double norm(double[] a) {
    return Math.sqrt(inner(a, a).re());
  }

  /** Adds factor times x to y. */
  public static void addScaled(double[] y, Complex factor, double[] x) {
    double re = factor.re();
    double im = factor.im();
    for (int i = 0; i < x.length; i += 2) {
      y[i] += re * x[i] - im * x[i + 1];
      y[i + 1] += re * x[i + 1] + im * x[i];
    }
  }

  public static double[] scaled(Complex factor, double[] x) {
    double[] y = new double[x.length];
    addScaled(y, factor, x);
    return y;
  }

  public static void scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }

  public static void conjugate(double[] x) {
    for (int i = 1; i < x.length; i += 2) {
      x[i] = -x[i];
    }
  }

  private static Complex product(double[] a, double[] b, int sign) {
    double reRe = 0;
    double imIm = 0;
    double reIm = 0;
    double imRe = 0;
    for (int i = 0; i < a.length; i += 2) {
      reRe += a[i] * b[i];
      imIm += a[i + 1] * b[i + 1];
      reIm += a[i] * b[i + 1];
      imRe += a[i + 1] * b[i];
    }
    return new Complex(reRe - sign * imIm, reIm + sign * imRe);
  }
}
