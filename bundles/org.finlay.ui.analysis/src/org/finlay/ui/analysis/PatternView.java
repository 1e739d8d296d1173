package org.finlay.ui.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.finlay.analysis.ArrayBeam;
import org.finlay.analysis.Entry;
import org.finlay.analysis.EntryException;
import org.finlay.analysis.Excitation;
import org.finlay.analysis.Source;
import org.finlay.jobs.FieldJobs;
import org.finlay.network.Sample;
import org.finlay.plot.PatternPlot;
import org.finlay.results.RadiationPattern;
import org.finlay.ui.DesignView;
import org.finlay.ui.Ide;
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

  /** One frequency of a run. Its S-parameters and each port's pattern are fetched once. */
  private static final class Fetch {
    private final KeptFields fields;
    private final int point;
    private final Map<Integer, RadiationPattern> patterns = new HashMap<>();
    private Sample sample;

    Fetch(KeptFields fields, int point) {
      this.fields = fields;
      this.point = point;
    }

    synchronized ArrayBeam beam(Excitation excitation) throws IOException {
      if (sample == null) {
        sample = fields.ask(new FieldJobs.Scattering(point));
      }
      return ArrayBeam.of(excitation, sample, this::pattern);
    }

    private RadiationPattern pattern(int port) throws IOException {
      if (!patterns.containsKey(port)) {
        patterns.put(port, fields.ask(new FieldJobs.Radiate(point, port)));
      }
      return patterns.get(port);
    }
  }

  private static final class Panel {
    private static final String WEIGHTS = "Weights";
    private static final String FEED = "Feed network";
    private static final Field PLANES =
        new Field("Planes", "0, 90", "The upright planes to cut, in whole degrees from x toward y");
    private static final Field PHASES =
        new Field("Phases", "all 0", "Each port's phase in degrees, as in 0, -45, -90");
    private static final Field FILE =
        new Field("File", "", "The feed's Touchstone file, from the design's folder");
    private static final Field INPUTS =
        new Field("Inputs", "all", "The feed's ports that make a beam each, as in 1-4");
    private static final Field OUTPUTS =
        new Field("Outputs", "last", "The feed's ports that meet the antenna's, in their order");

    private final OpenDesign design;
    private final Results results;
    private final Combo style;
    private final Combo frequency;
    private final Combo drive;
    private final EntryRow fields;
    private final OutcomePane pane;
    private List<Field> offered = List.of();
    private Fetch fetch;

    Panel(Composite area, OpenDesign design) {
      this.design = design;
      results = Results.of(design);
      Composite bar = Widgets.barAbove(area);
      style = Widgets.choice(bar, List.of("Polar", "Rectangular", "All directions"), this::refresh);
      frequency = Widgets.choice(bar, List.of("Frequency"), this::refresh);
      drive = Widgets.choice(bar, List.of("Port 1", FEED), this::refresh);
      fields = new EntryRow(bar.getParent(), this::refresh);
      new StatusStrip(bar.getParent(), design, results::areFieldsStale);
      pane = new OutcomePane(bar.getParent());
      Widgets.button(bar, "Feed…", null, this::chooseFeed);
      Widgets.button(
          bar,
          "Save…",
          null,
          () -> pane.save(design.file().folder().resolve(design.file().name() + "-pattern")));
      pane.follow(design, this::refresh, OpenDesign.Aspect.RESULTS);
    }

    private void chooseFeed() {
      Ide.chooseInputs("Feed Network", "*.s*p;*.S*P;*.ts").stream()
          .findFirst()
          .ifPresent(
              file -> {
                drive.select(drive.indexOf(FEED));
                fields.set(FILE, file.toString());
                refresh();
              });
    }

    private void refresh() {
      Optional<KeptFields> solved = results.fields().filter(KeptFields::isSolved);
      if (solved.isEmpty()) {
        pane.say("Turn Radiation on, on the Set-up page, and simulate (F5).");
        return;
      }
      int point = Frequencies.offer(frequency, solved.get().hertz());
      offerDrives(solved.get().portCount());
      if (fetch == null || fetch.fields != solved.get() || fetch.point != point) {
        fetch = new Fetch(solved.get(), point);
      }
      Choices choices =
          new Choices(
              fetch,
              drive.getText(),
              drive.getSelectionIndex(),
              fields.entries(),
              design.file().folder(),
              style.getSelectionIndex());
      pane.request(choices::outcome);
    }

    private void offerDrives(int ports) {
      Widgets.offer(
          drive,
          Stream.concat(
                  IntStream.rangeClosed(1, ports).mapToObj(number -> "Port " + number),
                  ports > 1 ? Stream.of(WEIGHTS, FEED) : Stream.of(FEED))
              .toList(),
          0);
      List<Field> wanted =
          switch (drive.getText()) {
            case WEIGHTS -> List.of(PLANES, PHASES, Field.AMPLITUDES);
            case FEED -> List.of(PLANES, FILE, INPUTS, OUTPUTS);
            default -> List.of(PLANES);
          };
      if (!wanted.equals(offered)) {
        offered = wanted;
        fields.offer(wanted);
      }
    }

    /** What the controls held, for a job to work on. */
    private record Choices(
        Fetch fetch,
        String drive,
        int port,
        Function<Field, Entry> entries,
        Path folder,
        int style) {
      Outcome outcome() throws IOException {
        List<Integer> planes = entries.apply(PLANES).orElse(PLANES.hint()).wholeDegrees();
        List<String> lines = new ArrayList<>();
        List<Excitation> excitations = excitations(lines::add);
        if (style == 2 && excitations.size() > 1) {
          return Outcome.saying("All directions shows one beam. Name one under Inputs.");
        }
        List<RadiationPattern> patterns = new ArrayList<>();
        for (Excitation excitation : excitations) {
          ArrayBeam beam = fetch.beam(excitation);
          patterns.add(beam.pattern());
          lines.addAll(beam.describe(planes));
        }
        return Outcome.of(
            style == 2
                ? new PatternPlot(patterns.get(0))
                : PatternPlot.cuts(patterns, planes, style == 0),
            lines);
      }

      private List<Excitation> excitations(Consumer<String> warnings) {
        int count = fetch.fields.portCount();
        return switch (drive) {
          case WEIGHTS ->
              List.of(
                  Excitation.weights(
                      entries.apply(PHASES), entries.apply(Field.AMPLITUDES), count));
          case FEED ->
              Excitation.fed(
                  feed(warnings),
                  entries.apply(INPUTS),
                  entries.apply(OUTPUTS),
                  count,
                  fetch.fields.hertz()[fetch.point]);
          default -> List.of(Excitation.port(port, count));
        };
      }

      private Source feed(Consumer<String> warnings) {
        Entry file = entries.apply(FILE);
        if (file.isEmpty()) {
          throw new EntryException("choose the feed's Touchstone file with the Feed button.");
        }
        return Source.read(folder.resolve(file.text()), warnings);
      }
    }
  }
}
