package org.finlay.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.KeepOut;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.NetLabel;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Pose;
import org.finlay.layout.artwork.Print;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * What has been drawn and drilled, in the order of drawing, and in the coordinates of its group.
 */
final class Strokes {
  /** What a piece is for. */
  enum Use {
    PLAIN,
    /** Copper that other components do not clear. */
    SIGNAL,
    /** Closes the seam of a joint. It is etched, but nobody drew it. */
    SEAM
  }

  /**
   * A piece of copper, or a clearing.
   *
   * @param own how many of the strokes just before it are its own component's. It spares the
   *     signals before those; -1 for a shape of the design, which spares nothing
   */
  record Stroke(Piece piece, Use use, int own) {
    static Stroke shape(Piece piece) {
      return new Stroke(piece, Use.PLAIN, -1);
    }
  }

  /** A piece of mask, paste or legend. It is lost if the board has no such layer. */
  record Ink(Print.Kind kind, boolean above, boolean adds, Geometry area, Place source) {}

  /**
   * A pin, and what a connection to the strokes as a whole calls it.
   *
   * @param path its name after those of the items that it lies in, as in "patch.1"; null if one of
   *     them has no name
   */
  record NamedPin(String path, Pin pin) {
    Pin byPath() {
      return new Pin(path, pin.x(), pin.y(), pin.degrees(), pin.copper(), pin.source());
    }
  }

  final List<Stroke> pieces = new ArrayList<>();

  /** Ground that lies beneath all pieces. */
  final List<Piece> pours = new ArrayList<>();

  final List<Hole> holes = new ArrayList<>();

  /** Holes of walls and rings, which give way to those that were placed one by one. */
  final List<Drilled.Candidate> rows = new ArrayList<>();

  /** Rows to both sides of a path. They are placed last, when all that cross them are known. */
  final List<Corridor> corridors = new ArrayList<>();

  /** What fills the room that is left, once all else has been drawn and drilled. */
  final List<Flooding.Pour> floods = new ArrayList<>();

  final List<Flooding.Stitching> stitchings = new ArrayList<>();

  final List<Hole> unplated = new ArrayList<>();
  final List<NamedPin> pins = new ArrayList<>();
  final List<Guide> guides = new ArrayList<>();
  final List<Lump> lumps = new ArrayList<>();
  final List<KeepOut> keepOuts = new ArrayList<>();
  final List<Cut> cuts = new ArrayList<>();
  final List<Body> bodies = new ArrayList<>();
  final List<MountedPart> parts = new ArrayList<>();
  final List<Ink> inks = new ArrayList<>();
  final List<NetLabel> labels = new ArrayList<>();
  final List<Pose> poses = new ArrayList<>();

  /** Adds another's strokes after its own, with new paths for their pins. */
  void append(Strokes other, UnaryOperator<String> paths) {
    append(pieces, other.pieces);
    append(pours, other.pours);
    append(floods, other.floods);
    append(stitchings, other.stitchings);
    append(holes, other.holes);
    append(rows, other.rows);
    append(corridors, other.corridors);
    append(unplated, other.unplated);
    append(guides, other.guides);
    append(lumps, other.lumps);
    append(keepOuts, other.keepOuts);
    append(cuts, other.cuts);
    append(bodies, other.bodies);
    append(parts, other.parts);
    append(inks, other.inks);
    append(labels, other.labels);
    append(poses, other.poses);
    for (NamedPin pin : other.pins) {
      pins.add(new NamedPin(pin.path() == null ? null : paths.apply(pin.path()), pin.pin()));
    }
  }

  void label(String net, Pin pin) {
    labels.add(new NetLabel(net, pin.copper(), Areas.point(pin.x(), pin.y()), pin.source()));
  }

  int count() {
    return pieces.size()
        + pours.size()
        + floods.size()
        + stitchings.size()
        + holes.size()
        + rows.size()
        + corridors.size()
        + unplated.size()
        + pins.size()
        + guides.size()
        + lumps.size()
        + keepOuts.size()
        + cuts.size()
        + bodies.size()
        + inks.size()
        + labels.size();
  }

  /** All areas that are drawn on a layer or cut out. */
  Stream<Geometry> areas() {
    return Stream.of(
            pieces.stream().map(stroke -> stroke.piece().area()),
            pours.stream().map(Piece::area),
            keepOuts.stream().map(KeepOut::area),
            cuts.stream().map(Cut::area),
            bodies.stream().map(Body::footprint),
            inks.stream().map(Ink::area))
        .flatMap(areas -> areas);
  }

  /** The box round all that is drawn and drilled. */
  Envelope extent() {
    Envelope extent = new Envelope();
    BiConsumer<Envelope, Double> include =
        (box, margin) -> {
          box.expandBy(margin);
          extent.expandToInclude(box);
        };
    areas().forEach(area -> extent.expandToInclude(area.getEnvelopeInternal()));
    Stream.of(holes.stream(), unplated.stream(), rows.stream().map(Drilled.Candidate::hole))
        .flatMap(all -> all)
        .forEach(
            hole ->
                include.accept(
                    new Envelope(new Coordinate(hole.x(), hole.y())),
                    hole.lands().pads().values().stream().reduce(hole.diameter(), Math::max) / 2));
    corridors.forEach(
        corridor ->
            include.accept(
                corridor.path().getEnvelopeInternal(),
                corridor.offset() + corridor.drill().diameter() / 2));
    guides.forEach(guide -> extent.expandToInclude(guide.aperture()));
    lumps.forEach(lump -> extent.expandToInclude(lump.bridge().footprint().getEnvelopeInternal()));
    pins.forEach(pin -> extent.expandToInclude(pin.pin().x(), pin.pin().y()));
    return extent;
  }

  /** Most lists of most items are empty, and {@code addAll} would copy even those. */
  private static <T> void append(List<T> all, List<T> more) {
    if (!more.isEmpty()) {
      all.addAll(more);
    }
  }
}
