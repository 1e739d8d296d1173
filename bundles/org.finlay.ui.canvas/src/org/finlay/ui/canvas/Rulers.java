package org.finlay.ui.canvas;

import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;
import org.finlay.edit.draft.Draft;
import org.finlay.edit.property.Captions;
import org.finlay.ui.widget.Icons;
import org.locationtech.jts.geom.Envelope;

/**
 * The rulers along the top and the left, with the pointer's place on them, and the design's first
 * fault.
 */
final class Rulers extends Figure {
  static final int SIZE = 20;

  private static final Color PLATE = Icons.colour(0x262C35);
  private static final Color FAULT = Icons.colour(0x8E211C);

  private final LayoutCanvas canvas;

  Rulers(LayoutCanvas canvas) {
    this.canvas = canvas;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Camera camera = canvas.camera();
    double step = camera.step(70, canvas.unit());
    Envelope window = camera.window(0);
    graphics.setBackgroundColor(PLATE);
    graphics.fillRectangle(0, 0, bounds.width, SIZE);
    graphics.fillRectangle(0, 0, SIZE, bounds.height);
    graphics.setForegroundColor(Brush.QUIET);
    for (long tick = (long) Math.ceil(5 * window.getMinX() / step);
        tick * step / 5 < window.getMaxX();
        tick++) {
      int x = (int) camera.x(tick * step / 5);
      if (x > SIZE) {
        graphics.drawLine(x, tick % 5 == 0 ? 4 : SIZE - 3, x, SIZE - 1);
        graphics.drawString(tick % 5 == 0 ? canvas.number(tick * step / 5) : "", x + 3, 0);
      }
    }
    for (long tick = (long) Math.ceil(5 * window.getMinY() / step);
        tick * step / 5 < window.getMaxY();
        tick++) {
      int y = (int) camera.y(tick * step / 5);
      if (y > 2 * SIZE) {
        graphics.drawLine(tick % 5 == 0 ? 4 : SIZE - 3, y, SIZE - 1, y);
        upright(graphics, tick % 5 == 0 ? canvas.number(tick * step / 5) : "", y - 3);
      }
    }
    canvas
        .pointer()
        .ifPresent(
            pointer -> {
              graphics.setForegroundColor(Brush.ACCENT);
              graphics.drawLine((int) camera.x(pointer.x), 0, (int) camera.x(pointer.x), SIZE - 1);
              graphics.drawLine(0, (int) camera.y(pointer.y), SIZE - 1, (int) camera.y(pointer.y));
            });
    Stream.concat(
            canvas.design().draft().findings().stream(), canvas.design().violations().stream())
        .filter(Draft.Finding::isError)
        .findFirst()
        .ifPresent(finding -> banner(graphics, Captions.capitalised(finding.problem().toString())));
  }

  private void banner(Graphics graphics, String message) {
    TextLayout text = new TextLayout(Display.getCurrent());
    text.setFont(graphics.getFont());
    text.setText(message);
    text.setWidth(Math.max(1, bounds.width - SIZE - 16));
    int top = bounds.height - text.getBounds().height - 8;
    graphics.setBackgroundColor(FAULT);
    graphics.fillRectangle(SIZE, top, bounds.width, bounds.height - top);
    graphics.setForegroundColor(Brush.BRIGHT);
    graphics.drawTextLayout(text, SIZE + 8, top + 4);
    text.dispose();
  }

  private static void upright(Graphics graphics, String text, int y) {
    if (!text.isEmpty()) {
      graphics.pushState();
      graphics.translate(0f, y);
      graphics.rotate(-90);
      graphics.drawString(text, 0, 0);
      graphics.popState();
    }
  }
}
