package org.finlay.tests;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.model.Links;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Rectangle;
import org.finlay.solver.LinePoint;
import org.finlay.solver.PowerBudget;
import org.finlay.tests.Finding.Limit;

/** The transmission lines of the dissertation. */
final class LineCases {
  private LineCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("waveguide", LineCases::waveguide);
    cases.put("microstrip-line", LineCases::microstrip);
    cases.put("finline", LineCases::fencedFinline);
    Stream.of("unilateral", "bilateral", "insulated", "antipodal")
        .forEach(fins -> cases.put("finline-" + fins, () -> guideFinline(fins)));
    cases.put("siw-h-plane", LineCases::uprightGuide);
    cases.put("siw-e-plane", LineCases::flatGuide);
  }

  private static List<Finding> waveguide() {
    Design design = Designs.example("waveguide");
    LinePoint port = Solves.line(design, "79GHz");
    Readings whole = Readings.of(design);
    return List.of(
        Finding.of("wavelength at 79 GHz, port, mm", port.wavelengthMm(), Limit.percent(0.1))
            .closedForm(4.79872),
        Finding.of(
                "wavelength at 79 GHz in 3-D, mm",
                Solves.wavelength(whole.wave(2, 1, 79), 10, 4.8),
                Limit.percent(0.1))
            .closedForm(4.79872),
        Finding.of("loss in 3-D, dB/cm", -whole.level(2, 79), Limit.percent(3))
            .closedForm(0.01896));
  }

  private static List<Finding> microstrip() {
    LinePoint port = Solves.line(Designs.example("microstrip-line"), "76.5GHz");
    return List.of(
        Finding.of("εeff at 76.5 GHz", port.epsEff(), Limit.percent(1))
            .closedForm(kirschningJansen(0.3, 0.127, 0.018, 2.2, 76.5)),
        Finding.of("Zvi, Ω", port.zviOhm(), Limit.percent(2)).published(60),
        Finding.of("loss, dB/cm", port.lossDbPerCm(), Limit.percent(12)).measured(0.35));
  }

  /**
   * A microstrip's effective permittivity: Hammerstad and Jensen's static one (1980) with their
   * correction for thickness, and Kirschning and Jansen's dispersion (1982). Lengths are in mm.
   */
  private static double kirschningJansen(
      double w, double h, double t, double er, double gigahertz) {
    double widening =
        t
            / h
            / Math.PI
            * Math.log(1 + 4 * Math.E * h / t * Math.pow(Math.tanh(Math.sqrt(6.517 * w / h)), 2));
    double u = w / h + widening * (1 + 1 / Math.cosh(Math.sqrt(er - 1))) / 2;
    double a =
        1
            + Math.log((Math.pow(u, 4) + Math.pow(u / 52, 2)) / (Math.pow(u, 4) + 0.432)) / 49
            + Math.log(1 + Math.pow(u / 18.1, 3)) / 18.7;
    double b = 0.564 * Math.pow((er - 0.9) / (er + 3), 0.053);
    double still =
        ((er + 1) / 2 + (er - 1) / 2 * Math.pow(1 + 10 / u, -a * b))
            * Math.pow(ohmsInAir(w / h + widening) / ohmsInAir(u), 2);
    double fh = gigahertz * h;
    double p1 =
        0.27488
            + (0.6315 + 0.525 / Math.pow(1 + 0.0157 * fh, 20)) * u
            - 0.065683 * Math.exp(-8.7513 * u);
    double p2 = 0.33622 * (1 - Math.exp(-0.03442 * er));
    double p3 = 0.0363 * Math.exp(-4.6 * u) * (1 - Math.exp(-Math.pow(fh / 38.7, 4.97)));
    double p4 = 1 + 2.751 * (1 - Math.exp(-Math.pow(er / 15.916, 8)));
    return er - (er - still) / (1 + p1 * p2 * Math.pow((0.1844 + p3 * p4) * fh, 1.5763));
  }

  private static double ohmsInAir(double u) {
    double f = 6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 / u, 0.7528));
    return 59.9585 * Math.log(f / u + Math.sqrt(1 + 4 / (u * u)));
  }

  /** The difference of two lengths, in which the ends cancel. */
  private static List<Finding> fencedFinline() {
    Solves.Solved longer = Solves.withBudgets(Designs.example("finline"), "79GHz");
    Solves.Solved shorter = Solves.withBudgets(Designs.example("finline", "length=3"), "79GHz");
    Complex step =
        new Readings(longer.network())
            .wave(2, 1, 79)
            .over(new Readings(shorter.network()).wave(2, 1, 79));
    ToDoubleFunction<ToDoubleFunction<PowerBudget>> perCentimetre =
        part -> (decibels(longer, part) - decibels(shorter, part)) / 0.3;
    Limit near = Limit.within(0.04, " dB/cm");
    return List.of(
        Finding.of("wavelength at 79 GHz, mm", Solves.wavelength(step, 3, 2.9), Limit.percent(1))
            .published(2.9),
        Finding.of("loss, dB/cm", Solves.lossPerCentimetre(step, 3), near).published(0.27),
        Finding.of(
                "loss in the conductors, dB/cm",
                perCentimetre.applyAsDouble(PowerBudget::conductor),
                near)
            .published(0.16),
        Finding.of(
                "loss in the dielectric, dB/cm",
                perCentimetre.applyAsDouble(PowerBudget::dielectric),
                near)
            .published(0.06),
        Finding.of(
                "loss by leakage, dB/cm", perCentimetre.applyAsDouble(PowerBudget::leakage), near)
            .published(0.05));
  }

  /**
   * Nothing is published for these. Without its laminate each is a ridged guide, which
   * ComponentSolveTest checks.
   */
  private static List<Finding> guideFinline(String fins) {
    Design design = Designs.example("finline-" + fins);
    double port = Solves.line(design, "70GHz").wavelengthMm();
    return List.of(
        Finding.of(
                "wavelength at 70 GHz in 3-D against the port's, mm",
                Solves.wavelength(Solves.at(design, "70GHz").get(1, 0), 3, port),
                Limit.percent(0.5))
            .itself(port));
  }

  /**
   * The closed form is of a solid guide between the planes at which two static grids of wires
   * reflect.
   */
  private static List<Finding> uprightGuide() {
    Readings whole = Readings.of(Designs.example("siw-h-plane"));
    double free = Solves.LIGHT_MM_PER_S / 76e9;
    double inset =
        0.6 / Math.PI * Math.log(Math.PI / 2) + Math.PI * 0.3 / 8 / (1 + Math.PI * Math.PI / 48);
    double expected = free / Math.sqrt(2.19 - Math.pow(free / (2 * (2.1 - inset)), 2));
    return List.of(
        Finding.of(
                "wavelength at 76 GHz, mm",
                Solves.wavelength(whole.wave(2, 1, 76), 6, expected),
                Limit.FREQUENCY)
            .closedForm(expected),
        Finding.of("worst S11, dB", whole.worstReflection(), Limit.NONE));
  }

  private static List<Finding> flatGuide() {
    Solves.Solved four = Solves.withBudgets(Designs.example("siw-e-plane"), "76GHz");
    Readings whole = new Readings(four.network());
    double[] leaks = {
      leak(opened("Inner1", "Inner2", "Inner3")), leak(opened("Inner1", "Inner3")), leak(four)
    };
    return List.of(
        Finding.of("loss at 76 GHz, dB/cm", -whole.level(2, 76) / 0.6, Limit.within(0.25, " dB/cm"))
            .published(0.47),
        Finding.of("S11, dB", whole.level(1, 76), Limit.AT_MOST).published(-20),
        Finding.of("leakage of 6 mm with one laminate, dB", leaks[0], Limit.NONE).published(20),
        Finding.of("leakage of 6 mm with two laminates, dB", leaks[1], Limit.NONE),
        Finding.of("leakage of 6 mm with four laminates, dB", leaks[2], Limit.NONE).published(0.24),
        Finding.of(
                "steps in which the leakage falls",
                (leaks[0] > leaks[1] ? 1 : 0) + (leaks[1] > leaks[2] ? 1 : 0),
                Limit.EXACT)
            .published(2));
  }

  /** The guide with some inner coppers taken out of 6 mm of it. The ports need them at its ends. */
  private static Solves.Solved opened(String... coppers) {
    Design design = Designs.example("siw-e-plane", "length=8.4");
    for (String copper : coppers) {
      Rectangle opening = DesignFactory.eINSTANCE.createRectangle();
      opening.setLayer(Links.copper(design, copper));
      opening.setWidth("6");
      opening.setHeight("b + 3");
      design.getItems().add(opening);
    }
    return Solves.withBudgets(design, "76GHz");
  }

  /** What the transmitted wave lacks for the leak alone. */
  private static double leak(Solves.Solved solved) {
    double through = Math.pow(solved.network().samples().get(0).s().get(1, 0).abs(), 2);
    return 10 * Math.log10(1 + solved.budgets().get(0).leakage() / through);
  }

  private static double decibels(Solves.Solved solved, ToDoubleFunction<PowerBudget> part) {
    PowerBudget budget = solved.budgets().get(0);
    return -10 * Math.log10(1 - budget.missing()) * part.applyAsDouble(budget) / budget.missing();
  }
}
