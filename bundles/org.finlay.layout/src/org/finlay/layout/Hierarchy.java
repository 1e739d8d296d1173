package org.finlay.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Pose;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Component;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Connection;
import org.finlay.model.design.Copy;
import org.finlay.model.design.Drilling;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.design.Milling;
import org.finlay.model.design.PinNet;
import org.finlay.model.design.Shape;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Draws a design's items, and those of its groups within them, each where it belongs. */
final class Hierarchy {
  private static final int DEEPEST = 100;

  private final Scope scope;
  private final Layers layers;
  private final Primitives primitives;
  private final FlatteningCache cache;
  private final Findings findings;
  private final PlacedDesign.Nesting nesting;
  private final Repetition repetition;

  /** What each group draws about its own origin, which its copies share. */
  private final Map<Group, Strokes> groups = new HashMap<>();

  private final List<Group> underWay = new ArrayList<>();

  /** By the ids of components, since the registry is slow to ask. */
  private final Map<String, String> editions = new HashMap<>();

  private final Map<String, Boolean> lines = new HashMap<>();

  Hierarchy(
      Scope scope,
      Layers layers,
      Primitives primitives,
      FlatteningCache cache,
      Findings findings,
      PlacedDesign.Nesting nesting) {
    this.scope = scope;
    this.layers = layers;
    this.primitives = primitives;
    this.cache = cache;
    this.findings = findings;
    this.nesting = nesting;
    repetition = new Repetition(scope);
  }

  /** Draws the items of a design or a group. */
  Connections draw(List<Item> items) {
    Connections connections = new Connections(items, layers, findings);
    connections.drawAll(
        this::placing,
        (item, place) ->
            item instanceof Connectable connectable
                ? place(connectable, place, connections)
                : primitive(item, place));
    return connections;
  }

  /** Both connections of a line that runs between two pins, or else the first. */
  private List<Connection> placing(Item item) {
    List<Connection> all = Connections.of(item);
    boolean runs =
        all.size() == 2
            && item instanceof Component component
            && lines.computeIfAbsent(
                component.getType(), type -> Blueprint.runsBetweenPins(component));
    return runs || all.isEmpty() ? all : all.subList(0, 1);
  }

  /** The others are quickly drawn, or read more than the cache knows of. */
  private Strokes primitive(Item item, Place place) {
    if (!(item instanceof Shape || item instanceof Drilling || item instanceof Milling)) {
      return primitives.draw(item, place);
    }
    return new Placement(new AffineTransformation(), source -> place)
        .apply(cache.strokes(item, "", scope, () -> primitives.draw(item, place)));
  }

  private Strokes place(Connectable item, Place place, Connections connections) {
    List<Connection> placing = placing(item);
    if (!placing.isEmpty()) {
      Connections.requireUnplaced(item);
    }
    if (placing.size() < 2 && item instanceof Component line && line.getLength() != null) {
      throw new DesignException(
          line, "only a line that runs between two pins meanders to a length.");
    }
    List<Coordinate> route = placing.size() == 2 ? route((Component) item, connections) : List.of();
    Strokes own =
        item instanceof Component component
            ? component(component, route, place)
            : item instanceof Copy copy
                ? copy(copy)
                : item instanceof Group group ? group(group) : primitives.draw(item, place);
    AffineTransformation motion =
        switch (placing.size()) {
          case 0 -> Placement.motion(item, scope);
          case 1 -> connections.motion(placing.get(0), own);
          default -> new AffineTransformation();
        };
    Strokes placed =
        new Placement(motion, source -> item instanceof Group ? source : place).apply(own);
    List<Pin> pins =
        placed.pins.stream()
            .filter(pin -> pin.path() != null)
            .map(Strokes.NamedPin::byPath)
            .toList();
    if (item instanceof Component component) {
      component.getNets().forEach(net -> placed.label(net.getNet(), namedPin(net, placed)));
    }
    placed.poses.add(new Pose(item, motion, route, pins, place));
    return placed;
  }

  private static Pin namedPin(PinNet net, Strokes strokes) {
    Map<String, Pin> pins = new LinkedHashMap<>();
    strokes.pins.stream()
        .filter(pin -> pin.path() != null)
        .forEach(pin -> pins.put(pin.path(), pin.pin()));
    return Names.find(pins, net.getPin(), Place.of(net), "pin");
  }

  /** The line starts at the pin whose name comes first. */
  private List<Coordinate> route(Component line, Connections connections) {
    List<Connection> ends =
        line.getConnections().stream()
            .sorted(
                Comparator.comparing(
                    Connection::getPin, Comparator.nullsFirst(Comparator.naturalOrder())))
            .toList();
    return Routing.between(
        connections.target(ends.get(0)),
        Corners.of(line.getPoints(), false, scope),
        connections.target(ends.get(1)),
        Bending.of(line, scope));
  }

  private Strokes component(Component component, List<Coordinate> route, Place place) {
    if (Blueprint.isDesign(component)) {
      return new PlacedDesign(component).draw(scope, layers, findings, nesting);
    }
    return cache.strokes(
        component,
        List.of(editions.computeIfAbsent(component.getType(), ComponentRegistry::edition), route),
        scope,
        () -> Instance.draw(component, route, scope, layers, place));
  }

  private Strokes copy(Copy copy) {
    Group original = copy.getOf();
    if (Links.isPlaceholder(original)) {
      List<Group> visible =
          Stream.iterate(copy.eContainer(), Objects::nonNull, EObject::eContainer)
              .flatMap(holder -> Traversal.items(holder).stream())
              .filter(Group.class::isInstance)
              .map(Group.class::cast)
              .toList();
      throw Names.noItem(copy, original.getName(), visible, "group");
    }
    if (underWay.contains(original)) {
      List<String> names =
          underWay.subList(underWay.indexOf(original), underWay.size()).stream()
              .map(group -> Objects.requireNonNullElse(group.getName(), "a group"))
              .toList();
      throw new DesignException(
          copy,
          "it puts the group "
              + original.getName()
              + " inside itself: "
              + Names.cycle(names)
              + ".");
    }
    Strokes strokes = group(original);
    repetition.allow(copy, strokes, 1);
    return strokes;
  }

  private Strokes group(Group group) {
    if (!groups.containsKey(group)) {
      if (underWay.size() >= DEEPEST) {
        throw new DesignException(
            group, "groups and their copies are nested over " + DEEPEST + " deep.");
      }
      // A group with a fault is tried, and reported, only once.
      groups.put(group, new Strokes());
      underWay.add(group);
      try {
        Strokes drawn = draw(group.getItems()).strokes();
        groups.put(
            group,
            group instanceof Combination combination
                ? Booleans.of(combination, drawn)
                : repetition.of(group, drawn));
      } finally {
        underWay.remove(underWay.size() - 1);
      }
    }
    return groups.get(group);
  }
}
