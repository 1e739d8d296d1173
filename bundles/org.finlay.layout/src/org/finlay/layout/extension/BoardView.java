package org.finlay.layout.extension;

import java.util.List;
import org.finlay.layout.component.Position;

/**
 * The flat board, as it is solved and made. Finlay implements it, and may add methods. In its
 * regions, the material lies to the left of each ring as one walks along it, seen from above.
 */
public interface BoardView {
  /** A round hole from an upper copper layer to a lower one. */
  interface Hole {
    Position centre();

    double diameter();

    boolean isPlated();

    String upperLayer();

    String lowerLayer();
  }

  /** The names of the copper layers, from top to bottom. */
  List<String> layers();

  /** The metal on one of those layers. Holes are not taken out of it. */
  List<Region> copper(String layer);

  List<Region> outline();

  List<Hole> holes();
}
