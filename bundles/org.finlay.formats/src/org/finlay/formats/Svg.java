package org.finlay.formats;

import static org.finlay.formats.Words.decimal;

import java.util.List;
import java.util.stream.Collectors;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/** An SVG file whose unit is the millimetre. */
final class Svg {
  private static final List<String> COLOURS =
      List.of("#c87533", "#2f7fbf", "#3c9a5f", "#a04fa8", "#c2453d", "#8a8a2a");

  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  /** The page's y points down. */
  Svg(String title, Envelope page) {
    open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "xmlns:xlink",
        "http://www.w3.org/1999/xlink",
        "width",
        decimal(page.getWidth()) + "mm",
        "height",
        decimal(page.getHeight()) + "mm",
        "viewBox",
        pair(page.getMinX(), page.getMinY()) + " " + pair(page.getWidth(), page.getHeight()));
    words("title", title);
  }

  /** The board at its true size, with a group for each layer. */
  static String of(Order order) {
    Envelope board = order.extent();
    Svg svg =
        new Svg(
            order.name(),
            new Envelope(board.getMinX(), board.getMaxX(), -board.getMaxY(), -board.getMinY()));
    for (int i = order.copper().size() - 1; i >= 0; i--) {
      svg.open("g", "id", "L" + (i + 1), "fill", colour(i), "fill-opacity", "0.7")
          .words("title", order.layerName(i))
          .area(order.copper().get(i))
          .close("g");
    }
    order
        .prints()
        .forEach(
            (name, area) ->
                svg.open("g", "id", name, "fill", "#777", "fill-opacity", "0.5")
                    .area(area)
                    .close("g"));
    for (DrillSet drills : order.drillSets()) {
      svg.open("g", "id", "drill-" + drills.label(), "fill", drills.plated() ? "#222" : "#fff");
      drills.holes().forEach(hole -> svg.circle(hole.x(), hole.y(), hole.diameter()));
      svg.close("g");
    }
    return svg.open(
            "g",
            "id",
            "outline",
            "fill",
            "none",
            "stroke",
            "#000",
            "stroke-width",
            board.maxExtent() / 500)
        .area(order.artwork().outline())
        .close("g")
        .end();
  }

  static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  static String pair(double x, double y) {
    return decimal(x) + " " + decimal(y);
  }

  /** Attributes are names and values in turn. */
  Svg open(String tag, Object... attributes) {
    start(tag, attributes).append(">\n");
    return this;
  }

  Svg close(String tag) {
    text.append("</").append(tag).append(">\n");
    return this;
  }

  Svg empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>\n");
    return this;
  }

  Svg words(String tag, String words, Object... attributes) {
    start(tag, attributes)
        .append('>')
        .append(
            words
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "));
    return close(tag);
  }

  /** In the board's coordinates, whose y points up. */
  Svg circle(double x, double y, double diameter) {
    return empty("circle", "cx", x, "cy", -y, "r", diameter / 2);
  }

  Svg area(Geometry area) {
    for (Polygon polygon : Areas.polygons(area)) {
      List<Loop> loops = Loop.all(polygon).toList();
      if (loops.size() == 1 && loops.get(0).isCircle()) {
        Loop.Step whole = loops.get(0).first();
        circle(whole.centre().x, whole.centre().y, whole.diameter());
      } else {
        empty(
            "path",
            "fill-rule",
            "evenodd",
            "d",
            loops.stream().map(Svg::path).collect(Collectors.joining("\n")));
      }
    }
    return this;
  }

  String end() {
    return close("svg").text.toString();
  }

  private static String path(Loop loop) {
    StringBuilder path =
        new StringBuilder("M" + pair(loop.first().from().x, -loop.first().from().y));
    for (Loop.Step step : loop.steps()) {
      if (step.sweep() == 0) {
        path.append('L').append(pair(step.to().x, -step.to().y));
      }
      // SVG finds a centre from the radius, which near half a turn is ill-conditioned.
      int parts = (int) Math.ceil(Math.abs(step.sweep()) / 2);
      for (int part = 1; part <= parts; part++) {
        Coordinate to =
            new Vector2D(step.centre(), step.from())
                .rotate(step.sweep() * part / parts)
                .translate(step.centre());
        path.append('A')
            .append(pair(step.radius(), step.radius()))
            .append(step.sweep() > 0 ? " 0 0 0 " : " 0 0 1 ")
            .append(pair(to.x, -to.y));
      }
    }
    return path.append('Z').toString();
  }

  /** No text of the user's goes into an attribute. */
  private StringBuilder start(String tag, Object... attributes) {
    text.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      text.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(attributes[i + 1] instanceof Double number ? decimal(number) : attributes[i + 1])
          .append('"');
    }
    return text;
  }
}
