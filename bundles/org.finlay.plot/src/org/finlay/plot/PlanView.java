package org.finlay.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.function.Function;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A small picture of a circuit from above: the layer with the most pattern, its holes and its
 * waveguides.
 *
 * @param window the part of the board that is shown
 */
public record PlanView(Artwork artwork, Envelope window) implements Picture {
  private static final Color BACKGROUND = new Color(0x15191F);
  private static final Color LAMINATE = new Color(0x2A3D38);
  private static final Color COPPER = new Color(0xE8974A);
  private static final Color OTHER_LAYERS = new Color(0x9056B4E9, true);
  private static final Color HOLE = new Color(0xF4F6F8);
  private static final Color GUIDE = new Color(0xB7A6FF);
  private static final int MARGIN = 4;

  public static PlanView ofBoard(Artwork artwork) {
    return new PlanView(artwork, artwork.outline().getEnvelopeInternal());
  }

  /** Just what is drawn and drilled, for a part on a board that is much larger. */
  public static PlanView ofPart(Artwork artwork) {
    Envelope window = new Envelope();
    artwork.pieces().forEach(piece -> window.expandToInclude(piece.area().getEnvelopeInternal()));
    artwork
        .holes()
        .forEach(
            hole ->
                window.expandToInclude(
                    Areas.disc(hole.x(), hole.y(), hole.diameter(), 4).getEnvelopeInternal()));
    artwork.guides().forEach(guide -> window.expandToInclude(guide.aperture()));
    window.expandBy(window.maxExtent() / 30);
    return new PlanView(artwork, window);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    graphics.setColor(BACKGROUND);
    graphics.fillRect(0, 0, width, height);
    if (window.getArea() == 0) {
      return;
    }
    double scale =
        Math.min(
            (width - 2 * MARGIN) / window.getWidth(), (height - 2 * MARGIN) / window.getHeight());
    // The outline of a part's board lies far out of sight, where it would only cost time.
    Geometry sight =
        Areas.FACTORY.toGeometry(
            new Envelope(
                window.centre().x - width / scale, window.centre().x + width / scale,
                window.centre().y - height / scale, window.centre().y + height / scale));
    Function<Geometry, java.awt.Shape> shape =
        area ->
            new ShapeWriter()
                .toShape(
                    sight.getEnvelopeInternal().contains(area.getEnvelopeInternal())
                        ? area
                        : Areas.intersection(area, sight));
    Graphics2D board = (Graphics2D) graphics.create();
    board.translate(width / 2.0, height / 2.0);
    board.scale(scale, -scale);
    board.translate(-window.centre().x, -window.centre().y);
    board.setStroke(new BasicStroke((float) (0.8 / scale)));
    board.setColor(LAMINATE);
    board.fill(shape.apply(artwork.outline()));
    Geometry busiest =
        artwork.copper().stream().max(Comparator.comparingDouble(this::pattern)).orElseThrow();
    board.setColor(COPPER);
    board.fill(shape.apply(busiest));
    board.setColor(OTHER_LAYERS);
    artwork.copper().stream()
        .filter(other -> other != busiest && pattern(other) > 0)
        .forEach(other -> board.draw(shape.apply(other)));
    board.setColor(HOLE);
    for (Hole hole : artwork.holes()) {
      board.fill(
          new Ellipse2D.Double(
              hole.x() - hole.diameter() / 2,
              hole.y() - hole.diameter() / 2,
              hole.diameter(),
              hole.diameter()));
    }
    board.setColor(GUIDE);
    artwork
        .guides()
        .forEach(guide -> board.draw(shape.apply(Areas.FACTORY.toGeometry(guide.aperture()))));
    board.dispose();
  }

  /** The length of a layer's edges, but for those on the board's own. */
  private double pattern(Geometry copper) {
    return copper.getBoundary().difference(artwork.outline().getBoundary()).getLength();
  }
}
