package org.finlay.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.finlay.layout.MaterialLibrary;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Material;
import org.finlay.model.design.Substrate;
import org.finlay.model.expression.Rewriting;
import org.finlay.ui.Ide;
import org.finlay.ui.widget.Widgets;
import org.locationtech.jts.geom.Envelope;

/** The dialog's entries: what each layer is for, the stack, and the settings. */
final class ImportForm {
  private static final int FIELD_WIDTH = 90;
  private static final String LIKE = "Take Stack and Ports from a Design…";
  private final List<Path> paths;
  private final Runnable changed;
  private final Composite layers;
  private final Composite stack;
  private final Button likeButton;
  private final Map<Setting, Text> settings = new EnumMap<>(Setting.class);
  private final List<Combo> roles = new ArrayList<>();
  private final Map<String, String> thicknesses = new HashMap<>();
  private final Map<String, String> materials = new HashMap<>();
  private List<String> shownSheets = List.of();
  private List<String> shownStack = List.of();
  private boolean rolesChosen;
  private Optional<Path> like = Optional.empty();

  ImportForm(Composite parent, List<Path> paths, Runnable changed) {
    this.paths = paths;
    this.changed = changed;
    Composite sheet = Widgets.sheet(parent);
    Widgets.heading(sheet, "Layers");
    layers = grid(sheet, 2);
    Widgets.heading(sheet, "Stack, from the top");
    stack = grid(sheet, 3);
    likeButton = Widgets.button(sheet, LIKE, null, this::chooseLike);
    Widgets.heading(sheet, "Options");
    Composite options = grid(sheet, 2);
    for (Setting setting : Setting.values()) {
      Widgets.label(options, setting.label());
      settings.put(setting, field(options, setting.label(), "", text -> {}));
      settings.get(setting).setMessage(setting.hint());
    }
  }

  Attempt.Entries entries() {
    return new Attempt.Entries(
        paths,
        settings.keySet().stream()
            .collect(
                Collectors.toMap(setting -> setting, setting -> settings.get(setting).getText())),
        rolesChosen ? roles.stream().map(Combo::getText).toList() : List.of(),
        like,
        Map.copyOf(thicknesses),
        Map.copyOf(materials));
  }

  void crop(Envelope box) {
    settings
        .get(Setting.CROP)
        .setText(
            Stream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .map(Rewriting::literal)
                .collect(Collectors.joining(", ")));
  }

  /** Rows are made anew only if they differ, so that none goes while the user types in it. */
  void show(Attempt attempt) {
    if (!attempt.sheets().isEmpty() && !attempt.sheets().equals(shownSheets)) {
      showSheets(attempt.sheets());
    }
    for (int i = 0; !rolesChosen && i < attempt.roles().size(); i++) {
      roles.get(i).setText(attempt.roles().get(i));
    }
    attempt.stack().ifPresent(this::showStack);
    Widgets.reflow(layers);
  }

  private void showSheets(List<String> sheets) {
    shownSheets = sheets;
    rolesChosen = false;
    roles.clear();
    Stream.of(layers.getChildren()).forEach(Control::dispose);
    List<String> choices =
        Stream.concat(
                Stream.of(Attempt.LEFT_OUT, Attempt.OUTLINE, Attempt.HOLES, Attempt.MASK),
                IntStream.rangeClosed(1, sheets.size()).mapToObj(number -> Attempt.COPPER + number))
            .toList();
    for (String sheet : sheets) {
      GridDataFactory.swtDefaults().grab(true, false).applyTo(Widgets.label(layers, sheet));
      roles.add(
          Widgets.choice(
              layers,
              choices,
              () -> {
                rolesChosen = true;
                changed.run();
              }));
    }
  }

  private void showStack(Design design) {
    List<String> names = design.getStack().getLayers().stream().map(Layer::getName).toList();
    if (names.equals(shownStack)) {
      return;
    }
    shownStack = names;
    Stream.of(stack.getChildren()).forEach(Control::dispose);
    List<String> dielectrics =
        Stream.concat(
                design.getMaterials().stream()
                    .filter(Dielectric.class::isInstance)
                    .map(Material::getName),
                MaterialLibrary.dielectrics().stream().map(DielectricMaterial::name))
            .distinct()
            .toList();
    for (Layer layer : design.getStack().getLayers()) {
      Widgets.label(stack, layer.getName());
      field(
              stack,
              "Thickness",
              layer.getThickness(),
              text -> thicknesses.put(layer.getName(), text))
          .setToolTipText("Thickness, in " + design.getUnit() + " unless it has a unit");
      if (layer instanceof Substrate substrate) {
        Combo material = Widgets.choice(stack, dielectrics, () -> {});
        material.setText(substrate.getMaterial());
        material.addListener(
            SWT.Selection,
            event -> {
              materials.put(layer.getName(), material.getText());
              changed.run();
            });
      } else {
        Widgets.note(stack, ((Copper) layer).getMaterial());
      }
    }
  }

  /** Once there is such a design, the button gives it up. */
  private void chooseLike() {
    like =
        like.isPresent()
            ? Optional.empty()
            : Ide.chooseInputs("Take the Stack from", "*.finlay").stream().findFirst();
    likeButton.setText(
        like.map(file -> Ide.plain("Stop Using " + file.getFileName())).orElse(LIKE));
    thicknesses.clear();
    materials.clear();
    shownStack = List.of();
    changed.run();
  }

  private Text field(Composite parent, String label, String value, Consumer<String> typed) {
    Text field = new Text(parent, SWT.BORDER);
    field.setData(label);
    field.setText(value);
    GridDataFactory.fillDefaults().grab(true, false).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
    field.addListener(
        SWT.Modify,
        event -> {
          typed.accept(field.getText());
          changed.run();
        });
    return field;
  }

  private static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 2).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }
}
