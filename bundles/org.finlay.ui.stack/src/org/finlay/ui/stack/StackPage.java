package org.finlay.ui.stack;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.finlay.edit.Declarations;
import org.finlay.edit.StackEdits;
import org.finlay.layout.MaterialLibrary;
import org.finlay.model.Numbers;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Element;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Material;
import org.finlay.ui.DesignPage;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.ElementTable;
import org.finlay.ui.widget.ElementTable.Column;
import org.finlay.ui.widget.ElementTable.RowAction;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/**
 * The editor of the layers, the via spans, the padstacks, the coatings, the finish and the
 * materials.
 */
public final class StackPage implements DesignPage {
  private static final int SOURCE_WIDTH = 240;

  private OpenDesign design;
  private Design model;
  private Composite sheet;

  @Override
  public void create(Composite parent, OpenDesign open) {
    design = open;
    model = open.model();
    sheet = Widgets.sheet(parent);
    layers();
    Widgets.heading(sheet, "Around the stack");
    Widgets.paragraph(sheet, "Air is open space. Metal is a block, which can hold waveguides.");
    new ElementTable(
        sheet,
        design,
        () -> List.of(model.getStack()),
        List.of(
            new Column("Above", "above", 100),
            new Column("Below", "below", 100),
            new Column("Metal of covers, walls and vias", "housing", 200)),
        List.of());
    Widgets.heading(sheet, "Via spans");
    Widgets.paragraph(
        sheet, "A via goes through all layers, unless its properties name one of these.");
    new ElementTable(
        sheet,
        design,
        () -> model.getStack().getSpans(),
        List.of(
            new Column("Name", "name", 100),
            new Column("From", "from", 120),
            new Column("To", "to", 120)),
        List.of(ElementTable.remove(design)));
    adder(Widgets.row(sheet), "Add Span", () -> StackEdits.addSpan(model));
    padstacks();
    coatings();
    finish();
    materials();
    library();
    Widgets.reflow(sheet);
    Ide.later(() -> Ide.showView("finlay.section"));
  }

  @Override
  public boolean holds(Element element) {
    return element instanceof Material
        || element instanceof org.finlay.model.design.Stack
        || element.eContainer() instanceof org.finlay.model.design.Stack;
  }

  private void layers() {
    Widgets.heading(sheet, "Layers, from top to bottom");
    new ElementTable(
        sheet,
        design,
        () -> model.getStack().getLayers(),
        List.of(
            new Column("Name", "name", 100),
            new Column("Thickness", "thickness", 90),
            new Column("Material", "material", 190),
            new Column("Plane", "plane", SWT.DEFAULT)),
        List.of(
            new RowAction("Move Up", "up", layer -> StackEdits.move(model, (Layer) layer, -1)),
            new RowAction("Move Down", "down", layer -> StackEdits.move(model, (Layer) layer, 1)),
            ElementTable.remove(design)));
    Composite buttons = Widgets.row(sheet);
    adder(buttons, "Add Copper", () -> StackEdits.addCopper(model, insertion()));
    adder(buttons, "Add Laminate", () -> StackEdits.addSubstrate(model, insertion()));
    adder(buttons, "Add Bonding Film", () -> StackEdits.addBond(model, insertion()));
    Widgets.button(
            buttons,
            "Mirror",
            "mirror",
            () -> design.edit("Mirror the Stack", () -> StackEdits.mirror(model)))
        .setToolTipText(
            "Repeats the layers below the lowest one, to make the stack symmetric about it");
    Widgets.button(
        buttons, "Line Calculator", "calculator", () -> Ide.showView("finlay.calculator"));
  }

  /** Below the selected layer, or else at the bottom. */
  private int insertion() {
    List<Layer> layers = model.getStack().getLayers();
    return design.selection().stream()
        .filter(Layer.class::isInstance)
        .map(layer -> layers.indexOf(layer) + 1)
        .findFirst()
        .orElse(layers.size());
  }

  private void padstacks() {
    Widgets.heading(sheet, "Padstacks");
    Widgets.paragraph(
        sheet,
        "A via that names one gets pads at its ends, and a clearance in each plane that is not of its net.");
    new ElementTable(
        sheet,
        design,
        () -> model.getStack().getPadstacks(),
        List.of(
            new Column("Name", "name", 80),
            new Column("Drill", "drill", 55),
            new Column("Pad", "pad", 55),
            new Column("Antipad", "antipad", 55),
            new Column("Span", "span", 90)),
        List.of(ElementTable.remove(design)));
    adder(Widgets.row(sheet), "Add Padstack", () -> StackEdits.addPadstack(model));
  }

  private void coatings() {
    Widgets.heading(sheet, "Mask, paste and legend");
    Widgets.paragraph(
        sheet,
        "To draw on one, draw a shape and change its layer. A mask is solved too, unless its thickness is 0.");
    new ElementTable(
        sheet,
        design,
        () -> model.getStack().getCoatings(),
        List.of(
            new Column("", "", 0),
            new Column("Name", "name", 110),
            new Column("Side", "side", 90),
            new Column("Thickness", "thickness", 60),
            new Column("Material", "material", 130)),
        List.of(ElementTable.remove(design)));
    Composite buttons = Widgets.row(sheet);
    for (EClass kind :
        List.of(
            DesignPackage.Literals.MASK,
            DesignPackage.Literals.PASTE,
            DesignPackage.Literals.LEGEND)) {
      adder(buttons, "Add " + kind.getName(), () -> StackEdits.addCoating(model, kind));
    }
  }

  private void finish() {
    Widgets.heading(sheet, "Finish and plating");
    Widgets.paragraph(
        sheet,
        "The finish covers the copper that no mask does. Platings, from the copper outward, replace its usual layers.");
    new ElementTable(
        sheet,
        design,
        () -> List.of(model.getStack()),
        List.of(new Column("Finish", "finish", 100), new Column("Walls of vias", "viaPlating", 90)),
        List.of());
    new ElementTable(
        sheet,
        design,
        () -> model.getStack().getPlatings(),
        List.of(new Column("Plating", "material", 130), new Column("Thickness", "thickness", 90)),
        List.of(ElementTable.remove(design)));
    adder(Widgets.row(sheet), "Add Plating", () -> StackEdits.addPlating(model));
  }

  private void materials() {
    Widgets.heading(sheet, "The design's own materials");
    Widgets.paragraph(
        sheet,
        "Properties has more for the row that you work in, here and above: tables over frequency, each face's roughness, undercut, back-drills.");
    new ElementTable(
        sheet,
        design,
        () -> model.getMaterials().stream().filter(Dielectric.class::isInstance).toList(),
        List.of(
            new Column("Dielectric", "name", 80),
            new Column("Permittivity", "permittivity", 45),
            new Column("Loss tangent", "lossTangent", 55),
            new Column("Dispersion", "dispersion", 110),
            new Column("Stated at", "frequency", 60)),
        List.of(ElementTable.remove(design)));
    new ElementTable(
        sheet,
        design,
        () -> model.getMaterials().stream().filter(Conductor.class::isInstance).toList(),
        List.of(
            new Column("Conductor", "name", 80),
            new Column("Conductivity", "conductivity", 80),
            new Column("Roughness", "roughness", 60),
            new Column("Its model", "roughnessModel", 120)),
        List.of(ElementTable.remove(design)));
    Composite buttons = Widgets.row(sheet);
    adder(buttons, "Add Dielectric", () -> Declarations.addDielectric(model));
    adder(buttons, "Add Conductor", () -> Declarations.addConductor(model));
  }

  private void library() {
    Widgets.heading(sheet, "The laminate library");
    Widgets.paragraph(
        sheet,
        "Each has these values at the frequency shown, and follows a causal wideband model from there.");
    listing(
        List.of("Permittivity", "Loss tangent", "Stated at"),
        MaterialLibrary.dielectrics().stream()
            .filter(material -> material.statedHertz() > 0)
            .map(
                material ->
                    List.of(
                        material.name(),
                        Numbers.brief(material.permittivity()),
                        Numbers.brief(material.lossTangent()),
                        Numbers.frequency(material.statedHertz()))));
    Widgets.heading(sheet, "The library of foils and metals");
    listing(
        List.of("MS/m", "Roughness, µm", "Where bonded"),
        MaterialLibrary.conductors().stream()
            .map(
                metal ->
                    List.of(
                        metal.name(),
                        Numbers.brief(metal.conductivity() / 1e6),
                        Numbers.brief(1000 * metal.roughness()),
                        Numbers.brief(1000 * metal.bondedRoughness()))));
  }

  /** Each row starts with a material's name, and gets its source at its end. */
  private void listing(List<String> titles, Stream<List<String>> rows) {
    Composite grid = new Composite(sheet, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(titles.size() + 2).spacing(16, 3).applyTo(grid);
    Widgets.note(grid, "Name");
    titles.forEach(title -> Widgets.note(grid, title));
    Widgets.note(grid, "Source");
    rows.forEach(
        row -> {
          row.forEach(cell -> Widgets.label(grid, cell).setForeground(Icons.INK));
          Label source = Widgets.note(grid, MaterialLibrary.source(row.get(0)));
          source.setToolTipText(source.getText());
          GridDataFactory.swtDefaults().hint(SOURCE_WIDTH, SWT.DEFAULT).applyTo(source);
        });
  }

  private void adder(Composite parent, String label, Supplier<Element> change) {
    Widgets.button(parent, label, "add", () -> design.add(label, () -> List.of(change.get())));
  }
}
