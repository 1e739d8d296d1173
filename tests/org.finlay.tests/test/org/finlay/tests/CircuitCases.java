package org.finlay.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.finlay.linalg.Complex;
import org.finlay.model.design.Design;
import org.finlay.tests.Finding.Limit;

/** The couplers and transitions of the dissertation, and the trends that it reports. */
final class CircuitCases {
  private static final Limit BANDWIDTH = Limit.within(1, " GHz");

  private CircuitCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("finline-hybrid", CircuitCases::hybrid);
    cases.put("hybrid as the reference tunes it", CircuitCases::retunedHybrid);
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
        Finding.of("S11 at 79 GHz, dB", s.level(1, 79), Limit.NONE).reference(-15.3),
        worst(s, 1, 4).published(-20),
        Finding.of("S21, dB", s.level(2, 79), Limit.LEVEL).published(-3.3).reference(-4.27),
        Finding.of("S31, dB", s.level(3, 79), Limit.LEVEL).published(-3.3).reference(-2.75),
        Finding.of("S41, dB", s.level(4, 79), Limit.NONE).reference(-14.7),
        Finding.of("phase between the outputs, °", quadrature(s), Limit.PHASE)
            .published(90.3)
            .reference(93.9));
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

  private static List<Finding> retunedHybrid() {
    Readings s =
        Readings.of(
            Designs.example("finline-hybrid", "g2=0.17", "lh1=0.9", "lh2=0.98", "via=0.5"),
            "79GHz");
    return List.of(
        Finding.of("S11 at 79 GHz, dB", s.level(1, 79), Limit.NONE).reference(-31),
        Finding.of("S21, dB", s.level(2, 79), Limit.LEVEL).reference(-2.93),
        Finding.of("S31, dB", s.level(3, 79), Limit.LEVEL).reference(-3.40),
        Finding.of("S41, dB", s.level(4, 79), Limit.NONE).reference(-30),
        Finding.of("phase between the outputs, °", quadrature(s), Limit.PHASE).reference(90.1));
  }

  private static double quadrature(Readings s) {
    return Math.toDegrees(s.wave(2, 1, 79).over(s.wave(3, 1, 79)).log().im());
  }

  private static List<Finding> crossover() {
    Readings s = Readings.of(Designs.example("finline-crossover"), "79GHz");
    return List.of(
        Finding.of("S11 at 79 GHz, dB", s.level(1, 79), Limit.NONE).reference(-17.9),
        Finding.of("S21, dB", s.level(2, 79), Limit.NONE).reference(-13.6),
        Finding.of("S31, dB", s.level(3, 79), Limit.LEVEL).published(-0.8).reference(-0.49),
        Finding.of("S41, dB", s.level(4, 79), Limit.NONE).reference(-24.5),
        worst(s, 2, 4).published(-25));
  }

  private static List<Finding> tunedCrossover() {
    Readings s = Readings.of(Designs.example("finline-crossover-tuned"), "79GHz");
    return List.of(
        Finding.of("S11 at 79 GHz, dB", s.level(1, 79), Limit.AT_MOST).goal(-25),
        Finding.of("S21, dB", s.level(2, 79), Limit.AT_MOST).published(-25),
        Finding.of("S31, dB", s.level(3, 79), Limit.NONE),
        Finding.of("S41, dB", s.level(4, 79), Limit.AT_MOST).published(-25));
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
        Finding.of("S11 below −15 dB from, GHz", band[0], Limit.FREQUENCY)
            .published(70.5)
            .reference(68.8),
        Finding.of("to", band[1], Limit.FREQUENCY).published(87.5).reference(86.8),
        Finding.of("loss at 79 GHz without the feed, dB", -s.level(2, 79), Limit.LEVEL)
            .published(0.34)
            .reference(0.14),
        Finding.of("resonance with ld 1.2, GHz", shorter, Limit.NONE),
        Finding.of("with ld 1.32", longer, Limit.NONE),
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
                    .reference(73.3),
                Finding.of("upper resonance", s.dip(1), Limit.FREQUENCY)
                    .published(79.6)
                    .measured(79.5)
                    .reference(80.4),
                Finding.of("S11 below −15 dB from, GHz", band[0], Limit.FREQUENCY).reference(70.8),
                Finding.of("to", band[1], Limit.FREQUENCY).reference(81.3),
                Finding.of("its width, GHz", band[1] - band[0], BANDWIDTH).published(10.6),
                Finding.of("loss at 76.5 GHz, dB", -s.level(2, 76.5), Limit.LEVEL)
                    .published(0.41)
                    .reference(0.54),
                falls("as Lp grows", shorter.dip(0), s.dip(0), longer.dip(0)),
                Finding.of(
                    "from Lp 1.1 to 1.14, the lower moves by, GHz",
                    longer.dip(0) - shorter.dip(0),
                    Limit.NONE),
                Finding.of(
                        "and the upper by",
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
            .reference(73.2),
        Finding.of("upper resonance", s.dip(1), Limit.FREQUENCY)
            .published(79.6)
            .measured(79)
            .reference(80.6),
        Finding.of("width below −15 dB, GHz", band[1] - band[0], BANDWIDTH).measured(9.6),
        Finding.of("loss at 76.5 GHz, dB", -s.level(2, 76.5), Limit.LEVEL)
            .published(0.5)
            .measured(0.6)
            .reference(0.62));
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
        resonances("resonances", s).published(2).reference(2),
        Finding.of("S11 below −10 dB from, GHz", band[0], Limit.FREQUENCY)
            .published(250)
            .reference(221),
        Finding.of("to", band[1], Limit.FREQUENCY).published(325).reference(287),
        Finding.of("loss at 270 GHz, dB", -s.level(2, 270), Limit.LEVEL)
            .published(0.3)
            .reference(0.48));
  }

  private static List<Finding> oppositeSide() {
    Readings s = Readings.of(Designs.example("wg-differential-opposite"));
    double[] band = s.below(1, -10);
    return List.of(
        resonances("resonances", s).published(3),
        Finding.of("S11 below −10 dB from, GHz", band[0], Limit.FREQUENCY).published(252),
        Finding.of("to", band[1], Limit.FREQUENCY).published(286),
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

  private static Finding falls(String when, double first, double second, double third) {
    return Finding.of(
            "steps in which the resonance falls " + when,
            (first > second ? 1 : 0) + (second > third ? 1 : 0),
            Limit.EXACT)
        .published(2);
  }
}
