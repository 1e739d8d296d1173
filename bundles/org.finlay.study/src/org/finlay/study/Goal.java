package org.finlay.study;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.expression.Scope;

/**
 * What an engineer asks of a wave, or of the ratio of two, at a frequency or across a band.
 *
 * @param waves the ports, from 0, that the wave leaves and enters by; then those of the divisor, if
 *     any
 * @param relation -1 for below, 0 for equal and 1 for above
 * @param target in degrees for a phase, or else in decibels
 * @param planes for the far field of its port: none for the gain, or those in which to seek side
 *     lobes
 */
public record Goal(
    String text,
    List<Integer> waves,
    boolean phase,
    int relation,
    double target,
    double tolerance,
    double fromHertz,
    double toHertz,
    Optional<List<Integer>> planes) {
  static final String WAVE = "s(?:(\\d)(\\d)|(\\d{1,3}),(\\d{1,3}))";
  private static final String NUMBER = "\\d*\\.?\\d+";
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<lobe>gain|sidelobe)(?:\\((?<port>\\d{1,3})(?:,(?<phi>\\d{1,3})(?:deg|°))?\\))?|(?<phase>phase\\()?(?<waves>"
              + WAVE
              + "(?:/"
              + WAVE
              + ")?)(?<close>\\))?)(?<relation>[<>]=?|==?)(?<target>[-+]?"
              + NUMBER
              + ")(?<unit>db|deg|°)i?(?:(?:\\+/?-|±)(?<tolerance>"
              + NUMBER
              + ")(?:\\k<unit>)?)?@(?<from>[^:]+)(?::(?<to>[^:]+))?");

  static final int POINTS_IN_A_BAND = 21;

  /** A search aims this far beyond a limit, so that it crosses it. */
  private static final double MARGIN = 0.25;

  /** A miss of one counts as much as a third of a radian, or of a neper. */
  private static final double WEIGHT = 3;

  public static Goal parse(String text, Design design) {
    Place place = new Place(0, "goal \"" + text + "\"");
    Matcher form =
        FORM.matcher(text.replaceAll("\\s", "").replace('−', '-').toLowerCase(Locale.ROOT));
    if (!form.matches()
        || (form.group("phase") == null) != (form.group("close") == null)
        || (form.group("phase") == null) != form.group("unit").equals("db")
        || form.group("phi") != null && form.group("lobe").equals("gain")
        || form.group("tolerance") != null && form.group("relation").charAt(0) != '=') {
      throw new DesignException(
          place,
          "write it like 'S11 < -15dB @ 72GHz:81GHz', 'phase(S21/S31) = 90deg +- 1deg @ 79GHz', 'gain > 7dBi @ 24GHz' or 'sidelobe(1, 90deg) < -15dB @ 24GHz'.");
    }
    String driven = Objects.toString(form.group("port"), "1");
    List<Integer> waves =
        ports(Objects.toString(form.group("waves"), "s" + driven + "," + driven), design, place);
    Optional<List<Integer>> planes =
        Optional.ofNullable(form.group("lobe"))
            .map(
                lobe ->
                    lobe.equals("gain")
                        ? List.of()
                        : form.group("phi") == null
                            ? List.of(0, 90)
                            : List.of(Integer.parseInt(form.group("phi"))));
    Scope scope = new Scope(DesignFactory.eINSTANCE.createDesign());
    double from = scope.field(place, "the frequency", form.group("from")).atLeast(0).hertz();
    double to =
        form.group("to") == null
            ? from
            : scope.field(place, "the band's end", form.group("to")).atLeast(from).hertz();
    boolean phase = form.group("phase") != null;
    return new Goal(
        text,
        waves,
        phase,
        "<=>".indexOf(form.group("relation").charAt(0)) - 1,
        Double.parseDouble(form.group("target")),
        form.group("tolerance") == null
            ? phase ? 1 : 0.1
            : Double.parseDouble(form.group("tolerance")),
        from,
        to,
        planes);
  }

  /** The ports, from 0, of the waves that a text names. */
  static List<Integer> ports(String text, Design design, Place place) {
    List<Integer> ports =
        Pattern.compile("(?i)" + WAVE)
            .matcher(text)
            .results()
            .flatMap(wave -> IntStream.rangeClosed(1, 4).mapToObj(wave::group))
            .filter(Objects::nonNull)
            .map(port -> Integer.parseInt(port) - 1)
            .toList();
    if (ports.stream().anyMatch(port -> port < 0 || port >= design.getPorts().size())) {
      throw new DesignException(
          place,
          design.getPorts().isEmpty()
              ? "the design has no port."
              : "the ports are 1 to " + design.getPorts().size() + ".");
    }
    return ports;
  }

  /** In the target's unit. A phase is the one nearest to the target. */
  public double value(Complex ratio) {
    return phase
        ? target + Math.IEEEremainder(Math.toDegrees(ratio.log().im()) - target, 360)
        : 20 * Math.log10(Math.max(1e-15, ratio.abs()));
  }

  /** At how many frequencies it is judged. A far field costs much more than a wave. */
  int pointCount() {
    return fromHertz == toHertz ? 1 : planes.isPresent() ? 3 : POINTS_IN_A_BAND;
  }

  String axis() {
    return phase ? "Phase (deg)" : "Level (dB)";
  }

  public String describe(double value) {
    return String.format(Locale.ROOT, "%.2f %s", value, phase ? "deg" : "dB");
  }

  /** By how much, in the target's unit, a value misses the goal; at most 0 if it meets it. */
  public double excess(double value) {
    return relation == 0 ? Math.abs(value - target) - tolerance : relation * (target - value);
  }

  /**
   * What a search brings to zero. Limits on levels are linear in the wave, whose decibels plunge
   * near a null.
   */
  double residual(Complex ratio) {
    double offset = (value(ratio) - target) * (phase ? Math.PI / 180 : Math.log(10) / 20);
    if (relation == 0) {
      return WEIGHT * offset;
    }
    if (phase) {
      return WEIGHT * Math.max(0, 0.02 - relation * offset);
    }
    double limit = Math.pow(10, target / 20);
    double room = Math.min(limit, Math.abs(1 - limit));
    return Math.max(0, relation * (limit - ratio.abs()) + MARGIN * room) / Math.max(0.1, room);
  }
}
