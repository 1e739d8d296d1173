package org.finlay.fem.element;

import java.util.Arrays;
import java.util.List;
import org.finlay.fem.structure.MatchedLayer;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;

/**
 * A prism of a perfectly matched layer, whose coordinates are stretched by complex factors.
 * Stretching weighs the three components of E by Λ = (sy sz / sx, sx sz / sy, sx sy / sz), and
 * those of its curl by 1 / Λ. The matrices are linear in these weights, so they are sums of those
 * of three real prisms, each twice as long along one axis.
 */
final class StretchedPrism implements CellMatrices {
  private static final int AXES = 3;

  private final List<Prism> doubled;
  private final Complex[] ofStiffness = new Complex[AXES];
  private final Complex[] ofMass = new Complex[AXES];

  /** The prism that is doubled along an axis has a Λ of 1/2 along it, and of 2 across it. */
  StretchedPrism(List<Prism> doubled, List<Complex> stretch) {
    this.doubled = doubled;
    List<Complex> weights = MatchedLayer.weights(stretch);
    Complex sum = weights.stream().reduce(Complex.ZERO, Complex::plus);
    Complex inverseSum = weights.stream().map(Complex::inverse).reduce(Complex.ZERO, Complex::plus);
    for (int axis = 0; axis < AXES; axis++) {
      ofMass[axis] = sum.times(4 / 9.0).minus(weights.get(axis)).times(2 / 3.0);
      ofStiffness[axis] =
          weights.get(axis).inverse().minus(inverseSum.times(1 / 6.0)).times(2 / 3.0);
    }
  }

  @Override
  public void addMatrix(Complex stiffness, Complex mass, double[] matrix) {
    for (int axis = 0; axis < AXES; axis++) {
      doubled
          .get(axis)
          .addMatrix(stiffness.times(ofStiffness[axis]), mass.times(ofMass[axis]), matrix);
    }
  }

  @Override
  public void multiply(double[] field, double[] stiffness, double[] mass) {
    double[] ownStiffness = new double[stiffness.length];
    double[] ownMass = new double[mass.length];
    Arrays.fill(stiffness, 0);
    Arrays.fill(mass, 0);
    for (int axis = 0; axis < AXES; axis++) {
      doubled.get(axis).multiply(field, ownStiffness, ownMass);
      Vectors.addScaled(stiffness, ofStiffness[axis], ownStiffness);
      Vectors.addScaled(mass, ofMass[axis], ownMass);
    }
  }

  @Override
  public boolean isReal() {
    return false;
  }
}
