package org.finlay.ui.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finlay.model.expression.Quantity;
import org.finlay.plot.Picture;

/**
 * What a study has found so far.
 *
 * @param pictures by the names under which they are offered
 * @param best the values that an optimiser proposes
 */
record Findings(
    String title,
    List<String> lines,
    Map<String, Picture> pictures,
    Optional<Map<String, Quantity>> best,
    Optional<Tuning> tuning) {
  static Findings begun(String title) {
    return new Findings(title, List.of(), Map.of(), Optional.empty(), Optional.empty());
  }

  Findings with(Tuning better) {
    return new Findings(title, lines, pictures, best, Optional.of(better));
  }
}
