package org.finlay.layout.extension;

import java.util.List;
import org.finlay.layout.component.Position;

/**
 * A connected area. Its rings do not repeat their first corner, and do not cross.
 *
 * @param openings the rings of what is missing inside the boundary
 */
public record Region(List<Position> boundary, List<List<Position>> openings) {
  public Region {
    boundary = List.copyOf(boundary);
    openings = openings.stream().map(List::copyOf).toList();
    if (boundary.size() < 3 || openings.stream().anyMatch(ring -> ring.size() < 3)) {
      throw new IllegalArgumentException("a ring of a region needs at least three corners.");
    }
  }
}
