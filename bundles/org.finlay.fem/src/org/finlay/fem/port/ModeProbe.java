package org.finlay.fem.port;

import java.util.Arrays;
import java.util.List;
import org.finlay.fem.field.Probe;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.linalg.Complex;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Reads the transverse E of a mode on a side of the box, in V/m. H is left at zero. */
final class ModeProbe implements Probe {
  private static final double MILLIMETRES_PER_METRE = 1e3;

  private final CrossSection section;
  private final double[] weights;
  private final Face face;
  private final STRtree facets = new STRtree();

  /** Takes the coefficients of e. */
  ModeProbe(CrossSection section, double[] weights) {
    this.section = section;
    this.weights = weights;
    face = section.region().face();
    for (int i = 0; i < section.facets().size(); i++) {
      List<Point3> corners = section.facets().get(i).corners();
      facets.insert(new Envelope(face.project(corners.get(0)), face.project(corners.get(3))), i);
    }
  }

  @Override
  public boolean read(Point3 spot, double[] values) {
    List<?> found = facets.query(new Envelope(face.project(spot)));
    if (found.isEmpty()) {
      return false;
    }
    int index = (Integer) found.get(0);

    Arrays.fill(values, 0);
    for (int axis : new int[] {face.axisU(), face.axisV()}) {
      double[] shares =
          section
              .facets()
              .get(index)
              .along(spot, new Point3(0, 0, 0).with(axis, MILLIMETRES_PER_METRE));
      for (int i = 0; i < shares.length; i++) {
        int unknown = section.numbering().unknown(index, i);
        if (unknown >= 0) {
          Complex.at(weights, unknown).times(shares[i]).addTo(values, axis);
        }
      }
    }
    return true;
  }
}
