package org.finlay.ui.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.finlay.analysis.Entry;
import org.finlay.jobs.FieldJobs;
import org.finlay.plot.PatternPlot;
import org.finlay.results.RadiationPattern;
import org.finlay.ui.DesignView;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.results.KeptFields;
import org.finlay.ui.results.Results;
import org.finlay.ui.results.StatusStrip;
import org.finlay.ui.widget.Widgets;

/** What the latest run radiates. */
public final class PatternView extends DesignView {
  public PatternView() {
    super("Simulate an antenna to see its pattern here.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    new Panel(area, design);
  }

  /** One pattern of a run, which is fetched when it is first needed. */
  private static final class Fetch {
    private final KeptFields fields;
    private final int point;
    private final int port;
    private RadiationPattern pattern;

    Fetch(KeptFields fields, int point, int port) {
      this.fields = fields;
      this.point = point;
      this.port = port;
    }

    synchronized RadiationPattern pattern() throws IOException {
      if (pattern == null) {
        pattern = fields.ask(new FieldJobs.Radiate(point, port));
      }
      return pattern;
    }
  }

  private static final class Panel {
    private static final Field PLANES =
        new Field("Planes", "0, 90", "The upright planes to cut, in whole degrees from x toward y");

    private final Results results;
    private final Combo style;
    private final Combo frequency;
    private final Combo port;
    private final EntryRow fields;
    private final OutcomePane pane;
    private Fetch fetch;

    Panel(Composite area, OpenDesign design) {
      results = Results.of(design);
      Composite bar = Widgets.barAbove(area);
      style = Widgets.choice(bar, List.of("Polar", "Rectangular", "All directions"), this::refresh);
      frequency = Widgets.choice(bar, List.of("Frequency"), this::refresh);
      port = Widgets.choice(bar, List.of("Port 1"), this::refresh);
      fields = new EntryRow(bar, this::refresh);
      fields.offer(List.of(PLANES));
      new StatusStrip(bar.getParent(), design, results::areFieldsStale);
      pane = new OutcomePane(bar.getParent());
      Widgets.button(
          bar,
          "Save…",
          null,
          () -> pane.save(design.file().folder().resolve(design.file().name() + "-pattern")));
      pane.follow(design, this::refresh, OpenDesign.Aspect.RESULTS);
    }

    private void refresh() {
      Optional<KeptFields> solved = results.fields().filter(KeptFields::isSolved);
      if (solved.isEmpty()) {
        pane.say("Turn Radiation on, on the Set-up page, and simulate (F5).");
        return;
      }
      int point = Frequencies.offer(frequency, solved.get().hertz());
      Widgets.offer(
          port,
          IntStream.rangeClosed(1, solved.get().portCount())
              .mapToObj(number -> "Port " + number)
              .toList(),
          0);
      if (fetch == null
          || fetch.fields != solved.get()
          || fetch.point != point
          || fetch.port != port.getSelectionIndex()) {
        fetch = new Fetch(solved.get(), point, port.getSelectionIndex());
      }
      Fetch wanted = fetch;
      Entry planes = fields.entries().apply(PLANES).orElse(PLANES.hint());
      int chosen = style.getSelectionIndex();
      pane.request(() -> outcome(wanted.pattern(), planes.wholeDegrees(), chosen));
    }

    private static Outcome outcome(RadiationPattern pattern, List<Integer> planes, int style) {
      return Outcome.of(
          style == 2 ? new PatternPlot(pattern) : PatternPlot.cuts(pattern, planes, style == 0),
          pattern.describe(planes));
    }
  }
}
