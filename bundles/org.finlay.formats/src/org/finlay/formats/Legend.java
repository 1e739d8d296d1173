package org.finlay.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.Print;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Prints each port's number at the nearest place where the ink is clear of edges, holes and parts.
 */
public final class Legend {
  public static final double PEN = 0.15;

  /** A digit is one of these wide and two high. */
  private static final double CELL = 0.4;

  private static final double ADVANCE = 0.7;
  private static final double CLEARANCE = 0.3;
  private static final double SEARCH_STEP = 0.2;
  private static final int SEARCH_STEPS = 25;

  /**
   * Each digit as one stroke through a grid whose points are numbered 0 1, 2 3, 4 5 from the top.
   */
  private static final List<String> DIGITS =
      List.of(
          "01540",
          "15",
          "013245",
          "0132354",
          "02315",
          "102354",
          "104532",
          "015",
          "20154023",
          "320154");

  private Legend() {}

  public static List<Loop.Step> strokes(Order order, Surface surface) {
    Artwork artwork = order.artwork();
    List<Loop.Step> strokes = new ArrayList<>();
    // The top, unless a cover lies on it.
    if (!order.finish().legend() || surface.isTop() == artwork.stack().metalAbove()) {
      return strokes;
    }
    List<Geometry> taken = new ArrayList<>(surface.landings());
    taken.add(artwork.copper().get(surface.copper()).getBoundary());
    surface.drawn(Print.Kind.LEGEND).ifPresent(taken::add);
    PreparedGeometry board = PreparedGeometryFactory.prepare(artwork.outline());
    for (int i = 0; i < artwork.ports().size(); i++) {
      String number = Integer.toString(i + 1);
      Optional<Envelope> room =
          surface.isCovered()
              ? Optional.empty()
              : places(artwork.ports().get(i), number.length())
                  .filter(box -> isFree(box, board, taken, artwork))
                  .findFirst();
      room.ifPresentOrElse(
          box -> {
            taken.add(Areas.FACTORY.toGeometry(box));
            write(number, box, !surface.isTop(), strokes);
          },
          () ->
              order
                  .warnings()
                  .accept("the legend has no room for the number of port " + number + "."));
    }
    return strokes;
  }

  /** Boxes for some digits and their clearance, the nearest first. */
  private static Stream<Envelope> places(PortSite port, int digits) {
    Coordinate at = new Coordinate(port.x(), port.y());
    List<Envelope> boxes = new ArrayList<>();
    for (int row = SEARCH_STEPS; row >= -SEARCH_STEPS; row--) {
      for (int column = -SEARCH_STEPS; column <= SEARCH_STEPS; column++) {
        Envelope box =
            new Envelope(new Coordinate(at.x + column * SEARCH_STEP, at.y + row * SEARCH_STEP));
        box.expandBy(((digits - 1) * ADVANCE + CELL) / 2 + CLEARANCE, CELL + CLEARANCE);
        boxes.add(box);
      }
    }
    return boxes.stream()
        .sorted(Comparator.comparingLong(box -> Math.round(1e3 * box.centre().distance(at))));
  }

  private static boolean isFree(
      Envelope box, PreparedGeometry board, List<Geometry> taken, Artwork artwork) {
    Geometry area = Areas.FACTORY.toGeometry(box);
    return board.contains(area)
        && taken.stream().noneMatch(area::intersects)
        && Stream.concat(artwork.holes().stream(), artwork.unplatedHoles().stream())
            .noneMatch(
                hole ->
                    box.distance(new Envelope(new Coordinate(hole.x(), hole.y())))
                        < hole.diameter() / 2);
  }

  /** Ink on the bottom is mirrored, so that it reads from below. */
  private static void write(
      String number, Envelope box, boolean mirrored, List<Loop.Step> strokes) {
    for (int digit = 0; digit < number.length(); digit++) {
      Coordinate last = null;
      for (char node : DIGITS.get(number.charAt(digit) - '0').toCharArray()) {
        double along = CLEARANCE + digit * ADVANCE + (node - '0') % 2 * CELL;
        Coordinate next =
            new Coordinate(
                mirrored ? box.getMaxX() - along : box.getMinX() + along,
                box.getMaxY() - CLEARANCE - (node - '0') / 2 * CELL);
        if (last != null) {
          strokes.add(new Loop.Step(last, next, null, 0));
        }
        last = next;
      }
    }
  }
}
