package org.finlay.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Migrates format 1 to 2. An item's name was only a label, which several could share. Now
 * connections refer to it, so each later holder of a name gets a number after it.
 */
final class UniqueItemNames {
  /** The children of a design in format 1 that have a name, but are no items. */
  private static final Set<String> NO_ITEMS =
      Set.of(
          "variable",
          "dielectric",
          "conductor",
          "setup",
          "parameterSweep",
          "optimization",
          "yieldAnalysis");

  private UniqueItemNames() {}

  static void apply(Tag design) {
    List<Tag> items =
        design.children().stream()
            .filter(tag -> tag.attributes().containsKey("name") && !NO_ITEMS.contains(tag.name()))
            .toList();
    Set<String> taken =
        items.stream().map(UniqueItemNames::name).collect(Collectors.toCollection(HashSet::new));
    Map<String, Integer> lastNumbers = new HashMap<>();
    for (Tag item : items) {
      String name = name(item);
      if (lastNumbers.putIfAbsent(name, 1) != null) {
        String numbered;
        do {
          numbered = name + "-" + lastNumbers.merge(name, 1, Integer::sum);
        } while (!taken.add(numbered));
        item.attributes().put("name", numbered);
      }
    }
  }

  private static String name(Tag item) {
    return item.attributes().get("name").strip();
  }
}
