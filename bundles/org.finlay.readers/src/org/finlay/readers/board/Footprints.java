package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.cad.Placement;
import org.finlay.formats.cad.TestPoint;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Tag;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.Nearby;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.design.Pin;
import org.finlay.model.design.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * Makes a group of each part: its pads' copper, a pin on each pad, and a lumped element if it is a
 * resistor, an inductor or a capacitor.
 */
public final class Footprints {
  /** The group whose pins only name nets, where a netlist has a via. */
  public static final String NETLIST = "netlist";

  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  /**
   * In millimetres: how far a chip's pads may be from its centre, and how far their middle may miss
   * it.
   */
  private static final double LARGEST_CHIP = 3.5;

  private static final double PLACED = 0.06;
  private static final int MOST_NAMED = 12;

  /** A pad's copper on the uppermost layer that has it. */
  private record Pad(Mark mark, int copper, Coordinate centre) {}

  private final Notation notation;
  private final SideFiles side;
  private final List<String> coppers;
  private final PreparedGeometry board;
  private final List<Nearby<Mark>> marks;

  /** By part and by number. */
  private final Map<String, Map<String, Pad>> pads = new LinkedHashMap<>();

  private final Set<String> drilled = new HashSet<>();
  private final Map<String, Group> groups = new LinkedHashMap<>();

  /** Takes the sheet of each copper layer, or null. */
  Footprints(
      Notation notation, SideFiles side, Sheet[] sheets, List<String> coppers, Geometry outline) {
    this.notation = notation;
    this.side = side;
    this.coppers = coppers;
    board = PreparedGeometryFactory.prepare(outline);
    marks =
        Stream.of(sheets)
            .map(
                sheet ->
                    new Nearby<>(
                        sheet == null || sheet.negative()
                            ? List.<Mark>of()
                            : sheet.marks().stream().filter(Mark::dark).toList(),
                        Mark::bounds))
            .toList();
    for (int copper = 0; copper < sheets.length; copper++) {
      for (Mark mark : marks.get(copper).all()) {
        if (mark.tag().isPad()) {
          add(mark, copper, centre(mark));
        }
      }
    }
  }

  /**
   * Adds what the netlist and the placement file say, each after the first of some shifts that puts
   * it on the board.
   */
  void addListed(List<Vector2D> shifts) {
    Vector2D ofNetlist = best(shifts, side.testPoints().stream().map(TestPoint::place).toList());
    side.testPoints().forEach(point -> add(point, ofNetlist.translate(point.place())));
    Vector2D ofParts = best(shifts, side.placements().stream().map(Placement::centre).toList());
    for (Placement placement : side.placements()) {
      String reference = placement.part().reference();
      int copper = placement.isBelow() ? coppers.size() - 1 : 0;
      Coordinate centre = ofParts.translate(placement.centre());
      if (placement.isPort()) {
        pads.remove(reference);
        Coordinate place = onCopper(centre, copper);
        add(Mark.dot(place, 0).tagged(new Tag("", reference, "1")), copper, place);
      } else if (PartValue.isPassive(placement.part()) && !pads.containsKey(reference)) {
        addChip(reference, copper, centre);
      }
    }
  }

  /** The shapes that belong to no part, and then the groups, which have taken the others. */
  List<Item> items(List<Shape> shapes, Function<Shape, String> partOf, Consumer<String> warnings) {
    List<Item> items = new ArrayList<>();
    shapes.forEach(
        shape ->
            (partOf.apply(shape).isEmpty() ? items : group(partOf.apply(shape)).getItems())
                .add(shape));
    // A design that lent its stack has lent its parts too.
    notation.design().getItems().stream()
        .filter(org.finlay.model.design.Part.class::isInstance)
        .forEach(part -> pads.remove(part.getName()));
    List<String> unknown = new ArrayList<>();
    pads.forEach(
        (reference, own) -> {
          own.forEach(
              (number, pad) -> {
                if (isOnBoard(pad.centre())) {
                  group(reference).getItems().add(pin(number, pad));
                }
              });
          side.fitted(reference)
              .filter(
                  part ->
                      PartValue.isPassive(part)
                          && !PartValue.isAbsent(part)
                          && groups.containsKey(reference))
              .ifPresent(
                  part -> {
                    Optional<Lump> lump =
                        gap(reference, List.copyOf(own.values()))
                            .flatMap(gap -> PartValue.across(gap, part));
                    lump.ifPresentOrElse(
                        found -> group(reference).getItems().add(notation.lump(found, coppers)),
                        () -> unknown.add(reference));
                  });
        });
    if (!unknown.isEmpty()) {
      warnings.accept(
          "of these parts only the pads are drawn, as they are no chips or state no value: "
              + String.join(", ", unknown.subList(0, Math.min(MOST_NAMED, unknown.size())))
              + (unknown.size() > MOST_NAMED
                  ? " and " + (unknown.size() - MOST_NAMED) + " more."
                  : "."));
    }
    items.addAll(groups.values());

    return items;
  }

  private void add(Mark mark, int copper, Coordinate centre) {
    Pad earlier =
        pads.computeIfAbsent(mark.tag().part(), key -> new LinkedHashMap<>())
            .putIfAbsent(mark.tag().pad(), new Pad(mark, copper, centre));
    if (earlier != null && earlier.copper() != copper) {
      drilled.add(mark.tag().part());
    }
  }

  private void add(TestPoint point, Coordinate place) {
    int stated = Math.min(coppers.size(), point.side()) - 1;
    // Some programs call the bottom 2, however many layers there are.
    for (int copper :
        point.side() == 0
            ? IntStream.range(0, coppers.size()).toArray()
            : new int[] {point.side() == 1 ? 0 : coppers.size() - 1, stated}) {
      Optional<Mark> mark =
          marks.get(copper).around(place, 0).stream()
              .filter(one -> one.covers(place))
              .min(Comparator.comparingDouble(one -> centre(one).distance(place)));
      if (mark.isPresent() && point.tag().isPad()) {
        add(mark.get().tagged(point.tag()), copper, place);
      } else if (mark.isPresent() && isOnBoard(place)) {
        Group group = group(NETLIST);
        group
            .getItems()
            .add(
                pin(
                    Integer.toString(group.getItems().size() + 1),
                    new Pad(mark.get().tagged(point.tag()), copper, place)));
        return;
      }
    }
  }

  /** A port's mark may stand just before the end of its line. */
  private Coordinate onCopper(Coordinate place, int copper) {
    Geometry point = Areas.FACTORY.createPoint(place);
    return marks.get(copper).around(place, LARGEST_CHIP).stream()
        .min(Comparator.comparingDouble(mark -> mark.shape().distance(point) - mark.width() / 2))
        .filter(mark -> !mark.covers(place))
        .map(
            mark ->
                mark.isStroke()
                    ? mark.shape()
                    : mark.shape().buffer(-0.8 * mark.shape().getArea() / mark.shape().getLength()))
        .filter(core -> !core.isEmpty())
        .map(core -> DistanceOp.nearestPoints(core, point)[0])
        .orElse(place);
  }

  /** Its pads are the nearest two that lie evenly about its centre. */
  private void addChip(String reference, int copper, Coordinate centre) {
    List<Mark> near =
        marks.get(copper).around(centre, LARGEST_CHIP).stream()
            .filter(
                mark ->
                    mark.bounds().maxExtent() < 2 * LARGEST_CHIP
                        && !mark.isStroke()
                        && !mark.covers(centre))
            .sorted(Comparator.comparingDouble(mark -> centre(mark).distance(centre)))
            .toList();
    if (near.size() > 1
        && LineSegment.midPoint(centre(near.get(0)), centre(near.get(1))).distance(centre)
            < PLACED) {
      for (int i = 0; i < 2; i++) {
        add(
            near.get(i)
                .tagged(new Tag(near.get(i).tag().net(), reference, Integer.toString(i + 1))),
            copper,
            centre(near.get(i)));
      }
    }
  }

  /**
   * The box of a pad whose centre is on the x axis. One that is part of a large region is taken to
   * be half as wide as the pads are apart.
   */
  private static Envelope land(Geometry copper, double centre, double span) {
    Envelope whole = copper.getEnvelopeInternal();
    if (whole.maxExtent() < 2 * span && Math.abs(whole.centre().x - centre) < span / 4) {
      return whole;
    }
    return Areas.polygons(
            Areas.intersection(
                copper, Areas.FACTORY.toGeometry(new Envelope(0, span, -span / 8, span / 8))))
        .stream()
        .min(Comparator.comparingDouble(Areas.point(centre, 0)::distance))
        .map(Geometry::getEnvelopeInternal)
        .map(strip -> new Envelope(strip.getMinX(), strip.getMaxX(), -span / 4, span / 4))
        .orElse(whole);
  }

  /**
   * Between a chip's two pads, and half as wide as they are, where rounded ones are still straight.
   */
  private Optional<Bridge> gap(String reference, List<Pad> ends) {
    if (ends.size() != 2
        || drilled.contains(reference)
        || !ends.stream()
            .allMatch(pad -> pad.copper() == ends.get(0).copper() && isOnBoard(pad.centre()))) {
      return Optional.empty();
    }
    Coordinate start = ends.get(0).centre();
    double angle = new Vector2D(start, ends.get(1).centre()).angle();
    double span = start.distance(ends.get(1).centre());
    AffineTransformation level =
        AffineTransformation.translationInstance(-start.x, -start.y).rotate(-angle);
    List<Envelope> boxes =
        List.of(
            land(level.transform(ends.get(0).mark().area()), 0, span),
            land(level.transform(ends.get(1).mark().area()), span, span));
    double length = boxes.get(1).getMinX() - boxes.get(0).getMaxX();
    double width = Math.min(boxes.get(0).getHeight(), boxes.get(1).getHeight()) / 2;
    Coordinate middle =
        new Vector2D(boxes.get(0).getMaxX() + length / 2, 0).rotate(angle).translate(start);
    int copper = ends.get(0).copper();
    return Math.min(length, width) > 0.01
        ? Optional.of(
            new Bridge(
                middle.x,
                middle.y,
                length,
                width,
                Math.rint(Math.toDegrees(angle) * 1e3) / 1e3,
                copper,
                copper))
        : Optional.empty();
  }

  private Pin pin(String name, Pad pad) {
    Pin pin = notation.at(FACTORY.createPin(), pad.centre().x, pad.centre().y);
    pin.setName(name);
    pin.setLayer(notation.copper(coppers.get(pad.copper())));
    pin.setNet(pad.mark().tag().net().isEmpty() ? null : pad.mark().tag().net());
    return pin;
  }

  private Group group(String reference) {
    return groups.computeIfAbsent(
        reference,
        name -> {
          Group group = FACTORY.createGroup();
          group.setName(name);
          return group;
        });
  }

  private boolean isOnBoard(Coordinate point) {
    return board.intersects(Areas.FACTORY.createPoint(point));
  }

  private Vector2D best(List<Vector2D> shifts, List<Coordinate> points) {
    return Collections.max(
        shifts,
        Comparator.comparingLong(
            shift -> points.stream().map(shift::translate).filter(this::isOnBoard).count()));
  }

  private static Coordinate centre(Mark mark) {
    Coordinate middle = mark.shape().getEnvelopeInternal().centre();
    return mark.covers(middle) ? middle : mark.area().getInteriorPoint().getCoordinate();
  }
}
