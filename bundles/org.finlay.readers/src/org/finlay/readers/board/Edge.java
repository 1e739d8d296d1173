package org.finlay.readers.board;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.finlay.formats.geometry.Filling;
import org.finlay.formats.geometry.Loops;
import org.finlay.formats.geometry.Merging;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.InputException;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * A board's edge as a sheet draws it.
 *
 * @param windows the closed curves within it
 */
record Edge(Polygon board, List<Polygon> windows) {
  /** Outlines drawn by hand often miss their ends by this much, in millimetres. */
  private static final double[] GAPS = {1e-3, 0.05};

  /** The largest loop of the sheet's lines, or of its areas if it has no lines. */
  static Edge of(Sheet sheet, Consumer<String> warnings) {
    List<LineString> lines =
        !sheet.lines().isEmpty()
            ? sheet.lines()
            : Areas.polygons(Merging.image(sheet.marks())).stream()
                .<LineString>flatMap(area -> Areas.rings(area).stream())
                .toList();
    Envelope box = Areas.FACTORY.buildGeometry(lines).getEnvelopeInternal();
    for (double gap : GAPS) {
      Loops loops = Loops.of(lines, gap);
      List<Polygon> faces =
          loops.closed().stream()
              .flatMap(loop -> Areas.polygons(Filling.evenOdd(List.of(loop))).stream())
              .map(face -> (Polygon) Areas.FACTORY.createPolygon(face.getExteriorRing()).norm())
              .distinct()
              .sorted(Comparator.comparingDouble(face -> -face.getArea()))
              .toList();
      // A small loop beside loose lines is a window in an edge that does not close.
      if (!faces.isEmpty()
          && (loops.open().isEmpty()
              || faces.get(0).getEnvelopeInternal().getArea() > box.getArea() / 4)) {
        if (!loops.open().isEmpty()) {
          warnings.accept(
              sheet.say(
                  "lines that close no outline are left out, as at "
                      + Numbers.position(loops.open().get(0).x, loops.open().get(0).y)
                      + "."));
        }
        return new Edge(faces.get(0), faces.subList(1, faces.size()));
      }
    }
    if (box.getArea() == 0) {
      throw new InputException(sheet.file(), 0, "it draws no outline.");
    }
    warnings.accept(
        sheet.say("its lines do not close, so the outline is the rectangle around them."));
    return around(box);
  }

  static Edge around(Envelope box) {
    return new Edge((Polygon) Areas.FACTORY.toGeometry(box), List.of());
  }
}
