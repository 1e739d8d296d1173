package org.finlay.ui.widget;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.finlay.edit.property.Property;
import org.finlay.ui.OpenDesign;

/** The corners of a shape, each in a row of fields. */
public final class CornerTable extends FieldGrid {
  private static final List<String> COLUMNS = List.of("x", "y", "radius", "chamfer", "arc");
  private static final int POSITION_WIDTH = 34;
  private static final int OTHER_WIDTH = 8;

  private List<Map<String, Property>> rows = List.of();
  private Object subject;

  public CornerTable(Composite parent, OpenDesign design) {
    super(parent, design, COLUMNS.size() + 1);
  }

  /** Entries under way are dropped when the shape that has the corners is another. */
  public void show(Object newSubject, List<Map<String, Property>> shown) {
    rows = shown;
    if (!newSubject.equals(subject)) {
      subject = newSubject;
      reset();
    }
    Widgets.include(this, !shown.isEmpty());
    update(shown.stream().map(Map::keySet).toList(), this::build);
  }

  private void build() {
    Widgets.note(this, "");
    COLUMNS.forEach(name -> Widgets.note(this, name));
    for (int i = 0; i < rows.size(); i++) {
      int index = i;
      Map<String, Property> row = rows.get(i);
      Widgets.note(this, Integer.toString(i + 1));
      for (String name : COLUMNS) {
        if (row.containsKey(name)) {
          cell(
              () -> (index < rows.size() ? rows.get(index) : row).getOrDefault(name, row.get(name)),
              COLUMNS.indexOf(name) < 2 ? POSITION_WIDTH : OTHER_WIDTH);
        } else {
          Widgets.note(this, "");
        }
      }
    }
  }
}
