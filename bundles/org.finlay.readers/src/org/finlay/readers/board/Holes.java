package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.finlay.formats.excellon.DrillFile;
import org.finlay.formats.geometry.Mark;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cutout;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Drilling;
import org.finlay.model.design.Item;
import org.finlay.model.design.Slot;
import org.finlay.model.design.UnplatedHole;
import org.finlay.model.design.ViaArray;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;

/** Turns drill files and windows into a design's vias, bare holes, slots and cut-outs. */
final class Holes {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;
  private static final Pattern BARE = Pattern.compile("(?i)npth|(non|un).?plated|-np\\.");

  private final ViaPads pads;
  private final Notation notation;
  private final PreparedGeometry board;
  private final List<String> coppers;
  private final int[] numbers;
  private final Consumer<String> warnings;
  private final Map<Kind, List<Coordinate>> centres = new LinkedHashMap<>();
  private final List<Item> cuts = new ArrayList<>();

  /** What the cuts leave of the board. */
  private Geometry rest;

  /** A diameter and the indices of two copper layers, which are the same for a bare hole. */
  private record Kind(double diameter, int upper, int lower, ViaPads.Found pads) {}

  /** The numbers are those that the files give the stack's copper layers. */
  Holes(
      Notation notation,
      ViaPads pads,
      Geometry outline,
      List<String> coppers,
      int[] numbers,
      Consumer<String> warnings) {
    this.notation = notation;
    this.pads = pads;
    board = PreparedGeometryFactory.prepare(outline);
    rest = outline;
    this.coppers = coppers;
    this.numbers = numbers;
    this.warnings = warnings;
  }

  /** A sheet's circles and strokes, as if they were a drill file's holes and slots. */
  static BoardFiles.Drills drawn(Sheet sheet, Consumer<String> warnings) {
    List<DrillFile.Hit> holes = new ArrayList<>();
    List<DrillFile.Slot> slots = new ArrayList<>();
    for (Mark mark : sheet.marks()) {
      if (mark.shape() instanceof LineString line && line.getLength() > 0) {
        slots.add(new DrillFile.Slot(line, mark.width(), true));
        continue;
      }
      for (Polygon area : Areas.polygons(mark.area())) {
        // A GDSII circle may have few sides.
        Fitting.disc(area, area.getEnvelopeInternal().getWidth() / 25)
            .ifPresentOrElse(
                disc -> holes.add(new DrillFile.Hit(disc.x(), disc.y(), disc.diameter(), true)),
                () ->
                    warnings.accept(
                        sheet.say("shapes that are not round make no holes, and are left out.")));
      }
    }
    return new BoardFiles.Drills(
        sheet.name(), sheet.file(), new DrillFile(holes, slots, sheet.function(), List.of()));
  }

  /** Takes the numbers of the first and the last layer that the holes reach. */
  void add(BoardFiles.Drills drills, int[] span, Vector2D shift) {
    List<String> function = drills.content().function();
    boolean bare = BARE.matcher(function.isEmpty() ? drills.name() : function.get(0)).find();

    if (bare && function.stream().anyMatch(word -> word.matches("(?i)blind|buried"))) {
      warnings.accept(
          drills.file() + ": back-drills are left out, so their vias keep their stubs.");
      return;
    }
    int upper = (int) IntStream.of(numbers).filter(number -> number < span[0]).count();
    int lower = (int) IntStream.of(numbers).filter(number -> number <= span[1]).count() - 1;
    List<DrillFile.Hit> hits = new ArrayList<>(drills.content().holes());
    for (DrillFile.Slot slot : drills.content().slots()) {
      if (slot.plated() && !bare) {
        warnings.accept(
            drills.file()
                + ": a design has no plated slots, so they become rows of overlapping vias.");
        hits.addAll(row(slot));
      } else if (!rout(slot, shift)) {
        warnings.accept(
            drills.file()
                + ": slots that have no width, or that would cut the board apart, are left out.");
      }
    }
    for (DrillFile.Hit hit : hits) {
      Coordinate centre = shift.translate(new Coordinate(hit.x(), hit.y()));
      if (hit.diameter() < 1e-3) {
        warnings.accept(drills.file() + ": holes without a diameter are left out.");
      } else if (bare || !hit.plated()) {
        bore(centre, hit.diameter());
      } else if (upper < lower) {
        add(hit.diameter(), upper, lower, centre);
      } else {
        warnings.accept(
            drills.file() + ": its vias join no two of the imported layers, and are left out.");
      }
    }
  }

  void bore(Coordinate centre, double diameter) {
    add(diameter, 0, 0, centre);
  }

  /** Makes a cut-out of a window. False if it lies in another, or would cut the board apart. */
  boolean cut(Polygon window) {
    if (!board.intersects(window)) {
      return true;
    }
    if (Areas.intersection(rest, window).isEmpty()) {
      return false;
    }
    Cutout cutout = FACTORY.createCutout();
    Envelope box = window.getEnvelopeInternal();
    if (Fitting.isBox(window)) {
      notation.at(cutout, box.centre().x, box.centre().y).setWidth(notation.length(box.getWidth()));
      cutout.setHeight(notation.length(box.getHeight()));
    } else {
      Fitting.plain(window.getExteriorRing(), true)
          .forEach(corner -> cutout.getPoints().add(notation.point(corner)));
    }
    return take(cutout, window);
  }

  List<Item> items() {
    List<Item> items = new ArrayList<>(cuts);
    centres.forEach(
        (kind, points) -> {
          if (kind.upper() == kind.lower()) {
            for (Coordinate point : new TreeSet<>(points)) {
              UnplatedHole hole = notation.at(FACTORY.createUnplatedHole(), point.x, point.y);
              hole.setDiameter(notation.length(kind.diameter()));
              items.add(hole);
            }
          } else {
            Lattice.of(points).forEach(lattice -> items.add(vias(kind, lattice)));
          }
        });
    return items;
  }

  private boolean rout(DrillFile.Slot slot, Vector2D shift) {
    LineString path =
        (LineString)
            AffineTransformation.translationInstance(shift.getX(), shift.getY())
                .transform(slot.path());
    if (slot.diameter() < 1e-3) {
      return false;
    }
    if (path.getLength() < 1e-3) {
      bore(path.getCoordinate(), slot.diameter());
      return true;
    }
    Slot item = FACTORY.createSlot();
    item.setWidth(notation.length(slot.diameter()));
    Fitting.plain(path, false).forEach(corner -> item.getPoints().add(notation.point(corner)));
    Geometry area = path.buffer(slot.diameter() / 2, 64);
    return !board.intersects(area) || take(item, area);
  }

  private boolean take(Item cut, Geometry area) {
    Geometry left = Areas.difference(rest, area);
    boolean holds = left.getNumGeometries() == 1;
    if (holds) {
      rest = left;
      cuts.add(cut);
    }
    return holds;
  }

  private void add(double diameter, int upper, int lower, Coordinate centre) {
    Geometry point = Areas.FACTORY.createPoint(centre);
    if (board.intersects(point)
        || upper == lower && board.getGeometry().isWithinDistance(point, 0.49 * diameter)) {
      Kind kind =
          new Kind(
              diameter,
              upper,
              lower,
              upper == lower
                  ? new ViaPads.Found("", List.of())
                  : pads.take(centre, diameter, upper, lower));
      centres.computeIfAbsent(kind, key -> new ArrayList<>()).add(centre);
    }
  }

  private static List<DrillFile.Hit> row(DrillFile.Slot slot) {
    LengthIndexedLine path = new LengthIndexedLine(slot.path());
    int steps = (int) Math.min(10_000, Math.ceil(2 * path.getEndIndex() / slot.diameter()));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> path.extractPoint(path.getEndIndex() * i / steps))
        .map(point -> new DrillFile.Hit(point.x, point.y, slot.diameter(), true))
        .toList();
  }

  private Drilling vias(Kind kind, Lattice lattice) {
    Drilling item = FACTORY.createVia();
    if (lattice.columns().count() * lattice.rows().count() > 1) {
      ViaArray array = FACTORY.createViaArray();
      array.setColumns(Integer.toString(lattice.columns().count()));
      array.setRows(Integer.toString(lattice.rows().count()));
      array.setPitch(
          notation.length(
              (lattice.columns().count() > 1 ? lattice.columns() : lattice.rows()).pitch()));
      if (lattice.rows().count() > 1
          && !array.getPitch().equals(notation.length(lattice.rows().pitch()))) {
        array.setRowPitch(notation.length(lattice.rows().pitch()));
      }
      item = array;
    }
    List<Copper> span =
        coppers.subList(kind.upper(), kind.lower() + 1).stream().map(notation::copper).toList();
    if (kind.pads().net().isEmpty()) {
      item.setDiameter(notation.length(kind.diameter()));
      if (span.size() < coppers.size()) {
        item.setFrom(span.get(0));
        item.setTo(span.get(span.size() - 1));
      }
    } else {
      item.setNet(kind.pads().net());
      item.setPadstack(pads.padstack(kind.diameter(), span, kind.pads().diameters()));
    }
    return notation.at(item, lattice.columns().middle(), lattice.rows().middle());
  }
}
