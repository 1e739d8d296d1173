package org.finlay.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;
import org.finlay.plot.Framing;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.study.Goal;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;

/**
 * The markers, ranges and second axis of a plot: its fields for them, and what the mouse does to
 * them.
 */
final class PlotControls {
  private static final int MOST_MARKERS = 8;
  private static final double WHEEL_ZOOM = 0.8;
  private static final List<Scale> SECOND = List.of(Scale.DB, Scale.PHASE, Scale.DELAY, Scale.VSWR);

  private final OpenDesign design;
  private final Results results;
  private final Runnable changed;
  private final Combo second;
  private final Text band;
  private final Text values;

  /** The marker that the button went down on; -1 for none. */
  private int held = -1;

  private boolean isToBeRemoved;

  PlotControls(Composite bar, OpenDesign design, Runnable changed) {
    this.design = design;
    this.changed = changed;
    results = Results.of(design);
    second =
        Widgets.choice(
            bar,
            Stream.concat(
                    Stream.of("One axis"), SECOND.stream().map(scale -> "and " + scale.title()))
                .toList(),
            changed);
    Text marker = field(bar, "Marker", "Marker", "A frequency, and Enter");
    marker.addListener(
        SWT.DefaultSelection,
        event ->
            typed(
                marker,
                () -> {
                  add(number(marker.getText()).atLeast(0).hertz());
                  marker.setText("");
                  return Optional.empty();
                }));
    band = field(bar, "Band", "all GHz", "FROM:TO in GHz. The wheel zooms it");
    values = field(bar, "Values", "values", "FROM:TO. Shift and the wheel zoom them");
    Stream.of(band, values).forEach(text -> text.addListener(SWT.Modify, event -> changed.run()));
  }

  /**
   * A click sets or removes a marker, and a drag moves it. Only the first plot has a range of
   * values.
   */
  void follow(PictureCanvas canvas, boolean isFirst) {
    Supplier<Optional<ScatteringPlot>> plot =
        () -> canvas.picture().map(ScatteringPlot.class::cast);
    Function<Event, OptionalDouble> hertz =
        event ->
            plot.get().map(own -> own.frequencyAt(event.x, event.y)).orElse(OptionalDouble.empty());
    canvas.addListener(
        SWT.MouseDown,
        event ->
            hertz
                .apply(event)
                .ifPresent(
                    at -> {
                      held =
                          IntStream.range(0, results.markers().size())
                              .filter(
                                  i ->
                                      IntStream.rangeClosed(-4, 4)
                                          .mapToObj(
                                              step ->
                                                  plot.get()
                                                      .orElseThrow()
                                                      .frequencyAt(event.x + step, event.y))
                                          .anyMatch(
                                              OptionalDouble.of(results.markers().get(i))::equals))
                              .findFirst()
                              .orElse(-1);
                      isToBeRemoved = held >= 0;
                      if (held < 0 && add(at)) {
                        held = results.markers().size() - 1;
                      }
                    }));
    canvas.addListener(
        SWT.MouseMove,
        event ->
            hertz
                .apply(event)
                .ifPresent(
                    at -> {
                      if ((event.stateMask & SWT.BUTTON1) != 0
                          && held >= 0
                          && !results.markers().contains(at)) {
                        isToBeRemoved = false;
                        results.markers().set(held, at);
                        changed.run();
                      }
                    }));
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (held >= 0 && isToBeRemoved) {
            results.markers().remove(held);
          }
          if (held >= 0) {
            results.markersChanged();
          }
          held = -1;
        });
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          boolean ofFrequency = !isFirst || (event.stateMask & SWT.SHIFT) == 0;
          plot.get()
              .flatMap(
                  own ->
                      own.zoomed(
                          ofFrequency,
                          ofFrequency ? event.x : event.y,
                          Math.pow(WHEEL_ZOOM, Math.signum(event.count))))
              .ifPresent(
                  span ->
                      (ofFrequency ? band : values)
                          .setText(rounded(span.from(), span) + ":" + rounded(span.to(), span)));
        });
  }

  /** With the limits of the design's goals on single waves. */
  Framing framing() {
    List<Framing.Limit> limits = new ArrayList<>();
    for (org.finlay.model.design.Goal own :
        design.model().getStudies().stream()
            .flatMap(study -> Traversal.all(study, org.finlay.model.design.Goal.class).stream())
            .toList()) {
      try {
        Goal goal = Goal.parse(own.getText(), design.model());
        if (!goal.phase() && goal.waves().size() == 2) {
          limits.add(
              new Framing.Limit(
                  goal.waves().get(0),
                  goal.waves().get(1),
                  new Framing.Span(goal.fromHertz() / 1e9, goal.toHertz() / 1e9),
                  goal.target()));
        }
      } catch (DesignException e) {
        continue; // The Studies page says what is wrong with it.
      }
    }
    return new Framing(
        span(band),
        span(values),
        Optional.of(second.getSelectionIndex())
            .filter(index -> index > 0)
            .map(index -> SECOND.get(index - 1)),
        limits);
  }

  void forgetValues() {
    values.setText("");
  }

  private boolean add(double hertz) {
    boolean fits = results.markers().size() < MOST_MARKERS && !results.markers().contains(hertz);
    if (fits) {
      results.markers().add(hertz);
      results.markersChanged();
    }
    return fits;
  }

  private Optional<Framing.Span> span(Text field) {
    return typed(
        field,
        () -> {
          String[] ends = field.getText().replaceAll("(?i)GHz|dB", "").split(":", -1);
          if (field.getText().isBlank()) {
            return Optional.empty();
          }
          if (ends.length != 2 || !(number(ends[0]).number() < number(ends[1]).number())) {
            throw new DesignException(Place.DESIGN, "give FROM:TO, the lower first.");
          }
          return Optional.of(new Framing.Span(number(ends[0]).number(), number(ends[1]).number()));
        });
  }

  private Field number(String text) {
    return new Scope(design.model(), fault -> {}).field(Place.DESIGN, "the entry", text);
  }

  private static Optional<Framing.Span> typed(
      Text field, Supplier<Optional<Framing.Span>> reading) {
    try {
      Optional<Framing.Span> read = reading.get();
      field.setBackground(null);
      return read;
    } catch (DesignException e) {
      field.setBackground(Icons.WRONG);
      Ide.status(Ide.explain(e));
      return Optional.empty();
    }
  }

  /** To about a hundredth of a span. */
  private static String rounded(double value, Framing.Span span) {
    double step = Math.pow(10, Math.floor(Math.log10((span.to() - span.from()) / 50)));
    return Numbers.brief(Math.rint(value / step) * step);
  }

  private static Text field(Composite bar, String name, String hint, String help) {
    Text field = new Text(bar, SWT.BORDER);
    field.setData(name);
    field.setMessage(hint);
    field.setToolTipText(help);
    field.setLayoutData(new RowData(66, SWT.DEFAULT));
    return field;
  }
}
