package org.finlay.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.layout.Lettering;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.Print;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The ink on one side: what the design draws, the parts' references and the ports' numbers. Each
 * label stands at the nearest place that is clear of edges, holes, parts and the mask's openings.
 */
public final class Legend {
  /**
   * In millimetres: the height of a label's capitals, the width of its strokes, and the room round
   * it.
   */
  private static final double SIZE = 0.8;

  private static final double PEN = 0.15;
  private static final double CLEARANCE = 0.3;
  private static final double SEARCH_STEP = 0.2;
  private static final int SEARCH_STEPS = 25;

  private final Order order;
  private final Surface surface;
  private final PreparedGeometry board;
  private final List<PreparedGeometry> taken = new ArrayList<>();
  private final List<Geometry> ink = new ArrayList<>();

  private Legend(Surface surface) {
    this.surface = surface;
    order = surface.order();
    board = PreparedGeometryFactory.prepare(order.artwork().outline());
  }

  public static Geometry of(Surface surface) {
    Artwork artwork = surface.order().artwork();
    Optional<Geometry> drawn = surface.drawn(Print.Kind.LEGEND);
    boolean isAsked = surface.order().finish().legend();
    if (drawn.isEmpty() && !isAsked) {
      return Areas.FACTORY.createPolygon();
    }
    Legend legend = new Legend(surface);
    Geometry soldered = surface.soldered();
    drawn
        .map(area -> soldered.intersects(area) ? Areas.difference(area, soldered) : area)
        .ifPresent(legend.ink::add);
    Stream.of(
            Stream.of(soldered, artwork.copper().get(surface.copper()).getBoundary()),
            drawn.stream(),
            surface.landings().stream(),
            surface.parts().stream().map(part -> part.place().footprint()))
        .flatMap(areas -> areas)
        .forEach(legend::take);
    PartsList.references(artwork)
        .forEach(
            (part, name) -> {
              if (surface.parts().contains(part)) {
                legend.label(name, part.place().centre(), "the reference " + name);
              }
            });
    // The numbers are on the top, unless a cover lies on it.
    for (int i = 0;
        isAsked && surface.isTop() != artwork.stack().metalAbove() && i < artwork.ports().size();
        i++) {
      PortSite port = artwork.ports().get(i);
      legend.label(
          Integer.toString(i + 1),
          new Coordinate(port.x(), port.y()),
          "the number of port " + (i + 1));
    }
    return legend.ink.size() == 1 ? legend.ink.get(0) : Areas.union(legend.ink);
  }

  /** Ink on the bottom is mirrored, so that it reads from below. */
  private void label(String text, Coordinate near, String what) {
    Geometry letters =
        AffineTransformation.scaleInstance(surface.isTop() ? 1 : -1, 1)
            .transform(Lettering.of(text, SIZE, PEN));
    Envelope own = letters.getEnvelopeInternal();
    Optional<Envelope> room =
        surface.isCovered() ? Optional.empty() : places(near, own).filter(this::isFree).findFirst();
    room.ifPresentOrElse(
        box -> {
          take(Areas.FACTORY.toGeometry(box));
          ink.add(
              AffineTransformation.translationInstance(
                      box.centre().x - own.centre().x, box.centre().y - own.centre().y)
                  .transform(letters));
        },
        () -> order.warnings().accept("the legend has no room for " + what + "."));
  }

  private void take(Geometry area) {
    taken.add(PreparedGeometryFactory.prepare(area));
  }

  /** Boxes for some letters and their clearance, the nearest first. */
  private static Stream<Envelope> places(Coordinate at, Envelope letters) {
    List<Envelope> boxes = new ArrayList<>();
    for (int row = SEARCH_STEPS; row >= -SEARCH_STEPS; row--) {
      for (int column = -SEARCH_STEPS; column <= SEARCH_STEPS; column++) {
        Envelope box =
            new Envelope(new Coordinate(at.x + column * SEARCH_STEP, at.y + row * SEARCH_STEP));
        box.expandBy(
            (letters.getWidth() - PEN) / 2 + CLEARANCE,
            (letters.getHeight() - PEN) / 2 + CLEARANCE);
        boxes.add(box);
      }
    }
    return boxes.stream()
        .sorted(Comparator.comparingLong(box -> Math.round(1e3 * box.centre().distance(at))));
  }

  private boolean isFree(Envelope box) {
    Geometry area = Areas.FACTORY.toGeometry(box);
    return board.contains(area)
        && taken.stream().noneMatch(other -> other.intersects(area))
        && Stream.concat(order.artwork().holes().stream(), order.artwork().unplatedHoles().stream())
            .noneMatch(
                hole ->
                    box.distance(new Envelope(new Coordinate(hole.x(), hole.y())))
                        < hole.diameter() / 2);
  }
}
