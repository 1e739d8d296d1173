package org.finlay.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.cache.Inquiry;
import org.finlay.cache.Questions;
import org.finlay.cache.Trial;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.finlay.network.Network;
import org.finlay.results.EdgeSlopes;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.Slope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The slopes of one design's S, by its variables or by the edges of its copper. */
public final class SlopeStudy {
  /** In millimetres: the move of an edge that its help is given for. */
  private static final double EDGE_MOVE = 0.01;

  /** Of a variable's value: a step that stands out from the noise of a new mesh. */
  private static final double ROUGH_STEP = 0.02;

  /** What was found, and what the user should know of it. */
  public record Outcome<T>(T found, List<Problem> warnings) {}

  private SlopeStudy() {}

  /** By name, dS for each of the variable's own units, at the frequencies of some options. */
  public static Outcome<Map<String, Slope>> byVariables(
      Design design, List<String> names, Options options, Progress progress) {
    names.forEach(name -> Scope.assign(EcoreUtil.copy(design), name, "0"));
    Trial trial =
        new Trial(design, options)
            .asking(Questions.slopes(names, Arrays.stream(options.hertz(design)).boxed().toList()));
    List<Optional<Slope>> slopes;
    List<Problem> warnings;
    try (Simulation simulation = new Simulation(design, options, progress)) {
      Inquiry inquiry = Inquiry.prepare(trial, simulation);
      simulation.solve();
      slopes = inquiry.answers().slopes();
      warnings = new ArrayList<>(simulation.warnings());
    }
    Map<String, Slope> found = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      found.put(
          name,
          slopes.get(i).orElseGet(() -> rough(design, name, options, progress, warnings::add)));
    }
    return new Outcome<>(found, warnings);
  }

  /** Edges that lie exactly over each other, on several layers, move together. */
  public static Outcome<EdgeSlopes> byEdges(
      Design design, String goalText, Options options, Progress progress) {
    Specification specification = new Specification(List.of(goalText), design);
    Goal goal = specification.goals().get(0);
    if (specification.radiates()) {
      throw new DesignException(
          new Place(0, "goal \"" + goalText + "\""),
          "the far field has no slopes. Give a goal on S.");
    }
    Artwork board = Flattening.of(design);
    List<EdgeSlopes.Edge> edges = edges(board);
    try (Simulation simulation =
        new Simulation(design, specification.covering(options), progress)) {
      simulation.solveWhole();
      double[] response = specification.response(simulation.solve(), List.of());
      double[] values = specification.values(goal, response);
      double worst = specification.worst(goal, response);
      int point = Arrays.stream(values).boxed().toList().indexOf(worst);
      double hertz = specification.frequencies(goal)[point];
      List<Slope> slopes =
          simulation.edgeSlopes(
              edges.stream().map(EdgeSlopes.Edge::line).toList(), new double[] {hertz});
      List<EdgeSlopes.Edge> helps = new ArrayList<>();
      for (EdgeSlopes.Edge edge : edges) {
        double tried = 1e-6;
        double[] moved = specification.response(slopes.get(helps.size()).times(tried));
        Arrays.setAll(moved, i -> moved[i] + response[i]);
        helps.add(
            new EdgeSlopes.Edge(
                edge.layer(),
                edge.line(),
                (goal.excess(worst) - goal.excess(specification.values(goal, moved)[point]))
                    * EDGE_MOVE
                    / tried));
      }
      helps.sort(Comparator.comparingDouble(edge -> -Math.abs(edge.help())));
      return new Outcome<>(
          new EdgeSlopes(
              goalText + " is " + goal.describe(worst) + " at " + Numbers.frequency(hertz),
              (goal.phase() ? "deg" : "dB") + " for 10 um",
              helps),
          simulation.warnings());
    }
  }

  /** All but those on the board's own edge. */
  private static List<EdgeSlopes.Edge> edges(Artwork board) {
    Geometry rim = board.outline().getBoundary();
    List<EdgeSlopes.Edge> edges = new ArrayList<>();
    for (int layer = 0; layer < board.copper().size(); layer++) {
      String name = board.stack().coppers().get(layer).name();
      // Normal rings have their area to the right, so they are walked backward.
      DouglasPeuckerSimplifier.simplify(board.copper().get(layer), 1e-5)
          .norm()
          .apply(
              (GeometryComponentFilter)
                  part -> {
                    for (int i = 1;
                        part instanceof LinearRing ring && i < ring.getNumPoints();
                        i++) {
                      LineSegment line =
                          new LineSegment(ring.getCoordinateN(i), ring.getCoordinateN(i - 1));
                      if (!rim.isWithinDistance(Areas.FACTORY.createPoint(line.midPoint()), 1e-4)) {
                        edges.add(new EdgeSlopes.Edge(name, line, 0));
                      }
                    }
                  });
    }
    return edges;
  }

  /** From two further solves, each on a mesh of its own. */
  private static Slope rough(
      Design design, String name, Options options, Progress progress, Consumer<Problem> warnings) {
    Scope scope = new Scope(design);
    Quantity value = scope.field(Place.DESIGN, name, name).quantity();
    double step =
        value.value() == 0
            ? ROUGH_STEP / scope.millimetresPerUnit()
            : ROUGH_STEP * Math.abs(value.value());
    List<Network> ends = new ArrayList<>();
    for (int sign = 1; sign >= -1; sign -= 2) {
      Map<String, Quantity> values =
          Map.of(name, new Quantity(Grid.tidy(value.value() + sign * step), value.dimension()));
      try (Simulation simulation =
          new Simulation(Grid.applied(design, values), options, progress)) {
        ends.add(simulation.solve());
      } catch (DesignException e) {
        throw new DesignException(
            e.problem().place(),
            e.problem().message()
                + " That is with "
                + Grid.label(values, design.getUnit())
                + ", so "
                + name
                + " has no slope.");
      }
    }
    warnings.accept(
        new Problem(
            Place.DESIGN,
            "the mesh cannot follow "
                + name
                + ", since edges part or vias appear. Its slope is a difference of two solves, and holds their meshes' errors."));
    return new Slope(
            ends.get(0).frequencies(),
            IntStream.range(0, ends.get(0).samples().size())
                .mapToObj(
                    i -> ends.get(0).samples().get(i).s().minus(ends.get(1).samples().get(i).s()))
                .toList())
        .times(0.5 / step);
  }
}
