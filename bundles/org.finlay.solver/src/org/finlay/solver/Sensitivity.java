package org.finlay.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.BandSlopes;
import org.finlay.fem.FieldProblem;
import org.finlay.fem.port.PortLines;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.sweep.Superposition;
import org.finlay.layout.artwork.Artwork;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Sample;
import org.finlay.solver.parts.Assembly;
import org.finlay.solver.scene.Scene;
import org.locationtech.jts.geom.LineSegment;

/** Finds from a solve's fields how S would differ on boards that are nearly the same. */
final class Sensitivity {
  /** An edge moves so many millimetres, which is far less than any cell. */
  private static final double EDGE_STEP = 1e-4;

  /** A board, and the way from the field solver's waves to those at its ports. */
  private record Board(Assembly assembly, Terminations terminations) {
    SmallMatrix scattering(PortLines lines, Band band, int point, SmallMatrix solved) {
      Sample bare = terminations.sample(lines, band, point, solved);
      return bare.s()
          .times(assembly.incident(bare))
          .resized(assembly.portCount(), assembly.portCount());
    }
  }

  private record Neighbour(Board board, SymmetryReduction reduction) {}

  private record Move(Board board, BandSlopes.Change change) {}

  private final Plan plan;
  private final Scene scene;
  private final Board nominal;
  private final FieldProblem problem;
  private final List<Superposition> solutions;
  private final Workers workers;

  /** Takes a solution of each band. */
  Sensitivity(
      Assembly assembly,
      Plan plan,
      Scene scene,
      FieldProblem problem,
      List<Superposition> solutions,
      Workers workers) {
    this.plan = plan;
    this.scene = scene;
    this.problem = problem;
    this.solutions = solutions;
    this.workers = workers;
    nominal = board(assembly, scene);
  }

  /**
   * Each board's S less this one's, at the points nearest to some frequencies; empty where the mesh
   * cannot follow.
   */
  List<Optional<Slope>> toward(List<Artwork> boards, double[] hertz) {
    List<Optional<Neighbour>> neighbours =
        workers.map(boards.size(), i -> neighbour(boards.get(i)));
    return slopes(
        boards.size(),
        hertz,
        band ->
            workers.map(
                boards.size(),
                i ->
                    neighbours
                        .get(i)
                        .flatMap(
                            own ->
                                band.toward(own.reduction)
                                    .map(change -> new Move(own.board, change)))));
  }

  /** For each millimetre that each edge moves to its right. */
  List<Slope> ofEdges(List<LineSegment> edges, double[] hertz) {
    return slopes(
            edges.size(),
            hertz,
            band ->
                band.ofEdges(edges, EDGE_STEP).stream()
                    .map(change -> Optional.of(new Move(nominal, change)))
                    .toList())
        .stream()
        .map(slope -> slope.orElseThrow().times(1 / EDGE_STEP))
        .toList();
  }

  private List<Optional<Slope>> slopes(
      int count, double[] hertz, Function<BandSlopes, List<Optional<Move>>> moving) {
    double[] swept = plan.hertz();
    int[] points =
        Arrays.stream(hertz)
            .mapToInt(
                at ->
                    IntStream.range(0, swept.length)
                        .boxed()
                        .min(Comparator.comparingDouble(point -> Math.abs(swept[point] - at)))
                        .orElseThrow())
            .sorted()
            .distinct()
            .toArray();
    List<List<SmallMatrix>> found =
        Stream.<List<SmallMatrix>>generate(ArrayList::new).limit(count).toList();
    for (Superposition solved : solutions) {
      int[] own = Arrays.stream(points).filter(solved.band()::holds).toArray();
      if (own.length == 0) {
        continue;
      }
      BandSlopes band = problem.at(own[0]).slopes(solved);
      List<Optional<Move>> moves = moving.apply(band);
      List<Move> possible = moves.stream().flatMap(Optional::stream).toList();
      for (List<SmallMatrix> changes :
          workers.map(own.length, i -> changes(band, solved, own[i], possible))) {
        Iterator<SmallMatrix> next = changes.iterator();
        IntStream.range(0, count)
            .filter(i -> moves.get(i).isPresent())
            .forEach(i -> found.get(i).add(next.next()));
      }
    }
    double[] at = Arrays.stream(points).mapToDouble(point -> swept[point]).toArray();
    return found.stream()
        .map(
            changes ->
                Optional.of(new Slope(at, changes)).filter(any -> changes.size() == at.length))
        .toList();
  }

  private List<SmallMatrix> changes(
      BandSlopes band, Superposition solved, int point, List<Move> moves) {
    SmallMatrix before =
        nominal.scattering(solved.lines(), solved.band(), point, solved.scattering(point));
    List<BandSlopes.Changed> changed = band.at(point, moves.stream().map(Move::change).toList());
    return IntStream.range(0, moves.size())
        .mapToObj(
            i -> {
              UnaryOperator<SmallMatrix> atPorts =
                  s ->
                      moves
                          .get(i)
                          .board
                          .scattering(moves.get(i).change.lines(), solved.band(), point, s);
              SmallMatrix ofLines = atPorts.apply(changed.get(i).ofLines());
              return ofLines
                  .minus(before)
                  .plus(
                      atPorts
                          .apply(changed.get(i).tried())
                          .minus(ofLines)
                          .times(Complex.real(1 / BandSlopes.TRIED)));
            })
        .toList();
  }

  private Optional<Neighbour> neighbour(Artwork artwork) {
    Assembly assembly = new Assembly(artwork, plan.hertz(), warning -> {});
    Scene own = new Scene(assembly.bare(), plan.sides(), plan.middle(), scene);
    return Optional.of(new Neighbour(board(assembly, own), plan.reduction(own.structure())))
        .filter(any -> assembly.portCount() == nominal.assembly.portCount());
  }

  /**
   * A mean over symmetries that only one of two boards has would pass for a slope, so none is
   * taken.
   */
  private Board board(Assembly assembly, Scene own) {
    return new Board(assembly, new Terminations(assembly, plan, own, List.of()));
  }
}
