package org.finlay.ui.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.finlay.model.design.Accuracy;
import org.finlay.synthesis.Brief;
import org.finlay.synthesis.FilterBrief;
import org.finlay.ui.OpenDesign;

/** Asks what a band-pass filter on the open design's stack is to be. */
final class FilterDialog extends BriefDialog<FilterDialog.Wish> {
  static final String TITLE = "Band-Pass Filter";
  private static final List<Accuracy> ACCURACIES =
      List.of(Accuracy.DRAFT, Accuracy.NORMAL, Accuracy.FINE);

  /** The accuracy is that of the last solves. */
  record Wish(FilterBrief brief, Accuracy accuracy) {}

  private Text band;
  private Combo type;
  private Combo order;
  private Text returnLoss;
  private Supplier<Optional<String>> layer;
  private Combo accuracy;

  FilterDialog(OpenDesign open, Consumer<Wish> maker) {
    super(TITLE, open, maker);
  }

  @Override
  void fill() {
    paragraph(
        "Makes a new design with this one's stack and rules. Tuning it takes a few solves of the whole filter, and 15 at most.");
    band = text("Band", "such as 9.5 GHz:10.5 GHz");
    type =
        choice(
            "Type",
            List.of("Edge-coupled", "Hairpin", "SIW", "Finline"),
            Brief.Line.suiting(design()) == Brief.Line.FINLINE
                ? FilterBrief.Type.FINLINE.ordinal()
                : 0);
    order =
        choice(
            "Resonators",
            IntStream.rangeClosed(2, FilterBrief.MOST_ORDER).mapToObj(String::valueOf).toList(),
            1);
    returnLoss = text("Return loss", "Empty: 15 dB");
    layer = layer();
    accuracy = choice("Accuracy", List.of("Draft", "Normal", "Fine"), 2);
  }

  @Override
  Wish brief() {
    return new Wish(
        FilterBrief.of(
            design(),
            FilterBrief.Type.values()[type.getSelectionIndex()],
            band.getText(),
            Integer.parseInt(order.getText()),
            returnLoss.getText().isBlank() ? "15" : returnLoss.getText(),
            layer.get()),
        ACCURACIES.get(accuracy.getSelectionIndex()));
  }
}
