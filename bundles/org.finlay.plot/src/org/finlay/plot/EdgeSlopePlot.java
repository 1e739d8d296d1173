package org.finlay.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.function.Function;
import org.finlay.results.EdgeSlopes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A board from above, with each edge of its copper in the colour of how much moving it helps a
 * goal.
 */
public record EdgeSlopePlot(EdgeSlopes slopes) implements Picture {
  private static final int MARGIN = 20;
  private static final int HEADING = 50;

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    graphics.setColor(Color.BLACK);
    graphics.drawString(slopes.title(), MARGIN, MARGIN);
    graphics.drawString(slopes.legend(), MARGIN, 2 * MARGIN);
    Envelope window = new Envelope();
    slopes
        .edges()
        .forEach(edge -> window.expandToInclude(new Envelope(edge.line().p0, edge.line().p1)));
    double scale =
        Math.min(
            (width - 2 * MARGIN) / window.getWidth(),
            (height - HEADING - 2 * MARGIN) / window.getHeight());
    Function<Coordinate, Point2D> place =
        at ->
            new Point2D.Double(
                width / 2.0 + scale * (at.x - window.centre().x),
                (height + HEADING) / 2.0 - scale * (at.y - window.centre().y));
    graphics.setStroke(new BasicStroke(3));
    for (int i = slopes.edges().size() - 1; i >= 0; i--) {
      EdgeSlopes.Edge edge = slopes.edges().get(i);
      graphics.setColor(new Color(slopes.colour(edge)));
      graphics.draw(new Line2D.Double(place.apply(edge.line().p0), place.apply(edge.line().p1)));
    }
  }
}
