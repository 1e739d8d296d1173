package org.finlay.layout;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Place;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Named;

/** Follows a reference by name. */
final class Names {
  private static final int MOST_LISTED = 40;

  private Names() {}

  /** The thing of that name, or an error that lists those there are. */
  static <T> T find(Map<String, T> known, String name, Place user, String kind) {
    T found = known.get(name);
    if (found == null) {
      throw new DesignException(
          user, "there is no " + kind + " \"" + name + "\"." + choices(known.keySet()));
    }
    return found;
  }

  /** A reference's target. For a placeholder, the error lists those that there are. */
  static <T extends Named> T resolved(T target, List<T> known, Place user, String kind) {
    if (!Links.isPlaceholder(target)) {
      return target;
    }
    Map<String, T> byName = new LinkedHashMap<>();
    known.forEach(one -> byName.put(one.getName(), one));
    if (byName.containsKey(target.getName())) {
      throw new DesignException(
          user, "more than one " + kind + " is called \"" + target.getName() + "\".");
    }
    return find(byName, target.getName(), user, kind);
  }

  /** The error for a reference that stands for none of some items, or for several. */
  static DesignException noItem(
      Element user, String name, List<? extends Item> known, String kind) {
    List<String> names = known.stream().map(Item::getName).filter(Objects::nonNull).toList();
    return new DesignException(
        user,
        names.contains(name)
            ? "more than one " + kind + " is called \"" + name + "\". Rename one."
            : "there is no " + kind + " \"" + name + "\" beside it." + choices(names));
  }

  /** A sentence that offers the first of some names; empty if there are none. */
  static String choices(Collection<String> names) {
    return names.isEmpty()
        ? ""
        : " Choose from: "
            + names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
            + (names.size() > MOST_LISTED ? " and more." : ".");
  }

  /** Some names that lead back to the first, as in "a -> b -> a". */
  static String cycle(List<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(" -> "))
        + (names.size() > MOST_LISTED ? " -> ... -> " : " -> ")
        + names.get(0);
  }
}
