package org.finlay.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.finlay.linalg.Complex;
import org.finlay.model.design.Design;
import org.finlay.tests.Finding.Limit;
import org.finlay.tests.MeasuredPlot.Panel;
import org.finlay.tests.MeasuredPlot.Point;

/** The couplers and transitions of the dissertation, and the trends that it reports. */
final class CircuitCases {
  private static final Limit BANDWIDTH = Limit.within(1, " GHz");

  private CircuitCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("finline-hybrid", CircuitCases::hybrid);
    cases.put("finline-hybrid-tuned", () -> matched(Designs.example("finline-hybrid-tuned")));
    cases.put("finline-crossover", CircuitCases::crossover);
    cases.put("finline-crossover-tuned", CircuitCases::tunedCrossover);
    cases.put("finline-phase-shifter", CircuitCases::shifter);
    cases.put("wg-finline", CircuitCases::toFinline);
    cases.put("wg-microstrip", CircuitCases::toMicrostrip);
    cases.put("wg-microstrip-choke", CircuitCases::choke);
    cases.put("wg-microstrip-conventional", CircuitCases::conventional);
    cases.put("wg-probe-backshort", CircuitCases::probe);
    cases.put("wg-differential-same", CircuitCases::sameSide);
    cases.put("wg-differential-opposite", CircuitCases::oppositeSide);
  }

  private static List<Finding> hybrid() {
    Readings s = Readings.of(Designs.example("finline-hybrid"), "79GHz");
    return List.of(
        Finding.of("S11 at 79 GHz, dB", s.level(1, 79), Limit.NONE),
        worst(s, 1, 4).published(-20),
        Finding.of("S21, dB", s.level(2, 79), Limit.LEVEL).published(-3.3),
        Finding.of("S31, dB", s.level(3, 79), Limit.LEVEL).published(-3.3),
        Finding.of("S41, dB", s.level(4, 79), Limit.NONE),
        Finding.of("phase between the outputs, °", quadrature(s), Limit.PHASE).published(90.3));
  }

  /** A hybrid against the goals of its optimisation. */
  static List<Finding> matched(Design hybrid) {
    Readings s = Readings.of(hybrid, "79GHz");
    return List.of(
        worst(s, 1, 4).goal(-25),
        Finding.of(
                "between the outputs, dB",
                s.level(2, 79) - s.level(3, 79),
                Limit.within(0.2, " dB"))
            .goal(0),
        Finding.of("phase between them, °", quadrature(s), Limit.within(1, "°")).goal(90));
  }

  static double quadrature(Readings s) {
    return Math.toDegrees(s.wave(2, 1, 79).over(s.wave(3, 1, 79)).log().im());
  }

  private static List<Finding> crossover() {
    Readings s = Readings.of(Designs.example("finline-crossover"), "79GHz");
    return List.of(
        Finding.of("S11 at 79 GHz, dB", s.level(1, 79), Limit.NONE),
        Finding.of("S21, dB", s.level(2, 79), Limit.NONE),
        Finding.of("S31, dB", s.level(3, 79), Limit.LEVEL).published(-0.8),
        Finding.of("S41, dB", s.level(4, 79), Limit.NONE),
        worst(s, 2, 4).published(-25));
  }

  private static List<Finding> tunedCrossover() {
    Readings s = Readings.of(Designs.example("finline-crossover-tuned"), "79GHz");
    return List.of(
        Finding.of("S11 at 79 GHz, dB", s.level(1, 79), Limit.AT_MOST).goal(-25),
        Finding.of("S21, dB", s.level(2, 79), Limit.AT_MOST).goal(-25),
        Finding.of("S31, dB", s.level(3, 79), Limit.NONE),
        Finding.of("S41, dB", s.level(4, 79), Limit.AT_MOST).goal(-25));
  }

  private static List<Finding> shifter() {
    Complex straight =
        Solves.at(Designs.example("finline-phase-shifter", "phase=0"), "79GHz").get(1, 0);
    Complex detour = Solves.at(Designs.example("finline-phase-shifter"), "79GHz").get(1, 0);
    return List.of(
        Finding.of(
                "delay against a straight line at 79 GHz, °",
                Math.toDegrees(straight.over(detour).log().im()),
                Limit.PHASE)
            .published(45));
  }

  private static List<Finding> toFinline() {
    Design design = Designs.example("wg-finline");
    design.getPorts().get(0).setOffset("1.8");
    Readings s = Readings.of(design);
    double[] band = s.below(1, -15);
    double shorter = Readings.of(Designs.example("wg-finline", "ld=1.2")).dip(0);
    double longer = Readings.of(Designs.example("wg-finline", "ld=1.32")).dip(0);
    return List.of(
        Finding.of("S11 below −15 dB from, GHz", band[0], Limit.FREQUENCY).published(70.5),
        Finding.of("S11 below −15 dB to, GHz", band[1], Limit.FREQUENCY).published(87.5),
        Finding.of("loss at 79 GHz without the feed, dB", -s.level(2, 79), Limit.LEVEL)
            .published(0.34),
        Finding.of("resonance with ld 1.2, GHz", shorter, Limit.NONE),
        Finding.of("resonance with ld 1.32, GHz", longer, Limit.NONE),
        falls("as ld grows", shorter, s.dip(0), longer));
  }

  private static List<Finding> toMicrostrip() {
    Readings s = Readings.of(Designs.example("wg-microstrip"));
    Readings shorter = Readings.of(Designs.example("wg-microstrip", "Lp=1.1"));
    Readings longer = Readings.of(Designs.example("wg-microstrip", "Lp=1.14"));
    double[] band = s.below(1, -15);
    List<Finding> findings =
        new ArrayList<>(
            List.of(
                Finding.of("lower resonance, GHz", s.dip(0), Limit.FREQUENCY)
                    .published(73)
                    .measured(72.8)
                    .shownIn(
                        new MeasuredPlot(
                            "Waveguide to microstrip",
                            Panel.level(1, List.of(s), Point.marks(72.8, 79.5)))),
                Finding.of("upper resonance, GHz", s.dip(1), Limit.FREQUENCY)
                    .published(79.6)
                    .measured(79.5),
                Finding.of("S11 below −15 dB from, GHz", band[0], Limit.NONE),
                Finding.of("S11 below −15 dB to, GHz", band[1], Limit.NONE),
                Finding.of("width below −15 dB, GHz", band[1] - band[0], BANDWIDTH).published(10.6),
                Finding.of("loss at 76.5 GHz, dB", -s.level(2, 76.5), Limit.LEVEL).published(0.41),
                falls("as Lp grows", shorter.dip(0), s.dip(0), longer.dip(0)),
                Finding.of(
                    "from Lp 1.1 to 1.14, the lower resonance moves by, GHz",
                    longer.dip(0) - shorter.dip(0),
                    Limit.NONE),
                Finding.of(
                        "from Lp 1.1 to 1.14, the upper resonance moves by, GHz",
                        longer.dip(1) - shorter.dip(1),
                        Limit.within(0.5, " GHz"))
                    .published(0)));
    for (String spacing : List.of("0.3", "0.4", "0.6")) {
      findings.add(
          resonances(
                  "resonances with d0 " + spacing,
                  Readings.of(Designs.example("wg-microstrip", "d0=" + spacing)))
              .published(1));
    }
    return findings;
  }

  private static List<Finding> choke() {
    Readings s = Readings.of(Designs.example("wg-microstrip-choke"));
    double[] band = s.below(1, -15);
    return List.of(
        Finding.of("lower resonance, GHz", s.dip(0), Limit.FREQUENCY)
            .published(73)
            .measured(73.5)
            .shownIn(
                new MeasuredPlot(
                    "Waveguide to microstrip with a choke",
                    Panel.level(1, List.of(s), Point.marks(73.5, 79)),
                    Panel.level(2, List.of(s), List.of(new Point(76.5, -0.6))))),
        Finding.of("upper resonance, GHz", s.dip(1), Limit.FREQUENCY).published(79.6).measured(79),
        Finding.of("width below −15 dB, GHz", band[1] - band[0], BANDWIDTH).measured(9.6),
        Finding.of("loss at 76.5 GHz, dB", -s.level(2, 76.5), Limit.LEVEL)
            .published(0.5)
            .measured(0.6));
  }

  private static List<Finding> conventional() {
    Readings s = Readings.of(Designs.example("wg-microstrip-conventional"));
    double[] band = s.below(1, -15);
    return List.of(
        resonances("resonances", s).published(1),
        Finding.of("width below −15 dB, GHz", band[1] - band[0], BANDWIDTH).published(5.4));
  }

  private static List<Finding> probe() {
    Readings s = Readings.of(Designs.example("wg-probe-backshort"));
    return List.of(
        Finding.of("worst S11 from 65 to 90 GHz, dB", s.worstReflection(), Limit.NONE),
        Finding.of("loss at 76.5 GHz, dB", -s.level(2, 76.5), Limit.NONE));
  }

  private static List<Finding> sameSide() {
    Readings s = Readings.of(Designs.example("wg-differential-same"));
    double[] band = s.below(1, -10);
    return List.of(
        resonances("resonances", s).published(2),
        Finding.of("S11 below −10 dB from, GHz", band[0], Limit.FREQUENCY).published(250),
        Finding.of("S11 below −10 dB to, GHz", band[1], Limit.FREQUENCY).published(325),
        Finding.of("loss at 270 GHz, dB", -s.level(2, 270), Limit.LEVEL).published(0.3));
  }

  private static List<Finding> oppositeSide() {
    Readings s = Readings.of(Designs.example("wg-differential-opposite"));
    double[] band = s.below(1, -10);
    return List.of(
        resonances("resonances", s).published(3),
        Finding.of("S11 below −10 dB from, GHz", band[0], Limit.FREQUENCY).published(252),
        Finding.of("S11 below −10 dB to, GHz", band[1], Limit.FREQUENCY).published(286),
        Finding.of("loss at 270 GHz, dB", -s.level(2, 270), Limit.LEVEL).published(1.1));
  }

  private static Finding worst(Readings s, int one, int other) {
    return Finding.of(
        "the worse of S" + one + "1 and S" + other + "1",
        Math.max(s.level(one, 79), s.level(other, 79)),
        Limit.AT_MOST);
  }

  private static Finding resonances(String figure, Readings s) {
    return Finding.of(figure, s.dips(-10).length, Limit.EXACT);
  }

  static Finding falls(String when, double first, double second, double third) {
    return Finding.of(
            "steps in which the resonance falls " + when,
            (first > second ? 1 : 0) + (second > third ? 1 : 0),
            Limit.EXACT)
        .published(2);
  }
}
