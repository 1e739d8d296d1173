package org.finlay.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which islands of copper the vias join. */
final class Nets {
  private final Map<Island, Island> firsts = new HashMap<>();

  Nets(Inspection board) {
    Map<Integer, Island> byNumber = new HashMap<>();
    for (Foil foil : board.foils()) {
      List<Island> islands = foil.islands().all();
      for (int i = 0; i < islands.size(); i++) {
        Island island = islands.get(i);
        firsts.put(
            island,
            byNumber.computeIfAbsent(
                board.connectivity().joinedByVias(foil.copper(), i), key -> island));
      }
    }
  }

  /** The island that stands for all that are joined to one. */
  Island of(Island island) {
    return firsts.get(island);
  }
}
