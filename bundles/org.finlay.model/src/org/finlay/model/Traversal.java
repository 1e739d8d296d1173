package org.finlay.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;

/** Walks a design's elements, in the order of the file. */
public final class Traversal {
  private Traversal() {}

  /** An element and all that it holds, each before its own parts. */
  public static List<Element> all(Element root) {
    List<Element> all = new ArrayList<>();
    collect(root, all);
    return all;
  }

  /** Those of one kind, however deep in groups they are. */
  public static <T> List<T> all(Element root, Class<T> kind) {
    return all(root).stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The design that holds an element, if any does. */
  public static Optional<Design> design(Element element) {
    return EcoreUtil.getRootContainer(element) instanceof Design design
        ? Optional.of(design)
        : Optional.empty();
  }

  /** The outermost group that holds an item, or else the element itself. */
  public static Element outermost(Element element) {
    return element.eContainer() instanceof Group group ? outermost(group) : element;
  }

  /** The items of a design or a group; none for anything else. */
  public static List<Item> items(EObject holder) {
    return holder instanceof Design design
        ? design.getItems()
        : holder instanceof Group group ? group.getItems() : List.of();
  }

  private static void collect(Element element, List<Element> all) {
    all.add(element);
    if (!element.eClass().getEAllContainments().isEmpty()) {
      element.eContents().forEach(part -> collect((Element) part, all));
    }
  }
}
