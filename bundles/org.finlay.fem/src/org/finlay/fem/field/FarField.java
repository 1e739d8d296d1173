package org.finlay.fem.field;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.finlay.fem.element.Interval;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;

/**
 * The field far from a radiator. With a window χ that falls from 1 to 0 across the air around it,
 * the currents J = H × ∇χ and M = ∇χ × E radiate what it does. That is the mean of many Huygens
 * surfaces, so the mesh's errors in H mostly cancel.
 */
public final class FarField {
  private static final double METRES_PER_MILLIMETRE = 1e-3;

  private final Radiator radiator;
  private final List<Mirror> mirrors;
  private final List<Face> grounds;
  private final Probe field;
  private final double hertz;
  private final CurrentGrid grid;

  public FarField(Radiator radiator, Volume volume, Probe field, double hertz) {
    this.radiator = radiator;
    this.field = field;
    this.hertz = hertz;
    mirrors = radiator.mirrors();
    grounds = radiator.grounds();
    grid = new CurrentGrid(radiator.unfolded(), Vacuum.wavelength(hertz));
    volume.outline(this::addCell);
  }

  /** The antenna and its images radiate so many times the power of what was solved. */
  public int copies() {
    return 1 << mirrors.size();
  }

  /** The share of all directions that no ground plane hides. */
  public double visibleShare() {
    return 1.0 / (1 << grounds.size());
  }

  /** Whether no ground plane hides a direction. θ is from z and φ from x, in radians. */
  public boolean isVisible(double theta, double phi) {
    Point3 direction =
        new Point3(
            Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
    return grounds.stream()
        .allMatch(face -> direction.along(face.axis()) * (face.isHigh() ? 1 : -1) < 1e-9);
  }

  /**
   * For one θ, the function of φ that gives the θ and φ parts of the field, interleaved. Their
   * squares add up to watts per steradian, and their phase is referred to the origin.
   */
  public DoubleFunction<double[]> cone(double theta) {
    double sine = Math.sin(theta);
    double cosine = Math.cos(theta);
    BiFunction<Double, Double, double[]> sums = grid.cone(cosine);
    Complex scale =
        Complex.imaginary(
            -Vacuum.wavenumber(hertz)
                * METRES_PER_MILLIMETRE
                / (4 * Math.PI * Math.sqrt(2 * Vacuum.IMPEDANCE)));
    return phi -> {
      double[] sum = sums.apply(sine * Math.cos(phi), sine * Math.sin(phi));
      Point3 down = new Point3(cosine * Math.cos(phi), cosine * Math.sin(phi), -sine);
      Point3 around = new Point3(-Math.sin(phi), Math.cos(phi), 0);
      double[] parts = new double[4];
      along(down, sum, 0)
          .times(Vacuum.IMPEDANCE)
          .plus(along(around, sum, 3))
          .times(scale)
          .addTo(parts, 0);
      along(around, sum, 0)
          .times(Vacuum.IMPEDANCE)
          .minus(along(down, sum, 3))
          .times(scale)
          .addTo(parts, 1);
      return parts;
    };
  }

  private static Complex along(Point3 unit, double[] values, int first) {
    return Complex.at(values, first)
        .times(unit.x())
        .plus(Complex.at(values, first + 1).times(unit.y()))
        .plus(Complex.at(values, first + 2).times(unit.z()));
  }

  /** χ is linear across each triangle and up each layer, so that no cell has a kink in it. */
  private void addCell(List<Point3> base, double top) {
    Point3 a = base.get(0);
    Point3 b = base.get(1);
    Point3 c = base.get(2);
    double[] level =
        base.stream()
            .mapToDouble(at -> radiator.window(0, at.x()) * radiator.window(1, at.y()))
            .toArray();
    double below = radiator.window(2, a.z());
    double rise = radiator.window(2, top) - below;
    double twiceArea = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    double slopeX =
        ((level[1] - level[0]) * (c.y() - a.y()) - (level[2] - level[0]) * (b.y() - a.y()))
            / twiceArea;
    double slopeY =
        ((level[2] - level[0]) * (b.x() - a.x()) - (level[1] - level[0]) * (c.x() - a.x()))
            / twiceArea;
    double height = top - a.z();
    double[] values = new double[Probe.VALUES];
    for (int point = 0; point < 27; point++) {
      double[] u = Interval.GAUSS[point % 3];
      double[] v = Interval.GAUSS[point / 3 % 3];
      double[] w = Interval.GAUSS[point / 9];
      double toB = u[0];
      double toC = v[0] * (1 - toB);
      double size = Math.abs(twiceArea) * height * u[1] * v[1] * (1 - toB) * w[1];
      double upright = size * (below + w[0] * rise);
      double flat = size * (level[0] + toB * (level[1] - level[0]) + toC * (level[2] - level[0]));
      double[] gradient = {upright * slopeX, upright * slopeY, flat * rise / height};
      Point3 spot =
          new Point3(
              a.x() + toB * (b.x() - a.x()) + toC * (c.x() - a.x()),
              a.y() + toB * (b.y() - a.y()) + toC * (c.y() - a.y()),
              a.z() + w[0] * height);
      if ((gradient[0] != 0 || gradient[1] != 0 || gradient[2] != 0) && field.read(spot, values)) {
        addWithImages(spot, currents(gradient, values), 0);
      }
    }
  }

  private static double[] currents(double[] gradient, double[] values) {
    double[] currents = new double[Probe.VALUES];
    for (int i = 0; i < 6; i++) {
      int next = (i + 2) % 6;
      int last = (i + 4) % 6;
      currents[i] = values[6 + next] * gradient[last / 2] - values[6 + last] * gradient[next / 2];
      currents[6 + i] = gradient[next / 2] * values[last] - gradient[last / 2] * values[next];
    }
    return currents;
  }

  private void addWithImages(Point3 spot, double[] currents, int firstMirror) {
    grid.add(spot, currents);
    for (int i = firstMirror; i < mirrors.size(); i++) {
      double[] image = currents.clone();
      mirrors.get(i).reflect(image);
      addWithImages(mirrors.get(i).reflected(spot), image, i + 1);
    }
  }
}
