package org.finlay.ui.results;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.draft.Snapshot;
import org.finlay.edit.property.Captions;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.solver.Fabrication;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/** Asks what to export and where, and writes it. */
final class ExportDialog extends Dialog {
  private static final String TITLE = "Export";

  /** What was last exported of a design, which the dialog offers again. */
  private static final class Choices {
    Format format = Format.GERBER;
    Finish finish = Finish.BARE;
    String etch = "0";
    String target;
  }

  private final OpenDesign design;
  private final Choices last;
  private final List<Format> formats = Format.installed();
  private Combo format;
  private Text target;
  private Button zip;
  private Text etch;
  private Combo mask;
  private Button legend;
  private Label fault;

  ExportDialog(OpenDesign design) {
    super(Ide.shell());
    this.design = design;
    last = design.attachment(Choices.class, open -> new Choices());
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(TITLE);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    format =
        choice(
            area,
            "Format",
            formats.stream().map(Format::title).toList(),
            Math.max(0, formats.indexOf(last.format)));
    target =
        text(
            area,
            "Write to",
            Objects.requireNonNullElseGet(
                last.target,
                () -> design.file().folder().resolve(design.file().name() + "-fab").toString()));
    Widgets.button(
        area,
        "Browse…",
        "open",
        () ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open())
                .ifPresent(
                    folder ->
                        target.setText(
                            zip.getSelection()
                                ? Path.of(folder, design.file().name() + ".zip").toString()
                                : folder)));
    zip =
        check(
            area,
            "One zip file in place of a folder",
            () ->
                target.setText(
                    target.getText().strip().replaceFirst("(?i)\\.zip$", "")
                        + (zip.getSelection() ? ".zip" : "")));
    etch = text(area, "Etch compensation", last.etch);
    Widgets.note(area, "for each edge");
    mask =
        choice(
            area,
            "Solder mask",
            List.of(
                "None, as simulated",
                "On planes, away from their edges",
                "Everywhere but at ports and parts"),
            last.finish.mask().ordinal());
    legend = check(area, "Print the ports' numbers", () -> {});
    legend.setSelection(last.finish.legend());
    fault = Widgets.paragraph(area, "");
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(2))
        .applyTo(fault);
    fault.setForeground(Icons.ERROR);
    target.setFocus();
    return area;
  }

  @Override
  public void create() {
    super.create();
    review();
  }

  @Override
  protected void okPressed() {
    last.format = formats.get(format.getSelectionIndex());

    last.etch = etch.getText();
    last.target = target.getText().strip();
    Format chosen = last.format;
    Finish finish =
        new Finish(
            etchMillimetres(),
            Finish.Mask.values()[mask.getSelectionIndex()],
            legend.getSelection());
    last.finish = finish;
    Path path = targetPath();
    super.okPressed();
    Design copy = new Snapshot(design.model()).design();
    String name = design.file().name();
    Ide.inBackground(
        TITLE,
        () -> Fabrication.of(copy, name, chosen, finish).write(path),
        written -> new PackagePreview(path, written).open());
  }

  /** Follows each change of an entry. */
  private void review() {
    Format chosen = formats.get(format.getSelectionIndex());
    mask.setEnabled(chosen.hasMask());
    legend.setEnabled(chosen.hasLegend());
    String message = target.getText().isBlank() ? "Name a folder or a zip file." : "";
    try {
      zip.setSelection(Fabrication.isZip(targetPath()));
      etchMillimetres();
    } catch (DesignException | InvalidPathException e) {
      message = Captions.capitalised(e.getMessage());
    }
    fault.setText(Ide.plain(message));
    getButton(OK).setEnabled(message.isEmpty());
  }

  private Path targetPath() {
    return design.file().folder().resolve(target.getText().strip());
  }

  private double etchMillimetres() {
    return etch.getText().isBlank()
        ? 0
        : Fabrication.etch(design.model(), Place.DESIGN, etch.getText());
  }

  private Combo choice(Composite area, String label, List<String> items, int picked) {
    Widgets.label(area, label);
    Combo combo = Widgets.choice(area, items, this::review);
    combo.select(picked);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    return combo;
  }

  private Text text(Composite area, String label, String entry) {
    Widgets.label(area, label);
    Text text = new Text(area, SWT.BORDER);
    text.setText(entry);
    text.addListener(SWT.Modify, event -> review());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(convertWidthInCharsToPixels(50), SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  private static Button check(Composite area, String label, Runnable action) {
    Widgets.label(area, "");
    Button check = Widgets.check(area, label, action);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(check);
    return check;
  }
}
