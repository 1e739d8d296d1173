package org.finlay.ui.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.finlay.analysis.Entry;
import org.finlay.ui.widget.Widgets;

/**
 * A row of fields, in a column or in a bar. Each keeps what was typed in it while it is not
 * offered.
 */
final class EntryRow {
  private static final int WIDTH = 84;

  private final Composite row;
  private final Runnable changed;
  private final Map<Field, String> typed = new HashMap<>();
  private final Map<Field, Text> offered = new HashMap<>();

  EntryRow(Composite parent, Runnable changed) {
    this.changed = changed;
    row = Widgets.row(parent);
    if (parent.getLayout() instanceof RowLayout) {
      row.setLayoutData(null);
    }
    ((RowLayout) row.getLayout()).marginWidth = 4;
    ((RowLayout) row.getLayout()).marginHeight = 3;
  }

  void offer(List<Field> fields) {
    Stream.of(row.getChildren()).forEach(Control::dispose);
    offered.clear();
    for (Field field : fields) {
      // A label and its field wrap together.
      Composite pair = new Composite(row, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(pair);
      Widgets.label(pair, field.label());
      Text text = new Text(pair, SWT.BORDER);
      GridDataFactory.swtDefaults()
          .hint(fields.size() > 3 ? WIDTH : 3 * WIDTH / 2, SWT.DEFAULT)
          .applyTo(text);
      text.setData(field.label());
      text.setMessage(field.hint());
      text.setToolTipText(field.help());
      text.setText(typed.getOrDefault(field, ""));
      text.addListener(
          SWT.Modify,
          event -> {
            typed.put(field, text.getText());
            changed.run();
          });
      offered.put(field, text);
    }
    row.getParent().layout(true, true);
  }

  /** Types into a field. */
  void set(Field field, String text) {
    typed.put(field, text);
    Optional.ofNullable(offered.get(field)).ifPresent(control -> control.setText(text));
  }

  /** What the fields hold now, for any thread to read. */
  Function<Field, Entry> entries() {
    Map<Field, String> now = Map.copyOf(typed);
    return field -> new Entry(field.label(), now.get(field));
  }
}
