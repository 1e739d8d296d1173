package org.finlay.synthesis;

import java.util.List;
import java.util.Locale;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;

/** The blank board of a Butler matrix. */
final class MatrixBoard extends BlankBoard {
  private final Brief brief;

  MatrixBoard(Design source, Brief brief) {
    super(
        source,
        brief.line() == Brief.Line.FINLINE ? Guide.FINLINE : Guide.MICROSTRIP,
        brief.layer(),
        brief.hertz());
    this.brief = brief;
    if (brief.ends() == Brief.Ends.WAVEGUIDES) {
      List<Copper> coppers = coppers(source);
      Brief.require(
          span().get(1).equals(coppers.get(coppers.size() - 1).getName()),
          "waveguides come from below, so the finline must be on the last copper but one.");
      coverBelow();
    }
  }

  Brief brief() {
    return brief;
  }

  /** The name of a line's width among a component's parameters. */
  String width() {
    return isFinline() ? "g" : "w";
  }

  /** The id of a component for this kind of line. */
  String type(String cell) {
    return "finlay." + brief.line().name().toLowerCase(Locale.ROOT) + "-" + cell;
  }
}
