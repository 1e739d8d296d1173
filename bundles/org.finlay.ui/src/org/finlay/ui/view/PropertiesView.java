package org.finlay.ui.view;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.finlay.edit.property.Captions;
import org.finlay.edit.property.Properties;
import org.finlay.model.design.Element;
import org.finlay.ui.DesignView;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.CornerTable;
import org.finlay.ui.widget.PropertyForm;
import org.finlay.ui.widget.Widgets;

/** The properties of the selection, or of the board's outline while nothing is selected. */
public final class PropertiesView extends DesignView {
  public PropertiesView() {
    super("The properties of what you select show here.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    Composite sheet = Widgets.sheet(area);
    Label title = Widgets.heading(sheet, "");
    PropertyForm form = new PropertyForm(sheet, design);
    CornerTable corners = new CornerTable(sheet, design);
    DiagramPane diagram = new DiagramPane(sheet, design);
    design.follow(
        form,
        () -> {
          List<Element> shown =
              design.selection().isEmpty()
                  ? List.of(design.model().getOutline())
                  : design.selection();
          title.setText(
              Ide.plain(
                  shown.size() == 1 ? Captions.of(shown.get(0)) : shown.size() + " selected"));
          Properties properties = new Properties(design.model(), design.draft().pins());
          form.show(shown, properties.of(shown));
          corners.show(shown, shown.size() == 1 ? properties.corners(shown.get(0)) : List.of());
          diagram.show(shown);
        },
        OpenDesign.Aspect.MODEL,
        OpenDesign.Aspect.DRAFT,
        OpenDesign.Aspect.SELECTION);
  }
}
