package org.finlay.layout;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.KeepOut;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Carries what a component has drawn about its own origin onto the board. */
final class Placement {
  private final AffineTransformation motion;
  private final Board board;
  private final Place place;
  private final IntUnaryOperator layers;

  /** The layers give the board's copper for each of those that the strokes name. */
  Placement(AffineTransformation motion, Place place, Board board, IntUnaryOperator layers) {
    this.motion = motion;
    this.place = place;
    this.board = board;
    this.layers = layers;
  }

  /** From a component's own coordinates to those in which it is placed. */
  static AffineTransformation motion(Component component, Scope scope) {
    return new AffineTransformation()
        .scale(component.isMirror() ? -1 : 1, 1)
        .rotate(
            Math.toRadians(scope.field(component, "rotation", component.getRotation()).degrees()))
        .translate(
            scope.field(component, "x", component.getX()).millimetres(),
            scope.field(component, "y", component.getY()).millimetres());
  }

  void put(Strokes strokes) {
    strokes.guides.forEach(
        guide -> {
          Envelope aperture = upright(guide.aperture());
          board.attach(
              new Guide(
                  guide.above(),
                  aperture.centre().x,
                  aperture.centre().y,
                  aperture.getWidth(),
                  aperture.getHeight(),
                  guide.filling(),
                  guide.length(),
                  place));
        });
    paint(strokes);
    drillAndMark(strokes);
  }

  private void paint(Strokes strokes) {
    strokes.pours.forEach(
        pour ->
            board
                .strokes()
                .pours
                .add(
                    new Piece(
                        layers.applyAsInt(pour.copper()),
                        true,
                        motion.transform(pour.area()),
                        place)));
    List<Piece> earlier = List.copyOf(board.strokes().signals);
    for (Piece piece : strokes.pieces) {
      int copper = layers.applyAsInt(piece.copper());
      Geometry area = motion.transform(piece.area());
      Piece placed =
          new Piece(
              copper, piece.adds(), piece.adds() ? area : sparing(earlier, copper, area), place);
      if (!placed.area().isEmpty()) {
        board.paint(placed);
      }
      if (strokes.signals.contains(piece)) {
        board.strokes().signals.add(placed);
      }
    }
  }

  private void drillAndMark(Strokes strokes) {
    strokes.holes.forEach(hole -> board.hole(moved(hole)));
    strokes.rows.forEach(row -> board.row(new Drilled.Candidate(moved(row.hole()), row.pitch())));
    strokes.corridors.forEach(
        corridor ->
            board.fence(
                (LineString) motion.transform(corridor.path()),
                corridor.offset(),
                corridor.pitch(),
                drill(
                    corridor.drill().diameter(),
                    corridor.drill().upper(),
                    corridor.drill().lower())));
    strokes.unplated.forEach(hole -> board.bore(at(hole.x(), hole.y()), hole.diameter(), place));
    strokes.pins.forEach(
        pin -> {
          Coordinate tail = at(pin.x(), pin.y());

          board
              .strokes()
              .pins
              .add(
                  new Pin(
                      pin.name(),
                      tail.x,
                      tail.y,
                      turned(pin.degrees()),
                      layers.applyAsInt(pin.copper()),
                      place));
        });
    strokes.keepOuts.forEach(
        zone ->
            board
                .strokes()
                .keepOuts
                .add(
                    new KeepOut(
                        layers.applyAsInt(zone.copper()), motion.transform(zone.area()), place)));
    strokes.lumps.forEach(
        lump ->
            board
                .strokes()
                .lumps
                .add(
                    new Lump(
                        moved(lump.bridge()),
                        lump.ohms(),
                        lump.henries(),
                        lump.farads(),
                        lump.series(),
                        place)));
  }

  private static Geometry sparing(List<Piece> signals, int copper, Geometry area) {
    List<Geometry> met =
        signals.stream()
            .filter(signal -> signal.copper() == copper && signal.area().intersects(area))
            .map(Piece::area)
            .toList();
    return met.isEmpty() ? area : Areas.difference(area, Areas.union(met));
  }

  private Coordinate at(double x, double y) {
    return motion.transform(new Coordinate(x, y), new Coordinate());
  }

  private Hole moved(Hole hole) {
    return drill(hole.diameter(), hole.upper(), hole.lower()).at(at(hole.x(), hole.y()));
  }

  private Bridge moved(Bridge bridge) {
    Coordinate centre = at(bridge.x(), bridge.y());
    return new Bridge(
        centre.x,
        centre.y,
        bridge.width(),
        bridge.height(),
        turned(bridge.degrees()),
        layers.applyAsInt(bridge.copper()),
        layers.applyAsInt(bridge.other()));
  }

  /** What a direction becomes on the board, in degrees. */
  private double turned(double degrees) {
    double radians = Math.toRadians(degrees);
    return Angle.toDegrees(Angle.angle(at(0, 0), at(Math.cos(radians), Math.sin(radians))));
  }

  private Drill drill(double diameter, int upper, int lower) {
    return board.drill(diameter, layers.applyAsInt(upper), layers.applyAsInt(lower), place);
  }

  private Envelope upright(Envelope box) {
    Envelope moved = motion.transform(Areas.FACTORY.toGeometry(box)).getEnvelopeInternal();
    if (moved.getArea() > box.getArea() * (1 + 1e-9)) {
      throw new DesignException(
          place, "it has a waveguide, so its rotation must be a multiple of 90 degrees.");
    }
    return moved;
  }
}
