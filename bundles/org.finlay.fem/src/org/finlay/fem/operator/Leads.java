package org.finlay.fem.operator;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finlay.fem.element.Elements;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Structure;

/** How much of each cell lies in no port's lead. */
final class Leads {
  private final Elements elements;
  private final List<Lead> leads;
  private final double[] ofCells;

  Leads(Elements elements) {
    this.elements = elements;
    PrismMesh mesh = elements.mesh();
    Structure structure = mesh.structure();
    leads =
        structure.ports().stream()
            .map(
                port ->
                    new Lead(
                        port,
                        structure.box().position(port.face())
                            + (port.face().isHigh() ? -port.lead() : port.lead())))
            .toList();
    ofCells =
        IntStream.range(0, mesh.triangleCount() * mesh.layerCount())
            .mapToDouble(cell -> between(cell, PrismMesh.BOTTOM, PrismMesh.TOP))
            .toArray();
  }

  double outside(int cell) {
    return ofCells[cell];
  }

  /** The same for one of its faces. */
  double outside(int cell, int face) {
    return ofCells[cell] == 1 ? 1 : between(cell, face);
  }

  private double between(int cell, int... faces) {
    Point3 centre = elements.mesh().centre(cell);
    List<Point3> corners = new ArrayList<>();
    for (int face : faces) {
      corners.addAll(elements.facet(cell, face).corners());
    }
    // Of the ports on one face, the cell is in the lead of the nearest.
    Map<Face, Lead> nearest = new EnumMap<>(Face.class);
    leads.forEach(
        lead ->
            nearest.merge(
                lead.port().face(),
                lead,
                (one, other) -> other.distance(centre) < one.distance(centre) ? other : one));
    return 1
        - nearest.values().stream()
            .mapToDouble(lead -> lead.share(centre, corners))
            .max()
            .orElse(0);
  }
}
