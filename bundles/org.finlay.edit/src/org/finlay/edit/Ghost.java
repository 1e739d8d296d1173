package org.finlay.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.finlay.edit.draft.Snapshot;
import org.finlay.layout.Flattening;
import org.finlay.layout.FlatteningCache;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Traversal;
import org.finlay.model.design.Copy;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;

/**
 * What a drag moves and pulls along, apart from the rest of the board. It is drawn in a time that
 * does not grow with the board. It works on a copy, so any one thread may use it.
 */
public final class Ghost {
  private final Design chain;
  private final List<Item> dragged;
  private final History moves;
  private final FlatteningCache cache = new FlatteningCache();

  /** The elements are items that lie in no group. */
  public Ghost(Design design, List<? extends Element> elements) {
    Set<Element> linked = linked(design, elements);
    Snapshot snapshot = new Snapshot(design);
    chain = snapshot.design();
    List<Item> kept =
        chain.getItems().stream().filter(item -> linked.contains(snapshot.original(item))).toList();
    chain.getItems().clear();
    chain.getItems().addAll(kept);
    // The outline may follow ports on items that are left out.
    chain.getPorts().clear();
    chain.setOutline(DesignFactory.eINSTANCE.createOutline());
    chain.getOutline().setWidth("4 m");
    chain.getOutline().setHeight("4 m");
    dragged =
        kept.stream().filter(element -> elements.contains(snapshot.original(element))).toList();
    moves = new History(chain, () -> {});
  }

  /** Moved by some millimetres from where the drag began; empty if the stack is at fault. */
  public Optional<Artwork> at(double right, double up) {
    try {
      moves.amend(this, "Move", () -> new Arranging(chain).move(dragged, right, up));
      return Optional.of(Flattening.of(chain, fault -> {}, cache));
    } catch (DesignException e) {
      return Optional.empty();
    }
  }

  /** Some elements, and all that connections and copies tie to them. */
  private static Set<Element> linked(Design design, List<? extends Element> elements) {
    Map<Element, List<Element>> neighbours = new HashMap<>();
    BiConsumer<Element, Element> tie =
        (from, to) -> neighbours.computeIfAbsent(from, any -> new ArrayList<>()).add(to);
    for (Item item : design.getItems()) {
      for (Item target : Connecting.targets(item)) {
        tie.accept(item, target);
        tie.accept(target, item);
      }
      originals(item).forEach(original -> tie.accept(item, Traversal.outermost(original)));
    }
    Set<Element> linked = new HashSet<>(elements);
    Deque<Element> open = new ArrayDeque<>(elements);
    while (!open.isEmpty()) {
      neighbours.getOrDefault(open.pop(), List.of()).stream()
          .filter(linked::add)
          .forEach(open::add);
    }
    return linked;
  }

  /** The groups of which an item is a copy, or holds one. */
  private static Stream<Group> originals(Item item) {
    if (item instanceof Group group) {
      return group.getItems().stream().flatMap(Ghost::originals);
    }
    return item instanceof Copy copy ? Stream.ofNullable(copy.getOf()) : Stream.empty();
  }
}
