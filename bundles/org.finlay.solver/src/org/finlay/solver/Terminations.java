package org.finlay.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.finlay.fem.FieldProblem;
import org.finlay.fem.port.ModeBand;
import org.finlay.fem.port.PortMode;
import org.finlay.fem.port.Terminal;
import org.finlay.fem.sweep.Losses;
import org.finlay.fem.sweep.Superposition;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.network.Sample;
import org.finlay.solver.scene.Scene;

/**
 * The ports and lumped parts of a meshed design: their modes, their checks, and the waves at their
 * reference planes.
 */
final class Terminations {
  private static final double USUAL_OHMS = 50;

  private final Artwork artwork;
  private final Plan plan;
  private final Scene scene;
  private final FieldProblem problem;
  private final Consumer<Problem> warnings;

  Terminations(
      Artwork artwork, Plan plan, Scene scene, FieldProblem problem, Consumer<Problem> warnings) {
    this.artwork = artwork;
    this.plan = plan;
    this.scene = scene;
    this.problem = problem;
    this.warnings = warnings;
  }

  /** A port by its index in the design. */
  Terminal port(int index) {
    PortSite site = artwork.ports().get(index);
    return site.bridge().isEmpty()
        ? modes(index)
        : problem.terminal(
            scene.gap(site.bridge().get()),
            hertz -> Complex.real(1 / site.ohms().orElse(USUAL_OHMS)));
  }

  List<Terminal> parts() {
    return artwork.lumps().stream()
        .map(lump -> problem.terminal(scene.gap(lump.bridge()), hertz -> siemens(lump, hertz)))
        .toList();
  }

  ModeBand modes(int index) {
    PortSite site = artwork.ports().get(index);
    Place place = site.source();
    if (site.bridge().isPresent()) {
      throw new DesignException(place, "it is a lumped port, which has no line and no mode.");
    }
    int face = scene.waveSites().indexOf(site);
    double[] hertz = plan.hertz();
    double top = Plan.last(hertz);
    ModeBand band = problem.modes(face);
    String cutOff = (site.mode() > 1 ? "its mode" : "its line") + " is cut off below about ";
    if (site.mode() == 1 && !band.mode(top).propagates()) {
      throw new DesignException(
          place,
          cutOff
              + Numbers.frequency(cutOff(band, top))
              + ", and the sweep ends at "
              + Numbers.frequency(top)
              + ". Raise the frequencies.");
    }
    Arrays.stream(hertz)
        .filter(frequency -> !band.mode(frequency).propagates())
        .max()
        .ifPresent(
            frequency ->
                warnings.accept(
                    new Problem(
                        place,
                        cutOff
                            + Numbers.frequency(cutOff(band, frequency))
                            + ". There, its waves carry no power.")));
    if (problem.isOvermoded(face)) {
      warnings.accept(
          new Problem(
              place,
              "a second mode travels on its line at "
                  + Numbers.frequency(top)
                  + ", and has no port. Power in that mode is missing from the S-parameters."));
    }
    return band;
  }

  /** The network at the reference planes, referred to the impedances asked for. */
  Sample sample(double hertz, SmallMatrix s, List<Terminal> ports) {
    Sample own = atOwnModes(hertz, s, ports);
    List<Complex> wanted = new ArrayList<>(own.impedances());
    for (int port = 0; port < ports.size(); port++) {
      OptionalDouble ohms =
          plan.ohms().isPresent() ? plan.ohms() : artwork.ports().get(port).ohms();
      if (ohms.isPresent()) {
        wanted.set(port, Complex.real(ohms.getAsDouble()));
      }
    }
    return wanted.equals(own.impedances()) ? own : own.renormalised(wanted);
  }

  /**
   * The budget of a solved point when one port is driven, and the others end in their reference
   * impedances.
   */
  PowerBudget budget(
      Superposition solutions, int point, double hertz, int driven, List<Terminal> ports) {
    Sample sample = sample(hertz, solutions.scattering(point), ports);
    Losses losses = solutions.losses(point, incident(solutions, point, hertz, driven, ports));
    return new PowerBudget(
        hertz,
        driven + 1,
        1 - Math.pow(Vectors.norm(sample.s().column(driven)), 2),
        losses.conductor(),
        losses.dielectric(),
        losses.leakage(),
        losses.lumped());
  }

  /** The waves that then enter at the ports' faces. */
  SmallMatrix incident(
      Superposition solutions, int point, double hertz, int driven, List<Terminal> ports) {
    Sample own = atOwnModes(hertz, solutions.scattering(point), ports);
    Sample sample = sample(hertz, solutions.scattering(point), ports);
    double[] leads = scene.leads();
    SmallMatrix incident = new SmallMatrix(ports.size(), 1);
    for (int port = 0; port < ports.size(); port++) {
      Complex in = port == driven ? Complex.ONE : Complex.ZERO;
      Complex out = sample.s().get(port, driven);
      Complex ratio = sample.impedances().get(port).sqrt().over(own.impedances().get(port).sqrt());
      incident.set(
          port,
          0,
          ratio
              .times(in.plus(out))
              .plus(in.minus(out).over(ratio))
              .times(0.5)
              .times(own.gammas().get(port).times(leads[port]).exp()));
    }
    return incident;
  }

  private Sample atOwnModes(double hertz, SmallMatrix s, List<Terminal> ports) {
    List<Complex> gammas = new ArrayList<>();
    List<Complex> own = new ArrayList<>();
    for (int port = 0; port < ports.size(); port++) {
      if (ports.get(port) instanceof ModeBand band) {
        PortMode mode = band.mode(hertz);
        gammas.add(mode.gamma());
        own.add(band.hasSignalConductor() ? mode.powerCurrent() : mode.powerVoltage());
      } else {
        gammas.add(Complex.ZERO);
        own.add(Complex.real(artwork.ports().get(port).ohms().orElse(USUAL_OHMS)));
      }
    }
    return new Sample(hertz, s, own, gammas).deembedded(scene.leads());
  }

  private static Complex siemens(Lump lump, double hertz) {
    double omega = 2 * Math.PI * hertz;
    List<Complex> impedances = new ArrayList<>();
    lump.ohms().ifPresent(ohms -> impedances.add(Complex.real(ohms)));
    lump.henries().ifPresent(henries -> impedances.add(Complex.imaginary(omega * henries)));
    lump.farads().ifPresent(farads -> impedances.add(Complex.imaginary(-1 / (omega * farads))));
    // A microhm keeps a series circuit finite at its very resonance.
    return lump.series()
        ? impedances.stream()
            .reduce(Complex.real(lump.ohms().isPresent() ? 0 : 1e-6), Complex::plus)
            .inverse()
        : impedances.stream().map(Complex::inverse).reduce(Complex.ZERO, Complex::plus);
  }

  /** γ² is nearly linear in f², and zero at cut-off. The result has three digits. */
  private static double cutOff(ModeBand band, double hertz) {
    Complex here = band.mode(hertz).gamma();
    Complex higher = band.solvedAt(1.1 * hertz).mode(1.1 * hertz).gamma();
    double fall = here.times(here).minus(higher.times(higher)).re();
    double estimate = hertz * Math.sqrt(1 + (1.1 * 1.1 - 1) * here.times(here).re() / fall);
    return Double.isFinite(estimate)
        ? new BigDecimal(estimate, new MathContext(3)).doubleValue()
        : hertz;
  }
}
