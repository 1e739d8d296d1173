package org.finlay.ui.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Layer;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/**
 * Asks what a circuit on the open design's stack is to be, and tells at once what is wrong with
 * that.
 */
abstract class BriefDialog<T> extends Dialog {
  /** What was last asked for on a design's stack, which the dialog offers again. */
  private static final class Entries {
    final Map<String, String> texts = new HashMap<>();
  }

  private final String title;
  private final Design design;
  private final Entries last;
  private final Consumer<T> maker;
  private final Map<String, Supplier<String>> entries = new HashMap<>();
  private Composite area;
  private Text first;
  private Label fault;

  BriefDialog(String title, OpenDesign open, Consumer<T> maker) {
    super(Ide.shell());
    this.title = title;
    design = open.model();
    last = open.attachment(Entries.class, own -> new Entries());
    this.maker = maker;
  }

  /** Adds the entries. The first text among them must be filled in. */
  abstract void fill();

  /** Throws a {@link DesignException} for what is wrong with the entries. */
  abstract T brief();

  /** Follows each change of an entry. */
  void review() {
    String message = "";
    try {
      if (!first.getText().isBlank()) {
        brief();
      }
    } catch (DesignException e) {
      message = Captions.capitalised(e.getMessage());
    }
    fault.setText(Ide.plain(message));
    getButton(OK).setEnabled(message.isEmpty() && !first.getText().isBlank());
  }

  final Design design() {
    return design;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    fill();
    fault = paragraph("");
    fault.setForeground(Icons.ERROR);
    first.setFocus();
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
    T brief = brief();
    entries.forEach((label, text) -> last.texts.put(title + label, text.get()));
    super.okPressed();
    maker.accept(brief);
  }

  final Combo choice(String label, List<String> items, int usual) {
    Widgets.label(area, label);
    Combo combo = Widgets.choice(area, items, this::review);
    int earlier = items.indexOf(last.texts.getOrDefault(title + label, ""));
    combo.select(earlier < 0 ? usual : earlier);
    combo.setData(label);
    GridDataFactory.fillDefaults().applyTo(combo);
    entries.put(label, combo::getText);
    return combo;
  }

  /** A choice of copper, which gives none while it is left at the first that suits. */
  final Supplier<Optional<String>> layer() {
    Combo layer =
        choice(
            "Layer",
            Stream.concat(
                    Stream.of("The first that suits them"),
                    design.getStack().getLayers().stream()
                        .filter(Copper.class::isInstance)
                        .map(Layer::getName))
                .toList(),
            0);
    return () -> Optional.of(layer.getText()).filter(name -> layer.getSelectionIndex() > 0);
  }

  final Text text(String label, String hint) {
    Widgets.label(area, label);
    Text text = new Text(area, SWT.BORDER);
    text.setData(label);
    text.setMessage(hint);
    text.setText(last.texts.getOrDefault(title + label, ""));
    text.addListener(SWT.Modify, event -> review());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    entries.put(label, text::getText);
    first = first == null ? text : first;
    return text;
  }

  final Label paragraph(String words) {
    Label paragraph = Widgets.paragraph(area, words);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(2))
        .applyTo(paragraph);
    return paragraph;
  }
}
