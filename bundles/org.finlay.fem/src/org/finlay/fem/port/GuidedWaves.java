package org.finlay.fem.port;

import java.util.Arrays;
import java.util.List;
import org.finlay.fem.element.Facet;
import org.finlay.fem.field.Probe;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.locationtech.jts.geom.Envelope;

/**
 * The transverse field of the waves that a line carries along its lead, between a side of the box
 * and the board. The modes are orthogonal to all other fields, so their voltages and currents are
 * projections on some planes across the lead.
 */
final class GuidedWaves implements Probe {
  private static final int PLANES = 9;

  /** Gauss's rule of two points on 0 to 1. */
  private static final double[] RULE = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

  private final int axis;
  private final List<Probe> electric;
  private final List<Probe> turned;
  private final double middle;
  private final double halfLength;
  private final double[] planes = new double[PLANES];

  /** A row for each terminal, and a column for each plane. */
  private final SmallMatrix voltages;

  private final SmallMatrix currents;

  GuidedWaves(ModeBand line, double hertz, Probe field) {
    CrossSection section = line.terminals().section();
    Face face = section.region().face();
    ModeShape shape = line.shape(hertz);
    axis = face.axis();
    electric =
        shape.electric().stream().<Probe>map(weights -> new ModeProbe(section, weights)).toList();
    turned =
        shape.turned().stream().<Probe>map(weights -> new ModeProbe(section, weights)).toList();
    halfLength = section.region().lead() / 2;
    middle =
        section.facets().get(0).corners().get(0).along(axis)
            + (face.isHigh() ? -halfLength : halfLength);
    Arrays.setAll(planes, i -> middle + halfLength * Math.cos(Math.PI * (i + 0.5) / PLANES));

    SmallMatrix products = new SmallMatrix(electric.size(), electric.size());
    SmallMatrix ofE = new SmallMatrix(electric.size(), PLANES);
    SmallMatrix ofH = new SmallMatrix(electric.size(), PLANES);
    for (Facet facet : section.facets()) {
      Envelope extent =
          new Envelope(face.project(facet.corners().get(0)), face.project(facet.corners().get(3)));
      Complex area = Complex.real(extent.getArea() / 4);
      for (int point = 0; point < 4; point++) {
        Point3 spot =
            facet
                .corners()
                .get(0)
                .with(face.axisU(), extent.getMinX() + RULE[point % 2] * extent.getWidth())
                .with(face.axisV(), extent.getMinY() + RULE[point / 2] * extent.getHeight());
        SmallMatrix e = transverse(electric, spot).transposed();
        SmallMatrix h = transverse(turned, spot);
        List<SmallMatrix> solved = onPlanes(field, spot);
        products.add(area, e.times(h));
        ofE.add(area, h.transposed().times(solved.get(0)));
        ofH.add(area, e.times(solved.get(1)));
      }
    }
    voltages = products.transposed().solve(ofE);
    currents = products.solve(ofH);
  }

  @Override
  public boolean read(Point3 spot, double[] values) {
    if (Math.abs(spot.along(axis) - middle) > halfLength) {
      return false;
    }
    double[] shares =
        Lagrange.weights(Arrays.stream(planes).map(plane -> plane - spot.along(axis)).toArray());
    SmallMatrix weights = new SmallMatrix(PLANES, 1);
    for (int plane = 0; plane < PLANES; plane++) {
      weights.set(plane, 0, Complex.real(shares[plane]));
    }
    SmallMatrix e = transverse(electric, spot).times(voltages.times(weights));
    SmallMatrix h = transverse(turned, spot).times(currents.times(weights));
    Arrays.fill(values, 0);
    e.get(0, 0).addTo(values, across(0));
    e.get(1, 0).addTo(values, across(1));
    h.get(1, 0).times(-1).addTo(values, 3 + across(0));
    h.get(0, 0).addTo(values, 3 + across(1));
    return true;
  }

  /** The two axes that make a right-handed set with the line's. */
  private int across(int which) {
    return (axis + 1 + which) % 3;
  }

  /** A row for each of those axes, and a column for each terminal. */
  private SmallMatrix transverse(List<Probe> modes, Point3 spot) {
    SmallMatrix fields = new SmallMatrix(2, modes.size());
    double[] values = new double[VALUES];
    for (int mode = 0; mode < modes.size(); mode++) {
      if (modes.get(mode).read(spot, values)) {
        fields.set(0, mode, Complex.at(values, across(0)));
        fields.set(1, mode, Complex.at(values, across(1)));
      }
    }
    return fields;
  }

  /** E and H × n in line with a spot, with a column for each plane. */
  private List<SmallMatrix> onPlanes(Probe field, Point3 spot) {
    SmallMatrix e = new SmallMatrix(2, PLANES);
    SmallMatrix h = new SmallMatrix(2, PLANES);
    double[] values = new double[VALUES];
    for (int plane = 0; plane < PLANES; plane++) {
      if (field.read(spot.with(axis, planes[plane]), values)) {
        e.set(0, plane, Complex.at(values, across(0)));
        e.set(1, plane, Complex.at(values, across(1)));
        h.set(0, plane, Complex.at(values, 3 + across(1)));
        h.set(1, plane, Complex.at(values, 3 + across(0)).times(-1));
      }
    }
    return List.of(e, h);
  }
}
