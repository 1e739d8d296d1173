package org.finlay.solver;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.fem.mesh.MeshDensity;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Wall;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Boundary;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Symmetry;
import org.finlay.model.expression.Scope;

/**
 * A set-up and the options of a run, worked out.
 *
 * @param hertz the rising frequencies to solve
 * @param meshBand the frequencies that the mesh and its margins are made for
 * @param converge the change in S at which to stop refining that density; empty to keep it
 */
record Plan(
    double[] hertz,
    double[] meshBand,
    MeshDensity density,
    OptionalDouble converge,
    boolean useSymmetry,
    Map<Face, Wall> sides,
    boolean radiation,
    OptionalDouble ohms) {
  private static final int MOST_POINTS = 100_000;
  private static final double LOWEST_HERTZ = 1e6;

  /** Ten times the sweep's own tolerance. */
  private static final double LEAST_CHANGE = 5e-4;

  static Plan of(Design design, Options options) {
    Scope scope = new Scope(design);
    Setup setup = setup(design, options);
    Place place = Place.of(setup);
    double[] own =
        setup.getStart() == null
            ? null
            : sweep(scope, place, setup.getStart(), setup.getStop(), setup.getPoints());
    double[] hertz = own;
    if (options.frequencies() != null) {
      place = new Place(0, "--freq");
      String[] parts = options.frequencies().split(":", -1);
      if (parts.length != 1 && parts.length != 3) {
        throw new DesignException(
            place, "\"" + options.frequencies() + "\" must be like 79GHz or 65GHz:90GHz:251.");
      }
      hertz =
          sweep(
              scope, place, parts[0], parts.length == 1 ? null : parts[1], parts[parts.length - 1]);
    }
    // Within the set-up's band the mesh is the same, so S does not depend on which points are asked
    // for.
    boolean within = own != null && own[0] <= hertz[0] && last(hertz) <= last(own);
    OptionalDouble converge = converge(scope, setup, options);
    MeshDensity density =
        switch (Objects.requireNonNullElse(
            options.accuracy(), converge.isPresent() ? Accuracy.DRAFT : setup.getAccuracy())) {
          case DRAFT -> MeshDensity.DRAFT;
          case NORMAL -> MeshDensity.NORMAL;
          case FINE -> MeshDensity.FINE;
        };
    Map<Face, Wall> sides =
        Map.of(
            Face.LEFT,
            wall(setup.getLeft()),
            Face.RIGHT,
            wall(setup.getRight()),
            Face.FRONT,
            wall(setup.getFront()),
            Face.BACK,
            wall(setup.getBack()));
    OptionalDouble ohms =
        options.renormalise() == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                scope
                    .field(new Place(0, "--renormalize"), "impedance", options.renormalise())
                    .positive()
                    .ohms());
    return new Plan(
        hertz,
        within ? own : hertz,
        density,
        converge,
        setup.getSymmetry() == Symmetry.AUTO,
        sides,
        setup.isRadiation(),
        ohms);
  }

  /** The frequency that the margins are chosen for. */
  double middle() {
    return (meshBand[0] + last(meshBand)) / 2;
  }

  static double last(double[] values) {
    return values[values.length - 1];
  }

  private static OptionalDouble converge(Scope scope, Setup setup, Options options) {
    boolean own = options.converge() == null;
    String text = own ? setup.getConverge() : options.converge();
    if (text == null || own && options.accuracy() != null) {
      return OptionalDouble.empty();
    }
    Place place = own ? Place.of(setup) : new Place(0, "--converge");
    double change = scope.field(place, "converge", text).number();
    if (change < LEAST_CHANGE || change >= 1) {
      throw new DesignException(
          place,
          "converge \""
              + text
              + "\" is a change in S, from 0.0005 to below 1. The usual one is 0.02.");
    }
    return OptionalDouble.of(change);
  }

  private static Setup setup(Design design, Options options) {
    List<Setup> setups = design.getSetups();
    if (options.setup() != null) {
      String known =
          setups.stream()
              .map(Setup::getName)
              .filter(Objects::nonNull)
              .collect(Collectors.joining(", "));
      return setups.stream()
          .filter(setup -> options.setup().equals(setup.getName()))
          .findFirst()
          .orElseThrow(
              () ->
                  new DesignException(
                      Place.DESIGN,
                      "there is no set-up \""
                          + options.setup()
                          + "\"."
                          + (known.isEmpty() ? "" : " Choose from: " + known + ".")));
    }
    if (setups.isEmpty() && options.frequencies() == null) {
      throw new DesignException(
          Place.DESIGN, "there are no frequencies to solve. Add a <setup>, or give --freq.");
    }
    return setups.isEmpty() ? DesignFactory.eINSTANCE.createSetup() : setups.get(0);
  }

  private static double[] sweep(
      Scope scope, Place place, String start, String stop, String points) {
    double first = scope.field(place, "start", start).atLeast(LOWEST_HERTZ).hertz();
    if (stop == null) {
      return new double[] {first};
    }
    double last = scope.field(place, "stop", stop).hertz();
    int count = scope.field(place, "points", points).atLeast(1).count(MOST_POINTS);
    if (last == first) {
      return new double[] {first};
    }
    if (last < first + count || count == 1) {
      throw new DesignException(
          place,
          count == 1
              ? "a sweep from start to stop needs at least 2 points."
              : "stop \"" + stop + "\" must be above start \"" + start + "\".");
    }
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? last : first + (last - first) * i / (count - 1))
        .toArray();
  }

  private static Wall wall(Boundary boundary) {
    return switch (boundary) {
      case OPEN -> Wall.OPEN;
      case METAL -> Wall.METAL;
      case ELECTRIC -> Wall.ELECTRIC;
      case MAGNETIC -> Wall.MAGNETIC;
    };
  }
}
