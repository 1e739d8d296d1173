package org.finlay.formats;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * A sheet of paper in some file format. Lengths are millimetres from its top left corner, and
 * colours are as in #rrggbb.
 */
interface Page {
  /** How text is set. An upright one reads from the bottom up. */
  record Type(double size, boolean isBold, boolean isCentred, boolean isUpright) {}

  /** Fills some rings by the even-odd rule. */
  void fill(List<Coordinate[]> rings, String colour);

  void stroke(List<Coordinate[]> lines, String colour, double width);

  void text(String words, double x, double y, Type type);

  byte[] bytes();
}
