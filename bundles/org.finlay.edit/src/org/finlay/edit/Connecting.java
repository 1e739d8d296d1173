package org.finlay.edit;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.finlay.layout.Blueprint;
import org.finlay.layout.Flattening;
import org.finlay.layout.Freezing;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Nearby;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Connection;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.WavePort;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Makes and breaks the connections between pins. */
public final class Connecting {
  /** Pins this near, in millimetres, are at one place. */
  private static final double TOUCHING = 1e-5;

  /** A pin of an item, by the name that a connection gives it. A pin that is an item has none. */
  record End(Item item, String name, Pin pin) {
    Coordinate at() {
      return new Coordinate(pin.x(), pin.y());
    }

    boolean meets(End other) {
      return item != other.item
          && pin.copper() == other.pin.copper()
          && at().distance(other.at()) < TOUCHING
          && Math.abs(Math.IEEEremainder(pin.degrees() - other.pin.degrees() - 180, 360)) < 1e-3;
    }
  }

  private final Artwork artwork;

  /** The pins of the chosen items that no connection uses yet. */
  private final Set<End> free = new LinkedHashSet<>();

  private Connecting(Design design, List<? extends Element> elements) {

    artwork = Flattening.of(design, fault -> {});
    Map<Element, List<End>> ends = new HashMap<>();
    artwork
        .poses()
        .forEach(
            pose ->
                ends.putIfAbsent(
                    pose.item(),
                    pose.pins().stream()
                        .map(pin -> new End(pose.item(), pin.name(), pin))
                        .toList()));
    for (Pin pin : artwork.pins()) {
      if (pin.source().origin() instanceof org.finlay.model.design.Pin item) {
        ends.putIfAbsent(item, List.of(new End(item, null, pin)));
      }
    }
    elements.forEach(element -> free.addAll(ends.getOrDefault(element, List.of())));
    for (Element user : Traversal.all(design)) {
      if (user instanceof Connection connection) {
        use(connection.eContainer(), connection.getPin());
        use(connection.getTo(), connection.getToPin());
      } else if (user instanceof WavePort port) {
        use(port.getTo(), port.getToPin());
      }
    }
  }

  /** Whether there are two or more elements that can be connected, all in one group or in none. */
  public static boolean appliesTo(List<? extends Element> elements) {
    List<? extends Element> able =
        elements.stream()
            .filter(
                element ->
                    element instanceof Connectable
                        || element instanceof WavePort
                        || element instanceof org.finlay.model.design.Pin)
            .toList();
    return able.size() > 1 && able.stream().map(Element::eContainer).distinct().count() == 1;
  }

  /**
   * Connects the pins and ports that touch, so that the others follow the first element. If just
   * two are given and they do not touch, the second moves onto the first, by their nearest pins.
   */
  public static void connect(Design design, List<? extends Element> elements) {
    Connecting joints = new Connecting(design, elements);
    int before = joints.free.size();
    joints.joinTouching(elements);
    if (joints.free.size() == before && elements.size() == 2) {
      joints.joinNearest(elements.get(0), elements.get(1));
    }
    if (joints.free.size() == before) {
      throw new DesignException(
          Place.DESIGN,
          elements.size() == 2
              ? "the two have no free pins on one layer."
              : "no free pins of these touch. To bring two together, select just those.");
    }
  }

  /** The pin at a place that no connection uses, of an item other than one. */
  static Optional<End> freeAt(Design design, Coordinate place, Item other) {
    return new Connecting(design, design.getItems())
        .free.stream()
            .filter(end -> end.item() != other && end.at().distance(place) < TOUCHING)
            .findFirst();
  }

  /** Gives an item a connection, which takes the place of its position. */
  static void attach(Connectable item, String pin, End other) {
    Connection connection = DesignFactory.eINSTANCE.createConnection();
    connection.setPin(pin);
    connection.setTo(named(other.item()));
    connection.setToPin(other.name());
    item.getConnections().add(connection);
    Stream.of("x", "y", "rotation").forEach(name -> Attributes.set(item, name, null));
  }

  /** Cuts elements loose from what they follow, and leaves them where they are. */
  public static void disconnect(Design design, List<? extends Element> elements) {
    for (Element element : elements) {
      if (element.eContainer() != design && !targets(element).isEmpty()) {
        throw new DesignException(element, "it is in a group. Ungroup that first.");
      }
    }
    elements.forEach(new Freezing(design)::freeze);
  }

  /** The items that an item's or a port's connections lead to. */
  public static List<Item> targets(Element element) {
    if (element instanceof Connectable item) {
      return item.getConnections().stream().map(Connection::getTo).toList();
    }
    return element instanceof WavePort port && port.getTo() != null
        ? List.of(port.getTo())
        : List.of();
  }

  private void use(EObject item, String pin) {
    free.removeIf(
        end -> end.item() == item && (pin == null || end.name() == null || pin.equals(end.name())));
  }

  /** Works outward from each element in turn, so that a chain hangs from one end. */
  private void joinTouching(List<? extends Element> elements) {
    Nearby<End> index = new Nearby<>(List.copyOf(free), end -> new Envelope(end.at()));
    Map<Element, List<End>> byItem = free.stream().collect(Collectors.groupingBy(End::item));
    Deque<Element> open = new ArrayDeque<>(elements);
    while (!open.isEmpty()) {
      for (End end : byItem.getOrDefault(open.pop(), List.of())) {
        for (End other : index.around(end.at(), TOUCHING)) {
          if (free.contains(end) && free.contains(other) && end.meets(other) && join(end, other)) {
            open.push(other.item());
          }
        }
      }
    }
    for (PortSite site : artwork.ports()) {
      if (site.source().origin() instanceof WavePort port
          && port.getTo() == null
          && elements.contains(port)) {
        nearest(site)
            .filter(end -> end.at().distance(new Coordinate(site.x(), site.y())) < TOUCHING)
            .ifPresent(end -> join(port, end));
      }
    }
  }

  private void joinNearest(Element first, Element second) {
    for (PortSite site : artwork.ports()) {
      if (site.source().origin() instanceof WavePort port && (port == first || port == second)) {
        nearest(site).ifPresent(end -> join(port, end));
        return;
      }
    }
    free.stream()
        .filter(end -> end.item() == first)
        .flatMap(
            end ->
                free.stream()
                    .filter(
                        other ->
                            other.item() == second && other.pin().copper() == end.pin().copper())
                    .map(other -> List.of(end, other)))
        .min(Comparator.comparingDouble(pair -> pair.get(0).at().distance(pair.get(1).at())))
        .ifPresent(pair -> join(pair.get(0), pair.get(1)));
  }

  private Optional<End> nearest(PortSite site) {
    return free.stream()
        .filter(end -> end.pin().copper() == site.copper())
        .min(
            Comparator.comparingDouble(
                end -> end.at().distance(new Coordinate(site.x(), site.y()))));
  }

  /**
   * The connection goes to an item that nothing places yet, the second if possible. Where both are
   * placed, a line takes it and runs between its two pins, so that a loop can stretch.
   */
  private boolean join(End first, End second) {
    Optional<End> taker =
        Stream.of(second, first)
            .filter(end -> end.item() instanceof Connectable)
            .filter(
                end ->
                    !Anchors.follows(end == first ? second.item() : first.item(), end.item())
                        || !targets(end.item()).isEmpty() && !isLine(end.item()))
            .min(
                Comparator.comparingInt(
                    end ->
                        targets(end.item()).isEmpty()
                            ? 0
                            : isLine(end.item())
                                ? Attributes.points(end.item()).size()
                                : Integer.MAX_VALUE));
    taker.ifPresent(
        own -> {
          attach((Connectable) own.item(), own.name(), own == first ? second : first);
          if (Blueprint.runsBetweenPins(own.item())) {
            Attributes.points(own.item()).clear();
          }
          free.remove(first);
          free.remove(second);
        });
    return taker.isPresent();
  }

  private void join(WavePort port, End end) {
    Stream.of("x", "y", "layer").forEach(name -> Attributes.set(port, name, null));
    port.setTo(named(end.item()));
    port.setToPin(end.name());
    free.remove(end);
  }

  private static boolean isLine(Item item) {
    return item instanceof Component component
        && Roles.blueprint(component).filter(Blueprint::followsPath).isPresent();
  }

  /** A connection is saved by its target's name, which must be that item's alone. */
  private static Item named(Item item) {
    List<Item> others =
        Traversal.items(item.eContainer()).stream().filter(other -> other != item).toList();
    item.setName(Attributes.freeName(Objects.requireNonNullElse(item.getName(), "part"), others));
    return item;
  }
}
