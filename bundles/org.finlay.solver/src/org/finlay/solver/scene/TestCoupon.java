package org.finlay.solver.scene;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A short straight piece of the line that ends at a port, along x. It has no vias: the open sides
 * of its box join its grounds.
 *
 * @param width of its strip
 * @param gap between a pair's strips, or the wider of those beside a strip; infinite if it has none
 */
public record TestCoupon(Artwork artwork, double width, double gap) {
  /**
   * Empty unless the port stands on a strip or a pair. It holds the copper within some reach of
   * those.
   */
  public static Optional<TestCoupon> of(Artwork board, PortSite site, double reach) {
    PortSite.Kind kind = site.kind() == PortSite.Kind.PAIR ? site.kind() : PortSite.Kind.LINE;
    PortEdge edge =
        PortEdge.of(port(kind, site.x(), site.y(), site), board, new Heights(board.stack()));
    List<CopperEnd> strips = edge.strips();
    if (strips.stream().anyMatch(CopperEnd::isPlane)) {
      return Optional.empty();
    }
    BoardSide side = edge.side();
    BoardSide.Stretch first = strips.get(0).stretch();
    BoardSide.Stretch last = strips.get(strips.size() - 1).stretch();
    double length = board.stack().thickness();
    Geometry outline =
        rectangle(
            new BoardSide.Stretch(
                Math.max(side.whole().from(), first.from() - reach),
                Math.min(side.whole().to(), last.to() + reach)),
            length);
    UnaryOperator<Geometry> extruded =
        area ->
            Areas.intersection(
                Areas.union(
                    side.touchedBy(area).stream()
                        .map(stretch -> rectangle(stretch, length))
                        .toList()),
                outline);
    Additions masks =
        new Additions(
            board.additions().masks().stream()
                .map(
                    mask ->
                        new Additions.Mask(
                            mask.above(),
                            extruded.apply(mask.area()),
                            mask.material(),
                            mask.thickness(),
                            mask.overCopper()))
                .toList(),
            List.of(),
            List.of());
    double gap =
        strips.size() > 1
            ? last.from() - first.to()
            : Math.max(
                edge.next(strips.get(0), false)
                    .map(end -> first.from() - end.stretch().to())
                    .orElse(Double.POSITIVE_INFINITY),
                edge.next(strips.get(0), true)
                    .map(end -> end.stretch().from() - first.to())
                    .orElse(Double.POSITIVE_INFINITY));
    return Optional.of(
        new TestCoupon(
            Artwork.plain(
                board.stack(),
                outline,
                board.copper().stream().map(extruded).toList(),
                List.of(),
                List.of(port(kind, 0, side.along(site.x(), site.y()), site)),
                masks),
            first.to() - first.from(),
            gap));
  }

  private static PortSite port(PortSite.Kind kind, double x, double y, PortSite like) {
    return new PortSite(
        kind,
        x,
        y,
        like.copper(),
        OptionalDouble.empty(),
        0,
        OptionalDouble.empty(),
        1,
        Optional.empty(),
        Optional.empty(),
        like.source());
  }

  private static Geometry rectangle(BoardSide.Stretch stretch, double length) {
    return Areas.FACTORY.toGeometry(new Envelope(0, length, stretch.from(), stretch.to()));
  }
}
