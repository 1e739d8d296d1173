package org.finlay.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.math.Vector2D;

/** What an item draws on a pin's layer, on a line across the pin and just inside it. */
final class PinSection {
  /** How far inside, in millimetres: more than rounding moves an edge. */
  private static final double INSET = 2e-6;

  /**
   * A stretch of metal or of none, between two distances to the left of the pin.
   *
   * @param drawn whether a shape made it so, and not the ground beneath
   */
  record Band(double from, double to, boolean metal, boolean drawn) {
    double width() {
      return to - from;
    }
  }

  private record State(boolean metal, boolean drawn) {}

  /** What lies from each distance on. */
  private final NavigableMap<Double, State> states = new TreeMap<>();

  private final Vector2D out;
  private final Coordinate origin;

  PinSection(Strokes strokes, Pin pin, boolean plane) {
    out = Routing.direction(pin);
    origin = out.multiply(-INSET).translate(new Coordinate(pin.x(), pin.y()));
    states.put(Double.NEGATIVE_INFINITY, new State(plane, false));
    strokes.pours.stream()
        .filter(pour -> pour.copper() == pin.copper())
        .forEach(pour -> paint(pour, false));
    strokes.pieces.stream()
        .map(Strokes.Stroke::piece)
        .filter(piece -> piece.copper() == pin.copper())
        .forEach(piece -> paint(piece, true));
  }

  /**
   * The strip or gap that the pin is in, and then the bands beside that; none if it has no two
   * edges.
   */
  List<Band> bands() {
    List<Band> all = new ArrayList<>();
    states.forEach(
        (from, state) -> {
          double to = Objects.requireNonNullElse(states.higherKey(from), Double.POSITIVE_INFINITY);
          Band last =
              all.isEmpty() || all.get(all.size() - 1).metal() != state.metal()
                  ? null
                  : all.remove(all.size() - 1);
          all.add(
              new Band(
                  last == null ? from : last.from(),
                  to,
                  state.metal(),
                  state.drawn() && (last == null || last.drawn())));
        });
    int middle = (int) all.stream().filter(band -> band.to() <= 0).count();
    return middle == 0 || middle == all.size() - 1
        ? List.of()
        : List.of(all.get(middle), all.get(middle - 1), all.get(middle + 1));
  }

  private void paint(Piece piece, boolean drawn) {
    Envelope box = piece.area().getEnvelopeInternal();
    if (Math.abs(ahead(box.centre())) > box.getDiameter() / 2) {
      return;
    }
    List<Double> crossings = new ArrayList<>();
    Areas.polygons(piece.area()).stream()
        .flatMap(polygon -> Areas.rings(polygon).stream())
        .map(LinearRing::getCoordinates)
        .forEach(
            ring -> {
              for (int i = 1; i < ring.length; i++) {
                double before = ahead(ring[i - 1]);
                double after = ahead(ring[i]);
                if (before > 0 != after > 0) {
                  crossings.add(
                      left(ring[i - 1])
                          + (left(ring[i]) - left(ring[i - 1])) * before / (before - after));
                }
              }
            });
    Collections.sort(crossings);
    for (int i = 1; i < crossings.size(); i += 2) {
      State beyond = states.floorEntry(crossings.get(i)).getValue();
      states.subMap(crossings.get(i - 1), crossings.get(i)).clear();
      states.put(crossings.get(i - 1), new State(piece.adds(), drawn));
      states.put(crossings.get(i), beyond);
    }
  }

  private double ahead(Coordinate point) {
    return out.dot(new Vector2D(origin, point));
  }

  private double left(Coordinate point) {
    return out.rotateByQuarterCircle(1).dot(new Vector2D(origin, point));
  }
}
