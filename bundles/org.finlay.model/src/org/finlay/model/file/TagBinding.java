package org.finlay.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.Links;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Element;

/**
 * The file format in one rule: a class of the model is a tag, and an attribute is an attribute. So
 * is a reference, by the name of its target.
 */
final class TagBinding {
  private static final List<EClass> CLASSES =
      DesignPackage.eINSTANCE.getEClassifiers().stream()
          .filter(EClass.class::isInstance)
          .map(EClass.class::cast)
          .filter(type -> !type.isAbstract())
          .toList();

  private TagBinding() {}

  static Element toModel(Tag tag, EClass type) {
    Element element = (Element) EcoreUtil.create(type);
    element.setLine(tag.line());
    element.getComments().addAll(tag.comments());
    element.getClosingComments().addAll(tag.closingComments());
    tag.attributes().forEach((name, text) -> set(tag, element, name, text));
    tag.children().forEach(child -> adopt(element, child));
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      boolean given =
          isAttribute(feature)
              ? tag.attributes().containsKey(feature.getName())
              : element.eIsSet(feature);
      if (feature.isRequired() && !given) {
        String missing =
            isAttribute(feature)
                ? "the attribute " + feature.getName()
                : "<" + feature.getName() + ">";
        throw tag.fault(missing + " is missing.");
      }
    }
    return element;
  }

  static Tag toTag(Element element) {
    Tag tag = new Tag(tagName(element.eClass()), element.getLine());
    tag.comments().addAll(element.getComments());
    tag.closingComments().addAll(element.getClosingComments());
    for (EStructuralFeature attribute : attributes(element.eClass())) {
      Object value = element.eGet(attribute);
      if (value != null && (element.eIsSet(attribute) || attribute.isRequired())) {
        tag.attributes()
            .put(
                attribute.getName(),
                value instanceof Element target ? Links.name(target) : value.toString());
      }
    }
    element.eContents().forEach(child -> tag.children().add(toTag((Element) child)));
    return tag;
  }

  private static void set(Tag tag, Element element, String name, String text) {
    List<EStructuralFeature> known = attributes(element.eClass());
    EStructuralFeature attribute =
        known.stream()
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    tag.fault(
                        "it has no attribute \""
                            + name
                            + "\". Known: "
                            + names(known.stream().map(EStructuralFeature::getName))
                            + "."));
    if (attribute instanceof EReference reference) {
      element.eSet(reference, Links.placeholder(reference.getEReferenceType(), text.strip()));
      return;
    }
    EDataType type = (EDataType) attribute.getEType();
    if (type.getInstanceClass() == String.class) {
      element.eSet(attribute, text.strip());
      return;
    }
    List<String> choices =
        type instanceof EEnum choice
            ? choice.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
            : List.of("true", "false");
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (!choices.contains(word)) {
      throw tag.fault(name + " \"" + text + "\" must be one of: " + names(choices.stream()) + ".");
    }
    element.eSet(attribute, EcoreUtil.createFromString(type, word));
  }

  private static void adopt(Element parent, Tag tag) {
    List<String> allowed = new ArrayList<>();
    for (EReference slot : parent.eClass().getEAllContainments()) {
      for (EClass type : CLASSES) {
        if (!slot.getEReferenceType().isSuperTypeOf(type)) {
          continue;
        }
        if (tagName(type).equals(tag.name())) {
          add(parent, slot, tag, type);
          return;
        }
        allowed.add(tagName(type));
      }
    }
    throw tag.fault(
        "it does not belong in <"
            + tagName(parent.eClass())
            + ">, which takes "
            + (allowed.isEmpty() ? "no elements" : names(allowed.stream()))
            + ".");
  }

  @SuppressWarnings("unchecked") // EMF's reflective lists are untyped; the slot's type was checked.
  private static void add(Element parent, EReference slot, Tag tag, EClass type) {
    if (slot.isMany()) {
      ((List<Element>) parent.eGet(slot)).add(toModel(tag, type));
    } else if (parent.eIsSet(slot)) {
      throw tag.fault("there may be only one.");
    } else {
      parent.eSet(slot, toModel(tag, type));
    }
  }

  private static boolean isAttribute(EStructuralFeature feature) {
    return !(feature instanceof EReference reference && reference.isContainment());
  }

  private static List<EStructuralFeature> attributes(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(TagBinding::isAttribute)
        .filter(attribute -> attribute.getEContainingClass() != DesignPackage.Literals.ELEMENT)
        .filter(attribute -> !attribute.isTransient())
        .toList();
  }

  private static String tagName(EClass type) {
    return Character.toLowerCase(type.getName().charAt(0)) + type.getName().substring(1);
  }

  private static String names(Stream<String> names) {
    return names.collect(Collectors.joining(", "));
  }
}
