package org.finlay.ui.view;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.finlay.model.design.Element;
import org.finlay.ui.DesignView;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/**
 * Lists all that is drawn, in the order of drawing. A group's items are under it, and fold away.
 */
public final class OutlineView extends DesignView {
  public OutlineView() {
    super("What a design holds shows here.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    Composite column = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    Text filter = new Text(column, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setData("Filter");
    filter.setMessage("Name, layer or net");
    GridDataFactory.fillDefaults().applyTo(filter);
    Table table = Widgets.filling(new Table(column, SWT.MULTI | SWT.VIRTUAL | SWT.FULL_SELECTION));
    OutlineRows tree = new OutlineRows();
    List<Element> rows = tree.all();
    table.addListener(
        SWT.SetData,
        event -> {
          ((TableItem) event.item).setText(tree.text(event.index));
          ((TableItem) event.item).setImage(Icons.of(rows.get(event.index)));
        });
    table.addListener(
        SWT.Selection,
        event -> {
          List<Element> picked =
              Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
          Set<Element> kept = new HashSet<>(picked);
          design.select(
              Stream.concat(design.selection().stream().filter(kept::contains), picked.stream())
                  .distinct()
                  .toList());
        });
    table.addListener(
        SWT.DefaultSelection,
        event -> Ide.activeEditor().ifPresent(editor -> editor.reveal(design.selection().get(0))));
    Runnable list =
        () -> {
          tree.list(design.model(), filter.getText());
          table.setItemCount(rows.size());
          table.clearAll();
        };
    Runnable mark = () -> mark(table, rows, design);
    Runnable relist =
        () -> {
          list.run();
          mark.run();
        };
    filter.addListener(SWT.Modify, event -> relist.run());
    folding(table, tree, relist);
    design.follow(table, list, OpenDesign.Aspect.MODEL);
    design.follow(table, mark, OpenDesign.Aspect.MODEL, OpenDesign.Aspect.SELECTION);
  }

  private static void mark(Table table, List<Element> rows, OpenDesign design) {
    Set<Element> selected = new HashSet<>(design.selection());
    int[] indices =
        IntStream.range(0, rows.size()).filter(row -> selected.contains(rows.get(row))).toArray();
    if (!Arrays.equals(indices, table.getSelectionIndices())) {
      table.setSelection(indices);
    }
  }

  /** A click on a group's arrow folds or unfolds it, and so do the left and right keys. */
  private static void folding(Table table, OutlineRows tree, Runnable relist) {
    table.addListener(
        SWT.MouseUp,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          if (item != null && event.button == 1 && isOnArrow(item, event.x)) {
            Element row = tree.all().get(table.indexOf(item));
            if (tree.fold(row, true) || tree.fold(row, false)) {
              relist.run();
            }
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if ((event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)
              && table.getSelectionCount() == 1
              && tree.fold(
                  tree.all().get(table.getSelectionIndex()), event.keyCode == SWT.ARROW_LEFT)) {
            event.doit = false;
            relist.run();
          }
        });
  }

  /** Whether a click falls on a row's icon or on the arrow after it. */
  private static boolean isOnArrow(TableItem item, int x) {
    GC metrics = new GC(item.getParent());
    String text = item.getText();
    int end =
        metrics.textExtent(text.substring(0, text.length() - text.stripLeading().length() + 2)).x;
    metrics.dispose();
    return x <= item.getTextBounds(0).x + end;
  }
}
