package org.finlay.tests;

import java.util.ArrayList;
import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The resistance and the inductance of two equal strips side by side, with opposite currents, by
 * the method of Weeks and others (1979): each is cut into filaments that carry even currents.
 * Lengths are millimetres.
 */
record Filaments(double width, double thickness, double gap, double siemensPerMillimetre) {
  private static final int ACROSS = 28;
  private static final int UP = 10;
  private static final double HENRIES_PER_MILLIMETRE = 4e-10 * Math.PI;

  /** Of the loop, in ohms per millimetre. A quarter is solved, and the rest are its images. */
  Complex impedance(double hertz) {
    List<Envelope> cells = new ArrayList<>();
    for (int x = 0; x < ACROSS; x++) {
      for (int y = 0; y < UP; y++) {
        cells.add(new Envelope(across(x), across(x + 1), up(y), up(y + 1)));
      }
    }
    SmallMatrix ohms = new SmallMatrix(cells.size(), cells.size());
    SmallMatrix volts = new SmallMatrix(cells.size(), 1);
    for (int i = 0; i < cells.size(); i++) {
      volts.set(i, 0, Complex.ONE);
      for (int j = 0; j < cells.size(); j++) {
        Coordinate at = cells.get(i).centre();
        double logs = 0;
        for (int image = 0; image < 4; image++) {
          int side = image < 2 ? 1 : -1;
          logs -= side * meanLog(cells.get(j), side * at.x, image % 2 == 0 ? at.y : -at.y);
        }
        ohms.set(
            i,
            j,
            new Complex(
                i == j ? 1 / (siemensPerMillimetre * cells.get(i).getArea()) : 0,
                hertz * HENRIES_PER_MILLIMETRE * logs));
      }
    }
    // The other half of the strip halves this, and the other strip doubles it again.
    return volts.transposed().times(ohms.solve(volts)).get(0, 0).inverse();
  }

  /** The cuts crowd toward the surface, as the current does. */
  private double across(int cut) {
    return gap / 2
        + width
            * (1
                - Math.cos(
                    Math.PI / 4 * (1 - Math.cos(Math.PI * cut / ACROSS))
                        + Math.PI / 2 * cut / ACROSS))
            / 2;
  }

  private double up(int cut) {
    return thickness / 2 * Math.sin(Math.PI / 2 * cut / UP);
  }

  /** The mean over a rectangle of the logarithm of the distance from a point. */
  private static double meanLog(Envelope cell, double x, double y) {
    return (integral(cell.getMaxX() - x, cell.getMaxY() - y)
            - integral(cell.getMinX() - x, cell.getMaxY() - y)
            - integral(cell.getMaxX() - x, cell.getMinY() - y)
            + integral(cell.getMinX() - x, cell.getMinY() - y))
        / cell.getArea();
  }

  private static double integral(double x, double y) {
    return (x * y * (Math.log(x * x + y * y) - 3)
            + x * x * Math.atan(y / x)
            + y * y * Math.atan(x / y))
        / 2;
  }
}
