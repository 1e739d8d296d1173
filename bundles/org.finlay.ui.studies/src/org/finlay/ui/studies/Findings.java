package org.finlay.ui.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.finlay.model.design.Design;
import org.finlay.plot.Picture;

/**
 * What a study has found so far.
 *
 * @param pictures by the names under which they are offered
 * @param best gives a design the values and the edges that an optimiser proposes
 */
record Findings(
    String title,
    List<String> lines,
    Map<String, Picture> pictures,
    Optional<Consumer<Design>> best,
    Optional<Tuning> tuning) {
  static Findings begun(String title) {
    return new Findings(title, List.of(), Map.of(), Optional.empty(), Optional.empty());
  }

  Findings with(Tuning better) {
    return new Findings(title, lines, pictures, best, Optional.of(better));
  }
}
