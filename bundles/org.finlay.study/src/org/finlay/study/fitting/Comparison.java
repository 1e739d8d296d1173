package org.finlay.study.fitting;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;

/** Sets a design beside what was measured of it. */
interface Comparison {
  /**
   * The design's departures from the measurement, in units in which a good fit leaves less than
   * {@link #scatter}.
   */
  double[] residuals(Design design) throws IOException;

  /** No measurement is trusted better than this, in the units of the residuals. */
  double scatter();

  /** What was compared, and how well some residuals fit. */
  List<String> inWords(double[] residuals);

  /**
   * Some even frequencies over the band that a measurement shares with the one that is asked for,
   * or else with the set-up's.
   */
  static Frequencies band(
      Design design, Options options, double lowest, double highest, int points) {
    double[] wanted =
        options.frequencies() == null && design.getSetups().isEmpty()
            ? new double[] {lowest, highest}
            : options.hertz(design);
    double from = Math.max(lowest, wanted[0]);
    double to = Math.min(highest, wanted[wanted.length - 1]);
    if (from > to || to == 0) {
      throw new DesignException(
          Place.DESIGN,
          "the measurement covers "
              + Numbers.frequency(lowest)
              + " to "
              + Numbers.frequency(highest)
              + ", which is outside the band to solve.");
    }
    return Frequencies.linear(Math.max(from, to / 30), to, points);
  }

  /** The root of the mean square. */
  static double size(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
  }
}
