package org.finlay.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A mode of a board. A Q is infinite where nothing is lost that way.
 *
 * @param q with all losses but those to the ports
 * @param byCause the Q of each of those alone
 * @param inAir the share of its electric energy that lies in air
 */
public record Resonance(
    double hertz, double q, Map<String, Double> byCause, double externalQ, double inAir) {
  /** A greater Q comes from rounding. */
  private static final double NO_LOSS = 1e8;

  public double loadedQ() {
    return 1 / (1 / q + 1 / externalQ);
  }

  /**
   * The coupling coefficient of two equal resonators whose even and odd modes this and another are.
   */
  public double coupling(Resonance other) {
    return Math.abs(hertz * hertz - other.hertz * other.hertz)
        / (hertz * hertz + other.hertz * other.hertz);
  }

  /** Its frequency and each Q that it has, one to a line. */
  public List<String> describe() {
    List<String> lines =
        new ArrayList<>(
            List.of(String.format(Locale.ROOT, "%.4f GHz: Q %s", hertz / 1e9, text(q))));
    byCause.forEach((cause, own) -> addLine(lines, cause, own));
    addLine(lines, "external", externalQ);
    addLine(lines, "loaded", externalQ > NO_LOSS ? externalQ : loadedQ());
    return lines;
  }

  /** The same for some modes, and the coupling of the first two. */
  public static List<String> describe(List<Resonance> modes) {
    List<String> lines = new ArrayList<>();
    modes.forEach(mode -> lines.addAll(mode.describe()));
    if (modes.size() > 1) {
      lines.add(
          String.format(
              Locale.ROOT,
              "If the first two are the modes of two equal resonators, their coupling is %.5f.",
              modes.get(0).coupling(modes.get(1))));
    }
    return lines;
  }

  private static void addLine(List<String> lines, String cause, double q) {
    if (q <= NO_LOSS) {
      lines.add(String.format(Locale.ROOT, "  %-11s%8s", cause, text(q)));
    }
  }

  private static String text(double q) {
    return q > NO_LOSS ? "without bound" : String.format(Locale.ROOT, q < 100 ? "%.1f" : "%.0f", q);
  }
}
