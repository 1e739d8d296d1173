package org.finlay.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Lands;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.BackDrill;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Drilling;
import org.finlay.model.design.Element;
import org.finlay.model.design.Land;
import org.finlay.model.design.Padstack;
import org.finlay.model.design.Side;
import org.finlay.model.design.Stack;
import org.finlay.model.design.Stitching;
import org.finlay.model.design.Via;
import org.finlay.model.design.ViaArray;
import org.finlay.model.design.ViaFence;
import org.finlay.model.design.ViaSpan;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Draws vias, their arrays and their fences, bare or with a padstack. */
final class Vias {
  private final Stack stack;
  private final Scope scope;
  private final Layers layers;

  /** Checks the stack's via spans, and throws a fault in one. */
  Vias(Stack stack, Scope scope, Layers layers) {
    this.stack = stack;
    this.scope = scope;
    this.layers = layers;
    Set<String> names = new HashSet<>();
    for (ViaSpan span : stack.getSpans()) {
      if (layers.copper(span.getFrom(), Place.of(span))
          == layers.copper(span.getTo(), Place.of(span))) {
        throw new DesignException(span, "it must join two different copper layers.");
      }
      if (!names.add(span.getName())) {
        throw new DesignException(span, "the name is used twice.");
      }
    }
  }

  /**
   * A plane of the via's own net is joined to it, unless the padstack has a land there that says
   * otherwise.
   */
  static double antipad(Lands lands, String net, int copper, Layers layers) {
    boolean joined = !net.isEmpty() && net.equals(layers.nets().get(copper));
    return lands.antipads().getOrDefault(copper, joined ? 0 : lands.antipad());
  }

  /** Reports the faults of padstacks, even of those that nothing uses. */
  void checkPadstacks(Findings findings) {
    Set<String> names = new HashSet<>();
    for (Padstack padstack : stack.getPadstacks()) {
      findings.attempt(
          Place.of(padstack),
          () -> {
            if (!names.add(padstack.getName())) {
              throw new DesignException(padstack, "the name is used twice.");
            }
            drill(padstack, "", Place.of(padstack));
          });
    }
  }

  void draw(Drilling item, Place place, Strokes strokes) {
    Drill drill = drill(item, place);
    List<Coordinate> centres = List.of();
    if (item instanceof Via via) {
      centres =
          List.of(
              new Coordinate(
                  scope.field(place, "x", via.getX()).millimetres(),
                  scope.field(place, "y", via.getY()).millimetres()));
    } else if (item instanceof ViaArray array) {
      centres = grid(array);
    } else if (item instanceof Stitching grid) {
      strokes.stitchings.add(
          new Flooding.Stitching(
              Flooding.area(grid.getPoints(), scope),
              size(grid, "pitch", grid.getPitch()),
              size(grid, "clearance", grid.getClearance()),
              drill));
    } else if (item instanceof ViaFence fence) {
      List<Coordinate> points =
          new ArrayList<>(Corners.of(fence.getPoints(), fence.isClosed(), scope));
      if (fence.isClosed() && !points.isEmpty()) {
        points.add(points.get(0));
      }
      double pitch = size(fence, "pitch", fence.getPitch());
      double offset = scope.field(fence, "offset", fence.getOffset()).atLeast(0).millimetres();
      LineString path = Shapes.line(points);
      if (offset == 0) {
        centres = Fences.along(path, pitch);
      } else {
        Fences.requireFew(path.getLength(), pitch);
        strokes.corridors.add(new Corridor(path, offset, pitch, drill));
      }
    }
    centres.forEach(centre -> strokes.holes.add(drill.at(centre)));
  }

  private Drill drill(Drilling item, Place place) {
    String net = Objects.requireNonNullElse(item.getNet(), "");
    if (item.getPadstack() == null) {
      if (item.getDiameter() == null) {
        throw new DesignException(place, "give it a diameter or a padstack.");
      }
      int[] ends = ends(item.getFrom(), item.getTo(), item.getSpan(), place);
      return new Drill(
          size(item, "diameter", item.getDiameter()), ends[0], ends[1], place, net, Lands.NONE);
    }
    if (item.getDiameter() != null
        || item.getFrom() != null
        || item.getTo() != null
        || item.getSpan() != null) {
      throw new DesignException(
          place, "its padstack gives its diameter and its layers. Remove its own.");
    }
    return drill(
        Names.resolved(item.getPadstack(), stack.getPadstacks(), place, "padstack"), net, place);
  }

  private Drill drill(Padstack padstack, String net, Place user) {
    Place place = Place.of(padstack);
    int[] ends = ends(padstack.getFrom(), padstack.getTo(), padstack.getSpan(), place);
    Drill bare =
        new Drill(
            size(padstack, "drill", padstack.getDrill()), ends[0], ends[1], place, net, Lands.NONE);
    Map<Integer, Double> pads = new HashMap<>();
    Map<Integer, Double> antipads = new HashMap<>();
    double pad = diameter(padstack, "pad", padstack.getPad(), bare);
    IntStream.of(ends).forEach(end -> pads.put(end, pad));
    for (BackDrill back : padstack.getBackDrills()) {
      pads.remove(layers.outer(back.getSide() == Side.ABOVE));
      pads.put(layers.copper(back.getTo(), Place.of(back)), pad);
    }
    Set<Integer> seen = new HashSet<>();
    for (Land land : padstack.getLands()) {
      int copper = layers.copper(land.getLayer(), Place.of(land));
      if (copper < bare.upper() || copper > bare.lower() || !seen.add(copper)) {
        throw new DesignException(
            land,
            seen.contains(copper)
                ? "that layer has a land already."
                : "the via does not reach " + land.getLayer().getName() + ".");
      }
      if (land.getPad() != null) {
        pads.put(copper, diameter(land, "pad", land.getPad(), bare));
      }
      if (land.getAntipad() != null) {
        antipads.put(copper, diameter(land, "antipad", land.getAntipad(), bare));
      }
    }
    Lands usual =
        new Lands(
            pads,
            antipads,
            diameter(padstack, "antipad", padstack.getAntipad(), bare),
            padstack.getOpening() == null ? 0 : size(padstack, "opening", padstack.getOpening()),
            padstack.getBackDrills().stream().map(back -> backDrill(back, bare)).toList());
    if (usual.backDrills().stream().map(Lands.BackDrill::above).distinct().count()
        < usual.backDrills().size()) {
      throw new DesignException(place, "it may have one back-drill from each side.");
    }
    for (int copper = bare.upper(); copper <= bare.lower(); copper++) {
      // Each clearance is written down, so that it holds when the design is placed in another.
      double antipad = antipad(usual, net, copper, layers);
      antipads.put(copper, antipad);
      if (antipad > 0 && antipad <= pads.getOrDefault(copper, 0.0) && layers.isPlane(copper)) {
        throw new DesignException(
            place,
            "its pad fills its antipad on the plane "
                + layers.stack().coppers().get(copper).name()
                + ". Widen the antipad, or make it 0 in a land for that layer.");
      }
    }
    return new Drill(
        bare.diameter(),
        bare.upper(),
        bare.lower(),
        user,
        net,
        new Lands(pads, antipads, usual.antipad(), usual.opening(), usual.backDrills()));
  }

  private Lands.BackDrill backDrill(BackDrill back, Drill via) {
    boolean above = back.getSide() == Side.ABOVE;
    Lands.BackDrill drill =
        new Lands.BackDrill(
            above,
            layers.copper(back.getTo(), Place.of(back)),
            diameter(back, "diameter", back.getDiameter(), via),
            scope.field(back, "stub", back.getStub()).atLeast(0).millimetres());
    if ((above ? via.upper() : via.lower()) != layers.outer(above)
        || layers.stack().isCovered(above)) {
      throw new DesignException(
          back, "the via must reach that side, which must have no metal cover.");
    }
    if (drill.copper() <= via.upper()
        || drill.copper() >= via.lower()
        || drill.diameter() == 0
        || !drill.cuts(layers.outer(above), layers.stack())) {
      throw new DesignException(
          back,
          "it must stop short of an inner layer of the via, with a stub that ends inside the board.");
    }
    return drill;
  }

  /** Of a pad or an antipad: 0 for none, or else more than the drill. */
  private double diameter(Element owner, String name, String text, Drill drill) {
    double diameter = text == null ? 0 : scope.field(owner, name, text).atLeast(0).millimetres();
    if (diameter > 0 && diameter <= drill.diameter()) {
      throw new DesignException(
          owner,
          name
              + " \""
              + text
              + "\" is "
              + Numbers.brief(diameter)
              + " mm across, but must be more than the drill's "
              + Numbers.brief(drill.diameter())
              + " mm.");
    }
    return diameter;
  }

  /** The two coppers that are named directly or by a span; by default the outermost. */
  private int[] ends(Copper from, Copper to, ViaSpan span, Place place) {
    if (span == null) {
      return new int[] {
        from == null ? 0 : layers.copper(from, place),
        to == null ? layers.count() - 1 : layers.copper(to, place)
      };
    }
    if (from != null || to != null) {
      throw new DesignException(place, "give it either a span, or from and to.");
    }
    ViaSpan found = Names.resolved(span, stack.getSpans(), place, "via span");
    return ends(found.getFrom(), found.getTo(), null, place);
  }

  private List<Coordinate> grid(ViaArray array) {
    int columns = Repetition.count(scope, array, "columns", array.getColumns());
    int rows = Repetition.count(scope, array, "rows", array.getRows());
    if ((long) columns * rows > Fences.MOST_HOLES) {
      throw new DesignException(
          array,
          columns
              + " columns of "
              + rows
              + " rows are over the limit of "
              + Fences.MOST_HOLES
              + " holes in one array.");
    }
    double pitch = size(array, "pitch", array.getPitch());
    return Repetition.grid(
        new Coordinate(
            scope.field(array, "x", array.getX()).millimetres(),
            scope.field(array, "y", array.getY()).millimetres()),
        columns,
        rows,
        pitch,
        array.getRowPitch() == null ? pitch : size(array, "rowPitch", array.getRowPitch()));
  }

  private double size(Element owner, String name, String text) {
    return scope.field(owner, name, text).positive().millimetres();
  }
}
