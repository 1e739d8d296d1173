package org.finlay.ui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.Attributes;
import org.finlay.edit.property.Captions;
import org.finlay.model.Traversal;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.ui.DesignView;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/** Lists all that is drawn, in the order of drawing. A group's items are indented under it. */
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
    Runnable list =
        () -> {
          rows.clear();
          rows.add(design.model().getOutline());
          rows.addAll(Traversal.all(design.model(), Item.class));
          rows.addAll(design.model().getPorts());
          String words = filter.getText().strip().toLowerCase(Locale.ROOT);
          rows.removeIf(
              row ->
                  !words.isEmpty()
                      && !(Captions.of(row)
                              + " "
                              + Objects.toString(Attributes.get(row, "net"), ""))
                          .toLowerCase(Locale.ROOT)
                          .contains(words));
          table.setItemCount(rows.size());
          table.clearAll();
        };
    filter.addListener(SWT.Modify, event -> list.run());
    design.follow(table, list, OpenDesign.Aspect.MODEL);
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
