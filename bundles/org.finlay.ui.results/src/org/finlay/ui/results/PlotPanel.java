package org.finlay.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.finlay.model.Numbers;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.InputFile;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Curve;
import org.finlay.network.SolvedNetwork;
import org.finlay.network.Summary;
import org.finlay.plot.Framing;
import org.finlay.plot.FrequencyAxis;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.touchstone.NetworkFile;
import org.finlay.touchstone.Touchstone;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;

/** The plot of S-parameters with its controls and its read-out. A click on it sets a marker. */
final class PlotPanel {
  private final OpenDesign design;
  private final Results results;
  private final Combo scale;

  private final PlotRow plots;
  private final Text readout;
  private final PlotControls controls;
  private final Map<String, Boolean> chosen = new HashMap<>();
  private final Map<String, List<String>> fileWarnings = new HashMap<>();
  private FrequencyAxis axis = FrequencyAxis.AUTO;
  private boolean hasErrorBand = true;

  PlotPanel(Composite area, OpenDesign design) {
    this.design = design;
    results = Results.of(design);
    Composite bar = Widgets.barAbove(area);
    scale =
        Widgets.choice(bar, Stream.of(Scale.values()).map(Scale::title).toList(), this::refresh);
    dropDown(bar, "Plot", this::fillPlot);
    dropDown(bar, "Traces", this::fillTraces);
    dropDown(bar, "Compare", this::fillCompare);
    dropDown(bar, "Save", this::fillSave);
    controls = new PlotControls(bar, design, this::refresh);
    new StatusStrip(bar.getParent(), design, results::isStale);
    SashForm sash = Widgets.filling(new SashForm(bar.getParent(), SWT.HORIZONTAL));
    plots = new PlotRow(sash, controls);
    readout = new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    readout.setBackground(Icons.PAPER);
    readout.setForeground(Icons.INK);
    sash.setWeights(70, 30);

    scale.addListener(SWT.Selection, event -> controls.forgetValues());
    design.follow(sash, this::refresh, OpenDesign.Aspect.RESULTS);
  }

  private Scale scale() {
    return Scale.values()[scale.getSelectionIndex()];
  }

  private Optional<Run> subject() {
    return results.latest().or(() -> results.compared().stream().findFirst());
  }

  private List<Curve> curves(Run run, String source) {
    List<Curve> all = Curve.all(run.network(), source);
    return hasErrorBand ? run.solved().banded(all) : all;
  }

  /** Until the user chooses, a Smith chart has the reflections, and a delay the transmissions. */
  private boolean isShown(Curve curve, Scale shown) {
    boolean reflection = curve.to() == curve.from();
    boolean usual =
        switch (shown) {
          case SMITH, VSWR, IMPEDANCE -> reflection && curve.from() < 2;
          case DELAY, PHASE ->
              curve.from() == 0 && (!reflection || curve.network().portCount() == 1);
          case DB -> curve.from() == 0;
        };
    return shown.shows(curve) && chosen.getOrDefault(curve.name(), usual);
  }

  private List<Curve> curves(Scale shown) {
    List<Curve> curves = new ArrayList<>();
    results.latest().ifPresent(run -> curves.addAll(curves(run, "")));
    results.compared().forEach(run -> curves.addAll(curves(run, run.label())));
    curves.removeIf(curve -> !NetworkFile.isGiven(curve) || !isShown(curve, shown));
    return curves;
  }

  private void plot(PictureCanvas canvas, Scale shown, Framing framing) {
    if (subject().isEmpty()) {
      canvas.say("No results yet. Simulate (F5) solves the design.");
    } else {
      canvas.show(new ScatteringPlot("", shown, axis, curves(shown), results.markers(), framing));
    }
  }

  /** What each plot's curves are at each marker. */
  private List<String> readings() {
    List<String> lines = new ArrayList<>();
    for (double hertz : results.markers()) {
      lines.add("M" + (results.markers().indexOf(hertz) + 1) + " at " + Numbers.frequency(hertz));
      for (Scale shown :
          Stream.concat(Stream.of(scale()), plots.further().keySet().stream())
              .distinct()
              .toList()) {
        for (Curve curve : curves(shown)) {
          curve
              .pointAt(hertz)
              .ifPresent(
                  point -> lines.add("   " + curve.label() + "  " + shown.reading(curve, point)));
        }
      }
    }
    return lines;
  }

  private void refresh() {
    Framing framing = controls.framing();
    plot(plots.first(), scale(), framing);
    plots.further().forEach((shown, canvas) -> plot(canvas, shown, framing.bandAlone()));
    List<String> lines = readings();
    subject()
        .filter(run -> Curve.all(run.network(), "").stream().allMatch(NetworkFile::isGiven))
        .ifPresent(run -> lines.addAll(figures(run.solved())));
    results
        .latest()
        .map(Run::losses)
        .filter(words -> !words.isEmpty())
        .ifPresent(
            words -> lines.add("Lost from port 1\n   " + words.replaceAll("[:,] ", "\n   ")));
    Stream.concat(
            results.warnings().stream(),
            results.compared().stream()
                .flatMap(run -> fileWarnings.getOrDefault(run.label(), List.of()).stream()))
        .forEach(warning -> lines.add("\nWarning: " + warning));
    if (subject().isPresent() && results.markers().isEmpty()) {
      lines.add("\nClick the plot to set a marker.");
    }
    readout.setText(String.join("\n", lines));
  }

  private static List<String> figures(SolvedNetwork solved) {
    List<String> lines = new ArrayList<>();
    solved.errorInWords().ifPresent(words -> lines.add("Estimated error\n   " + words));
    Summary.figures(solved.network())
        .forEach((name, value) -> lines.add(name + "\n   " + value.replace(", ", "\n   ")));
    Touchstone.referencesInWords(solved)
        .ifPresent(
            words ->
                lines.add(
                    "Referred to\n   "
                        + words
                        + ". Saving as Touchstone writes a 50 ohm file as well."));
    return lines;
  }

  private void fillPlot(Menu menu) {
    item(
        menu,
        SWT.PUSH,
        "Clear Markers",
        () -> {
          results.markers().clear();
          results.markersChanged();
        });
    item(menu, SWT.CHECK, "Error band", () -> hasErrorBand = !hasErrorBand)
        .setSelection(hasErrorBand);
    new MenuItem(menu, SWT.SEPARATOR);
    for (FrequencyAxis other : FrequencyAxis.values()) {
      item(menu, SWT.CHECK, other.title(), () -> axis = other).setSelection(axis == other);
    }
    new MenuItem(menu, SWT.SEPARATOR);
    for (Scale other : Scale.values()) {
      item(menu, SWT.CHECK, other.title() + " beside it", () -> plots.toggle(other))
          .setSelection(plots.further().containsKey(other));
    }
  }

  private void fillTraces(Menu menu) {
    for (Curve curve : subject().map(run -> Curve.all(run.network(), "")).orElse(List.of())) {
      item(menu, SWT.CHECK, curve.name(), () -> chosen.put(curve.name(), !isShown(curve, scale())))
          .setSelection(isShown(curve, scale()));
    }
  }

  private void fillCompare(Menu menu) {
    for (Run run : results.others()) {
      item(
              menu,
              SWT.CHECK,
              run.label(),
              () -> {
                if (!results.compared().remove(run)) {
                  results.compared().add(run);
                }
              })
          .setSelection(results.compared().contains(run));
    }
    item(
        menu,
        SWT.PUSH,
        "A Touchstone or CSV File…",
        () ->
            Ide.chooseInputs("Compare", "*.s*p;*.S*P;*.ts;*.csv;*.CSV;*.tsv")
                .forEach(this::compare));
  }

  private void compare(Path file) {
    Ide.inBackground(
        "Compare",
        () -> NetworkFile.read(InputFile.read(file)),
        found -> {
          Run run = new Run(DesignFile.nameOf(file), found.solved(), "", List.of());
          fileWarnings.put(run.label(), found.warnings());
          results.addFile(run);
        });
  }

  private void fillSave(Menu menu) {
    Path suggestion = design.file().folder().resolve(design.file().name());
    Map.of("Plot as PNG…", ".png", "Plot as SVG…", ".svg", "Plot as CSV…", ".csv")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            kind ->
                item(
                        menu,
                        SWT.PUSH,
                        kind.getKey(),
                        () -> plots.first().save(suggestion, kind.getValue()))
                    .setEnabled(subject().isPresent()));
    results
        .latest()
        .ifPresent(
            run ->
                item(
                    menu,
                    SWT.PUSH,
                    "Touchstone…",
                    () ->
                        Ide.chooseOutput(
                                "Save Touchstone", suggestion, Touchstone.ending(run.network()))
                            .ifPresent(file -> saveTouchstone(run, file))));
  }

  private static void saveTouchstone(Run run, Path file) {
    Ide.inBackground(
        "Save",
        () -> {
          OutputFiles.write(Touchstone.files(run.solved(), file));
          return Touchstone.usualOhmsFile(run.solved(), file);
        },
        other ->
            Ide.status(
                "Wrote "
                    + file
                    + other
                        .map(path -> ", and " + path.getFileName() + " referred to 50 ohms")
                        .orElse("")));
  }

  private MenuItem item(Menu menu, int style, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(Ide.plain(text));
    item.addListener(
        SWT.Selection,
        event -> {
          action.run();
          refresh();
        });
    return item;
  }

  private static void dropDown(Composite bar, String text, Consumer<Menu> filler) {
    Menu menu = new Menu(bar);
    bar.addListener(SWT.Dispose, event -> menu.dispose());
    Widgets.button(
        bar,
        text + " ▾",
        null,
        () -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          filler.accept(menu);
          menu.setVisible(true);
        });
  }
}
