package org.finlay.model.file;

import java.util.List;
import java.util.function.Consumer;

/**
 * Brings a file of an older format up to the current one.
 *
 * @param steps the first turns format 1 into 2, the next 2 into 3, and so on
 */
record Migrations(List<Consumer<Tag>> steps) {
  static final String ATTRIBUTE = "format";

  /** A change to the format appends its step here. */
  static final Migrations RELEASED = new Migrations(List.of(UniqueItemNames::apply));

  int currentFormat() {
    return steps.size() + 1;
  }

  /** Migrates the tree in place, and takes the format attribute off it. */
  void apply(Tag root) {
    String stated = root.attributes().remove(ATTRIBUTE);
    if (stated == null || !stated.strip().matches("[1-9]\\d{0,5}")) {
      throw root.fault(
          "it must state its format version, as in format=\"" + currentFormat() + "\".");
    }
    int format = Integer.parseInt(stated.strip());
    if (format > currentFormat()) {
      throw root.fault(
          "format "
              + format
              + " comes from a newer Finlay. This one reads up to format "
              + currentFormat()
              + ".");
    }
    steps.subList(format - 1, steps.size()).forEach(step -> step.accept(root));
  }
}
