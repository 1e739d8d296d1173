package org.finlay.cache;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.finlay.results.RadiationPattern;
import org.finlay.solver.Simulation;
import org.finlay.solver.Slope;

/** Answers a trial's questions from its solve. */
public final class Inquiry {
  /** In millimetres: a step is well above the artwork's rounding, and well below any cell. */
  private static final double LEAST_STEP = 0.0005;

  private static final double MOST_STEP = 0.002;

  /** That of a pattern that has no side lobe. */
  private static final double NO_LOBE = -60;

  /** A board that differs by some amount of one cause. */
  private record Neighbour(Artwork board, double amount) {}

  private final Trial trial;
  private final Simulation simulation;
  private final List<Optional<Neighbour>> ahead;

  private Inquiry(Trial trial, Simulation simulation) {
    this.trial = trial;
    this.simulation = simulation;
    ahead =
        IntStream.range(
                0, trial.questions().variables().size() + trial.questions().variations().size())
            .mapToObj(cause -> neighbour(cause, 1).or(() -> neighbour(cause, -1)))
            .toList();
  }

  /**
   * Takes the trial's simulation before it has solved, since slopes may need it without mirror
   * planes.
   */
  public static Inquiry prepare(Trial trial, Simulation simulation) {
    Inquiry inquiry = new Inquiry(trial, simulation);
    simulation.prepareSlopes(boards(inquiry.ahead));
    return inquiry;
  }

  /** After the solve. Where a step ahead adds a via or parts two edges, one back is tried. */
  public Questions.Answers answers() {
    List<Optional<Slope>> first = slopes(ahead);
    List<Optional<Slope>> second =
        slopes(
            IntStream.range(0, first.size())
                .mapToObj(
                    cause ->
                        first.get(cause).isPresent()
                            ? Optional.<Neighbour>empty()
                            : neighbour(cause, -1))
                .toList());
    return new Questions.Answers(
        IntStream.range(0, first.size())
            .mapToObj(cause -> first.get(cause).or(() -> second.get(cause)))
            .toList(),
        trial.questions().lobes().stream().map(this::level).toList());
  }

  private double level(Questions.Lobe lobe) {
    double[] hertz = simulation.fields().frequencies();
    int point =
        IntStream.range(0, hertz.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(hertz[i] - lobe.hertz())))
            .orElseThrow();
    RadiationPattern pattern = simulation.fields().pattern(point, lobe.port());
    return lobe.planes().stream()
        .mapToDouble(phi -> pattern.sideLobe(phi).orElse(NO_LOBE))
        .max()
        .orElseGet(() -> pattern.realisedGain(pattern.peak()));
  }

  private List<Optional<Slope>> slopes(List<Optional<Neighbour>> neighbours) {
    List<Artwork> boards = boards(neighbours);
    Iterator<Optional<Slope>> found =
        (boards.isEmpty()
                ? List.<Optional<Slope>>of()
                : simulation.slopes(
                    boards, trial.questions().hertz().stream().mapToDouble(at -> at).toArray()))
            .iterator();
    return neighbours.stream()
        .map(
            neighbour ->
                neighbour.flatMap(own -> found.next().map(slope -> slope.times(1 / own.amount))))
        .toList();
  }

  private static List<Artwork> boards(List<Optional<Neighbour>> neighbours) {
    return neighbours.stream().flatMap(Optional::stream).map(Neighbour::board).toList();
  }

  /** Empty if that gives no design, as a step in a count does. */
  private Optional<Neighbour> neighbour(int cause, int sign) {
    List<String> variables = trial.questions().variables();
    try {
      if (cause >= variables.size()) {
        ProcessVariation variation = trial.questions().variations().get(cause - variables.size());
        double amount = sign * LEAST_STEP / variation.amount();
        return Optional.of(new Neighbour(variation.times(amount).applied(trial.artwork()), amount));
      }
      Design design = EcoreUtil.copy(trial.design());
      Scope scope = new Scope(design);
      String name = variables.get(cause);
      Quantity value = scope.field(Place.DESIGN, name, name).quantity();
      double step = sign * step(value, scope.millimetresPerUnit());
      Scope.assign(
          design,
          name,
          new Quantity(value.value() + step, value.dimension()).literal(design.getUnit()));
      return Optional.of(
          new Neighbour(
              new Trial(design, trial.options(), trial.variations(), Optional.empty()).artwork(),
              step));
    } catch (DesignException e) {
      return Optional.empty();
    }
  }

  /** A plain number may be a length, so it takes a length's step unless that is much of it. */
  private static double step(Quantity value, double millimetresPerUnit) {
    double size = Math.abs(value.value());
    double least = LEAST_STEP / millimetresPerUnit;
    double ofLength = Math.max(least, Math.min(MOST_STEP / millimetresPerUnit, 0.002 * size));
    return switch (value.dimension()) {
      case LENGTH -> ofLength;
      case PLAIN -> least > 0.01 && size > 0 ? Math.min(ofLength, 0.02 * size) : ofLength;
      case ANGLE -> 0.05;
      case INDUCTANCE, CAPACITANCE -> Math.max(1e-3 * size, 1e-18);
      default -> Math.max(5e-4 * size, 1e-3);
    };
  }
}
