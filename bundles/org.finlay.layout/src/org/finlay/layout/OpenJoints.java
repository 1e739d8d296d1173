package org.finlay.layout;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.Nearby;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.Numbers;
import org.finlay.model.design.Component;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;

/** Warns of two pins that face each other from close by, with nothing drawn between them. */
final class OpenJoints {
  /** How near such pins are, in thicknesses of the board. */
  private static final double NEAR = 5;

  /** How nearly they face each other, in degrees. */
  private static final double FACING = 1;

  /** How far ahead of a pin a line that goes on from it is sought, in millimetres. */
  private static final double AHEAD = 1e-3;

  private final Strokes strokes;
  private final List<PortSite> ports;
  private Nearby<Piece> pieces;

  private OpenJoints(Strokes strokes, List<PortSite> ports) {
    this.strokes = strokes;
    this.ports = ports;
  }

  static void warn(
      Strokes strokes, List<PortSite> ports, double boardThickness, Findings findings) {
    OpenJoints joints = new OpenJoints(strokes, ports);
    List<Pin> pins = strokes.pins.stream().map(Strokes.NamedPin::pin).toList();
    Nearby<Integer> index =
        new Nearby<>(
            IntStream.range(0, pins.size()).boxed().toList(), i -> new Envelope(at(pins.get(i))));
    double reach = NEAR * boardThickness;
    for (int i = 0; i < pins.size(); i++) {
      Pin pin = pins.get(i);
      int own = i;
      index.around(at(pin), reach).stream()
          .filter(other -> face(pin, pins.get(other)))
          .min(Comparator.comparingDouble(other -> distance(pin, pins.get(other))))
          .filter(other -> other < own)
          .map(pins::get)
          .filter(
              other -> distance(pin, other) > Connections.TOUCHING && distance(pin, other) < reach)
          .filter(other -> joints.isOpen(pin) && joints.isOpen(other))
          .ifPresent(
              other ->
                  findings.warn(
                      pin.source(),
                      "its pin "
                          + pin.name()
                          + " at "
                          + Numbers.position(pin.x(), pin.y())
                          + " is open: it misses "
                          + (other.source().origin() instanceof Component
                              ? "pin " + other.name() + " of "
                              : "")
                          + other.source().label()
                          + " by "
                          + Numbers.brief(Math.rint(distance(pin, other) * 1e6) / 1e6)
                          + " mm. Connect the two, or if the gap is meant, name a net on one."));
    }
  }

  /** Two that lie back to back, as at the two ends of a chain, lead away from each other. */
  private static boolean face(Pin one, Pin other) {
    return one.copper() == other.copper()
        && !one.source().equals(other.source())
        && Math.abs(Math.IEEEremainder(one.degrees() - other.degrees() - 180, 360)) < FACING
        && Routing.direction(one).dot(new Vector2D(at(one), at(other)))
            > -distance(one, other) * Math.cos(Math.PI / 6) - Connections.TOUCHING;
  }

  /** Whether nothing else is drawn or soldered just ahead of a pin, and no net is named on it. */
  private boolean isOpen(Pin pin) {
    if (pieces == null) {
      pieces =
          new Nearby<>(
              strokes.pieces.stream().map(Strokes.Stroke::piece).toList(),
              piece -> piece.area().getEnvelopeInternal());
    }
    Geometry ahead =
        Areas.FACTORY.createPoint(Routing.direction(pin).multiply(AHEAD).translate(at(pin)));
    return pieces.around(ahead.getCoordinate(), 0).stream()
            .noneMatch(
                piece ->
                    piece.copper() == pin.copper()
                        && !piece.source().equals(pin.source())
                        && piece.area().intersects(ahead))
        && Stream.concat(
                strokes.lumps.stream().map(Lump::bridge),
                ports.stream().flatMap(port -> port.bridge().stream()))
            .noneMatch(bridge -> bridge.footprint().intersects(ahead))
        && strokes.labels.stream()
            .noneMatch(
                label -> label.where().getCoordinate().distance(at(pin)) < Connections.TOUCHING);
  }

  private static double distance(Pin one, Pin other) {
    return at(one).distance(at(other));
  }

  private static Coordinate at(Pin pin) {
    return new Coordinate(pin.x(), pin.y());
  }
}
