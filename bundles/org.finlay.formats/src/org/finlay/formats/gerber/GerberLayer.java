package org.finlay.formats.gerber;

import java.util.List;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Merging;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * A Gerber file's image, in millimetres.
 *
 * @param marks its objects in order, with all repeats made
 * @param function the fields of its file function, such as Copper, L1, Top; empty if it states none
 * @param negative whether what is dark is where there is no material
 * @param warnings each names the file
 */
public record GerberLayer(
    List<Mark> marks, List<String> function, boolean negative, List<String> warnings) {
  /** Works out the dark area. */
  public Geometry area() {
    return Merging.image(marks);
  }

  /** The centre lines of its strokes. */
  public List<LineString> lines() {
    return marks.stream().filter(Mark::isStroke).map(mark -> (LineString) mark.shape()).toList();
  }
}
