package org.finlay.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.design.Connection;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Named;
import org.finlay.model.design.Port;

/**
 * Turns the references between a design's elements into the names that are saved, and back.
 *
 * <p>A name that stands for nothing, or for two things, becomes a placeholder: an element with that
 * name and no container. So a faulty design still opens and saves whole, and flattening reports it.
 */
public final class Links {
  private final Design design;

  /** For each holder that has been searched, its elements of one class by their names. */
  private final Map<List<EObject>, Map<String, List<Element>>> index = new HashMap<>();

  private Links(Design design) {
    this.design = design;
  }

  /** The references that are no containments. */
  public static List<EReference> of(Element element) {
    return element.eClass().getEAllReferences().stream()
        .filter(reference -> !reference.isContainment())
        .toList();
  }

  /** What a reference to an element is saved as; null if it has no name. A port has its number. */
  public static String name(Element target) {
    if (target instanceof Port port) {
      return (port.getName() == null || isNumber(port.getName()))
              && port.eContainer() instanceof Design owner
          ? Integer.toString(owner.getPorts().indexOf(port) + 1)
          : port.getName();
    }
    return target instanceof Item item ? item.getName() : ((Named) target).getName();
  }

  /** What a name means in one of an element's references. */
  public static Element find(Element owner, EReference reference, String name) {
    return Traversal.design(owner)
        .flatMap(design -> new Links(design).lookUp(owner, reference.getEReferenceType(), name))
        .orElseGet(() -> placeholder(reference.getEReferenceType(), name));
  }

  /** A design's copper layer. */
  public static Copper copper(Design design, String name) {
    EClass type = DesignPackage.Literals.COPPER;
    return (Copper)
        new Links(design).lookUp(design, type, name).orElseGet(() -> placeholder(type, name));
  }

  /** The names that one of an element's references can take. */
  public static List<String> choices(Element owner, EReference reference) {
    EClass type = reference.getEReferenceType();
    return Traversal.design(owner).stream()
        .flatMap(design -> new Links(design).holders(owner, type).stream())
        .flatMap(holder -> holder.eContents().stream())
        .filter(other -> type.isInstance(other) && !EcoreUtil.isAncestor(other, owner))
        .map(other -> name((Element) other))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Points each placeholder, and each reference into another design, at this design's own. */
  public static void resolve(Design design) {
    Links links = new Links(design);
    for (Element element : Traversal.all(design)) {
      for (EReference reference : of(element)) {
        if (element.eGet(reference) instanceof Element target
            && !EcoreUtil.isAncestor(design, target)) {
          links
              .lookUp(element, reference.getEReferenceType(), name(target))
              .ifPresent(own -> element.eSet(reference, own));
        }
      }
    }
  }

  /** An element with a reference whose name would be read back as something else. */
  public static Optional<Element> firstMisread(Design design) {
    Links links = new Links(design);
    for (Element element : Traversal.all(design)) {
      for (EReference reference : of(element)) {
        if (element.eGet(reference) instanceof Element target
            && !isPlaceholder(target)
            && !links
                .lookUp(element, reference.getEReferenceType(), name(target))
                .equals(Optional.of(target))) {
          return Optional.of(element);
        }
      }
    }
    return Optional.empty();
  }

  public static boolean isPlaceholder(Element target) {
    return target.eContainer() == null;
  }

  /** Stands for an element of some class until {@link #resolve} finds it. */
  public static Element placeholder(EClass type, String name) {
    EClass concrete =
        type == DesignPackage.Literals.ITEM
            ? DesignPackage.Literals.GROUP
            : type == DesignPackage.Literals.DRAWING_LAYER ? DesignPackage.Literals.COPPER : type;
    Element placeholder = (Element) EcoreUtil.create(concrete);
    placeholder.eSet(concrete.getEStructuralFeature("name"), name);
    return placeholder;
  }

  private Optional<Element> lookUp(Element owner, EClass type, String name) {
    if (type == DesignPackage.Literals.WAVE_PORT && name != null && isNumber(name)) {
      return design.getPorts().stream()
          .skip(Integer.parseInt(name) - 1)
          .limit(1)
          .filter(type::isInstance)
          .map(Element.class::cast)
          .findFirst();
    }
    for (EObject holder : holders(owner, type)) {
      List<Element> found =
          index.computeIfAbsent(List.of(holder, type), key -> byName(holder, type)).get(name);
      if (found != null) {
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Where a name is sought. An item's is sought in the nearest group first, and then outward. */
  private List<EObject> holders(Element owner, EClass type) {
    if (DesignPackage.Literals.NAMED.isSuperTypeOf(type)) {
      return design.getStack() == null ? List.of() : List.of(design.getStack());
    }
    EObject user = owner instanceof Connection ? owner.eContainer() : owner;
    return Stream.iterate(user.eContainer(), Objects::nonNull, EObject::eContainer).toList();
  }

  private static Map<String, List<Element>> byName(EObject holder, EClass type) {
    return holder.eContents().stream()
        .filter(type::isInstance)
        .map(Element.class::cast)
        .filter(element -> name(element) != null)
        .collect(Collectors.groupingBy(Links::name));
  }

  private static boolean isNumber(String name) {
    return name.matches("[1-9]\\d{0,5}");
  }
}
