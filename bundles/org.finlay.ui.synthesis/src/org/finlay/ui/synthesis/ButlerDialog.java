package org.finlay.ui.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.finlay.model.Place;
import org.finlay.model.expression.Scope;
import org.finlay.synthesis.Brief;
import org.finlay.ui.OpenDesign;

/** Asks what a Butler matrix on the open design's stack is to be. */
final class ButlerDialog extends BriefDialog<Brief> {
  static final String TITLE = "Butler Matrix";
  private static final List<Integer> SIZES = List.of(2, 4, 8, 16);

  private Text frequency;
  private Text band;
  private Combo size;
  private Combo line;
  private Supplier<Optional<String>> layer;
  private Combo ends;
  private Text spacing;

  ButlerDialog(OpenDesign open, Consumer<Brief> maker) {
    super(TITLE, open, maker);
  }

  @Override
  void fill() {
    paragraph(
        "Makes a new design with this one's stack and rules. Tuning it takes some dozens of small solves.");
    frequency = text("Frequency", "such as 79 GHz");
    band = text("Band", "such as 74 GHz:82.5 GHz. Empty: 5 % to each side");
    size = choice("Inputs", SIZES.stream().map(String::valueOf).toList(), 1);
    line =
        choice("Lines", List.of("Finline", "Microstrip"), Brief.Line.suiting(design()).ordinal());
    layer = layer();
    ends = choice("Ends in", List.of("Ports", "Waveguides", "Patches"), 0);
    spacing = text("Spacing", "in wavelengths. Empty: 0.5, or as close as they fit");
  }

  @Override
  void review() {
    spacing.setEnabled(ends.getSelectionIndex() > 0);
    super.review();
  }

  @Override
  Brief brief() {
    double hertz = Brief.hertz(design(), Place.DESIGN, frequency.getText());
    return new Brief(
        SIZES.get(size.getSelectionIndex()),
        hertz,
        Brief.Band.of(design(), new Place(0, "band"), band.getText(), hertz),
        Brief.Line.values()[line.getSelectionIndex()],
        layer.get(),
        Brief.Ends.values()[ends.getSelectionIndex()],
        Optional.of(spacing.getText())
            .filter(text -> spacing.getEnabled() && !text.isBlank())
            .map(text -> new Scope(design()).field(Place.DESIGN, "spacing", text).number()));
  }
}
