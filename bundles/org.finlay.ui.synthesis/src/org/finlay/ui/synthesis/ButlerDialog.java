package org.finlay.ui.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.property.Captions;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Layer;
import org.finlay.model.expression.Scope;
import org.finlay.synthesis.Brief;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/** Asks what a Butler matrix on the open design's stack is to be. */
final class ButlerDialog extends Dialog {
  static final String TITLE = "Butler Matrix";

  private static final List<Integer> SIZES = List.of(2, 4, 8, 16);

  /** What was last asked for on a design's stack, which the dialog offers again. */
  private static final class Entries {
    final Map<String, String> texts = new HashMap<>();
  }

  private final Design design;
  private final Entries last;
  private final Consumer<Brief> maker;
  private Text frequency;
  private Text band;
  private Combo size;
  private Combo line;
  private Combo layer;
  private Combo ends;
  private Text spacing;
  private Label fault;

  ButlerDialog(OpenDesign open, Consumer<Brief> maker) {
    super(Ide.shell());
    design = open.model();
    last = open.attachment(Entries.class, own -> new Entries());
    this.maker = maker;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(TITLE);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    wide(
        Widgets.paragraph(
            area,
            "Makes a new design with this one's stack and rules. Tuning it takes some dozens of small solves."));
    frequency = text(area, "Frequency", "such as 79 GHz");
    band = text(area, "Band", "such as 74 GHz:82.5 GHz. Empty: 5 % to each side");
    size = choice(area, "Inputs", SIZES.stream().map(String::valueOf).toList(), 1);
    line =
        choice(
            area, "Lines", List.of("Finline", "Microstrip"), Brief.Line.suiting(design).ordinal());
    layer =
        choice(
            area,
            "Layer",
            Stream.concat(
                    Stream.of("The first that suits them"),
                    design.getStack().getLayers().stream()
                        .filter(Copper.class::isInstance)
                        .map(Layer::getName))
                .toList(),
            0);
    ends = choice(area, "Ends in", List.of("Ports", "Waveguides", "Patches"), 0);
    spacing = text(area, "Spacing", "in wavelengths. Empty: 0.5, or as close as they fit");
    fault = wide(Widgets.paragraph(area, ""));
    fault.setForeground(Icons.ERROR);
    frequency.setFocus();
    return area;
  }

  @Override
  public void create() {
    super.create();
    getButton(OK).setText("Make");
    review();
  }

  @Override
  protected void okPressed() {
    Brief brief = brief();
    Stream.of(frequency, band, spacing)
        .forEach(text -> last.texts.put((String) text.getData(), text.getText()));
    Stream.of(size, line, layer, ends)
        .forEach(combo -> last.texts.put((String) combo.getData(), combo.getText()));
    super.okPressed();
    maker.accept(brief);
  }

  /** Follows each change of an entry. */
  private void review() {
    spacing.setEnabled(ends.getSelectionIndex() > 0);
    String message = "";
    try {
      if (!frequency.getText().isBlank()) {
        brief();
      }
    } catch (DesignException e) {
      message = Captions.capitalised(e.getMessage());
    }
    fault.setText(Ide.plain(message));
    getButton(OK).setEnabled(message.isEmpty() && !frequency.getText().isBlank());
  }

  private Brief brief() {
    double hertz = Brief.hertz(design, Place.DESIGN, frequency.getText());
    return new Brief(
        SIZES.get(size.getSelectionIndex()),
        hertz,
        Brief.Band.of(design, new Place(0, "band"), band.getText(), hertz),
        Brief.Line.values()[line.getSelectionIndex()],
        Optional.of(layer.getText()).filter(name -> layer.getSelectionIndex() > 0),
        Brief.Ends.values()[ends.getSelectionIndex()],
        Optional.of(spacing.getText())
            .filter(text -> spacing.getEnabled() && !text.isBlank())
            .map(text -> new Scope(design).field(Place.DESIGN, "spacing", text).number()));
  }

  private Combo choice(Composite area, String label, List<String> items, int usual) {
    Widgets.label(area, label);
    Combo combo = Widgets.choice(area, items, this::review);
    int earlier = items.indexOf(last.texts.getOrDefault(label, ""));
    combo.select(earlier < 0 ? usual : earlier);
    combo.setData(label);
    GridDataFactory.fillDefaults().applyTo(combo);
    return combo;
  }

  private Text text(Composite area, String label, String hint) {
    Widgets.label(area, label);
    Text text = new Text(area, SWT.BORDER);
    text.setData(label);
    text.setMessage(hint);
    text.setText(last.texts.getOrDefault(label, ""));
    text.addListener(SWT.Modify, event -> review());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  private Label wide(Label paragraph) {
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(2))
        .applyTo(paragraph);
    return paragraph;
  }
}
