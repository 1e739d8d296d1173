package org.finlay.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Print;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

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
    Consumer<String> warnings) {
  static Order of(String name, Artwork artwork, Finish finish, Consumer<String> warnings) {
    return new Order(
        name,
        artwork,
        artwork.copper().stream()
            .map(
                layer ->
                    finish.etch() == 0
                        ? layer
                        : Areas.intersection(grown(layer, finish.etch()), artwork.outline()))
            .toList(),
        DrillSet.of(artwork),
        finish,
        warnings);
  }

  /** An area with its edges moved outward, and its corners kept sharp. */
  static Geometry grown(Geometry area, double distance) {
    BufferParameters style =
        new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
    style.setSimplifyFactor(0);
    return BufferOp.bufferOp(area, distance, style);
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
