package org.finlay.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.finlay.edit.draft.Fingerprint;
import org.finlay.edit.draft.Snapshot;
import org.finlay.edit.property.Captions;
import org.finlay.jobs.FindResonances;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.plot.FieldPlot;
import org.finlay.results.Resonance;
import org.finlay.solver.Options;
import org.finlay.solver.Resonances;
import org.finlay.solver.Simulation;
import org.finlay.ui.DesignView;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.Watched;
import org.finlay.ui.widget.Widgets;

/** The design's modes near a frequency, with their Q and their fields. */
public final class ResonancesView extends DesignView {
  public ResonancesView() {
    super("Open a design to find its resonances here.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    new Panel(area, design);
  }

  /** What was last found for a design, and the design as it then was. */
  private static final class Search {
    private Optional<FindResonances.Found> found = Optional.empty();
    private String fingerprint = "";
  }

  private static final class Panel {
    private static final Field NEAR =
        new Field("Near", "the set-up's middle", "The frequency to search near, such as 24 GHz");
    private static final Field COUNT = new Field("Count", "3", "How many resonances to find");

    private final OpenDesign design;
    private final Search search;
    private final EntryRow entries;
    private final Combo mode;
    private final OutcomePane pane;

    Panel(Composite area, OpenDesign design) {
      this.design = design;
      search = design.attachment(Search.class, any -> new Search());
      Composite bar = Widgets.barAbove(area);
      entries = new EntryRow(bar, () -> {});
      entries.offer(List.of(NEAR, COUNT));
      Widgets.button(bar, "Find", null, this::find);
      mode = Widgets.choice(bar, List.of("Resonance 1"), this::refresh);
      pane = new OutcomePane(bar.getParent());
      Widgets.button(
          bar,
          "Save…",
          null,
          () -> pane.save(design.file().folder().resolve(design.file().name() + "-mode")));
      pane.follow(design, this::refresh, OpenDesign.Aspect.DRAFT);
    }

    private void find() {
      Design copy = new Snapshot(design.model()).design();
      try {
        Scope scope = new Scope(copy);
        String near = entries.entries().apply(NEAR).text();
        String count = entries.entries().apply(COUNT).orElse(COUNT.hint()).text();
        Watched.run(
                "Resonances",
                new FindResonances(
                    copy,
                    near.isBlank()
                        ? Simulation.middleFrequency(copy, Options.defaults())
                        : scope.field(Place.DESIGN, "the frequency", near).hertz(),
                    scope.field(Place.DESIGN, "the count", count).atLeast(1).count(Resonances.MOST),
                    Options.defaults()))
            .ifPresent(
                found -> {
                  search.found = Optional.of(found);
                  search.fingerprint = Fingerprint.of(copy);
                  refresh();
                });
      } catch (DesignException e) {
        pane.say(Ide.explain(e));
      }
    }

    private void refresh() {
      if (search.found.isEmpty()) {
        pane.say("Press Find. The design needs no port.");
        return;
      }
      FindResonances.Found found = search.found.get();
      Widgets.offer(
          mode,
          IntStream.rangeClosed(1, Math.max(1, found.modes().size()))
              .mapToObj(number -> "Resonance " + number)
              .toList(),
          0);
      int chosen = mode.getSelectionIndex();
      Design copy = new Snapshot(design.model()).design();
      String fingerprint = search.fingerprint;
      pane.request(
          () -> {
            List<String> lines =
                new ArrayList<>(
                    Fingerprint.of(copy).equals(fingerprint)
                        ? List.of()
                        : List.of("Stale: the design has changed."));
            found
                .warnings()
                .forEach(warning -> lines.add(Captions.capitalised(warning.toString())));
            lines.addAll(Resonance.describe(found.modes()));
            return new Outcome(
                found.fields().stream()
                    .skip(chosen)
                    .findFirst()
                    .map(slice -> new FieldPlot(slice, false)),
                "Nothing resonates there.",
                lines,
                Optional.empty());
          });
    }
  }
}
