package org.finlay.edit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Freezing;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.Connection;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Copy;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Named;
import org.finlay.model.design.Variable;
import org.finlay.model.expression.Rewriting;

/** Renames and removes things that others refer to. */
public final class References {
  private References() {}

  public static void rename(Design design, Named target, String name) {
    if (name.isBlank()) {
      throw new DesignException(target, "it needs a name.");
    }
    if (target.eContainer().eGet(target.eContainingFeature()) instanceof List<?> siblings
        && siblings.stream()
            .anyMatch(other -> other != target && ((Named) other).getName().equals(name))) {
      throw new DesignException(target, "the name \"" + name + "\" is taken.");
    }
    for (Mention mention : to(design, target)) {
      mention.set(
          target instanceof Variable
              ? Rewriting.renamed(mention.text(), Map.of(target.getName(), name))
              : name);
    }
    setName(design, target, name);
  }

  /** Names an element, unless a reference to it or to another could then not be saved. */
  public static void setName(Design design, Element target, String name) {
    Attributes.set(target, "name", name);
    Links.resolve(design);
    Links.firstMisread(design)
        .ifPresent(
            user -> {
              throw new DesignException(
                  target,
                  Place.of(user).label()
                      + " refers to it or its namesake, so it needs a name of its own.");
            });
  }

  /**
   * Removes elements, unless something that stays uses one. What was connected to them stays where
   * it is.
   */
  public static void remove(Design design, List<? extends Element> elements) {
    Set<Element> leaving = new HashSet<>(elements);
    if (elements.stream().anyMatch(Copper.class::isInstance)) {
      Roles.makeExplicit(design);
    }
    for (Element element : elements) {
      if (element instanceof Named named) {
        for (Mention mention : to(design, named)) {
          if (!leaving.contains(mention.element())) {
            throw new DesignException(
                element, "it is used by " + Place.of(mention.element()).label() + ".");
          }
        }
      }
    }
    release(design, leaving);
    design.getItems().removeAll(leaving);
    elements.stream()
        .filter(element -> element.eContainer() != null && element.eContainingFeature().isMany())
        .forEach(EcoreUtil::remove);
  }

  /** Cuts what stays loose from what leaves, or refuses. */
  private static void release(Design design, Set<Element> leaving) {
    Set<Element> gone =
        leaving.stream()
            .flatMap(element -> Traversal.all(element).stream())
            .collect(Collectors.toSet());
    Set<Element> followers = new LinkedHashSet<>();
    for (Element user : Traversal.all(design)) {
      for (EReference reference : gone.contains(user) ? List.<EReference>of() : Links.of(user)) {
        if (user.eGet(reference) instanceof Element target && gone.contains(target)) {
          Element follower = user instanceof Connection ? (Element) user.eContainer() : user;
          if (target instanceof Named || user instanceof Copy || follower.eContainer() != design) {
            throw new DesignException(target, "it is used by " + Place.of(user).label() + ".");
          }
          followers.add(follower);
        }
      }
    }
    if (!followers.isEmpty()) {
      followers.forEach(new Freezing(design)::freeze);
    }
  }

  private static List<Mention> to(Design design, Named target) {
    return Mention.in(List.of(design)).stream()
        .filter(mention -> mention.refersTo(target))
        .toList();
  }
}
