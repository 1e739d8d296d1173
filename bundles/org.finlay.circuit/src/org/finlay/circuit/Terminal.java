package org.finlay.circuit;

import org.finlay.layout.artwork.PortSite;

/** A port of a block, where it lies on the board. */
interface Terminal<T> {
  /** Whether a wave passes from it into another. */
  boolean meets(T other);

  /** Whether a port of the design could be on it. */
  boolean suits(PortSite port);

  double distance(PortSite port);

  /** As in "pin 1 at (0, 2) mm". */
  String describe();
}
