package org.finlay.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Warns of a via that carries a line from one layer to another, and touches a plane on the way. */
final class ShortedVias {
  /** How far a port may stand from its line's end, in millimetres. */
  private static final double REACH = 1e-3;

  /** The copper that a line port stands on. */
  private record Line(PortSite port, Rim copper) {}

  private ShortedVias() {}

  static void warn(
      StackUp stack,
      List<Geometry> copper,
      List<Hole> holes,
      List<PortSite> ports,
      Findings findings) {
    List<PortSite> fed = ports.stream().filter(port -> port.kind() == PortSite.Kind.LINE).toList();
    if (fed.stream().map(PortSite::copper).distinct().count() < 2) {
      return;
    }
    List<Line> lines = new ArrayList<>();
    for (PortSite port : fed) {
      for (Polygon island : Areas.polygons(copper.get(port.copper()))) {
        if (island.isWithinDistance(Areas.point(port.x(), port.y()), REACH)) {
          lines.add(new Line(port, new Rim(island)));
        }
      }
    }
    for (Hole via : holes) {
      Coordinate centre = new Coordinate(via.x(), via.y());
      IntSummaryStatistics joined =
          lines.stream()
              .filter(
                  line ->
                      via.upper() <= line.port().copper()
                          && line.port().copper() <= via.lower()
                          && line.copper().locate(centre) != Location.EXTERIOR)
              .mapToInt(line -> line.port().copper())
              .summaryStatistics();
      for (int layer = joined.getMin() + 1;
          joined.getCount() > 1 && layer < joined.getMax();
          layer++) {
        if (stack.coppers().get(layer).plane() && touchesPlane(via, copper.get(layer))) {
          findings.warn(
              via.source(),
              "at "
                  + Numbers.position(via.x(), via.y())
                  + " it shorts the ports' lines to the plane "
                  + stack.coppers().get(layer).name()
                  + ". Give it a padstack with an antipad, or clear the plane round it.");
        }
      }
    }
  }

  /** The plane is the layer's largest part; an inner pad in a clearance is none. */
  private static boolean touchesPlane(Hole via, Geometry copper) {
    return Areas.polygons(copper).stream()
        .max(Comparator.comparingDouble(Polygon::getArea))
        .filter(plane -> plane.isWithinDistance(Areas.point(via.x(), via.y()), via.diameter() / 2))
        .isPresent();
  }
}
