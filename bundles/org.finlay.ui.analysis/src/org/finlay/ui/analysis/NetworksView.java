package org.finlay.ui.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.finlay.analysis.Source;
import org.finlay.ui.Ide;
import org.finlay.ui.results.Results;
import org.finlay.ui.widget.Widgets;

/**
 * Works on a list of networks: files, runs, and the results of earlier steps. It needs no design.
 */
public final class NetworksView extends ViewPart {
  /** The warnings are those of reading it. */
  private record Listed(Source source, List<String> warnings) {}

  private final List<Listed> listed = new ArrayList<>();
  private org.eclipse.swt.widgets.List list;
  private Combo operation;
  private Combo style;
  private EntryRow fields;
  private OutcomePane pane;

  @Override
  public void createPartControl(Composite area) {
    Composite bar = Widgets.barAbove(area);
    Widgets.button(bar, "Add Files…", null, this::addFiles).setToolTipText("Touchstone or CSV");
    Widgets.button(bar, "Add Run", null, this::addRun)
        .setToolTipText("The latest run of the open design");
    operation =
        Widgets.choice(
            bar, Operation.ALL.stream().map(Operation::title).toList(), this::offerFields);
    style = Widgets.choice(bar, List.of(), this::refresh);
    Widgets.button(bar, "Keep", null, this::keep)
        .setToolTipText("Add the result to the list, to work on it further");
    Widgets.button(bar, "Save…", null, () -> pane.save(folder().resolve("result")))
        .setToolTipText("The network as S, Z or Y, or the plot");
    fields = new EntryRow(bar.getParent(), this::refresh);
    SashForm sash = Widgets.filling(new SashForm(bar.getParent(), SWT.HORIZONTAL));
    list = new org.eclipse.swt.widgets.List(sash, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    list.setToolTipText("Pick the networks to work on. Delete takes them off the list");
    list.addListener(SWT.Selection, event -> pick(list.getSelectionIndices()));
    list.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            removePicked();
          }
        });
    pane = new OutcomePane(sash);
    sash.setWeights(18, 82);
    offerFields();
  }

  @Override
  public void setFocus() {
    list.setFocus();
  }

  private Operation chosen() {
    return Operation.ALL.get(operation.getSelectionIndex());
  }

  private void offerFields() {
    Widgets.offer(style, chosen().styles().isEmpty() ? List.of("Plot") : chosen().styles(), 0);
    style.setEnabled(!chosen().styles().isEmpty());
    fields.offer(chosen().fields());
    refresh();
  }

  private void refresh() {
    Operation wanted = chosen();
    Request request =
        new Request(
            listed.stream().map(Listed::source).toList(),
            fields.entries(),
            style.getSelectionIndex(),
            new ArrayList<>(listed.stream().flatMap(one -> one.warnings.stream()).toList()));
    pane.request(
        () -> {
          Outcome outcome = wanted.work().apply(request);
          return new Outcome(
              outcome.picture(),
              outcome.otherwise(),
              Stream.concat(
                      request.warnings().stream().map(warning -> "Warning: " + warning),
                      outcome.lines().stream())
                  .toList(),
              outcome.made());
        });
  }

  private void addFiles() {
    List<Path> files =
        Ide.chooseInputs("Add Networks", "*.s*p;*.S*P;*.z*p;*.y*p;*.ts;*.csv;*.CSV;*.tsv");
    Ide.inBackground(
        "Add Networks", () -> files.stream().sorted().map(NetworksView::read).toList(), this::add);
  }

  private static Listed read(Path file) {
    List<String> warnings = new ArrayList<>();
    return new Listed(
        Source.read(file, warnings::add).named(file.getFileName().toString()), warnings);
  }

  private void addRun() {
    Ide.activeDesign()
        .flatMap(
            design ->
                Results.of(design)
                    .latest()
                    .map(
                        run -> new Source(design.file().name() + " " + run.label(), run.network())))
        .ifPresentOrElse(
            source -> add(List.of(new Listed(source, List.of()))),
            () ->
                Ide.refuse("Add Run", "there is no run yet. Open a design, and simulate it (F5)."));
  }

  private void keep() {
    pane.network()
        .ifPresentOrElse(
            network ->
                add(
                    List.of(
                        new Listed(
                            network.named(
                                chosen().title()
                                    + " of "
                                    + fields.entries().apply(Request.NETWORKS).text()),
                            List.of()))),
            () -> Ide.refuse("Keep", "what is shown is no new network."));
  }

  private void add(List<Listed> more) {
    if (!more.isEmpty() && !list.isDisposed()) {
      listed.addAll(more);
      showList(IntStream.range(listed.size() - more.size(), listed.size()).toArray());
    }
  }

  private void removePicked() {
    IntStream.of(list.getSelectionIndices())
        .boxed()
        .sorted(Comparator.reverseOrder())
        .mapToInt(index -> index)
        .forEach(listed::remove);
    showList(IntStream.range(0, Math.min(1, listed.size())).toArray());
  }

  private void showList(int[] picked) {
    list.setItems(
        IntStream.range(0, listed.size())
            .mapToObj(i -> i + 1 + "  " + listed.get(i).source.name())
            .toArray(String[]::new));
    list.setSelection(picked);
    pick(picked);
    refresh();
  }

  private void pick(int[] indices) {
    fields.set(
        Request.NETWORKS,
        IntStream.of(indices)
            .sorted()
            .mapToObj(index -> Integer.toString(index + 1))
            .collect(Collectors.joining(",")));
  }

  private static Path folder() {
    return Ide.activeDesign()
        .map(design -> design.file().folder())
        .orElse(Path.of("").toAbsolutePath());
  }
}
