package org.finlay.layout;

import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.KeepOut;
import org.finlay.layout.artwork.Lands;
import org.finlay.layout.artwork.Level;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.NetLabel;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Pose;
import org.finlay.model.Place;
import org.finlay.model.design.Element;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Carries strokes from the coordinates and layers in which they were drawn into those of their
 * holder.
 */
final class Placement {
  private final AffineTransformation motion;
  private final UnaryOperator<Place> sources;
  private IntUnaryOperator layers;
  private UnaryOperator<String> nets = UnaryOperator.identity();

  /** The sources give each stroke its new source, from the one that it had. */
  Placement(AffineTransformation motion, UnaryOperator<Place> sources) {
    this.motion = motion;
    this.sources = sources;
  }

  /** With the holder's copper for each of those that the strokes name. */
  Placement onLayers(IntUnaryOperator coppers) {
    layers = coppers;
    return this;
  }

  Placement renamingNets(UnaryOperator<String> names) {
    nets = names;
    return this;
  }

  /** From an item's own coordinates to its group's, as its x, y, rotation and mirror say. */
  static AffineTransformation motion(Element item, Scope scope) {
    return mirror(item)
        .rotate(Math.toRadians(field(item, "rotation", scope).degrees()))
        .translate(field(item, "x", scope).millimetres(), field(item, "y", scope).millimetres());
  }

  /** The mirroring alone, which comes first. */
  static AffineTransformation mirror(Element item) {
    EStructuralFeature mirror = item.eClass().getEStructuralFeature("mirror");
    return AffineTransformation.scaleInstance(
        mirror != null && (Boolean) item.eGet(mirror) ? -1 : 1, 1);
  }

  Strokes apply(Strokes from) {
    Strokes to = new Strokes();
    from.holes.forEach(hole -> to.holes.add(moved(hole)));
    // Most items of a large board are plain vias.
    if (from.holes.size() == from.count() && from.parts.isEmpty() && from.poses.isEmpty()) {
      return to;
    }
    from.guides.forEach(guide -> to.guides.add(moved(guide)));
    from.pours.forEach(pour -> to.pours.add(moved(pour)));
    from.floods.forEach(
        pour -> to.floods.add(new Flooding.Pour(moved(pour.piece()), pour.clearance())));
    from.stitchings.forEach(
        grid ->
            to.stitchings.add(
                new Flooding.Stitching(
                    moved(grid.area()), grid.pitch(), grid.clearance(), moved(grid.drill()))));
    from.pieces.forEach(
        stroke ->
            to.pieces.add(new Strokes.Stroke(moved(stroke.piece()), stroke.use(), stroke.own())));
    from.rows.forEach(row -> to.rows.add(new Drilled.Candidate(moved(row.hole()), row.pitch())));
    from.corridors.forEach(
        corridor ->
            to.corridors.add(
                new Corridor(
                    (LineString) moved(corridor.path()),
                    corridor.offset(),
                    corridor.pitch(),
                    moved(corridor.drill()))));
    from.unplated.forEach(hole -> to.unplated.add(bored(hole)));
    from.pins.forEach(pin -> to.pins.add(new Strokes.NamedPin(pin.path(), moved(pin.pin()))));
    from.keepOuts.forEach(
        zone ->
            to.keepOuts.add(
                new KeepOut(
                    layer(zone.copper()), moved(zone.area()), sources.apply(zone.source()))));
    from.lumps.forEach(lump -> to.lumps.add(moved(lump)));
    from.cuts.forEach(
        cut ->
            to.cuts.add(
                new Cut(
                    moved(cut.area()),
                    cut.isPlated(),
                    cut.route()
                        .map(
                            route ->
                                new Cut.Route((LineString) moved(route.path()), route.width())),
                    sources.apply(cut.source()))));
    from.bodies.forEach(body -> to.bodies.add(moved(body)));
    from.parts.forEach(part -> to.parts.add(moved(part)));
    from.inks.forEach(
        ink ->
            to.inks.add(
                new Strokes.Ink(
                    ink.kind(),
                    ink.above(),
                    ink.adds(),
                    moved(ink.area()),
                    sources.apply(ink.source()))));
    from.labels.forEach(
        label ->
            to.labels.add(
                new NetLabel(
                    nets.apply(label.net()),
                    layer(label.copper()),
                    moved(label.where()),
                    sources.apply(label.source()))));
    from.poses.forEach(
        pose ->
            to.poses.add(
                new Pose(
                    pose.item(),
                    new AffineTransformation(pose.motion()).compose(motion),
                    pose.route(),
                    pose.pins().stream().map(this::moved).toList(),
                    sources.apply(pose.source()))));
    return to;
  }

  Pin moved(Pin pin) {
    Coordinate at = at(pin.x(), pin.y());
    return new Pin(
        pin.name(),
        at.x,
        at.y,
        turned(pin.degrees()),
        layer(pin.copper()),
        sources.apply(pin.source()));
  }

  private static Field field(Element item, String name, Scope scope) {
    return scope.field(item, name, (String) item.eGet(item.eClass().getEStructuralFeature(name)));
  }

  private int layer(int copper) {
    return layers == null ? copper : layers.applyAsInt(copper);
  }

  /** An area that stays where it is stays the same object, which caches compare quickly. */
  private Geometry moved(Geometry area) {
    return motion.isIdentity() ? area : motion.transform(area);
  }

  private Piece moved(Piece piece) {
    return new Piece(
        layer(piece.copper()),
        piece.adds(),
        moved(piece.area()),
        sources.apply(piece.source()),
        nets.apply(piece.net()));
  }

  private Hole moved(Hole hole) {
    return moved(Drill.of(hole)).at(at(hole.x(), hole.y()));
  }

  private Hole bored(Hole hole) {
    Coordinate at = at(hole.x(), hole.y());
    return new Hole(
        at.x, at.y, hole.diameter(), hole.upper(), hole.lower(), sources.apply(hole.source()));
  }

  private Drill moved(Drill drill) {
    Lands lands = drill.lands();
    return new Drill(
        drill.diameter(),
        layer(drill.upper()),
        layer(drill.lower()),
        sources.apply(drill.source()),
        nets.apply(drill.net()),
        layers == null || lands == Lands.NONE
            ? lands
            : new Lands(
                moved(lands.pads()),
                moved(lands.antipads()),
                lands.antipad(),
                lands.opening(),
                lands.backDrills().stream()
                    .map(
                        back ->
                            new Lands.BackDrill(
                                back.above(), layer(back.copper()), back.diameter(), back.stub()))
                    .toList()));
  }

  private Map<Integer, Double> moved(Map<Integer, Double> diameters) {
    return diameters.entrySet().stream()
        .collect(Collectors.toMap(entry -> layer(entry.getKey()), Map.Entry::getValue, Math::max));
  }

  private Bridge moved(Bridge bridge) {
    Coordinate centre = at(bridge.x(), bridge.y());
    return new Bridge(
        centre.x,
        centre.y,
        bridge.width(),
        bridge.height(),
        turned(bridge.degrees()),
        layer(bridge.copper()),
        layer(bridge.other()));
  }

  private Lump moved(Lump lump) {
    return new Lump(
        moved(lump.bridge()),
        lump.ohms(),
        lump.henries(),
        lump.farads(),
        lump.series(),
        sources.apply(lump.source()));
  }

  private MountedPart moved(MountedPart part) {
    return new MountedPart(
        nets.apply(part.name()),
        part.size(),
        moved(part.place()),
        part.pads().stream().map(this::moved).toList(),
        part.gap().map(this::moved),
        part.states(),
        part.state(),
        sources.apply(part.source()));
  }

  private Body moved(Body body) {
    UnaryOperator<Level> level =
        own -> new Level(layer(own.copper()), own.isUpperFace(), own.offset());
    return new Body(
        body.kind(),
        moved(body.footprint()),
        level.apply(body.one()),
        level.apply(body.other()),
        body.metal(),
        moved(body.whole()),
        sources.apply(body.source()));
  }

  private Guide moved(Guide guide) {
    Place source = sources.apply(guide.source());
    if (motion.isIdentity()) {
      return new Guide(
          guide.above(),
          guide.x(),
          guide.y(),
          guide.width(),
          guide.height(),
          guide.filling(),
          guide.length(),
          source);
    }
    Envelope aperture = moved(Areas.FACTORY.toGeometry(guide.aperture())).getEnvelopeInternal();
    if (aperture.getArea() > guide.aperture().getArea() * (1 + 1e-9)) {
      throw new IllegalArgumentException(
          "it has a waveguide, so its rotation must be a multiple of 90 degrees.");
    }
    return new Guide(
        guide.above(),
        aperture.centre().x,
        aperture.centre().y,
        aperture.getWidth(),
        aperture.getHeight(),
        guide.filling(),
        guide.length(),
        source);
  }

  private Coordinate at(double x, double y) {
    return motion.transform(new Coordinate(x, y), new Coordinate());
  }

  /** What a direction becomes, in degrees. */
  private double turned(double degrees) {
    double radians = Math.toRadians(degrees);
    return Angle.toDegrees(Angle.angle(at(0, 0), at(Math.cos(radians), Math.sin(radians))));
  }
}
