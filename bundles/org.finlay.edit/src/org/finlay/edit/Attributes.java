package org.finlay.edit;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.Links;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Element;
import org.finlay.model.design.Point;

/** Reads and writes the model's attributes and parts by name. */
public final class Attributes {
  private Attributes() {}

  public static boolean has(Element element, String name) {
    return element.eClass().getEStructuralFeature(name) != null;
  }

  /** An attribute's text, or null if it is unset or the element has none. */
  public static String get(Element element, String name) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
    Object value = feature == null ? null : element.eGet(feature);
    return value instanceof Element target ? Links.name(target) : Objects.toString(value, null);
  }

  /** A null gives the attribute its default. A reference takes its target's name. */
  public static void set(Element element, String name, String text) {
    EStructuralFeature attribute = element.eClass().getEStructuralFeature(name);
    Object value =
        text == null
            ? attribute.getDefaultValue()
            : attribute instanceof EReference reference
                ? Links.find(element, reference, text)
                : EcoreUtil.createFromString((EDataType) attribute.getEType(), text);
    if (!Objects.equals(value, element.eGet(attribute))) {
      element.eSet(attribute, value);
    }
  }

  /** An element's own list of corners; empty if it has none. */
  @SuppressWarnings(
      "unchecked") // EMF's reflective lists are untyped; the reference's type is checked.
  public static List<Point> points(Element element) {
    for (EReference part : element.eClass().getEAllContainments()) {
      if (part.getEReferenceType() == DesignPackage.Literals.POINT) {
        return (List<Point>) element.eGet(part);
      }
    }
    return List.of();
  }

  /** The first of base, base2, base3 and so on that none of some elements is called. */
  public static String freeName(String base, Collection<? extends Element> others) {
    Set<String> taken =
        others.stream().map(other -> get(other, "name")).collect(Collectors.toSet());
    String stem = taken.contains(base) ? base.replaceFirst("(?<=\\D)\\d+$", "") : base;
    String name = base;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + number;
    }
    return name;
  }
}
