package org.finlay.ui.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.finlay.edit.draft.Snapshot;
import org.finlay.edit.property.Captions;
import org.finlay.layout.Estimates;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Numbers;
import org.finlay.model.design.Element;
import org.finlay.plot.LinePlot;
import org.finlay.plot.Picture;
import org.finlay.solver.Options;
import org.finlay.solver.Simulation;
import org.finlay.ui.DesignView;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Widgets;

/** What closed forms say of the design's components, without a solve. */
public final class EstimatesView extends DesignView {
  public EstimatesView() {
    super("Open a design to see the closed forms of its components here.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    Composite bar = Widgets.barAbove(area);
    OutcomePane pane = new OutcomePane(bar.getParent());
    Widgets.button(
        bar,
        "Save…",
        null,
        () -> pane.save(design.file().folder().resolve(design.file().name() + "-estimate")));
    Widgets.note(bar, "Of the selected components, or of all");
    pane.follow(
        design,
        () -> {
          Snapshot snapshot = new Snapshot(design.model());
          Set<Element> selection = new HashSet<>(design.selection());
          UnaryOperator<Element> original = design.draft().original();
          Predicate<Element> isSelected = drawn -> selection.contains(original.apply(drawn));
          design
              .artwork()
              .ifPresent(artwork -> pane.request(() -> outcome(snapshot, artwork, isSelected)));
        },
        OpenDesign.Aspect.DRAFT,
        OpenDesign.Aspect.SELECTION);
  }

  private static Outcome outcome(
      Snapshot snapshot, Artwork artwork, Predicate<Element> isSelected) {
    double hertz = Simulation.middleFrequency(snapshot.design(), Options.defaults());
    List<Estimates> all = Estimates.of(snapshot.design(), artwork, hertz);
    List<Estimates> selected =
        all.stream().filter(one -> isSelected.test(one.component())).toList();
    List<Estimates> shown = selected.isEmpty() ? all : selected;
    List<String> lines = new ArrayList<>(List.of("At " + Numbers.frequency(hertz)));
    for (Estimates estimates : shown) {
      lines.add(
          Captions.of(estimates.component())
              + (estimates.figures().isEmpty() ? ": no closed forms" : ""));
      estimates
          .figures()
          .forEach(
              figure ->
                  lines.add(
                      String.format(
                          Locale.ROOT,
                          "  %s %.4g %s",
                          figure.name(),
                          figure.value(),
                          figure.unit())));
    }
    return new Outcome(
        shown.stream().<Picture>flatMap(estimates -> LinePlot.of(estimates).stream()).findFirst(),
        all.isEmpty() ? "The design has no components." : "These components have no curves.",
        lines,
        Optional.empty());
  }
}
