package org.finlay.solver.scene;

import java.util.List;
import java.util.function.UnaryOperator;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Solid;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The waveguides and pockets in the covers, and the ports in them. */
record Guides(Artwork artwork, Heights heights, Box box) {
  void requireEnds() {
    for (Guide guide : artwork.guides()) {
      if (guide.length().isEmpty()
          && artwork.ports().stream().noneMatch(site -> isIn(site, guide))) {
        throw new DesignException(
            guide.source(),
            "the waveguide at "
                + Numbers.position(guide.x(), guide.y())
                + " has no end. Put a waveguide port in it, or give it a length to a short.");
      }
    }
  }

  List<Solid> pockets(UnaryOperator<Geometry> continued) {
    Prisms pockets = new Prisms();
    for (Guide guide : artwork.guides()) {
      double length =
          guide.length().orElse(guide.above() ? box.high().z() - heights.total() : -box.low().z());
      Geometry aperture = Areas.FACTORY.toGeometry(guide.aperture());
      double bottom = guide.above() ? heights.total() : -length;
      pockets.add(
          guide.length().isPresent() ? continued.apply(aperture) : aperture,
          bottom,
          bottom + length,
          Media.insulator(guide.filling()));
    }
    return pockets.solids();
  }

  PortFace port(PortSite site) {
    boolean above = site.kind() == PortSite.Kind.GUIDE_ABOVE;
    Guide guide =
        artwork.guides().stream()
            .filter(candidate -> candidate.length().isEmpty() && isIn(site, candidate))
            .findFirst()
            .orElseThrow(
                () ->
                    new DesignException(
                        site.source(),
                        "at "
                            + Numbers.position(site.x(), site.y())
                            + " it is in no open waveguide "
                            + (above ? "above" : "below")
                            + " the board. Move it into one."));
    Face face = Face.of(2, above);
    Envelope aperture = guide.aperture();
    Point3 centre = new Point3(guide.x(), guide.y(), box.position(face));
    Box window =
        new Box(
            new Point3(aperture.getMinX(), aperture.getMinY(), centre.z()),
            new Point3(aperture.getMaxX(), aperture.getMaxY(), centre.z()));
    int narrow = guide.width() >= guide.height() ? 1 : 0;
    return new PortFace(
        face,
        window,
        List.of(
            new PortFace.Line(
                centre.with(narrow, window.low().along(narrow)),
                centre.with(narrow, window.high().along(narrow)))),
        List.of(),
        site.mode(),
        site.offset() + (above ? centre.z() - heights.total() : -centre.z()));
  }

  private static boolean isIn(PortSite site, Guide guide) {
    return site.kind() == (guide.above() ? PortSite.Kind.GUIDE_ABOVE : PortSite.Kind.GUIDE_BELOW)
        && guide.aperture().contains(site.x(), site.y());
  }
}
