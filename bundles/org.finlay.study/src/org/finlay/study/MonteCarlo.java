package org.finlay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.cache.ProcessVariation;
import org.finlay.cache.Trial;
import org.finlay.linalg.Complex;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.Symmetry;
import org.finlay.model.design.Tolerance;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.finlay.plot.LinePlot;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The share of boards that meet a specification when variables and the steps of fabrication scatter
 * normally and independently. Every complex wave gets a parabola along each of a few directions,
 * from solves two deviations to either side, and the boards are drawn from the sum of those. With
 * many causes, the directions are those in which the slopes are greatest, and the slopes stand for
 * all the rest.
 */
public final class MonteCarlo {
  private static final int BOARDS = 10_000;
  private static final int CHECKS = 3;
  private static final double REACH = 2;

  /** So many directions are solved, beside the causes that have no slope. */
  private static final int DIRECTIONS = 3;

  private static final double DOUBTFUL = 0.03;

  /**
   * What was found.
   *
   * @param interval Wilson's, at 95 %, for the drawing alone
   * @param modelError the largest error in S of the model, on some boards that were really solved
   * @param without the yield if one variable did not scatter, the most telling first
   * @param envelope the first goal's 2.5th, 50th and 97.5th percentile at each of its frequencies
   */
  public record Outcome(
      double share,
      List<Double> interval,
      double modelError,
      Map<String, Double> without,
      LinePlot envelope) {
    /** The yield, the model's error, and a line for each tolerance. */
    public List<String> lines(Bench bench) {
      List<String> lines =
          new ArrayList<>(
              List.of(
                  String.format(
                      Locale.ROOT,
                      "Yield %.1f %% (%.1f to %.1f), from %d solves",
                      100 * share,
                      100 * interval.get(0),
                      100 * interval.get(1),
                      bench.solves()),
                  String.format(
                      Locale.ROOT, "The model is within %.4f of real solves in S", modelError)));
      without.forEach(
          (name, other) ->
              lines.add(String.format(Locale.ROOT, "  with %s exact: %.1f %%", name, 100 * other)));
      return lines;
    }

    public Optional<String> doubt() {
      return Optional.of(
              "the model is too far from real solves for this yield to be trusted. The tolerances"
                  + " are too wide for it, or the goals too near a sharp resonance, or the boards"
                  + " needed new meshes. A higher accuracy helps with the last.")
          .filter(any -> modelError > DOUBTFUL);
    }
  }

  /** What the response does along a direction of length one, beyond what the slopes say. */
  private record Parabola(RealVector direction, RealVector slope, RealVector curvature) {}

  private final Bench bench;
  private final Specification specification;
  private final List<RandomVariable> randoms;
  private final long seed;
  private final List<RealVector> slopes = new ArrayList<>();
  private final List<Parabola> parabolas = new ArrayList<>();
  private int planned;
  private final Scope scope;
  private RealVector nominal;
  private RealVector foldingError;

  /** The seed picks the boards. */
  public MonteCarlo(Bench bench, List<Tolerance> tolerances, long seed) {
    this.bench = bench;
    this.seed = seed;
    specification = bench.specification();
    scope = new Scope(bench.design());
    randoms = RandomVariable.of(bench.design(), tolerances);
  }

  public Outcome run() throws IOException {
    int count = randoms.size();
    Random random = new Random(seed);
    List<double[]> boards =
        Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(count).toArray())
            .limit(BOARDS)
            .toList();
    planned = (anyShifts() ? 2 : 1) + 2 * Math.min(count, DIRECTIONS) + CHECKS;
    List<RealVector> directions = start(boards);
    planned = bench.runs() + 2 * directions.size() + CHECKS;
    List<double[]> ends = ends(directions);
    bench.expect(trials(ends, boards).toList(), planned);
    for (int i = 0; i < directions.size(); i++) {
      RealVector above = solve(ends.get(2 * i)).subtract(linear(ends.get(2 * i)));
      RealVector below = solve(ends.get(2 * i + 1)).subtract(linear(ends.get(2 * i + 1)));
      parabolas.add(
          new Parabola(
              directions.get(i),
              above.subtract(below).mapDivide(2 * REACH),
              above.add(below).mapDivide(2 * REACH * REACH)));
    }
    double error = 0;
    for (double[] board : boards.subList(0, CHECKS)) {
      double[] difference =
          solve(board).subtract(new ArrayRealVector(modelled(board, ""))).toArray();
      error =
          Math.max(
              error,
              IntStream.range(0, difference.length / 2)
                  .mapToDouble(i -> Complex.at(difference, i).abs())
                  .max()
                  .orElseThrow());
    }
    Map<String, Double> without = new LinkedHashMap<>();
    randoms.stream()
        .map(RandomVariable::tolerance)
        .distinct()
        .map(name -> Map.entry(name, share(boards, name)))
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(entry -> without.put(entry.getKey(), entry.getValue()));
    double share = share(boards, "");
    return new Outcome(share, interval(share), error, without, envelope(boards));
  }

  /**
   * Solves the nominal board, with its slopes if there are many causes, and gives the directions to
   * solve.
   */
  private List<RealVector> start(List<double[]> boards) throws IOException {
    int count = randoms.size();
    double[] exact = new double[count];
    List<Integer> asked =
        count <= DIRECTIONS
            ? List.of()
            : IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(i -> randoms.get(i).variable().isEmpty()))
                .toList();
    Trial last =
        trial(exact, anyShifts())
            .asking(
                specification.questions(
                    asked.stream()
                        .map(randoms::get)
                        .filter(random -> random.variable().isPresent())
                        .map(RandomVariable::tolerance)
                        .toList(),
                    asked.stream().flatMap(i -> randoms.get(i).variation().stream()).toList()));
    RealMatrix axes = MatrixUtils.createRealIdentityMatrix(count);
    // Where nothing waits for the slopes, a cluster gets all solves at once.
    bench.expect(
        Stream.concat(
                anyShifts() ? Stream.of(trial(exact, false), last) : Stream.of(last),
                asked.isEmpty()
                    ? trials(
                        ends(IntStream.range(0, count).mapToObj(axes::getColumnVector).toList()),
                        boards)
                    : Stream.empty())
            .toList(),
        planned);
    Bench.Reading reading = bench.read(values(exact), last, planned);
    nominal = anyShifts() ? solve(exact, false) : new ArrayRealVector(reading.response());
    foldingError = new ArrayRealVector(reading.response()).subtract(nominal);
    RealMatrix known = MatrixUtils.createRealMatrix(nominal.getDimension(), count);
    Set<Integer> lacking = new TreeSet<>(IntStream.range(0, count).boxed().toList());
    for (int i = 0; i < reading.slopes().size(); i++) {
      int cause = asked.get(i);
      reading
          .slopes()
          .get(i)
          .ifPresent(
              slope -> {
                known.setColumn(
                    cause,
                    specification.response(
                        slope.times(
                            randoms.get(cause).variable().map(Quantity::value).orElse(1.0))));
                lacking.remove(cause);
              });
    }
    IntStream.range(0, count).forEach(cause -> slopes.add(known.getColumnVector(cause)));
    SingularValueDecomposition principal = new SingularValueDecomposition(known);
    return Stream.concat(
            lacking.stream().map(axes::getColumnVector),
            IntStream.range(0, Math.min(DIRECTIONS, principal.getRank()))
                .mapToObj(
                    i ->
                        principal
                            .getV()
                            .getColumnVector(i)
                            .map(share -> Math.abs(share) < 1e-6 ? 0 : share)))
        .toList();
  }

  private static List<double[]> ends(List<RealVector> directions) {
    return directions.stream()
        .flatMap(
            direction ->
                Stream.of(REACH, -REACH).map(reach -> direction.mapMultiply(reach).toArray()))
        .toList();
  }

  /** Those for the parabolas, and for the first boards, which check the model. */
  private Stream<Trial> trials(List<double[]> ends, List<double[]> boards) {
    return Stream.concat(ends.stream(), boards.stream().limit(CHECKS))
        .map(board -> trial(board, shifts(board)));
  }

  private boolean anyShifts() {
    return randoms.stream()
        .flatMap(random -> random.variation().stream())
        .anyMatch(variation -> variation.kind().shifts());
  }

  private boolean shifts(double[] board) {
    return variations(board).stream().anyMatch(variation -> variation.kind().shifts());
  }

  private double share(List<double[]> boards, String fixed) {
    return (double)
            boards.stream().filter(board -> specification.isMet(modelled(board, fixed))).count()
        / boards.size();
  }

  private LinePlot envelope(List<double[]> boards) {
    Goal goal = specification.goals().get(0);
    List<double[]> values =
        boards.stream().map(board -> specification.values(goal, modelled(board, ""))).toList();
    List<double[]> sorted =
        IntStream.range(0, values.get(0).length)
            .mapToObj(
                point -> values.stream().mapToDouble(board -> board[point]).sorted().toArray())
            .toList();
    Map<String, double[]> curves = new LinkedHashMap<>();
    for (double percent : new double[] {2.5, 50, 97.5}) {
      curves.put(
          Numbers.brief(percent) + (curves.isEmpty() ? " % of boards" : " %"),
          sorted.stream()
              .mapToDouble(point -> point[(int) (percent * point.length / 100)])
              .toArray());
    }
    return new LinePlot(
        goal.text(),
        "Frequency (GHz)",
        goal.axis(),
        Arrays.stream(specification.frequencies(goal)).map(hertz -> hertz / 1e9).toArray(),
        curves,
        goal.phase() ? 360 : 60);
  }

  private static List<Double> interval(double share) {
    double spread = 1.96 * 1.96 / BOARDS;
    double half = Math.sqrt(spread * share * (1 - share) + spread * spread / 4);
    return List.of(
        Math.max(0, (share + spread / 2 - half) / (1 + spread)),
        Math.min(1, (share + spread / 2 + half) / (1 + spread)));
  }

  /** A board has each scatter's offset in deviations. Those of one tolerance may be held at 0. */
  private double[] modelled(double[] board, String fixed) {
    RealVector offsets =
        new ArrayRealVector(
            IntStream.range(0, board.length)
                .mapToDouble(i -> randoms.get(i).tolerance().equals(fixed) ? 0 : board[i])
                .toArray());
    RealVector sum = linear(offsets.toArray());
    for (Parabola parabola : parabolas) {
      double along = parabola.direction.dotProduct(offsets);
      sum.combineToSelf(1, along, parabola.slope)
          .combineToSelf(1, along * along, parabola.curvature);
    }
    return sum.toArray();
  }

  private RealVector linear(double[] board) {
    RealVector sum = nominal.copy();
    IntStream.range(0, board.length).forEach(i -> sum.combineToSelf(1, board[i], slopes.get(i)));
    return sum;
  }

  /**
   * A shift spoils the board's symmetry, so it is solved whole, and compared with the nominal board
   * solved whole.
   */
  private RealVector solve(double[] board) throws IOException {
    return shifts(board) ? solve(board, true).subtract(foldingError) : solve(board, false);
  }

  private Map<String, Quantity> values(double[] board) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    for (int i = 0; i < board.length; i++) {
      String name = randoms.get(i).tolerance();
      double offset = board[i];
      randoms
          .get(i)
          .variable()
          .ifPresent(
              deviation ->
                  values.put(
                      name,
                      new Quantity(
                          scope.field(Place.DESIGN, name, name).quantity().value()
                              + offset * deviation.value(),
                          deviation.dimension())));
    }
    return values;
  }

  /** All boards are on the nominal one's mesh, as far as it can be moved. */
  private Trial trial(double[] board, boolean whole) {
    Design design =
        whole
            ? Bench.withSetups(bench.solvable(), setup -> setup.setSymmetry(Symmetry.OFF))
            : bench.solvable();
    return new Trial(
        Grid.applied(design, values(board)),
        bench.options(),
        variations(board),
        Optional.of(design),
        specification.questions(List.of(), List.of()));
  }

  private RealVector solve(double[] board, boolean whole) throws IOException {
    try {
      return new ArrayRealVector(
          bench.read(values(board), trial(board, whole), planned).response());
    } catch (DesignException e) {
      String offsets =
          IntStream.range(0, board.length)
              .filter(i -> board[i] != 0)
              .mapToObj(
                  i ->
                      String.format(
                          Locale.ROOT,
                          "%s off by %.1f deviations",
                          randoms.get(i).tolerance(),
                          board[i]))
              .collect(Collectors.joining(", "));
      throw offsets.isEmpty()
          ? e
          : new DesignException(
              e.problem().place(), e.problem().message() + " That is with " + offsets + ".");
    }
  }

  private List<ProcessVariation> variations(double[] board) {
    return IntStream.range(0, board.length)
        .filter(i -> board[i] != 0)
        .boxed()
        .flatMap(
            i -> randoms.get(i).variation().stream().map(variation -> variation.times(board[i])))
        .toList();
  }
}
