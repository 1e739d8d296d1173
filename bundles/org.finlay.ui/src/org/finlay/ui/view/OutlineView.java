package org.finlay.ui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.finlay.edit.property.Captions;
import org.finlay.model.Traversal;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.ui.DesignView;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;

/** Lists all that is drawn, in the order of drawing. A group's items are indented under it. */
public final class OutlineView extends DesignView {
  public OutlineView() {
    super("What a design holds shows here.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    Table table = new Table(area, SWT.MULTI | SWT.VIRTUAL | SWT.FULL_SELECTION);
    List<Element> rows = new ArrayList<>();
    table.addListener(
        SWT.SetData,
        event -> {
          ((TableItem) event.item)
              .setText(indent(rows.get(event.index)) + Captions.of(rows.get(event.index)));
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
    design.follow(
        table,
        () -> {
          rows.clear();
          rows.add(design.model().getOutline());
          rows.addAll(Traversal.all(design.model(), Item.class));
          rows.addAll(design.model().getPorts());
          table.setItemCount(rows.size());
          table.clearAll();
        },
        OpenDesign.Aspect.MODEL);
    design.follow(
        table,
        () -> {
          Set<Element> selected = new HashSet<>(design.selection());
          int[] indices =
              IntStream.range(0, rows.size())
                  .filter(row -> selected.contains(rows.get(row)))
                  .toArray();
          if (!Arrays.equals(indices, table.getSelectionIndices())) {
            table.setSelection(indices);
          }
        },
        OpenDesign.Aspect.MODEL,
        OpenDesign.Aspect.SELECTION);
  }

  private static String indent(Element element) {
    return element.eContainer() instanceof Group group ? indent(group) + "    " : "";
  }
}
