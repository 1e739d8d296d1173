package org.finlay.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Connection;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Places the items of one group by their connections, and checks that each joint fits. */
final class Connections {
  /** Pins this near, in millimetres, are at one place. */
  static final double TOUCHING = 1e-5;

  /** Pins that face each other to within this many degrees are in line. */
  private static final double IN_LINE = 1e-3;

  /** Widths at a joint that differ by more than this share are reported. */
  private static final double MISFIT = 0.02;

  /** How far a seam's patch reaches into each side at most, in millimetres. */
  private static final double SEAM = 0.02;

  private final List<Item> items;
  private final Layers layers;
  private final Findings findings;

  /** What each item has drawn, in the group's coordinates. One with a fault is missing. */
  private final Map<Item, Strokes> placed;

  private final Map<Pin, Pin> partners = new IdentityHashMap<>();

  Connections(List<Item> items, Layers layers, Findings findings) {
    this.items = items;
    placed = new IdentityHashMap<>(items.size());
    this.layers = layers;
    this.findings = findings;
  }

  static List<Connection> of(Item item) {
    return item instanceof Connectable connectable ? connectable.getConnections() : List.of();
  }

  /**
   * Draws each item after those that place it. One that is placed from a faulty item is left out.
   *
   * @param placing the connections that place an item
   */
  void drawAll(Function<Item, List<Connection>> placing, BiFunction<Item, Place, Strokes> drawing) {
    Map<Item, List<Item>> waiting = new IdentityHashMap<>();
    Map<Item, Item> awaited = new LinkedHashMap<>();
    Deque<Item> ready = new ArrayDeque<>(items);
    while (!ready.isEmpty()) {
      Item item = ready.pop();
      awaited.remove(item);
      Item missing = null;
      for (Connection connection : placing.apply(item)) {
        Item target = connection.getTo();
        missing =
            target.eContainer() == item.eContainer() && !placed.containsKey(target)
                ? target
                : missing;
      }
      if (missing != null) {
        waiting.computeIfAbsent(missing, key -> new ArrayList<>()).add(item);
        awaited.put(item, missing);
      } else {
        Place place = Place.of(item);
        if (findings.attempt(place, () -> placed.put(item, drawing.apply(item, place)))
            && waiting.containsKey(item)) {
          waiting.remove(item).forEach(ready::push);
        }
      }
    }
    reportCycles(awaited);
    joinAll();
  }

  /** All that was drawn, in the order of the items. */
  Strokes strokes() {
    Strokes all = new Strokes();
    for (Item item : items) {
      if (placed.containsKey(item)) {
        all.append(
            placed.get(item),
            path ->
                !(item instanceof Connectable)
                    ? path
                    : item.getName() == null ? null : item.getName() + "." + path);
      }
    }
    return all;
  }

  /** The pin that a connection or a port leads to. */
  Pin target(Element user, Item item, String path) {
    Element owner = user instanceof Connection ? (Element) user.eContainer() : user;
    if (Links.isPlaceholder(item)) {
      throw Names.noItem(
          user,
          item.getName(),
          items.stream()
              .filter(
                  other ->
                      other != owner
                          && (other instanceof Connectable
                              || other instanceof org.finlay.model.design.Pin))
              .toList(),
          "item with pins");
    }
    if (item.eContainer() != owner.eContainer()) {
      throw new DesignException(
          user,
          "it leads out of its group, to " + item.getName() + ". Connect the group as a whole.");
    }
    if (!placed.containsKey(item)) {
      throw new DesignException(user, "it is open, since " + item.getName() + " cannot be drawn.");
    }
    return pin(user, placed.get(item), item.getName(), path);
  }

  Pin target(Connection connection) {
    return target(connection, connection.getTo(), connection.getToPin());
  }

  /** The motion that puts an item's pin on the one that its connection leads to, facing it. */
  AffineTransformation motion(Connection connection, Strokes drawn) {
    Pin target = target(connection);
    AffineTransformation motion = Placement.mirror((Item) connection.eContainer());
    Pin own =
        new Placement(motion, source -> source)
            .moved(pin(connection, drawn, "its own item", connection.getPin()));
    // Rounding keeps the error of one joint's angle from adding up along a chain.
    double degrees = Math.rint((target.degrees() + 180 - own.degrees()) * 1e9) / 1e9;
    return motion
        .translate(-own.x(), -own.y())
        .rotate(Math.toRadians(degrees))
        .translate(target.x(), target.y());
  }

  /** Refuses a position beside the connection that gives one. */
  static void requireUnplaced(Element element) {
    for (String name : List.of("x", "y", "rotation")) {
      EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
      if (feature != null && element.eIsSet(feature)) {
        throw new DesignException(
            element, "it is over-constrained: its connection places it. Remove its " + name + ".");
      }
    }
  }

  /** A pin need not be named if it is the only one. */
  static Pin pin(Element user, Strokes strokes, String holder, String path) {
    List<Pin> found =
        strokes.pins.stream()
            .filter(pin -> path == null || path.equals(pin.path()))
            .map(Strokes.NamedPin::pin)
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    String choices =
        Names.choices(
            strokes.pins.stream()
                .map(Strokes.NamedPin::path)
                .filter(Objects::nonNull)
                .distinct()
                .toList());
    throw new DesignException(
        user,
        strokes.pins.isEmpty()
            ? "it is open, since " + holder + " has no pins."
            : path == null
                ? "say which pin of " + holder + " it joins." + choices
                : found.isEmpty()
                    ? "it is open, since " + holder + " has no pin \"" + path + "\"." + choices
                    : holder + " has more than one pin \"" + path + "\". Rename one of its items.");
  }

  /**
   * Each item that is left waits for one other, so following those leads to a fault or round a
   * cycle.
   */
  private void reportCycles(Map<Item, Item> awaited) {
    Set<Item> seen = new HashSet<>();
    for (Item start : awaited.keySet()) {
      List<Item> trail = new ArrayList<>();
      Item item = start;
      for (; item != null && seen.add(item); item = awaited.get(item)) {
        trail.add(item);
      }
      if (trail.contains(item)) {
        List<String> names =
            trail.subList(trail.indexOf(item), trail.size()).stream().map(Item::getName).toList();
        findings.fault(
            new DesignException(
                item,
                "its connections place it from itself: "
                    + Names.cycle(names)
                    + ". Give one of these a position of its own."));
      }
    }
  }

  private void joinAll() {
    Map<Item, Integer> order = new IdentityHashMap<>();
    for (Item item : items) {
      for (Connection connection : placed.containsKey(item) ? of(item) : List.<Connection>of()) {
        if (order.isEmpty()) {
          items.forEach(one -> order.put(one, order.size()));
        }
        Item later =
            order.getOrDefault(connection.getTo(), -1) > order.get(item)
                ? connection.getTo()
                : item;
        findings.attempt(Place.of(connection), () -> join(connection, item, later));
      }
    }
  }

  private void join(Connection connection, Item item, Item later) {
    Pin own = pin(connection, placed.get(item), "its own item", connection.getPin());
    Pin other = target(connection);
    String named =
        "pin "
            + Objects.requireNonNullElse(connection.getToPin(), other.name())
            + (connection.getTo() instanceof Connectable
                ? " of " + connection.getTo().getName()
                : "");
    String at = Numbers.position(other.x(), other.y());
    double gap = Math.hypot(own.x() - other.x(), own.y() - other.y());
    double skew = Math.abs(Math.IEEEremainder(own.degrees() - other.degrees() - 180, 360));
    if (gap > TOUCHING || skew > IN_LINE) {
      throw new DesignException(
          connection,
          "it is over-constrained: an earlier connection leaves pin "
              + own.name()
              + " "
              + (gap > TOUCHING
                  ? Numbers.brief(gap) + " mm away from "
                  : Numbers.brief(skew) + " degrees askew to ")
              + named
              + " at "
              + at
              + ". Put a line between the two.");
    }
    if (own.copper() != other.copper()) {
      throw new DesignException(
          connection,
          "at "
              + at
              + " it does not fit: pin "
              + own.name()
              + " is on "
              + layerOf(own)
              + ", and "
              + named
              + " on "
              + layerOf(other)
              + ".");
    }
    if (partners.get(own) == other) {
      return;
    }
    if (partners.containsKey(own) || partners.containsKey(other)) {
      throw new DesignException(
          connection,
          "it is over-constrained: "
              + (partners.containsKey(own) ? "pin " + own.name() : named)
              + " is joined to "
              + partners.getOrDefault(own, partners.get(other)).source().label()
              + " already. Use a tee.");
    }
    partners.put(own, other);
    partners.put(other, own);
    boolean plane = layers.isPlane(own.copper());
    List<PinSection.Band> near = new PinSection(placed.get(item), own, plane).bands();
    List<PinSection.Band> far =
        new PinSection(placed.get(connection.getTo()), other, plane).bands();
    if (!near.isEmpty() && !far.isEmpty()) {
      if (near.get(0).metal() != far.get(0).metal()
          || Math.abs(near.get(0).width() / far.get(0).width() - 1) > MISFIT) {
        findings.warn(
            Place.of(connection),
            "at "
                + at
                + " it does not fit: it joins "
                + describe(near.get(0))
                + " to "
                + describe(far.get(0))
                + " at "
                + named
                + ".");
      }
      near.forEach(one -> far.forEach(facing -> closeSeam(own, one, facing, placed.get(later))));
    }
  }

  /**
   * Shapes that end on one line can round to a nanometre apart, which would open a strip or short a
   * slot. A rhombus that lies within both closes the seam, and adds no corner of its own.
   */
  private static void closeSeam(
      Pin pin, PinSection.Band own, PinSection.Band facing, Strokes strokes) {
    double from = Math.max(own.from(), -facing.to());
    double to = Math.min(own.to(), -facing.from());
    if (own.metal() != facing.metal() || !own.drawn() || !facing.drawn() || to - from < SEAM / 20) {
      return;
    }
    double reach = Math.min(SEAM, (to - from) / 20);
    Geometry rhombus =
        new AffineTransformation()
            .rotate(Math.toRadians(pin.degrees()))
            .translate(pin.x(), pin.y())
            .transform(
                Shapes.polygon(
                    List.of(
                        new Coordinate(0, from),
                        new Coordinate(reach, (from + to) / 2),
                        new Coordinate(0, to),
                        new Coordinate(-reach, (from + to) / 2))));
    strokes.pieces.add(
        new Strokes.Stroke(
            new Piece(pin.copper(), own.metal(), rhombus, pin.source()), Strokes.Use.SEAM, 0));
  }

  private static String describe(PinSection.Band band) {
    return (band.metal() ? "a strip of " : "a gap of ")
        + Numbers.brief(Math.rint(band.width() * 1e4) / 1e4)
        + " mm";
  }

  private String layerOf(Pin pin) {
    return layers.stack().coppers().get(pin.copper()).name();
  }
}
