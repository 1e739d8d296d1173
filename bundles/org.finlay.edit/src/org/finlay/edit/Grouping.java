package org.finlay.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.Array;
import org.finlay.model.design.CircularArray;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Connection;
import org.finlay.model.design.Copy;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.design.WavePort;
import org.finlay.model.expression.Rewriting;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;

/**
 * Gathers items into groups and arrays, and takes groups apart. Nothing moves, and connections
 * hold.
 */
public final class Grouping {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private Grouping() {}

  /** Whether elements are items, all in one group or in none. */
  public static boolean appliesTo(List<? extends Element> elements) {
    return elements.stream().allMatch(Item.class::isInstance)
        && elements.stream().map(Element::eContainer).distinct().count() == 1;
  }

  public static Group group(Design design, List<? extends Element> items) {
    return gather(design, items, FACTORY.createGroup(), "group", "");
  }

  /** The items, and one copy of them a pitch to the right. */
  public static Group array(Design design, List<? extends Element> items, double pitch) {
    Lengths lengths = new Lengths(design);
    Array array = FACTORY.createArray();
    array.setColumns("2");
    array.setPitch(lengths.text(pitch));
    array.setX(lengths.text(pitch / 2));
    return gather(design, items, array, "array", "1.");
  }

  /** The items, and three copies of them round the origin. */
  public static Group circularArray(Design design, List<? extends Element> items) {
    CircularArray array = FACTORY.createCircularArray();
    array.setCount("4");
    return gather(design, items, array, "ring", "1.");
  }

  /** Draws a group again, some millimetres further right. The copy follows changes to the group. */
  public static Copy linkedCopy(Design design, Group group, double right) {
    List<Item> siblings = Traversal.items(group.eContainer());
    if (group.getName() == null) {
      group.setName(Attributes.freeName("group", siblings));
    }
    Copy copy = FACTORY.createCopy();
    copy.setName(Attributes.freeName("copy", siblings));
    copy.setOf(group);
    Stream.of("x", "y", "rotation", "mirror")
        .forEach(name -> Attributes.set(copy, name, Attributes.get(group, name)));
    new Lengths(design).shift(copy, right, 0);
    siblings.add(copy);
    requireReadable(design);
    return copy;
  }

  /** Puts the items of a group, which is in no other, in its place. */
  public static List<Item> ungroup(Design design, Group group) {
    boolean isPlain =
        group.eClass() == DesignPackage.Literals.GROUP || group instanceof Combination;
    if (!isPlain || group.eContainer() != design) {
      throw new DesignException(
          group, "only a plain group that is in no other can be taken apart.");
    }
    for (Copy copy : Traversal.all(design, Copy.class)) {
      if (copy.getOf() == group) {
        throw new DesignException(group, "it is used by " + Place.of(copy).label() + ".");
      }
    }
    if (!group.getConnections().isEmpty()) {
      throw new DesignException(group, "its connection places it. Disconnect it first.");
    }
    double quarters =
        new Scope(design, fault -> {}).field(group, "rotation", group.getRotation()).degrees() / 90;
    if (quarters != Math.rint(quarters) || !Rewriting.variables(group.getRotation()).isEmpty()) {
      throw new DesignException(
          group,
          "its items can take over only a fixed turn by right angles. Change its rotation first.");
    }
    relink(design, Set.of(group), (item, path) -> inside(group, path));
    List<Item> items = List.copyOf(group.getItems());
    int index = design.getItems().indexOf(group);
    design.getItems().remove(index);
    for (Item item : items) {
      if (item.getName() != null) {
        item.setName(Attributes.freeName(item.getName(), design.getItems()));
      }
      design.getItems().add(index++, item);
    }
    Arranging arranging = new Arranging(design);
    if (group.isMirror()) {
      arranging.mirror(items, true, new Coordinate());
    }
    for (int turn = 0; turn < Math.floorMod((long) quarters, 4); turn++) {
      arranging.rotate(items, new Coordinate());
    }
    arranging.moveBy(items, group.getX(), group.getY());
    requireReadable(design);
    return items;
  }

  /** A pin, as a connection names it. */
  private record Target(Item item, String path) {}

  /** The prefix starts the path of each pin in the group's first copy. */
  private static Group gather(
      Design design, List<? extends Element> elements, Group group, String name, String prefix) {
    Set<Element> chosen = new HashSet<>(elements);
    List<Item> siblings = Traversal.items(elements.get(0).eContainer());
    List<Item> items = siblings.stream().filter(chosen::contains).toList();
    for (Item item : items) {
      for (Item target : Connecting.targets(item)) {
        if (!chosen.contains(target)) {
          throw new DesignException(
              item,
              "it is connected to " + target.getName() + ". Select that too, or disconnect it.");
        }
      }
    }
    relink(
        design,
        chosen,
        (item, path) ->
            new Target(
                group, prefix + item.getName() + (item instanceof Connectable ? "." + path : "")));
    group.setName(Attributes.freeName(name, siblings));
    siblings.add(siblings.indexOf(items.get(items.size() - 1)), group);
    siblings.removeAll(chosen);
    group.getItems().addAll(items);
    requireReadable(design);
    return group;
  }

  /** Redirects each connection that leads into some items from outside them. */
  private static void relink(
      Design design, Set<? extends Element> items, BiFunction<Item, String, Target> change) {
    for (Element user : Traversal.all(design)) {
      Item to =
          user instanceof Connection connection && !items.contains(connection.eContainer())
              ? connection.getTo()
              : user instanceof WavePort port ? port.getTo() : null;
      if (to != null && items.contains(to)) {
        Target target =
            change.apply(
                to,
                Objects.requireNonNullElseGet(
                    Attributes.get(user, "toPin"), () -> onlyPin(design, to)));
        user.eSet(user.eClass().getEStructuralFeature("to"), target.item());
        Attributes.set(user, "toPin", target.path());
      }
    }
  }

  private static String onlyPin(Design design, Item item) {
    return !(item instanceof Connectable)
        ? ""
        : Flattening.of(design, fault -> {}).poses().stream()
            .filter(pose -> pose.item() == item && pose.pins().size() == 1)
            .map(pose -> pose.pins().get(0).name())
            .findFirst()
            .orElseThrow(
                () ->
                    new DesignException(item, "a connection to it names no pin. Mend that first."));
  }

  private static Target inside(Group group, String path) {
    for (Item item : group.getItems()) {
      if (item instanceof org.finlay.model.design.Pin && path.equals(item.getName())) {
        return new Target(item, null);
      }
      if (item instanceof Connectable && path.startsWith(item.getName() + ".")) {
        return new Target(item, path.substring(item.getName().length() + 1));
      }
    }
    throw new DesignException(
        group, "a connection leads to its pin " + path + ", which it lacks. Mend that first.");
  }

  static void requireReadable(Design design) {
    Links.firstMisread(design)
        .ifPresent(
            user -> {
              throw new DesignException(
                  user,
                  "it could no longer name what it refers to. Select it too, or rename that.");
            });
  }
}
