package org.finlay.study.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.layout.Flattening;
import org.finlay.linalg.Complex;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.network.Measurements;
import org.finlay.network.Network;
import org.finlay.network.Resampling;
import org.finlay.solver.Anchor;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.touchstone.LineTable;

/**
 * Compares the mode of a design's first port with a line's measured permittivity and loss. No
 * launch plays a part.
 */
final class LineComparison implements Comparison {
  private static final double LIGHT_MM_PER_S = 299_792_458e3;
  private static final double DECIBELS_PER_NEPER = 20 / Math.log(10);
  private static final int POINTS = 12;

  /**
   * The measurement is averaged over this share of a frequency to each side. Rows that lie further
   * apart are interpolated.
   */
  private static final double SMOOTHING = 0.05;

  /** An error of some share in the loss counts as much as this times that in the permittivity. */
  private static final double LOSS_WEIGHT = 0.1;

  private final Options options;
  private final Anchor anchor;
  private final Progress progress;
  private final List<LineTable.Row> measured;

  LineComparison(Design design, LineTable table, Options options, Progress progress) {
    List<LineTable.Row> rows = table.rows();
    Frequencies band =
        Comparison.band(
            design, options, rows.get(0).hertz(), rows.get(rows.size() - 1).hertz(), POINTS);
    this.options = options.at(band);
    this.progress = progress;
    anchor = Anchor.of(design, this.options);
    measured = Arrays.stream(band.hertz()).mapToObj(hertz -> mean(rows, hertz)).toList();
    if (measured.stream()
        .anyMatch(row -> !(row.permittivity() > 0 && row.decibelsPerMillimetre() > 0))) {
      throw new DesignException(
          Place.DESIGN,
          "the measurement gives no line with a delay and a loss across the band. Narrow the band.");
    }
  }

  /**
   * The line of two two-ports, in either order, that differ in its length alone. The design's own
   * line settles the whole turns of their phase.
   */
  static LineTable table(
      Network one, Network other, double millimetres, Design design, Options options) {
    double[] hertz =
        Arrays.stream(Resampling.shared(List.of(one, other))).filter(at -> at > 0).toArray();
    if (hertz.length < 2) {
      throw new DesignException(Place.DESIGN, "the two measurements share under two frequencies.");
    }
    List<Complex> angles =
        Measurements.propagation(Resampling.at(one, hertz), Resampling.at(other, hertz));
    double sign = Math.signum(angles.get(hertz.length - 1).im() - angles.get(0).im());
    Frequencies band = Comparison.band(design, options, hertz[0], hertz[hertz.length - 1], POINTS);
    int first =
        (int)
            Math.min(
                hertz.length - 1, Arrays.stream(hertz).filter(at -> at < band.start()).count());
    double turns;
    try (Simulation simulation =
        new Simulation(design, options.at(Frequencies.single(hertz[first])), Progress.NONE)) {
      turns =
          Math.rint(
              millimetres / simulation.line(1).get(0).wavelengthMm()
                  - sign * angles.get(first).im() / (2 * Math.PI));
    }
    return new LineTable(
        IntStream.range(0, hertz.length)
            .mapToObj(
                i ->
                    new LineTable.Row(
                        hertz[i],
                        Math.pow(
                            (sign * angles.get(i).im() / (2 * Math.PI) + turns)
                                / millimetres
                                * LIGHT_MM_PER_S
                                / hertz[i],
                            2),
                        sign * angles.get(i).re() * DECIBELS_PER_NEPER / millimetres))
            .toList());
  }

  /**
   * The relative errors of the permittivity at each frequency, and then the weighted ones of the
   * loss.
   */
  @Override
  public double[] residuals(Design design) {
    try (Simulation simulation =
        new Simulation(design, Flattening.of(design), anchor, options, progress)) {
      List<LinePoint> line = simulation.line(1);
      return DoubleStream.concat(
              IntStream.range(0, line.size())
                  .mapToDouble(i -> line.get(i).epsEff() / measured.get(i).permittivity() - 1),
              IntStream.range(0, line.size())
                  .mapToDouble(
                      i ->
                          LOSS_WEIGHT
                              * (line.get(i).lossDbPerCm()
                                      / 10
                                      / measured.get(i).decibelsPerMillimetre()
                                  - 1)))
          .toArray();
    }
  }

  @Override
  public double scatter() {
    return 0.002;
  }

  @Override
  public List<String> inWords(double[] residuals) {
    return List.of(
        "The line of port 1, from "
            + Numbers.frequency(measured.get(0).hertz())
            + " to "
            + Numbers.frequency(measured.get(measured.size() - 1).hertz()),
        String.format(
            Locale.ROOT,
            "Its effective permittivity is within %.2f %% and its loss within %.1f %%, r.m.s.",
            100 * Comparison.size(Arrays.stream(residuals).limit(measured.size())),
            100 / LOSS_WEIGHT * Comparison.size(Arrays.stream(residuals).skip(measured.size()))));
  }

  /**
   * The loss is averaged over the frequency, so that a window that the band's end cuts short does
   * not bias it.
   */
  private static LineTable.Row mean(List<LineTable.Row> rows, double hertz) {
    List<LineTable.Row> near =
        rows.stream().filter(row -> Math.abs(row.hertz() - hertz) <= SMOOTHING * hertz).toList();
    if (near.isEmpty()) {
      int next = (int) rows.stream().filter(row -> row.hertz() < hertz).count();
      LineTable.Row low = rows.get(next - 1);
      LineTable.Row high = rows.get(next);
      double share = (hertz - low.hertz()) / (high.hertz() - low.hertz());
      return new LineTable.Row(
          hertz,
          low.permittivity() + share * (high.permittivity() - low.permittivity()),
          low.decibelsPerMillimetre()
              + share * (high.decibelsPerMillimetre() - low.decibelsPerMillimetre()));
    }
    return new LineTable.Row(
        hertz,
        near.stream().mapToDouble(LineTable.Row::permittivity).average().orElseThrow(),
        near.stream()
            .mapToDouble(row -> row.decibelsPerMillimetre() * hertz / row.hertz())
            .average()
            .orElseThrow());
  }
}
