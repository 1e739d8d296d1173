package org.finlay.ui.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.finlay.edit.Attributes;
import org.finlay.edit.property.Captions;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;

/** The lines of the Outline view: a tree of groups, unrolled as far as they are unfolded. */
final class OutlineRows {
  private static final String INDENT = "    ";

  private final Set<Element> folded = Collections.newSetFromMap(new WeakHashMap<>());
  private final List<Element> rows = new ArrayList<>();

  /** A filter looks into folded groups too, and keeps the groups round what it finds. */
  void list(Design design, String filter) {
    String words = filter.strip().toLowerCase(Locale.ROOT);
    rows.clear();
    add(List.of(design.getOutline()), words);
    add(design.getItems(), words);
    add(design.getPorts(), words);
  }

  List<Element> all() {
    return rows;
  }

  String text(int index) {
    Element row = rows.get(index);
    return indent(row)
        + (row instanceof Group ? folded.contains(row) ? "▸ " : "▾ " : "")
        + caption(row);
  }

  /** The row above names the group already. */
  private static String caption(Element row) {
    return row.eContainer() instanceof Group group
        ? Captions.of(row).replace(" of " + Place.of(group).label(), "")
        : Captions.of(row);
  }

  /** Whether that changes anything. */
  boolean fold(Element row, boolean fold) {
    return row instanceof Group && (fold ? folded.add(row) : folded.remove(row));
  }

  private void add(List<? extends Element> elements, String words) {
    for (Element element : elements) {
      int place = rows.size();
      rows.add(element);
      if (element instanceof Group group && !(words.isEmpty() && folded.contains(group))) {
        add(group.getItems(), words);
      }
      if (rows.size() == place + 1 && !matches(element, words)) {
        rows.remove(place);
      }
    }
  }

  private static boolean matches(Element element, String words) {
    return words.isEmpty()
        || (Captions.of(element) + " " + Objects.toString(Attributes.get(element, "net"), ""))
            .toLowerCase(Locale.ROOT)
            .contains(words);
  }

  private static String indent(Element element) {
    return element.eContainer() instanceof Group group ? indent(group) + INDENT : "";
  }
}
