package org.finlay.ui;

import java.util.List;
import java.util.Optional;
import org.finlay.layout.artwork.Artwork;
import org.locationtech.jts.geom.LineSegment;

/**
 * Colours that a study has given to edges of the copper. The canvas shows them until the board
 * changes.
 */
public final class EdgeColours {
  /** A straight edge on a layer, with its colour as red, green and blue. */
  public record Edge(String layer, LineSegment line, int colour) {}

  private final OpenDesign design;
  private Optional<Artwork> board = Optional.empty();
  private List<Edge> edges = List.of();

  private EdgeColours(OpenDesign design) {
    this.design = design;
  }

  public static EdgeColours of(OpenDesign design) {
    return design.attachment(EdgeColours.class, EdgeColours::new);
  }

  /** The later ones lie on top. */
  public void show(List<Edge> coloured) {
    board = design.artwork();
    edges = List.copyOf(coloured);
    design.changed(OpenDesign.Aspect.LAYERS);
  }

  public List<Edge> shown() {
    return board.isPresent() && board.get() == design.artwork().orElse(null) ? edges : List.of();
  }
}
