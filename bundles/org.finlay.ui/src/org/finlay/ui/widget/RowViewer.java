package org.finlay.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;

/** JFace's table viewer on a list of values of one type. */
public final class RowViewer<T> extends TableViewer {
  private final Class<T> type;

  /** One row at a time can be selected. */
  public RowViewer(Composite parent, Class<T> type, int style) {
    super(parent, style | SWT.SINGLE | SWT.FULL_SELECTION);
    this.type = type;
    setContentProvider(ArrayContentProvider.getInstance());
  }

  /** Shows each row in one column without a heading. An image may be null. */
  public void label(Function<T, String> text, Function<T, Image> image) {
    setLabelProvider(labels(text, image));
  }

  /** Adds a column. */
  public TableColumn column(String title, Function<T, String> text, Function<T, Image> image) {
    TableViewerColumn column = new TableViewerColumn(this, SWT.NONE);
    column.setLabelProvider(labels(text, image));
    column.getColumn().setText(title);
    return column.getColumn();
  }

  /** Rows that have not changed are left alone, so the list keeps its place. */
  public void show(List<T> rows) {
    if (!getTable().isDisposed() && !rows.equals(getInput())) {
      // Otherwise GTK measures the table anew for every row.
      getTable().setRedraw(false);
      setInput(rows);
      getTable().setRedraw(true);
    }
  }

  public Optional<T> picked() {
    return Optional.ofNullable(type.cast(getStructuredSelection().getFirstElement()));
  }

  public void pick(Optional<T> row) {
    setSelection(new StructuredSelection(row.stream().toList()), true);
  }

  private ColumnLabelProvider labels(Function<T, String> text, Function<T, Image> image) {
    return ColumnLabelProvider.createTextImageProvider(
        row -> text.apply(type.cast(row)), row -> image.apply(type.cast(row)));
  }
}
