package org.finlay.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.edit.Ghost;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.design.Element;
import org.finlay.ui.Latest;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Shows what is dragged over a board that is too large to be drawn anew at each step. */
final class DragGhost {
  /** More holes than this are shown by the box round them. */
  private static final int MOST_HOLES = 400;

  private final Ghost ghost;
  private final Latest<Optional<Artwork>> drawing;
  private Optional<Artwork> shown = Optional.empty();

  DragGhost(LayoutCanvas canvas, List<Element> dragged) {
    ghost = new Ghost(canvas.design().model(), dragged);
    drawing =
        new Latest<>(
            fresh -> {
              shown = fresh;
              canvas.repaint();
            });
  }

  void moveTo(Coordinate shift) {
    drawing.request(() -> ghost.at(shift.x, shift.y));
  }

  /** Empty while it has not caught up with the pointer. */
  Optional<Artwork> settled() {
    return shown.filter(any -> drawing.isIdle());
  }

  void paint(Brush brush) {
    shown.ifPresent(artwork -> paint(brush, artwork));
  }

  private static void paint(Brush brush, Artwork artwork) {
    for (Piece piece : artwork.pieces()) {
      brush.with(Brush.ACCENT, 70, 1).fill(piece.area());
      brush.with(Brush.ACCENT, 255, 1).stroke(piece.area());
    }
    brush.with(Brush.ACCENT, 255, 1);
    List<Hole> holes =
        Stream.concat(artwork.holes().stream(), artwork.unplatedHoles().stream()).toList();
    if (holes.size() > MOST_HOLES) {
      Envelope box = new Envelope();
      holes.forEach(hole -> box.expandToInclude(hole.x(), hole.y()));
      brush.stroke(Areas.FACTORY.toGeometry(box));
    } else {
      holes.forEach(hole -> brush.stroke(Areas.disc(hole.x(), hole.y(), hole.diameter(), 12)));
    }
  }
}
