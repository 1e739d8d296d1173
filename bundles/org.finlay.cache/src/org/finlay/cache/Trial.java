package org.finlay.cache;

import java.util.List;
import java.util.Optional;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;

/**
 * One solve to make.
 *
 * @param variations how the board departs from the design
 * @param anchor a near neighbour, whose mesh is moved to fit
 */
public record Trial(
    Design design,
    Options options,
    List<ProcessVariation> variations,
    Optional<Design> anchor,
    Questions questions) {
  /** One that is asked for its network alone. */
  public Trial(
      Design design, Options options, List<ProcessVariation> variations, Optional<Design> anchor) {
    this(design, options, variations, anchor, Questions.NONE);
  }

  /** The design as it is, on a mesh of its own. */
  public Trial(Design design, Options options) {
    this(design, options, List.of(), Optional.empty());
  }

  public Trial asking(Questions others) {
    return new Trial(design, options, variations, anchor, others);
  }

  /** The board that is solved. */
  public Artwork artwork() {
    Artwork board = Flattening.of(design);
    for (ProcessVariation variation : variations) {
      board = variation.applied(board);
    }
    return board;
  }
}
