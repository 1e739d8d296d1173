package org.finlay.tests;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.finlay.model.design.Accuracy;
import org.finlay.tests.Finding.Limit;

/**
 * The dissertation's sweeps, at draft. Its text gives their trends, but seldom the values that were
 * tried, nor the finline's length.
 */
final class TrendCases {
  /** For a shift in per cent of a resonance that is published as still. */
  private static final Limit STILL = Limit.within(1.5, " %");

  private TrendCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("sweeps of finline", TrendCases::finline);
    cases.put("sweeps of wg-finline", TrendCases::transition);
    cases.put("sweeps of wg-microstrip-choke", TrendCases::choke);
    cases.put("sweeps of wg-differential-same", TrendCases::sameSide);
    cases.put("sweeps of wg-differential-opposite", TrendCases::oppositeSide);
  }

  private static Readings solve(String example, String frequencies, String... assignments) {
    return new Readings(
        Solves.solve(
            Designs.example(example, assignments),
            Solves.options(frequencies, false).at(Accuracy.DRAFT)));
  }

  /** Its figures 3.2 and 3.3. */
  private static List<Finding> finline() {
    double usual = loss();
    return List.of(
        Finding.of(
                "more loss in 6 mm at 79 GHz with laminates of 0.6, dB",
                loss("t1=0.6", "t2=0.6") - usual,
                Limit.LEVEL)
            .published(0),
        Finding.of(
                "more loss with laminates of 1, dB", loss("t1=1", "t2=1") - usual, Limit.AT_LEAST)
            .published(0),
        Finding.of("more loss with a slot of 0.3, dB", loss("g=0.3") - usual, Limit.percent(50))
            .published(0.1));
  }

  private static double loss(String... assignments) {
    return -solve("finline", "79GHz", assignments).level(2, 79);
  }

  /** Its figures 3.9 and 3.10. */
  private static List<Finding> transition() {
    String band = "70GHz:88GHz:181";
    Readings usual = solve("wg-finline", band);
    double shorter = solve("wg-finline", band, "P=0.7").dip(0);
    double longer = solve("wg-finline", band, "P=0.9").dip(0);
    List<Readings> irises = sweep("wg-finline", band, "P0", 0.4, 0.6);
    return List.of(
        Finding.of("resonance with P 0.7, GHz", shorter, Limit.NONE),
        Finding.of("resonance with P 0.8, GHz", usual.dip(0), Limit.FREQUENCY).published(79),
        Finding.of("resonance with P 0.9, GHz", longer, Limit.NONE),
        CircuitCases.falls("as P grows", shorter, usual.dip(0), longer),
        Finding.of("S11 at 79 GHz with P0 0.5, dB", usual.level(1, 79), Limit.AT_MOST)
            .published(-35),
        Finding.of(
            "from P0 0.4 to 0.6, the resonance moves by, GHz",
            irises.get(1).deepest(1) - irises.get(0).deepest(1),
            Limit.NONE),
        Finding.of(
                "S11 at 79 GHz with P0 0.4, against that with 0.5, dB",
                irises.get(0).level(1, 79) - usual.level(1, 79),
                Limit.AT_LEAST)
            .published(0),
        Finding.of(
                "S11 at 79 GHz with P0 0.6, against that with 0.5, dB",
                irises.get(1).level(1, 79) - usual.level(1, 79),
                Limit.AT_LEAST)
            .published(0));
  }

  private static List<Readings> sweep(String example, String band, String name, double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> solve(example, band, name + "=" + value))
        .toList();
  }

  /** Its figures 4.10 and 4.11, of which the text gives only the best length. */
  private static List<Finding> choke() {
    List<Readings> chokes = sweep("wg-microstrip-choke", "68GHz:85GHz:171", "C", 0.55, 0.65, 0.75);
    double quarterWave = chokes.get(1).level(2, 76.5);
    return List.of(
        Finding.of("resonances with C 0.65", chokes.get(1).dips(-10).length, Limit.EXACT)
            .published(2),
        Finding.of(
            "more loss at 76.5 GHz with C 0.55, dB",
            quarterWave - chokes.get(0).level(2, 76.5),
            Limit.NONE),
        Finding.of(
            "more loss at 76.5 GHz with C 0.75, dB",
            quarterWave - chokes.get(2).level(2, 76.5),
            Limit.NONE));
  }

  /** Its figures 5.6 and 5.7. */
  private static List<Finding> sameSide() {
    String example = "wg-differential-same";
    String band = "190GHz:330GHz:281";
    List<Readings> lengths = sweep(example, band, "Lp", 0.23, 0.27, 0.31);
    List<Readings> widths = sweep(example, band, "Wp", 0.2, 0.28);
    return List.of(
        falls("as Lp grows from 0.23 to 0.31", lengths),
        Finding.of("from Wp 0.2 to 0.28, the lower resonance moves by, %", shift(widths), STILL)
            .published(0));
  }

  /** Its figures 5.13 to 5.18. */
  private static List<Finding> oppositeSide() {
    String example = "wg-differential-opposite";
    String band = "235GHz:295GHz:121";
    return List.of(
        Finding.of(
                "from Lp 0.16 to 0.24, the lowest resonance moves by, %",
                shift(sweep(example, band, "Lp", 0.16, 0.24)), STILL)
            .published(0),
        falls("as x5 grows from 0.26 to 0.34", sweep(example, band, "x5", 0.26, 0.3, 0.34)),
        Finding.of(
                "from Wp 0.18 to 0.22, the lowest resonance moves by, %",
                shift(sweep(example, band, "Wp", 0.18, 0.22)), STILL)
            .published(0),
        Finding.of(
            "from y 0.66 to 0.74, the lowest resonance moves by, %",
            shift(sweep(example, band, "y", 0.66, 0.74)), Limit.NONE));
  }

  /** The lowest dip of S11, which need not be deep at a sweep's ends. */
  private static double lowest(Readings s) {
    return DoubleStream.of(s.dips(-6)).findFirst().orElse(Double.NaN);
  }

  private static Finding falls(String when, List<Readings> three) {
    return CircuitCases.falls(
        when, lowest(three.get(0)), lowest(three.get(1)), lowest(three.get(2)));
  }

  /** In per cent. */
  private static double shift(List<Readings> two) {
    return 100 * (lowest(two.get(1)) / lowest(two.get(0)) - 1);
  }
}
