package org.finlay.edit.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finlay.edit.Attributes;
import org.finlay.edit.Lengths;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Pose;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Cutout;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Polygon;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Stitching;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Makes the marks of a snapshot's artwork. */
final class Marking {
  private final Snapshot snapshot;
  private final List<Mark> marks = new ArrayList<>();

  private Marking(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  static List<Mark> of(Snapshot snapshot, Artwork artwork) {
    Marking marking = new Marking(snapshot);
    marking.markDrawn(artwork);
    marking.markSpines(artwork);
    return marking.marks;
  }

  private void markDrawn(Artwork artwork) {
    artwork.pieces().forEach(piece -> area(piece.source(), piece.area(), piece.copper()));
    artwork.holes().forEach(this::hole);
    artwork
        .guides()
        .forEach(
            guide ->
                free(
                    guide.source().origin(),
                    Mark.Kind.GUIDE,
                    Areas.FACTORY.toGeometry(guide.aperture()).getBoundary()));
    artwork
        .ports()
        .forEach(
            port -> free(port.source().origin(), Mark.Kind.PORT, Areas.point(port.x(), port.y())));
    artwork.pins().stream()
        .filter(pin -> pin.source().origin() instanceof org.finlay.model.design.Pin)
        .forEach(pin -> free(pin.source().origin(), Mark.Kind.PORT, Areas.point(pin.x(), pin.y())));
    artwork.unplatedHoles().forEach(this::hole);
    artwork
        .lumps()
        .forEach(lump -> area(lump.source(), lump.bridge().footprint(), lump.bridge().copper()));
    artwork
        .prints()
        .forEach(
            print ->
                print
                    .pieces()
                    .forEach(piece -> area(piece.source(), piece.area(), piece.copper())));
    artwork
        .additions()
        .parts()
        .forEach(part -> area(part.source(), part.place().footprint(), part.copper()));
    // A can or a cavity is picked by its edge, so that what lies inside can be picked too.
    artwork.additions().bodies().stream()
        .filter(body -> body.kind() == Body.Kind.CAVITY || body.kind() == Body.Kind.FITTING)
        .forEach(body -> free(body.source().origin(), Mark.Kind.GUIDE, body.whole().getBoundary()));
    artwork.cuts().forEach(cut -> free(cut.source().origin(), Mark.Kind.AREA, cut.area()));
    free(
        snapshot.design().getOutline(),
        Mark.Kind.OUTLINE,
        Areas.polygons(artwork.outline()).get(0).getExteriorRing());
  }

  /** Of the lines that are in no group, and have no arc. */
  private void markSpines(Artwork artwork) {
    List<Item> lines =
        snapshot.design().getItems().stream()
            .filter(
                item ->
                    item instanceof Component
                        || Attributes.points(item).size() > 1
                            && !(item instanceof Polygon
                                || item instanceof Pour
                                || item instanceof Stitching
                                || item instanceof Cutout))
            .filter(
                item ->
                    Attributes.points(item).stream().allMatch(point -> point.getArc().equals("0")))
            .toList();
    if (lines.isEmpty()) {
      return;
    }
    Map<Element, Mark> firstMarks = new HashMap<>();
    marks.forEach(mark -> firstMarks.putIfAbsent(mark.element(), mark));
    Map<Item, Pose> poses = new HashMap<>();
    artwork.poses().forEach(pose -> poses.putIfAbsent(pose.item(), pose));
    Lengths lengths = new Lengths(snapshot.design());
    for (Item item : lines) {
      Mark first = firstMarks.get(snapshot.original(item));
      List<Coordinate> corners = corners(item, poses.get(item), lengths);
      if (corners.size() > 1) {
        add(
            item,
            item instanceof DimensionLine ? Mark.Kind.DIMENSION : Mark.Kind.SPINE,
            Areas.FACTORY.createLineString(corners.toArray(Coordinate[]::new)),
            0,
            first == null ? -1 : first.upper(),
            first == null ? -1 : first.lower());
      }
    }
  }

  /** None if a corner is at fault, which flattening has reported. */
  private static List<Coordinate> corners(Item item, Pose pose, Lengths lengths) {
    try {
      if (pose == null) {
        return item instanceof Component line && !line.getConnections().isEmpty()
            ? List.of()
            : lengths.corners(item);
      }
      return !pose.route().isEmpty()
          ? pose.route()
          : Attributes.points(item).stream()
              .map(point -> pose.motion().transform(lengths.position(point), new Coordinate()))
              .toList();
    } catch (DesignException e) {
      return List.of();
    }
  }

  private void area(Place source, Geometry area, int copper) {
    add(source.origin(), Mark.Kind.AREA, area, 0, copper, copper);
  }

  private void hole(Hole hole) {
    add(
        hole.source().origin(),
        Mark.Kind.HOLE,
        Areas.point(hole.x(), hole.y()),
        hole.diameter() / 2,
        hole.upper(),
        hole.lower());
  }

  private void free(Element origin, Mark.Kind kind, Geometry shape) {
    add(origin, kind, shape, 0, -1, -1);
  }

  private void add(
      Element origin, Mark.Kind kind, Geometry shape, double radius, int upper, int lower) {
    Element part = snapshot.original(origin);
    Element whole = Traversal.outermost(origin);
    marks.add(
        new Mark(
            whole == origin ? part : snapshot.original(whole),
            part,
            kind,
            shape,
            radius,
            upper,
            lower));
  }
}
