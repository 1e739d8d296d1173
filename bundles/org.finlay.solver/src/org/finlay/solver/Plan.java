package org.finlay.solver;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.finlay.fem.mesh.MeshDensity;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.structure.Wall;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Boundary;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Symmetry;
import org.finlay.model.expression.Scope;
import org.finlay.solver.scene.Scene;

/**
 * A set-up and the options of a run, worked out.
 *
 * @param hertz the rising frequencies to solve; the first may be 0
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

  static Plan of(Design design, Options options) {
    Scope scope = new Scope(design);
    Setup setup = setup(design, options);
    double[] own = setup.getStart() == null ? null : Frequencies.of(scope, setup).hertz();
    double[] hertz = options.frequencies() == null ? own : options.frequencies().hertz();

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
            : OptionalDouble.of(options.renormalise());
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
    return Band.solved((meshBand[0] + last(meshBand)) / 2);
  }

  /** The box around an artwork. */
  Scene scene(Artwork artwork) {
    return new Scene(artwork, sides, middle(), radiation);
  }

  /** The parts that a structure is solved in. */
  SymmetryReduction reduction(Structure whole) {
    return useSymmetry ? SymmetryReduction.of(whole) : SymmetryReduction.none(whole);
  }

  /** The same without mirror planes. */
  Plan whole() {
    return new Plan(hertz, meshBand, density, converge, false, sides, radiation, ohms);
  }

  static double last(double[] values) {
    return values[values.length - 1];
  }

  private static OptionalDouble converge(Scope scope, Setup setup, Options options) {
    if (options.converge() != null) {
      return OptionalDouble.of(options.converge());
    }
    return setup.getConverge() == null || options.accuracy() != null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Options.readConverge(scope, Place.of(setup), setup.getConverge()));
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
          Place.DESIGN,
          "there are no frequencies to solve, since the design has no set-up. Add one.");
    }
    return setups.isEmpty() ? DesignFactory.eINSTANCE.createSetup() : setups.get(0);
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
