package org.finlay.edit.draft;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;

/** A copy of a design, which other threads may work on while the user edits the original. */
public final class Snapshot {
  /** By their ids, which are much quicker to ask for than the features themselves. */
  private record Features(int[] values, int[] parts, int[] links) {
    static Features of(EClass type) {
      return new Features(
          ids(type, feature -> !(feature instanceof EReference)),
          ids(
              type,
              feature -> feature instanceof EReference reference && reference.isContainment()),
          ids(
              type,
              feature -> feature instanceof EReference reference && !reference.isContainment()));
    }

    private static int[] ids(EClass type, Predicate<EStructuralFeature> test) {
      return type.getEAllStructuralFeatures().stream()
          .filter(test)
          .mapToInt(type::getFeatureID)
          .toArray();
    }
  }

  /** A reference of a copy that is yet to be set. */
  private record Link(InternalEObject copy, int feature, EObject target) {}

  private static final Map<EClass, Features> FEATURES = new ConcurrentHashMap<>();

  private final Map<EObject, Element> originals;
  private final Design design;

  public Snapshot(Design original) {
    originals = new IdentityHashMap<>(original.getItems().size());
    List<Link> links = new ArrayList<>();
    design = (Design) copy(original, links);
    Map<EObject, EObject> targets = new IdentityHashMap<>();
    links.forEach(link -> targets.put(link.target(), link.target()));
    originals.forEach((copy, own) -> targets.replace(own, copy));
    links.forEach(link -> link.copy().eSet(link.feature(), targets.get(link.target())));
  }

  public Design design() {
    return design;
  }

  /** The element of the edited design that an element of the copy came from; null for null. */
  public Element original(Element copy) {
    return originals.get(copy);
  }

  /** As EMF's own copier, which takes several times as long, and holds up the user meanwhile. */
  private EObject copy(EObject original, List<Link> links) {
    InternalEObject from = (InternalEObject) original;
    InternalEObject copy = (InternalEObject) EcoreUtil.create(from.eClass());
    originals.put(copy, (Element) original);
    Features features = FEATURES.computeIfAbsent(from.eClass(), Features::of);
    for (int id : features.values()) {
      if (from.eIsSet(id)) {
        copy.eSet(id, from.eGet(id, false, true));
      }
    }
    for (int id : features.parts()) {
      if (from.eIsSet(id)) {
        Object held = from.eGet(id, false, true);
        copy.eSet(
            id,
            held instanceof List<?> parts
                ? parts.stream().map(part -> copy((EObject) part, links)).toList()
                : copy((EObject) held, links));
      }
    }
    for (int id : features.links()) {
      if (from.eIsSet(id)) {
        links.add(new Link(copy, id, (EObject) from.eGet(id, false, true)));
      }
    }
    return copy;
  }
}
