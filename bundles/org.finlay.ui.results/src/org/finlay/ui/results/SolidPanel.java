package org.finlay.ui.results;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.finlay.jobs.FieldJobs;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.model.DesignException;
import org.finlay.plot.FieldPlot;
import org.finlay.plot.SolidView;
import org.finlay.plot.Solids;
import org.finlay.results.RadiationPattern;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Shown;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;
import org.locationtech.jts.geom.Envelope;

/**
 * A solid view of the board with its controls. Dragging turns it, the middle button or Shift moves
 * it, and the wheel zooms.
 */
final class SolidPanel {
  private static final double WHEEL_ZOOM = 1.25;
  private static final int STEPS = 100;
  private static final List<Shown> FIELDS = List.of(Shown.CURRENT, Shown.E, Shown.H);

  /** All that the solids and the field on them are made from. */
  private record Wanted(
      Artwork artwork, Solids.Style style, Optional<KeptFields> fields, int shown, int layer) {
    boolean isFar() {
      return shown > FIELDS.size();
    }

    /** Comparing two artworks by their copper would take long. */
    boolean isAs(Wanted other) {
      return other != null
          && artwork == other.artwork
          && List.of(style, fields, shown, layer)
              .equals(List.of(other.style, other.fields, other.shown, other.layer));
    }
  }

  private final OpenDesign design;
  private final PictureCanvas canvas;
  private final Combo section;
  private final Scale place;
  private final Scale height;
  private final Combo field;
  private final Latest<SolidView> building = new Latest<>(this::show);
  private SolidView.Eye eye = SolidView.Eye.USUAL;
  private Wanted wanted;
  private Point grip;

  SolidPanel(Composite area, OpenDesign design) {
    this.design = design;
    Composite bar = Widgets.barAbove(area);
    section =
        Widgets.choice(bar, List.of("No section", "Cut along x", "Cut along y"), this::refresh);
    place = slider(bar, STEPS / 2, "Where the section lies");
    Widgets.label(bar, "Height");
    height = slider(bar, STEPS / 4, "Stretches the stack. At the left it is true to scale");
    field =
        Widgets.choice(
            bar,
            Stream.of(
                    Stream.of("No field"),
                    FIELDS.stream().map(Shown::title),
                    Stream.of("Far field"))
                .flatMap(titles -> titles)
                .toList(),
            this::refresh);
    field.setToolTipText(
        "Of the latest run, from port 1 in the middle of the band. A near field is on the active layer, over 40 dB");
    Widgets.button(bar, "Reset", null, () -> look(SolidView.Eye.USUAL));
    Widgets.button(bar, "Save…", null, this::save);
    canvas = Widgets.filling(new PictureCanvas(bar.getParent(), SWT.NONE));
    canvas.say("Working out the picture…");
    // Painting asks for the solids, so a view that is out of sight costs nothing.
    canvas.addListener(SWT.Paint, event -> design.artwork().ifPresent(this::build));
    canvas.addListener(SWT.MouseDown, event -> grip = new Point(event.x, event.y));
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          double factor = Math.pow(WHEEL_ZOOM, Math.signum(event.count));
          double x = event.x - canvas.getSize().x / 2.0;
          double y = event.y - canvas.getSize().y / 2.0;
          look(
              new SolidView.Eye(
                  eye.turn(),
                  eye.tilt(),
                  eye.zoom() * factor,
                  x + (eye.right() - x) * factor,
                  y + (eye.down() - y) * factor));
        });
    design.follow(
        canvas,
        this::refresh,
        OpenDesign.Aspect.DRAFT,
        OpenDesign.Aspect.LAYERS,
        OpenDesign.Aspect.RESULTS);
  }

  private void refresh() {
    place.setEnabled(section.getSelectionIndex() > 0);
    field.setEnabled(fields().isPresent());
    canvas.redraw();
  }

  private Optional<KeptFields> fields() {
    return Results.of(design)
        .fields()
        .filter(kept -> kept.isSolved() && !Results.of(design).areFieldsStale());
  }

  private void build(Artwork artwork) {
    Wanted now =
        new Wanted(
            artwork,
            style(artwork),
            field.getSelectionIndex() > 0 ? fields() : Optional.empty(),
            field.getSelectionIndex(),
            Math.min(design.layers().active(), artwork.copper().size() - 1));
    if (!now.isAs(wanted)) {
      wanted = now;
      building.request(
          () ->
              new SolidView(
                  new Solids(artwork, now.style()),
                  SolidView.Eye.USUAL,
                  now.fields().filter(kept -> !now.isFar()).flatMap(kept -> sheet(now, kept)),
                  now.fields().filter(kept -> now.isFar()).flatMap(SolidPanel::farField)));
    }
  }

  private static Optional<RadiationPattern> farField(KeptFields kept) {
    try {
      return Optional.of(kept.ask(new FieldJobs.Radiate(kept.hertz().length / 2, 0)));
    } catch (IOException | DesignException e) {
      Ide.later(() -> Ide.status(Ide.explain(e)));
      return Optional.empty();
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  /** The Fields view says why a field cannot be had. */
  private static Optional<SolidView.Sheet> sheet(Wanted wanted, KeptFields kept) {
    CopperLayer layer = wanted.artwork().stack().coppers().get(wanted.layer());
    try {
      return new FieldPlot(
              kept.ask(
                  new FieldJobs.CutThrough(
                      FIELDS.get(wanted.shown() - 1),
                      Cut.through(layer.name()),
                      kept.hertz().length / 2,
                      0)),
              true)
          .onLayer(layer);
    } catch (IOException | DesignException | CancellationException e) {
      return Optional.empty();
    }
  }

  private Solids.Style style(Artwork artwork) {
    Map<Integer, Integer> colours = new TreeMap<>();
    for (int layer = 0; layer < artwork.copper().size(); layer++) {
      RGB colour = design.layers().colour(layer).getRGB();
      if (design.layers().isVisible(layer)) {
        colours.put(layer, colour.red << 16 | colour.green << 8 | colour.blue);
      }
    }
    Envelope plan = artwork.outline().getEnvelopeInternal();
    double share = 0.99 * place.getSelection() / STEPS;
    Envelope kept =
        new Envelope(
            plan.getMinX() - 1,
            section.getSelectionIndex() == 2
                ? plan.getMaxX() - share * plan.getWidth()
                : plan.getMaxX() + 1,
            section.getSelectionIndex() == 1
                ? plan.getMinY() + share * plan.getHeight()
                : plan.getMinY() - 1,
            plan.getMaxY() + 1);
    double tallest = Math.max(2, plan.getDiameter() / artwork.stack().thickness());
    return new Solids.Style(
        colours,
        Math.pow(tallest, (double) height.getSelection() / STEPS),
        Optional.of(kept).filter(any -> section.getSelectionIndex() > 0));
  }

  private void show(SolidView built) {
    if (!canvas.isDisposed()) {
      canvas.show(built.seenFrom(eye));
    }
  }

  private void look(SolidView.Eye from) {
    eye = from;
    canvas.picture().map(SolidView.class::cast).ifPresent(this::show);
  }

  private void drag(Event event) {
    if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) != 0 && grip != null) {
      double right = event.x - grip.x;
      double down = event.y - grip.y;
      grip = new Point(event.x, event.y);
      look(
          (event.stateMask & (SWT.BUTTON2 | SWT.SHIFT)) != 0
              ? new SolidView.Eye(
                  eye.turn(), eye.tilt(), eye.zoom(), eye.right() + right, eye.down() + down)
              : new SolidView.Eye(
                  eye.turn() + right / 2,
                  Math.max(-90, Math.min(90, eye.tilt() + down / 2)),
                  eye.zoom(),
                  eye.right(),
                  eye.down()));
    }
  }

  private void save() {
    canvas.save(design.file().folder().resolve(design.file().name() + "-3d"), ".png");
  }

  private Scale slider(Composite bar, int start, String help) {
    Scale slider = new Scale(bar, SWT.HORIZONTAL);
    slider.setMaximum(STEPS);
    slider.setSelection(start);
    slider.setToolTipText(help);
    slider.setLayoutData(new RowData(110, SWT.DEFAULT));
    slider.addListener(SWT.Selection, event -> refresh());
    return slider;
  }
}
