package org.finlay.study.fitting;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.network.Resampling;
import org.finlay.network.Sample;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;

/**
 * Compares a whole design's S-parameters with measured ones, which must be calibrated to its
 * reference planes.
 */
final class NetworkComparison implements Comparison {
  private static final int POINTS = 101;

  private final Design nominal;
  private final Options options;
  private final Solving solving;
  private final Progress progress;
  private final Network measured;

  /** Entries that the measurement does not give are not numbers, and are passed over. */
  NetworkComparison(
      Design design, Network network, Options options, Solving solving, Progress progress) {
    double[] hertz = network.frequencies();
    Frequencies band =
        Comparison.band(
            design, options, hertz[0], hertz[hertz.length - 1], Math.min(POINTS, hertz.length));
    nominal = design;
    this.options = options.at(band);
    this.solving = solving;
    this.progress = progress;
    measured = Resampling.at(network, band.hertz());
  }

  /** The real and the imaginary errors of each entry at each frequency. */
  @Override
  public double[] residuals(Design design) throws IOException {
    Network solved =
        solving
            .solve(new Trial(design, options, List.of(), Optional.of(nominal)), progress)
            .network();
    DoubleStream.Builder errors = DoubleStream.builder();
    for (int i = 0; i < measured.samples().size(); i++) {
      Sample wanted = measured.samples().get(i);
      SmallMatrix error =
          solved.samples().get(i).renormalised(wanted.impedances()).s().minus(wanted.s());
      IntStream.range(0, error.columns())
          .forEach(
              column ->
                  Arrays.stream(error.column(column))
                      .filter(Double::isFinite)
                      .forEach(errors::add));
    }
    return errors.build().toArray();
  }

  @Override
  public double scatter() {
    return 0.005;
  }

  @Override
  public List<String> inWords(double[] residuals) {
    return List.of(
        String.format(
            Locale.ROOT,
            "S is within %.4f of the measurement, r.m.s.",
            Math.sqrt(2) * Comparison.size(Arrays.stream(residuals))));
  }
}
