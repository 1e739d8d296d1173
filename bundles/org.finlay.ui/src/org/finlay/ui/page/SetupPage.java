package org.finlay.ui.page;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.finlay.edit.Declarations;
import org.finlay.edit.property.Captions;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Port;
import org.finlay.model.design.Rules;
import org.finlay.model.design.Setup;
import org.finlay.ui.DesignPage;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.ElementTable;
import org.finlay.ui.widget.ElementTable.Column;
import org.finlay.ui.widget.Widgets;

/**
 * What to solve: the frequencies, the accuracy, the board's sides and the ports; and the design
 * rules.
 */
public final class SetupPage implements DesignPage {
  @Override
  public void create(Composite parent, OpenDesign design) {
    Design model = design.model();
    Composite sheet = Widgets.sheet(parent);
    Widgets.heading(sheet, "Frequencies");
    Widgets.paragraph(
        sheet,
        "Simulate solves the first set-up. Points cost almost nothing, since one factorisation serves the band. ");
    new ElementTable(
        sheet,
        design,
        model::getSetups,
        List.of(
            new Column("Name", "name", 70),
            new Column("Start", "start", 70),
            new Column("Stop", "stop", 70),
            new Column("Points", "points", 40),
            new Column("Accuracy", "accuracy", 100)),
        List.of(
            new ElementTable.RowAction(
                "Solve This One", "up", setup -> Declarations.makeFirst(model, (Setup) setup)),
            ElementTable.remove(design)));
    Widgets.button(
        Widgets.row(sheet),
        "Add Set-up",
        "add",
        () -> design.add("Add a Set-up", () -> List.of(Declarations.addSetup(model))));
    Widgets.heading(sheet, "Spacing and refinement");
    Widgets.paragraph(
        sheet,
        "With a figure under Converge to, such as 0.02, the mesh is refined until S changes by less.");
    new ElementTable(
        sheet,
        design,
        () -> model.getSetups().stream().limit(1).toList(),
        List.of(new Column("Spacing", "spacing", 90), new Column("Converge to", "converge", 60)),
        List.of());

    Widgets.heading(sheet, "Sides of the board");
    Widgets.paragraph(
        sheet,
        "An open side carries the board on and absorbs what reaches it. Front is the side of least y. With radiation, the board ends in free space, as an antenna does.");
    new ElementTable(
        sheet,
        design,
        () -> model.getSetups().stream().limit(1).toList(),
        Stream.of("left", "right", "front", "back", "symmetry", "radiation")
            .map(name -> new Column(Captions.capitalised(name), name, 90))
            .toList(),
        List.of());
    Widgets.heading(sheet, "Ports");
    Widgets.paragraph(
        sheet,
        "Place ports on the Layout page. They are numbered in this order. Without an impedance, a port is referred to its own mode.");
    new ElementTable(
        sheet,
        design,
        model::getPorts,
        List.of(
            new Column("", "", 0),
            new Column("x", "x", 50),
            new Column("y", "y", 50),
            new Column("Reference offset", "offset", 60),
            new Column("Impedance", "impedance", 60)),
        List.of(
            new ElementTable.RowAction(
                "Number Earlier", "up", port -> Declarations.numberEarlier(model, (Port) port)),
            ElementTable.remove(design)));
    RulesForm.create(sheet, design);
    Widgets.reflow(sheet);
  }

  @Override
  public boolean holds(Element element) {
    return element instanceof Setup || element instanceof Rules;
  }
}
