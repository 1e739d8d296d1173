package org.finlay.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Finds the places where a port can stand. */
final class Feeds {
  private static final double TOUCHING = 1e-5;

  /** One such place. */
  record Feed(PortSite.Kind kind, LineSegment span, int copper) {
    Coordinate position() {
      return span.midPoint();
    }
  }

  private Feeds() {}

  /** One on the preferred copper wins, unless another is nearer by a tenth of the board. */
  static Feed nearest(Artwork artwork, Coordinate point, int preferred) {
    List<Feed> feeds = new ArrayList<>();
    for (Guide guide : artwork.guides()) {
      if (guide.length().isEmpty()) {
        feeds.add(
            new Feed(
                guide.above() ? PortSite.Kind.GUIDE_ABOVE : PortSite.Kind.GUIDE_BELOW,
                new LineSegment(guide.x(), guide.y(), guide.x(), guide.y()),
                guide.above() ? 0 : artwork.copper().size() - 1));
      }
    }
    Coordinate[] box = artwork.outline().getEnvelope().getCoordinates();
    for (int side = 1; side < box.length; side++) {
      for (int copper = 0; copper < artwork.copper().size(); copper++) {
        feeds.addAll(along(new LineSegment(box[side - 1], box[side]), artwork, copper));
      }
    }
    double reach = artwork.outline().getEnvelopeInternal().maxExtent() / 4;
    return feeds.stream()
        .filter(feed -> feed.position().distance(point) <= reach)
        .filter(
            feed ->
                artwork.ports().stream()
                    .noneMatch(
                        port ->
                            port.copper() == feed.copper()
                                && feed.position().distance(new Coordinate(port.x(), port.y()))
                                    < TOUCHING))
        .min(
            Comparator.comparingDouble(
                feed ->
                    feed.span().distance(point)
                        + (feed.copper() == preferred || feed.span().getLength() == 0
                            ? 0
                            : 0.4 * reach)))
        .orElseThrow(
            () ->
                new DesignException(
                    Place.DESIGN,
                    "there is no free line end or waveguide near here. A line must reach the board's edge to take a port."));
  }

  /** The strips that end on a side and the slots of a plane, or else the gaps of close pairs. */
  private static List<Feed> along(LineSegment side, Artwork artwork, int copper) {
    Geometry rim =
        Areas.intersection(
            artwork.copper().get(copper), side.toGeometry(Areas.FACTORY).buffer(TOUCHING, 1));
    List<Double> ends = new ArrayList<>();
    for (Geometry stretch : Areas.polygons(rim)) {
      DoubleSummaryStatistics range =
          Arrays.stream(stretch.getCoordinates())
              .mapToDouble(side::projectionFactor)
              .summaryStatistics();
      ends.addAll(List.of(range.getMin(), range.getMax()));
    }
    Collections.sort(ends);
    double margin = TOUCHING / side.getLength();
    List<Feed> feeds = new ArrayList<>();
    for (int i = 1; i < ends.size(); i++) {
      boolean strip = i % 2 == 1;
      boolean plane = artwork.stack().coppers().get(copper).plane();
      boolean pair =
          !strip
              && !plane
              && ends.get(i) - ends.get(i - 1) < 2 * (ends.get(i - 1) - ends.get(i - 2))
              && ends.get(i - 2) > margin
              && ends.get(i + 1) < 1 - margin;
      if (strip ? ends.get(i - 1) > margin && ends.get(i) < 1 - margin : plane || pair) {
        feeds.add(
            new Feed(
                strip ? PortSite.Kind.LINE : pair ? PortSite.Kind.PAIR : PortSite.Kind.GAP,
                new LineSegment(side.pointAlong(ends.get(i - 1)), side.pointAlong(ends.get(i))),
                copper));
      }
    }
    return feeds;
  }
}
