package org.finlay.ui.studies;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.StudyEdits;
import org.finlay.edit.draft.Snapshot;
import org.finlay.jobs.FitVariables;
import org.finlay.model.design.Variable;
import org.finlay.solver.Options;
import org.finlay.study.fitting.Fitting;
import org.finlay.study.fitting.Measurement;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.Watched;
import org.finlay.ui.widget.Widgets;

/**
 * Asks for a measurement and for the variables to fit to it, and offers the design what the fit
 * finds.
 */
final class FitDialog extends Dialog {
  private static final String TITLE = "Fit to a Measurement";
  private static final int MOST_HEIGHT = 300;

  /** What was last asked for on a design, which the dialog offers again. */
  private static final class Entries {
    final Map<String, String> bounds = new LinkedHashMap<>();
    List<Path> files = List.of();
    String lengths = "";
  }

  private final OpenDesign design;
  private final Entries entries;

  FitDialog(OpenDesign design) {
    super(Ide.shell());
    this.design = design;
    entries = design.attachment(Entries.class, own -> new Entries());
    entries
        .bounds
        .keySet()
        .retainAll(design.model().getVariables().stream().map(Variable::getName).toList());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    GridDataFactory.fillDefaults()
        .hint(convertWidthInCharsToPixels(70), SWT.DEFAULT)
        .applyTo(
            Widgets.paragraph(
                area,
                "Give the design's S-parameters, those of two lengths of its line, or a table of that line's permittivity and loss. Then give bounds to each variable that may move."));
    Composite top = pairs(area);
    GridDataFactory.fillDefaults().applyTo(top);
    Label chosen = Widgets.note(top, names());
    Widgets.button(
            top,
            "Measurements…",
            "open",
            () -> {
              entries.files =
                  Ide.chooseInputs("Measurements", "*.s*p;*.S*P;*.ts;*.csv;*.CSV;*.tsv");
              chosen.setText(Ide.plain(names()));
              review();
            })
        .moveAbove(chosen);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(chosen);
    field(
        top,
        "Lengths",
        "of two lines, as in 10 cm; 20 cm",
        entries.lengths,
        text -> entries.lengths = text);
    ScrolledComposite scroll = new ScrolledComposite(area, SWT.V_SCROLL);
    Composite variables = pairs(scroll);
    for (Variable variable : design.model().getVariables()) {
      field(
          variables,
          variable.getName(),
          "MIN:MAX. Empty: it stays " + variable.getValue(),
          entries.bounds.getOrDefault(variable.getName(), ""),
          text ->
              entries.bounds.compute(
                  variable.getName(), (name, old) -> text.isBlank() ? null : text));
    }
    int height = variables.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    scroll.setContent(variables);
    scroll.setExpandHorizontal(true);
    scroll.setExpandVertical(true);
    scroll.setMinHeight(height);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, Math.min(MOST_HEIGHT, height)).applyTo(scroll);
    return area;
  }

  @Override
  public void create() {
    super.create();
    getButton(OK).setText("Fit");
    review();
  }

  @Override
  protected void okPressed() {
    super.okPressed();
    List<String> lengths =
        entries.lengths.isBlank()
            ? List.of()
            : List.of(entries.lengths.split(entries.lengths.contains(";") ? ";" : ","));
    Watched.run(
            TITLE,
            new FitVariables(
                new Snapshot(design.model()).design(),
                entries.bounds,
                new Measurement(entries.files, lengths),
                Options.defaults(),
                StudySession.of(design).folder().resolve("cache")))
        .filter(FitDialog::isAccepted)
        .ifPresent(
            outcome ->
                design.edit(TITLE, () -> StudyEdits.assign(design.model(), outcome.variables())));
  }

  private static boolean isAccepted(Fitting.Outcome outcome) {
    String words =
        Stream.concat(
                outcome.lines().stream(),
                outcome.warnings().stream().map(warning -> "Warning: " + warning))
            .collect(Collectors.joining("\n"));
    return MessageDialog.open(
            MessageDialog.INFORMATION,
            Ide.shell(),
            "Fitted Values",
            Ide.plain(words),
            SWT.NONE,
            "Apply",
            "Discard")
        == 0;
  }

  private void review() {
    getButton(OK).setEnabled(!entries.files.isEmpty() && !entries.bounds.isEmpty());
  }

  private String names() {
    return entries.files.stream()
        .map(file -> file.getFileName().toString())
        .collect(Collectors.joining(", "));
  }

  private static Composite pairs(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(grid);
    return grid;
  }

  private void field(
      Composite parent, String label, String hint, String start, Consumer<String> changed) {
    Widgets.label(parent, label);
    Text text = new Text(parent, SWT.BORDER);
    text.setData(label);
    text.setMessage(hint);
    text.setText(start);
    text.addListener(
        SWT.Modify,
        event -> {
          changed.accept(text.getText());
          review();
        });
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
  }
}
