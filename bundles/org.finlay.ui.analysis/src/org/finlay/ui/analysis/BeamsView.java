package org.finlay.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.finlay.analysis.Beams;
import org.finlay.analysis.Entry;
import org.finlay.analysis.Source;
import org.finlay.network.Curve;
import org.finlay.touchstone.NetworkFile;
import org.finlay.ui.DesignView;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.results.Results;
import org.finlay.ui.results.Run;
import org.finlay.ui.results.StatusStrip;
import org.finlay.ui.widget.Widgets;

/** The beams of a line of elements that the latest run feeds, or that typed waves do. */
public final class BeamsView extends DesignView {
  public BeamsView() {
    super(
        "Simulate a feed network to see its beams here. The Networks view gives those of a file.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    new Panel(area, design);
  }

  private static final class Panel {
    private final Results results;
    private final Combo feed;
    private final Combo frequency;
    private final Combo style;
    private final EntryRow fields;
    private final OutcomePane pane;

    Panel(Composite area, OpenDesign design) {
      results = Results.of(design);
      Composite bar = Widgets.barAbove(area);
      feed = Widgets.choice(bar, List.of("Latest run", "Typed waves"), this::offerFields);
      frequency = Widgets.choice(bar, List.of("Frequency"), this::refresh);
      style = Widgets.choice(bar, BeamStyle.titles(), this::refresh);
      fields = new EntryRow(bar.getParent(), this::refresh);
      new StatusStrip(bar.getParent(), design, results::isStale);
      pane = new OutcomePane(bar.getParent());
      Widgets.button(
          bar,
          "Save…",
          null,
          () -> pane.save(design.file().folder().resolve(design.file().name() + "-beams")));
      offerFields();
      pane.follow(design, this::refresh, OpenDesign.Aspect.RESULTS);
    }

    private boolean isTyped() {
      return feed.getSelectionIndex() == 1;
    }

    private void offerFields() {
      fields.offer(
          isTyped()
              ? List.of(Field.PHASES, Field.AMPLITUDES, Field.SPACING)
              : List.of(Field.INPUTS, Field.OUTPUTS, Field.SPACING));
      frequency.setEnabled(!isTyped());
      refresh();
    }

    /** The latest run, or without one the last file under Compare. */
    private Optional<Run> run() {
      return results
          .latest()
          .or(() -> results.compared().stream().reduce((earlier, later) -> later))
          .filter(
              run ->
                  run.network().portCount() > 2
                      && Curve.all(run.network(), "").stream().allMatch(NetworkFile::isGiven));
    }

    private void refresh() {
      Function<Field, Entry> entries = fields.entries();
      BeamStyle chosen = BeamStyle.values()[style.getSelectionIndex()];
      if (isTyped()) {
        pane.request(
            () ->
                chosen.of(
                    Beams.typed(
                        entries.apply(Field.PHASES),
                        entries.apply(Field.AMPLITUDES),
                        entries.apply(Field.SPACING))));
      } else if (run().isEmpty()) {
        pane.say(
            "Simulate (F5) a network of three ports or more. Its last ports feed a line of isotropic elements.");
      } else {
        Source source = new Source(run().get().label(), run().get().network());
        int point = Frequencies.offer(frequency, source.network().frequencies());
        pane.request(
            () ->
                chosen.of(
                    Beams.fed(
                        source,
                        point,
                        entries.apply(Field.INPUTS),
                        entries.apply(Field.OUTPUTS),
                        entries.apply(Field.SPACING))));
      }
    }
  }
}
