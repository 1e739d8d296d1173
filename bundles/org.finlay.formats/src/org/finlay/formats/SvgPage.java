package org.finlay.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A page as SVG. */
final class SvgPage implements Page {
  private final Svg svg;

  SvgPage(String title, double width, double height) {
    svg =
        new Svg(title, new Envelope(0, width, 0, height))
            .empty("rect", "width", "100%", "height", "100%", "fill", "#fff")
            .open("g", "font-family", "sans-serif");
  }

  @Override
  public void fill(List<Coordinate[]> rings, String colour) {
    svg.empty("path", "fill-rule", "evenodd", "fill", colour, "d", path(rings));
  }

  @Override
  public void stroke(List<Coordinate[]> lines, String colour, double width) {
    svg.empty("path", "fill", "none", "stroke", colour, "stroke-width", width, "d", path(lines));
  }

  @Override
  public void text(String words, double x, double y, Type type) {
    svg.words(
        "text",
        words,
        "transform",
        "translate(" + Svg.pair(x, y) + (type.isUpright() ? ") rotate(-90)" : ")"),
        "font-size",
        type.size(),
        "font-weight",
        type.isBold() ? "bold" : "normal",
        "text-anchor",
        type.isCentred() ? "middle" : "start");
  }

  @Override
  public byte[] bytes() {
    return svg.close("g").end().getBytes(StandardCharsets.UTF_8);
  }

  private static String path(List<Coordinate[]> lines) {
    StringBuilder path = new StringBuilder();
    for (Coordinate[] line : lines) {
      for (int i = 0; i < line.length; i++) {
        path.append(i == 0 ? 'M' : 'L')
            .append(Math.round(100 * line[i].x) / 100.0)
            .append(' ')
            .append(Math.round(100 * line[i].y) / 100.0);
      }
      path.append('\n');
    }
    return path.toString();
  }
}
