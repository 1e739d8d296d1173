package org.finlay.ui.canvas;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.finlay.layout.artwork.Areas;
import org.finlay.ui.widget.Icons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.overlayng.RingClipper;

/**
 * Paints geometry of the board on Draw2d's graphics, with lines that keep their width at any zoom.
 */
record Brush(Graphics graphics, Camera camera) {
  static final Color BACKGROUND = Icons.colour(0x15191F);
  static final Color BRIGHT = Icons.colour(0xFFFFFF);
  static final Color QUIET = Icons.colour(0xA9B4C0);
  static final Color ACCENT = Icons.colour(0xFFE066);

  /** Shapes are cut off this many pixels out of sight: the system's coordinates have a limit. */
  private static final int OVERSCAN = 20;

  /** Of a label's plate, to the left and the right of its words. */
  private static final int MARGIN = 3;

  Brush {
    graphics.setAntialias(SWT.ON);
    graphics.setFillRule(SWT.FILL_EVEN_ODD);
  }

  Brush with(Color colour, int alpha, int width) {
    graphics.setForegroundColor(colour);
    graphics.setBackgroundColor(colour);
    graphics.setAlpha(alpha);
    graphics.setLineWidth(width);
    return this;
  }

  void fill(Geometry area) {
    Path path = path(area);
    graphics.fillPath(path);
    path.dispose();
  }

  void stroke(Geometry shape) {
    Path path = path(shape);
    graphics.drawPath(path);
    path.dispose();
  }

  void line(List<Coordinate> points) {
    if (points.size() > 1) {
      stroke(Areas.FACTORY.createLineString(points.toArray(Coordinate[]::new)));
    }
  }

  /** A square of some pixels about a point. */
  void square(Coordinate centre, int size, boolean filled) {
    if (camera.window(size).contains(centre)) {
      int x = (int) Math.round(camera.x(centre.x) - size / 2.0);
      int y = (int) Math.round(camera.y(centre.y) - size / 2.0);
      if (filled) {
        graphics.fillRectangle(x, y, size, size);
      } else {
        graphics.drawRectangle(x, y, size, size);
      }
    }
  }

  /** Words on a dark plate, centred some pixels off a point. */
  void label(String text, Coordinate at, double right, double down) {
    if (camera.window(OVERSCAN).contains(at)) {
      org.eclipse.draw2d.geometry.Dimension size =
          FigureUtilities.getStringExtents(text, graphics.getFont());
      int x = (int) (camera.x(at.x) + right) - size.width / 2;
      int y = (int) (camera.y(at.y) + down) - size.height / 2;
      graphics.setBackgroundColor(BACKGROUND);
      graphics.fillRectangle(x - MARGIN, y, size.width + 2 * MARGIN, size.height);
      graphics.drawString(text, x, y);
      graphics.setBackgroundColor(graphics.getForegroundColor());
    }
  }

  /** The same, in some direction from the point, with a gap of some pixels up to the plate. */
  void labelBeside(String text, Coordinate at, double degrees, int gap) {
    org.eclipse.draw2d.geometry.Dimension size =
        FigureUtilities.getStringExtents(text, graphics.getFont());
    double right = Math.cos(Math.toRadians(degrees));
    double up = Math.sin(Math.toRadians(degrees));
    double distance =
        Math.min(
            (size.width / 2.0 + MARGIN + gap) / Math.abs(right),
            (size.height / 2.0 + gap) / Math.abs(up));
    label(text, at, distance * right, -distance * up);
  }

  /** A line with a tick at each end, and its length. */
  void dimension(Coordinate from, Coordinate to, String text) {
    double across = 5 / camera.scale() / Math.max(1e-12, from.distance(to));
    double dx = (from.y - to.y) * across;
    double dy = (to.x - from.x) * across;
    line(List.of(from, to));
    Stream.of(from, to)
        .forEach(
            end ->
                line(
                    List.of(
                        new Coordinate(end.x - dx, end.y - dy),
                        new Coordinate(end.x + dx, end.y + dy))));
    label(text, LineSegment.midPoint(from, to), 0, -14);
  }

  private Path path(Geometry shape) {
    Path path = new Path(Display.getCurrent());
    Envelope window = camera.window(OVERSCAN);
    shape.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LineString line
                  && window.intersects(line.getEnvelopeInternal())) {
                if (line.isClosed()) {
                  add(
                      path,
                      window.contains(line.getEnvelopeInternal())
                          ? line.getCoordinates()
                          : new RingClipper(window).clip(line.getCoordinates()));
                  path.close();
                } else {
                  Geometry seen =
                      window.contains(line.getEnvelopeInternal())
                          ? line
                          : line.intersection(Areas.FACTORY.toGeometry(window));
                  IntStream.range(0, seen.getNumGeometries())
                      .forEach(i -> add(path, seen.getGeometryN(i).getCoordinates()));
                }
              }
            });
    return path;
  }

  private void add(Path path, Coordinate[] points) {
    for (int i = 0; i < points.length; i++) {
      if (i == 0) {
        path.moveTo((float) camera.x(points[i].x), (float) camera.y(points[i].y));
      } else {
        path.lineTo((float) camera.x(points[i].x), (float) camera.y(points[i].y));
      }
    }
  }
}
