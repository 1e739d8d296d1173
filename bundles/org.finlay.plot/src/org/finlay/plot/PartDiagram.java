package org.finlay.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Piece;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A component from above, with its pins, and the name of each size beside an edge that it moves.
 *
 * @param moved the areas that each size sweeps as it grows
 */
public record PartDiagram(Artwork artwork, Map<String, Geometry> moved) implements Picture {
  private static final Color COPPER = new Color(0xC0F0B884, true);
  private static final Color OPENING = new Color(0xC0C8D4DE, true);
  private static final Color INK = new Color(0x404850);
  private static final int LABEL = 20;
  private static final int LEAST_GAP = 4;

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    List<Geometry> holes =
        artwork.holes().stream()
            .<Geometry>map(hole -> Areas.disc(hole.x(), hole.y(), hole.diameter(), 16))
            .toList();
    Envelope box = new Envelope();
    Stream.concat(artwork.pieces().stream().map(Piece::area), holes.stream())
        .forEach(area -> box.expandToInclude(area.getEnvelopeInternal()));
    if (box.getArea() == 0) {
      return;
    }
    double scale =
        Math.min((width - LABEL) / box.getWidth(), (height - 2.2 * LABEL) / box.getHeight());
    AffineTransform onScreen =
        new AffineTransform(
            scale,
            0,
            0,
            -scale,
            width / 2.0 - scale * box.centre().x,
            height / 2.0 + scale * box.centre().y);
    graphics.setFont(Charts.TEXT);
    graphics.setStroke(new BasicStroke(0.6f));
    for (Piece piece :
        artwork.pieces().stream().sorted(Comparator.comparingInt(own -> -own.copper())).toList()) {
      Shape area = onScreen.createTransformedShape(new ShapeWriter().toShape(piece.area()));
      graphics.setColor(piece.adds() ? COPPER : OPENING);
      graphics.fill(area);
      graphics.setColor(INK);
      graphics.draw(area);
    }
    holes.forEach(
        hole -> graphics.fill(onScreen.createTransformedShape(new ShapeWriter().toShape(hole))));
    artwork
        .pins()
        .forEach(
            pin -> {
              Point2D at = onScreen.transform(new Point2D.Double(pin.x(), pin.y()), null);
              double angle = Math.toRadians(pin.degrees());
              centred(
                  graphics,
                  pin.name(),
                  at.getX() + 5 * Math.cos(angle),
                  at.getY() - 8 * Math.sin(angle) + 4);
            });
    paintNames(graphics, onScreen, width, LABEL * 0.8, 0);
    paintNames(graphics, onScreen, width, height - LABEL * 0.8, 1);
  }

  /** Every other name, in a row with even gaps. The type shrinks until the row fits. */
  private void paintNames(
      Graphics2D graphics, AffineTransform onScreen, int width, double y, int row) {
    List<String> names = List.copyOf(moved.keySet());
    int[] own = IntStream.range(0, names.size()).filter(i -> i % 2 == row).toArray();
    IntSupplier letters =
        () -> IntStream.of(own).map(i -> graphics.getFontMetrics().stringWidth(names.get(i))).sum();
    graphics.setFont(Charts.TEXT);
    while (letters.getAsInt() + LEAST_GAP * own.length > width
        && graphics.getFont().getSize() > 7) {
      graphics.setFont(Charts.TEXT.deriveFont(graphics.getFont().getSize() - 1f));
    }
    double gap = (double) (width - letters.getAsInt()) / own.length;
    double left = 0;
    for (int i : own) {
      double room = graphics.getFontMetrics().stringWidth(names.get(i)) + gap;
      Point2D label = new Point2D.Double(left + room / 2, y);
      left += room;
      graphics.setColor(Charts.colour(i));
      centred(graphics, names.get(i), label.getX(), y + (row == 0 ? -4 : 12));
      graphics.draw(new Line2D.Double(label, nearest(moved.get(names.get(i)), onScreen, label)));
    }
  }

  /** The middle of one of an area's larger pieces. */
  private static Point2D nearest(Geometry area, AffineTransform onScreen, Point2D label) {
    double largest =
        Areas.polygons(area).stream().mapToDouble(Polygon::getArea).max().orElseThrow();
    return Areas.polygons(area).stream()
        .filter(piece -> piece.getArea() > largest / 2)
        .map(Polygon::getInteriorPoint)
        .map(inside -> onScreen.transform(new Point2D.Double(inside.getX(), inside.getY()), null))
        .min(Comparator.comparingDouble(label::distance))
        .orElseThrow();
  }

  private static void centred(Graphics2D graphics, String text, double x, double y) {
    graphics.drawString(
        text, (float) x - graphics.getFontMetrics().stringWidth(text) / 2f, (float) y);
  }
}
