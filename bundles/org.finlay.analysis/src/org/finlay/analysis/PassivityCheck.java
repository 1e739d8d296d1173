package org.finlay.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.finlay.model.Numbers;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.plot.LinePlot;

/** Whether a network is passive and reciprocal, within a tolerance in units of S. */
public record PassivityCheck(Network network, double tolerance) {

  public static PassivityCheck of(Source source, Entry tolerance) {
    double limit = tolerance.orElse("0.001").number();
    if (limit < 0) {
      throw tolerance.fault("must be at least 0.");
    }
    return new PassivityCheck(source.network(), limit);
  }

  public double gain() {
    return worst(Sample::gain).gain();
  }

  public double asymmetry() {
    return worst(Sample::asymmetry).asymmetry();
  }

  public boolean isPassive() {
    return gain() <= 1 + tolerance;
  }

  public boolean isReciprocal() {
    return asymmetry() <= tolerance;
  }

  public List<String> lines() {
    return List.of(
        (isPassive() ? "Passive" : "Not passive")
            + ": the greatest gain is "
            + Numbers.brief(gain())
            + ", at "
            + Numbers.frequency(worst(Sample::gain).hertz())
            + ".",
        String.format(
            Locale.ROOT,
            "%s: S differs from its transpose by up to %.2g, at %s.",
            isReciprocal() ? "Reciprocal" : "Not reciprocal",
            asymmetry(),
            Numbers.frequency(worst(Sample::asymmetry).hertz())));
  }

  public LinePlot plot() {
    return new FigureTable(
            network.frequencies(),
            List.of(column("Greatest gain", Sample::gain), column("Asymmetry", Sample::asymmetry)))
        .plot("In units of S");
  }

  private FigureTable.Column column(String title, ToDoubleFunction<Sample> figure) {
    return new FigureTable.Column(
        "", title, network.samples().stream().mapToDouble(figure).toArray());
  }

  private Sample worst(ToDoubleFunction<Sample> figure) {
    return Collections.max(network.samples(), Comparator.comparingDouble(figure));
  }
}
