package org.finlay.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.finlay.fem.operator.ErrorCause;
import org.finlay.fem.operator.Losses;
import org.finlay.fem.port.PortLines;
import org.finlay.fem.port.PortMode;
import org.finlay.fem.port.ReferencePlanes;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.Symmetry;
import org.finlay.fem.sweep.Superposition;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Sample;
import org.finlay.solver.parts.Assembly;
import org.finlay.solver.scene.Scene;

/**
 * Turns the field solver's waves into the user's: in the design's order, at each port's own plane,
 * and referred to the impedances asked for.
 */
final class Terminations {
  private static final Complex USUAL = Complex.real(ReferencePlanes.OHMS);

  /** So much of an error is tried, to find its effect on S to first order. */
  private static final double STEP = 1e-3;

  private final Plan plan;
  private final Assembly assembly;

  /** In the structure's order. */
  private final List<PortSite> sites;

  /** For each of the design's ports, its number in the structure. */
  private final List<Integer> order;

  private final List<Symmetry> symmetries;

  /** The answer is made to have the symmetries, which the mesh need not have. */
  Terminations(Assembly assembly, Plan plan, Scene scene, List<Symmetry> symmetries) {
    this.plan = plan;
    this.assembly = assembly;
    this.symmetries = symmetries;
    sites = scene.sites();
    order = assembly.bare().ports().stream().map(sites::indexOf).toList();
  }

  /** A design's port's number in the structure. */
  int inStructure(int port) {
    return order.get(port);
  }

  /** The bare board's network at a point of the sweep. */
  Sample sample(Superposition solved, int point) {
    return referred(solved.lines(), point, lines(solved, point)).picked(order);
  }

  /** The same from any S of the field solver, whose ports have some lines. */
  Sample sample(PortLines lines, Band band, int point, SmallMatrix s) {
    return referred(lines, point, lines(lines, band, point, s)).picked(order);
  }

  /**
   * The field solver's waves that enter when each of the design's ports is driven in turn, and the
   * others end in their reference impedances.
   */
  SmallMatrix incident(Superposition solved, int point) {
    Sample lines = lines(solved, point);
    Sample sample = referred(solved.lines(), point, lines);
    SmallMatrix incident = new SmallMatrix(sites.size(), sites.size());
    for (int port = 0; port < sites.size(); port++) {
      Complex root = sample.impedances().get(port).sqrt();
      Complex own = lines.impedances().get(port);
      Complex delay = lines.gammas().get(port).times(extraLead(solved.lines(), port)).exp();
      for (int driven = 0; driven < sites.size(); driven++) {
        Complex in = port == order.get(driven) ? Complex.ONE : Complex.ZERO;
        Complex out = sample.s().get(port, order.get(driven));
        Complex volts = in.plus(out).times(root);
        Complex drop = in.minus(out).over(root).times(own);
        Complex forward = volts.plus(drop).times(delay);
        Complex backward = volts.minus(drop).over(delay);
        incident.set(
            port,
            driven,
            forward
                .plus(backward)
                .plus(forward.minus(backward).times(USUAL).over(own))
                .over(USUAL.sqrt())
                .times(0.25));
      }
    }
    return incident.times(assembly.incident(sample.picked(order)));
  }

  /** An estimate of the largest error of any entry of that network's S. */
  double error(Superposition solved, int point) {
    Sample lines = lines(solved, point);
    SmallMatrix own = referred(solved.lines(), point, lines).s();
    List<SmallMatrix> changes = new ArrayList<>();
    solved
        .errors(point)
        .forEach(
            (cause, change) -> {
              // A line's inductance and its capacitance each make half the error of its impedance.
              double share =
                  cause == ErrorCause.INDUCTANCE || cause == ErrorCause.CAPACITANCE ? STEP / 2 : 0;
              Sample moved =
                  new Sample(
                      lines.hertz(),
                      lines.s().plus(change.times(Complex.real(STEP))),
                      IntStream.range(0, sites.size())
                          .mapToObj(
                              port ->
                                  lines
                                      .impedances()
                                      .get(port)
                                      .times(1 + share * solved.impedanceError(port)))
                          .toList(),
                      lines.gammas());
              changes.add(
                  referred(solved.lines(), point, moved)
                      .s()
                      .minus(own)
                      .times(Complex.real(1 / STEP)));
            });
    return StatedError.of(changes) + solved.record().error() + solved.standInError(point);
  }

  /** What takes the power when one of the design's ports is driven, with the parts in place. */
  Losses losses(Superposition solved, int point, int driven) {
    return solved
        .losses(point, incident(solved, point).pickedColumn(driven))
        .plus(new Losses(0, 0, 0, assembly.absorbed(sample(solved, point), driven)));
  }

  /** The budget of a point for the same. */
  PowerBudget budget(Superposition solved, int point, int driven) {
    Losses losses = losses(solved, point, driven);
    Sample board = sample(solved, point);
    SmallMatrix waves = assembly.incident(board);
    return new PowerBudget(
        plan.hertz()[point],
        driven + 1,
        1
            - Math.pow(
                Vectors.norm(
                    board
                        .s()
                        .times(waves)
                        .resized(waves.columns(), waves.columns())
                        .column(driven)),
                2),
        losses.conductor(),
        losses.dielectric(),
        losses.leakage(),
        losses.lumped());
  }

  /** The field solver's S, beside each port's own impedance and propagation constant. */
  private Sample lines(Superposition solved, int point) {
    // The true S is passive, so the nearest passive one is nearer to it. More gain is left to show.
    SmallMatrix s = solved.scattering(point);
    double gain = s.norm() - 1;
    return lines(
        solved.lines(),
        solved.band(),
        point,
        gain > 0 && gain < StatedError.excusableGain(solved.errors(point).values())
            ? s.contracted()
            : s);
  }

  private Sample lines(PortLines solved, Band band, int point, SmallMatrix s) {
    List<Complex> own = new ArrayList<>();
    List<Complex> gammas = new ArrayList<>();
    for (int port = 0; port < sites.size(); port++) {
      if (sites.get(port).bridge().isPresent()) {
        own.add(USUAL);
        gammas.add(Complex.ZERO);
      } else {
        PortMode mode = solved.mode(port, band, point);
        own.add(mode.impedance());
        gammas.add(mode.gamma());
      }
    }
    return new Sample(plan.hertz()[point], s, own, gammas);
  }

  private Sample referred(PortLines solved, int point, Sample lines) {
    List<Complex> usual = Collections.nCopies(sites.size(), USUAL);
    Sample sample = new Sample(lines.hertz(), lines.s(), usual, lines.gammas());
    double[] extra =
        IntStream.range(0, sites.size()).mapToDouble(port -> extraLead(solved, port)).toArray();
    if (Arrays.stream(extra).anyMatch(lead -> lead != 0)) {
      sample = sample.renormalised(lines.impedances()).deembedded(extra).renormalised(usual);
    }
    // At 0 Hz all is real, and a line has no impedance of its own.
    boolean direct = plan.hertz()[point] == 0;
    sample =
        new Sample(
            lines.hertz(),
            symmetric(sample.s()).withImaginaryTimes(direct ? 0 : 1),
            usual,
            direct ? Collections.nCopies(sites.size(), Complex.ZERO) : symmetric(lines.gammas()));
    List<Complex> wanted = new ArrayList<>(direct ? usual : symmetric(lines.impedances()));
    for (int port = 0; port < sites.size(); port++) {
      OptionalDouble ohms = plan.ohms().isPresent() ? plan.ohms() : sites.get(port).ohms();
      if (ohms.isPresent()) {
        wanted.set(port, Complex.real(ohms.getAsDouble()));
      }
    }
    return wanted.equals(usual) ? sample : sample.renormalised(wanted);
  }

  private double extraLead(PortLines solved, int port) {
    return sites.get(port).bridge().isPresent() ? 0 : solved.extraLead(port);
  }

  /** The mean of S over the symmetries. To first order, that is the S of a symmetric mesh. */
  private SmallMatrix symmetric(SmallMatrix s) {
    SmallMatrix mean = new SmallMatrix(s.rows(), s.rows());
    for (Symmetry symmetry : symmetries) {
      for (int row = 0; row < s.rows(); row++) {
        for (int column = 0; column < s.rows(); column++) {
          Symmetry.Image to = symmetry.images().get(row);
          Symmetry.Image from = symmetry.images().get(column);
          mean.add(
              to.terminal(),
              from.terminal(),
              s.get(row, column).times((double) to.sign() * from.sign() / symmetries.size()));
        }
      }
    }
    return symmetries.isEmpty() ? s : mean;
  }

  private List<Complex> symmetric(List<Complex> values) {
    SmallMatrix mean = symmetric(SmallMatrix.diagonal(values.size(), values::get));
    return IntStream.range(0, values.size()).mapToObj(port -> mean.get(port, port)).toList();
  }
}
