package org.finlay.ui.canvas;

import java.util.Optional;
import org.finlay.edit.Specimen;
import org.finlay.edit.draft.Snapshot;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Shows a component while it is placed: a part as a ghost that faces the pin under the pointer, and
 * a line's figures.
 */
final class ComponentGuide {
  private final OpenDesign design;
  private final String id;
  private Optional<Specimen> specimen = Optional.empty();
  private int copper = -1;

  ComponentGuide(OpenDesign design, String id) {
    this.design = design;
    this.id = id;
  }

  /** A line's impedance and phase, if closed forms give them. */
  String lineInWords(double millimetres) {
    return specimen().map(own -> own.lineInWords(millimetres)).orElse("");
  }

  void paintGhost(Brush brush, Coordinate at) {
    specimen()
        .map(Specimen::artwork)
        .ifPresent(
            artwork -> {
              AffineTransformation motion = new AffineTransformation();
              design.artwork().stream()
                  .flatMap(board -> board.pins().stream())
                  .filter(pin -> at.distance(new Coordinate(pin.x(), pin.y())) < 1e-5)
                  .findFirst()
                  .ifPresent(
                      target ->
                          specimen
                              .orElseThrow()
                              .leadingPin(target.copper())
                              .ifPresent(
                                  own ->
                                      motion
                                          .translate(-own.x(), -own.y())
                                          .rotate(
                                              Math.toRadians(
                                                  target.degrees() + 180 - own.degrees()))));
              motion.translate(at.x, at.y);
              brush.with(Brush.ACCENT, 150, 1);
              artwork.pieces().forEach(piece -> brush.stroke(motion.transform(piece.area())));
              artwork
                  .holes()
                  .forEach(
                      hole ->
                          brush.stroke(
                              motion.transform(
                                  Areas.disc(hole.x(), hole.y(), hole.diameter(), 12))));
            });
  }

  /**
   * It is worked out in the background, and again for another active layer. One that cannot be
   * drawn says why when it is placed.
   */
  private Optional<Specimen> specimen() {
    if (copper != design.layers().active()) {
      int layer = design.layers().active();
      Design copy = new Snapshot(design.model()).design();
      copper = layer;
      Ide.inBackground(
          "Draw a Component",
          () -> {
            try {
              return Optional.of(Specimen.of(copy, layer, id));
            } catch (DesignException e) {
              return Optional.<Specimen>empty();
            }
          },
          found -> specimen = found);
    }
    return specimen;
  }
}
