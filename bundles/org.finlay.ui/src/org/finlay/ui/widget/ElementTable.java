package org.finlay.ui.widget;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.finlay.edit.Attributes;
import org.finlay.edit.References;
import org.finlay.edit.property.Captions;
import org.finlay.edit.property.Properties;
import org.finlay.model.design.Element;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;

/** Elements of a design in rows of fields. Working in a row selects its element. */
public final class ElementTable extends FieldGrid {
  /**
   * An attribute that some of the rows have, and the width of its field. With none, it names the
   * row's kind.
   */
  public record Column(String title, String attribute, int width) {}

  /** A button at the end of each row, which makes one change that can be undone. */
  public record RowAction(String label, String icon, Consumer<Element> change) {}

  /** Each column takes two of the grid's, for a field and its value. */
  public ElementTable(
      Composite parent,
      OpenDesign design,
      Supplier<List<? extends Element>> rows,
      List<Column> columns,
      List<RowAction> actions) {
    super(parent, design, 2 * columns.size() + 1);
    Properties properties = new Properties(design.model());
    design.follow(
        this,
        () ->
            update(
                List.copyOf(rows.get()),
                () -> {
                  if (!rows.get().isEmpty()) {
                    columns.forEach(
                        column ->
                            GridDataFactory.swtDefaults()
                                .span(2, 1)
                                .applyTo(Widgets.note(this, column.title())));
                    Widgets.note(this, "");
                  }
                  for (Element element : rows.get()) {
                    for (Column column : columns) {
                      if (Attributes.has(element, column.attribute())) {
                        field(
                                () -> properties.of(element, column.attribute()),
                                2,
                                column.width(),
                                false)
                            .addListener(SWT.FocusIn, event -> design.select(List.of(element)));
                      } else {
                        GridDataFactory.swtDefaults()
                            .span(2, 1)
                            .applyTo(
                                Widgets.note(
                                    this,
                                    column.attribute().isEmpty()
                                        ? Captions.capitalised(
                                            element
                                                .eClass()
                                                .getName()
                                                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                                                .toLowerCase(Locale.ROOT))
                                        : ""));
                      }
                    }
                    buttons(element, actions);
                  }
                }),
        OpenDesign.Aspect.MODEL);
  }

  /** The button that removes a row's element, unless the design still uses it. */
  public static RowAction remove(OpenDesign design) {
    return new RowAction(
        "Remove", "remove", element -> References.remove(design.model(), List.of(element)));
  }

  private void buttons(Element element, List<RowAction> actions) {
    ToolBar bar = new ToolBar(this, SWT.FLAT);
    for (RowAction action : actions) {
      ToolItem item = new ToolItem(bar, SWT.PUSH);
      item.setImage(Icons.image(action.icon()));
      item.setToolTipText(action.label());
      // The change disposes of this very button, so it must wait until the click is over.
      item.addListener(
          SWT.Selection,
          event ->
              Ide.later(() -> design.edit(action.label(), () -> action.change().accept(element))));
    }
  }
}
