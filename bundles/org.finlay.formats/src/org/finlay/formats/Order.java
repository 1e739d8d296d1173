package org.finlay.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.Finishing;
import org.finlay.layout.artwork.Print;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A board to be made.
 *
 * @param copper the artwork's, with the etch compensated
 * @param warnings hears what a format cannot hold
 */
public record Order(
    String name,
    Artwork artwork,
    List<Geometry> copper,
    List<DrillSet> drillSets,
    Finish finish,
    Specification specification,
    Consumer<String> warnings) {
  /** More than rounding moves an edge, in millimetres. */
  private static final double HAIR = 1e-4;

  static Order of(
      String name,
      Artwork artwork,
      Finish finish,
      Specification specification,
      Consumer<String> warnings) {
    return new Order(
        name,
        artwork,
        artwork.copper().stream()
            .map(
                layer ->
                    finish.etch() == 0
                        ? layer
                        : Areas.intersection(Areas.grown(layer, finish.etch()), artwork.outline()))
            .toList(),
        DrillSet.of(artwork),
        finish,
        specification,
        warnings);
  }

  /**
   * What a drawing shows of each mask, paste and legend, by a plain name. Of a mask, that is its
   * openings.
   */
  public Map<String, Geometry> prints() {
    Map<String, Geometry> prints = new LinkedHashMap<>();
    for (Print print : artwork.prints()) {
      prints.put(
          switch (print.kind()) {
                case MASK -> "Mask";
                case PASTE -> "Paste";
                case LEGEND -> "Legend";
              }
              + (print.above() ? "_top" : "_bottom"),
          print.kind() == Print.Kind.MASK
              ? Areas.difference(artwork.outline(), print.area())
              : print.area());
    }
    return prints;
  }

  /**
   * The slots that a drill file holds. They run straight, and are clear of the edge and of other
   * cuts.
   */
  public List<Cut> routed() {
    List<Cut> slots = artwork.cuts().stream().filter(cut -> cut.route().isPresent()).toList();
    Geometry board = slots.isEmpty() ? artwork.outline() : Areas.grown(artwork.outline(), HAIR);
    return slots.stream().filter(slot -> board.covers(slot.area().getBoundary())).toList();
  }

  /** The board before those are cut. */
  public Geometry profile() {
    List<Geometry> slots = routed().stream().map(slot -> Areas.grown(slot.area(), HAIR)).toList();
    return slots.isEmpty() ? artwork.outline() : Areas.union(artwork.outline(), Areas.union(slots));
  }

  /** What a board house calls the finish of the bare copper; empty if there is none. */
  public Optional<String> surfaceFinish() {
    Finishing finishing = artwork.stack().finishing();
    return Optional.of(
            switch (finishing.kind()) {
              case ENIG, ENEPIG -> finishing.kind().name();
              case SILVER, TIN -> "Immersion " + finishing.kind().getLiteral();
              case NONE -> "Plated";
            })
        .filter(any -> !finishing.platings().isEmpty());
  }

  public Envelope extent() {
    return artwork.outline().getEnvelopeInternal();
  }

  public String layerName(int layer) {
    return artwork.stack().coppers().get(layer).name();
  }

  /** Refuses a board that a format's coordinates cannot hold. */
  public void requireWithin(double millimetres, String format) {
    if (!new Envelope(-millimetres, millimetres, -millimetres, millimetres).contains(extent())) {
      throw new IllegalArgumentException(
          "the board reaches over "
              + Math.round(millimetres / 1000)
              + " m from the origin, which "
              + format
              + " cannot hold.");
    }
  }
}
