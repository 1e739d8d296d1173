package org.finlay.readers.board;

import java.util.List;
import org.finlay.formats.geometry.Mark;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/**
 * One picture of a board: a Gerber file, or a layer of a drawing or of a CAD board.
 *
 * @param name the file's or the layer's, by which the user picks it
 * @param file what messages call it
 * @param function the fields of its file function; empty if it has none
 * @param lines the curves that it draws, as an outline needs them
 * @param negative whether it shows where there is no copper
 */
public record Sheet(
    String name,
    String file,
    Role role,
    List<String> function,
    List<Mark> marks,
    List<LineString> lines,
    boolean negative,
    List<String> warnings) {
  /** In messages, it stands between a drawing and the name of its layer. */
  static final String LAYER = ": layer ";

  public Envelope bounds() {
    Envelope bounds = new Envelope();
    for (Mark mark : marks) {
      bounds.expandToInclude(mark.bounds());
    }
    lines.forEach(line -> bounds.expandToInclude(line.getEnvelopeInternal()));
    return bounds;
  }

  /** Two sheets of one file are never the same, and comparing all their marks would be slow. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  /** Whether it is one layer of a drawing, and no file of its own. */
  boolean drawn() {
    return file.contains(LAYER);
  }

  /** A sentence about it for the user. */
  String say(String words) {
    return file + ": " + words;
  }
}
