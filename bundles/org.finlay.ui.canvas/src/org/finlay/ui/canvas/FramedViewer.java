package org.finlay.ui.canvas;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.GraphicsSource;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A viewer that paints only when the system asks for a frame. Left alone, Draw2d paints each change
 * at once into an image of its own, and GTK then has it paint all that again.
 */
final class FramedViewer extends GraphicalViewerImpl {
  @Override
  public Control createControl(Composite parent) {
    Canvas canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    setControl(canvas);
    getLightweightSystem()
        .getUpdateManager()
        .setGraphicsSource(
            new GraphicsSource() {
              @Override
              public Graphics getGraphics(Rectangle damage) {
                if (!canvas.isDisposed()) {
                  canvas.redraw(damage.x, damage.y, damage.width, damage.height, false);
                }
                return null;
              }

              @Override
              public void flushGraphics(Rectangle damage) {}
            });
    return canvas;
  }
}
