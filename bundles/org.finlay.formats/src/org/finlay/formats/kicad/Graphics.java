package org.finlay.formats.kicad;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.formats.cad.PadShapes;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/** The shapes of KiCad's tracks and drawings. */
final class Graphics {
  private static final int BEZIER_CHORDS = 64;
  private static final Set<String> KINDS =
      Set.of("segment", "line", "arc", "circle", "rect", "poly", "curve");

  private Graphics() {}

  /** Whether an item is a track or a drawing, of the board or of a footprint. */
  static boolean draws(Node item) {
    return KINDS.contains(kind(item));
  }

  /** Its centre line, which is closed for a circle, a rectangle and a polygon. */
  static LineString line(Node item) {
    return switch (kind(item)) {
      case "arc" -> arc(new Contour(), item).line();
      case "circle" ->
          Contour.disc(centre(item).x, centre(item).y, 2 * radius(item)).getExteriorRing();
      case "rect" -> {
        Coordinate start = item.get("start").point();
        Coordinate end = item.get("end").point();
        Coordinate middle = LineSegment.midPoint(start, end);
        double radius = item.number("radius").orElse(0);
        Mark box =
            PadShapes.box(
                    Math.abs(end.x - start.x),
                    Math.abs(end.y - start.y),
                    radius,
                    radius,
                    radius,
                    radius)
                .moved(AffineTransformation.translationInstance(middle.x, middle.y));
        yield Areas.polygons(box.shape()).stream()
            .<LineString>map(Polygon::getExteriorRing)
            .findFirst()
            .orElseGet(() -> new Contour().lineTo(start).lineTo(end).line());
      }
      case "poly" ->
          points(item).isEmpty() ? Areas.FACTORY.createLineString() : points(item).closed();
      case "curve" -> bezier(item.get("pts").all("xy"));
      default ->
          new Contour().lineTo(item.get("start").point()).lineTo(item.get("end").point()).line();
    };
  }

  /** What it covers. */
  static Mark mark(Node item) {
    double width = item.find("stroke").orElse(item).number("width").orElse(0);
    String kind = kind(item);
    // Before KiCad 6, a polygon was always filled, and a circle if it had no width.
    boolean filled =
        item.find("fill")
            .map(fill -> fill.word(0).matches("yes|solid"))
            .orElse(kind.equals("poly") || width == 0);
    if (!filled || !kind.matches("circle|rect|poly")) {
      return new Mark(true, line(item), width);
    }
    if (kind.equals("circle")) {
      return Mark.dot(centre(item), 2 * radius(item) + width);
    }
    Contour ring = new Contour();
    Stream.of(line(item).getCoordinates()).forEach(ring::lineTo);
    Geometry area = PadShapes.pour(ring, 0);
    return Mark.of(
        true, width > 0 ? area.buffer(Limits.length(width) / 2, Contour.chords(width / 2)) : area);
  }

  /** The corners and arcs in an item's (pts). */
  static Contour points(Node item) {
    Contour contour = new Contour();
    for (Node step : item.get("pts").lists()) {
      if (step.name().equals("arc")) {
        arc(contour, step);
      } else {
        contour.lineTo(step.point());
      }
    }
    return contour;
  }

  private static String kind(Node item) {
    return item.name().startsWith("gr_") || item.name().startsWith("fp_")
        ? item.name().substring(3)
        : item.name();
  }

  private static Coordinate centre(Node circle) {
    return circle.get("center").point();
  }

  private static double radius(Node circle) {
    return centre(circle).distance(circle.get("end").point());
  }

  /**
   * Before KiCad 6, the start is the centre, the end is the start, and the angle turns clockwise.
   */
  private static Contour arc(Contour contour, Node arc) {
    Coordinate start = arc.get("start").point();
    Coordinate end = arc.get("end").point();
    if (arc.find("mid").isEmpty()) {
      double sweep = -Math.toRadians(Math.max(-360, Math.min(360, arc.get("angle").number(0))));
      return contour
          .lineTo(end)
          .arcTo(new Vector2D(start, end).rotate(sweep).translate(start), start, sweep);
    }
    Coordinate mid = arc.get("mid").point();
    contour.lineTo(start);
    if (start.equals2D(end)) {
      return contour.arcTo(end, LineSegment.midPoint(start, mid), 2 * Math.PI);
    }
    // An arc turns twice as far as its chords through any point on it do.
    return contour.bendTo(end, 2 * new Vector2D(start, mid).angleTo(new Vector2D(mid, end)));
  }

  private static LineString bezier(List<Node> controls) {
    if (controls.size() != 4) {
      throw new IllegalArgumentException("a curve needs four points.");
    }
    Contour contour = new Contour();
    for (int step = 0; step <= BEZIER_CHORDS; step++) {
      double t = (double) step / BEZIER_CHORDS;
      double[] weights = {
        Math.pow(1 - t, 3), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t
      };
      Vector2D sum = new Vector2D();
      for (int i = 0; i < weights.length; i++) {
        sum = sum.add(new Vector2D(controls.get(i).point()).multiply(weights[i]));
      }
      contour.lineTo(sum.toCoordinate());
    }
    return contour.line();
  }
}
