package org.finlay.ui.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.ui.widget.Icons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Shows an imported board from above. A drag on it marks a rectangle, and a click a point. */
final class BoardPreview extends Canvas {
  private static final int MARGIN = 16;
  private static final int SHORTEST_DRAG = 6;
  private static final Color TOP = new Color(0xC8, 0x6A, 0x28);
  private static final Color LOWER = new Color(0x4A, 0x7F, 0xB5);
  private static final Color MARKED = new Color(0x1E, 0x9E, 0x4A);

  private List<Geometry> marked = List.of();
  private Artwork artwork;
  private Image image;
  private Point grip;
  private Point pointer;

  BoardPreview(Composite parent, Consumer<Envelope> cropped, Consumer<Coordinate> clicked) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> forget());
    addListener(SWT.Dispose, event -> forget());
    addListener(
        SWT.MouseDown,
        event -> grip = artwork == null || event.button != 1 ? null : new Point(event.x, event.y));
    addListener(
        SWT.MouseMove,
        event -> {
          pointer = new Point(event.x, event.y);
          if (grip != null) {
            redraw();
          }
        });
    addListener(
        SWT.MouseUp,
        event -> {
          if (grip != null
              && Math.min(Math.abs(event.x - grip.x), Math.abs(event.y - grip.y)) > SHORTEST_DRAG) {
            cropped.accept(new Envelope(onBoard(grip.x, grip.y), onBoard(event.x, event.y)));
          } else if (grip != null) {
            clicked.accept(onBoard(event.x, event.y));
          }
          grip = null;
          redraw();
        });
  }

  void show(Artwork shown) {
    artwork = shown;
    forget();
    redraw();
  }

  /** Lays some areas over the picture. */
  void mark(List<Geometry> areas) {
    marked = areas;
    redraw();
  }

  private void forget() {
    if (image != null) {
      image.dispose();
    }
    image = null;
  }

  /** Pixels for a millimetre. */
  private double scale() {
    Envelope board = artwork.outline().getEnvelopeInternal();
    return Math.min(
        Math.max(1, getClientArea().width - 2 * MARGIN) / board.getWidth(),
        Math.max(1, getClientArea().height - 2 * MARGIN) / board.getHeight());
  }

  /** Rounded to the power of ten that is just below a pixel. */
  private Coordinate onBoard(int x, int y) {
    Coordinate centre = artwork.outline().getEnvelopeInternal().centre();
    Coordinate point =
        new Coordinate(
            centre.x + (x - getClientArea().width / 2.0) / scale(),
            centre.y - (y - getClientArea().height / 2.0) / scale());
    new PrecisionModel(Math.pow(10, Math.ceil(Math.log10(scale())))).makePrecise(point);
    return point;
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setBackground(Icons.PAPER);
    gc.fillRectangle(area);
    if (artwork == null || area.isEmpty()) {
      return;
    }
    if (image == null) {
      image = new Image(getDisplay(), (ImageGcDrawer) this::draw, area.width, area.height);
    }
    gc.drawImage(image, 0, 0);
    gc.setBackground(MARKED);
    gc.setFillRule(SWT.FILL_EVEN_ODD);
    marked.forEach(copper -> trace(view(area.width, area.height).transform(copper), gc::fillPath));
    if (grip != null && pointer != null) {
      gc.setForeground(Icons.INK);
      gc.setLineStyle(SWT.LINE_DASH);
      gc.drawRectangle(grip.x, grip.y, pointer.x - grip.x, pointer.y - grip.y);
    }
  }

  private AffineTransformation view(int width, int height) {
    Coordinate centre = artwork.outline().getEnvelopeInternal().centre();
    return AffineTransformation.translationInstance(-centre.x, -centre.y)
        .scale(scale(), -scale())
        .translate(width / 2.0, height / 2.0);
  }

  private void draw(GC gc, int width, int height) {
    AffineTransformation view = view(width, height);
    gc.setBackground(Icons.PAPER);
    gc.fillRectangle(0, 0, width, height);
    gc.setAntialias(SWT.ON);
    gc.setFillRule(SWT.FILL_EVEN_ODD);
    for (int layer = artwork.copper().size() - 1; layer >= 0; layer--) {
      gc.setBackground(layer == 0 ? TOP : LOWER);
      gc.setAlpha(layer == 0 ? 200 : 60);
      trace(view.transform(artwork.copper().get(layer)), gc::fillPath);
    }
    gc.setAlpha(255);
    gc.setBackground(Icons.INK);
    Stream.concat(artwork.holes().stream(), artwork.unplatedHoles().stream())
        .forEach(
            hole ->
                trace(
                    view.transform(Areas.disc(hole.x(), hole.y(), hole.diameter(), 16)),
                    gc::fillPath));
    gc.setForeground(Icons.INK);
    trace(view.transform(artwork.outline()), gc::drawPath);
  }

  private void trace(Geometry pixels, Consumer<Path> use) {
    Path path = new Path(getDisplay());
    for (Polygon polygon : Areas.polygons(pixels)) {
      for (LinearRing ring : Areas.rings(polygon)) {
        path.moveTo((float) ring.getCoordinate().x, (float) ring.getCoordinate().y);
        Stream.of(ring.getCoordinates())
            .skip(1)
            .forEach(point -> path.lineTo((float) point.x, (float) point.y));
        path.close();
      }
    }
    use.accept(path);
    path.dispose();
  }
}
