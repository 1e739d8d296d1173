package org.finlay.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.finlay.layout.Blueprint;
import org.finlay.model.Traversal;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.design.Outline;

/** Finds the elements whose own coordinates place others, through groups and connections. */
final class Anchors {
  private Anchors() {}

  /** Whether an element's coordinates are those that it has on the board. */
  static boolean standsAlone(Element element) {
    return !(element.eContainer() instanceof Group)
        && leaders(element).isEmpty()
        && !(element instanceof Outline outline
            && (outline.getMargin() != null || !outline.eCrossReferences().isEmpty()));
  }

  /**
   * What must move for some elements to move and stay connected. A line that runs between two pins
   * is among those only if it has points of its own.
   */
  static List<Element> of(List<? extends Element> elements) {
    return of(elements, Traversal::outermost);
  }

  /** The same within the group that the elements lie in, which stays where it is. */
  static List<Element> inPlace(List<? extends Element> elements) {
    return of(elements, element -> element);
  }

  private static List<Element> of(List<? extends Element> elements, UnaryOperator<Element> whole) {
    Set<Element> seen = new HashSet<>();
    List<Element> anchors = new ArrayList<>();
    Deque<Element> open = new ArrayDeque<>(elements);
    while (!open.isEmpty()) {
      Element element = whole.apply(open.pop());
      if (seen.add(element) && element.eContainer() != null) {
        List<Item> leaders = leaders(element);
        if (leaders.isEmpty() || leaders.size() > 1 && !Attributes.points(element).isEmpty()) {
          anchors.add(element);
        } else {
          open.addAll(leaders);
        }
      }
    }
    return anchors;
  }

  /** The items that some anchors place by single connections, however many lie between. */
  static List<Item> followers(Design design, List<Element> anchors) {
    Map<Element, List<Item>> led =
        design.getItems().stream()
            .filter(item -> !leaders(item).isEmpty())
            .collect(Collectors.groupingBy(item -> leaders(item).get(0)));
    Set<Item> followers = new LinkedHashSet<>();
    Deque<Element> open = new ArrayDeque<>(anchors);
    while (!open.isEmpty()) {
      led.getOrDefault(open.pop(), List.of()).stream().filter(followers::add).forEach(open::add);
    }
    return followers.stream().filter(item -> leaders(item).size() == 1).toList();
  }

  /** Whether an item's place depends on another's, however many connections lie between. */
  static boolean follows(Item item, Item leader) {
    Set<Item> seen = new HashSet<>();
    Deque<Item> open = new ArrayDeque<>(List.of(item));
    while (!open.isEmpty()) {
      leaders(open.pop()).stream().filter(seen::add).forEach(open::add);
    }
    return seen.contains(leader);
  }

  /** The items that place an element by its connections. */
  private static List<Item> leaders(Element element) {
    return Connecting.targets(element).stream()
        .limit(element instanceof Item item && Blueprint.runsBetweenPins(item) ? 2 : 1)
        .toList();
  }
}
