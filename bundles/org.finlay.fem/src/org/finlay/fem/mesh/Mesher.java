package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.structure.Wall;
import org.finlay.linalg.Workers;
import org.locationtech.jts.geom.Coordinate;

/** Meshes a structure: triangles for all layers together, extruded through graded heights. */
public final class Mesher {
  /** How far a curve's chords may leave it, at most. */
  private static final double CHORD_ERROR = 0.004;

  private static final double MOST_CELLS = 2e7;

  private Mesher() {}

  /** The mesh for frequencies up to the given one. */
  public static PrismMesh mesh(
      Structure structure, MeshDensity density, double hertz, Workers workers) {
    return mesh(structure, density, Focus.NONE, hertz, workers);
  }

  static PrismMesh mesh(
      Structure structure, MeshDensity density, Focus focus, double hertz, Workers workers) {
    double wavelength = structure.shortestWavelength(hertz);
    requireSolvable(structure.box(), wavelength / density.cellsPerWavelength());
    Slabs slabs = new Slabs(structure);
    List<List<Coordinate>> linework =
        Linework.of(structure, Math.min(CHORD_ERROR, wavelength / 1500));
    Grading grading = Grading.of(structure, slabs, linework, density, focus, hertz);
    PlaneMesh plane =
        PlaneMesher.mesh(linework, slabs, grading, structure.box().footprint(), workers);
    for (int layer = grading.edgeLayers() - 1; layer >= 0; layer--) {
      workers.checkpoint();
      int next = layer;
      plane = EdgeLayer.insert(plane, (point, room) -> grading.edgeLayer(next, point, room));
    }
    List<Double> heights = new ArrayList<>(List.of(slabs.height(0)));
    List<Integer> slabOfLayer = new ArrayList<>();
    double[] wavelengths = new double[slabs.count()];
    for (int slab = 0; slab < slabs.count(); slab++) {
      double bottom = slabs.height(slab);
      double own =
          wavelengthIn(plane, slab, hertz)
              * (isSky(structure, plane, slab) ? grading.densityAt(bottom).outerStretch() : 1);
      wavelengths[slab] = own;
      for (double cut :
          Spacing.cuts(
              slabs.height(slab + 1) - bottom, at -> grading.thickness(bottom + at, own))) {
        heights.add(bottom + cut);
        slabOfLayer.add(slab);
      }
      heights.add(slabs.height(slab + 1));
      slabOfLayer.add(slab);
    }

    return new PrismMesh(
        structure,
        plane,
        heights,
        slabOfLayer,
        mesh ->
            Coarsening.of(
                mesh,
                slabs,
                grading,
                slabOfLayer.stream().mapToDouble(slab -> wavelengths[slab]).toArray()));
  }

  /** Whether a slab is plain air up to an open wall, which only waves that are leaving cross. */
  private static boolean isSky(Structure structure, PlaneMesh plane, int slab) {
    return structure.matchedLayer().isEmpty()
        && (slab == 0 && structure.walls().get(Face.BOTTOM) == Wall.OPEN
            || slab == plane.columns().get(0).length - 1
                && structure.walls().get(Face.TOP) == Wall.OPEN)
        && plane.columns().stream().allMatch(column -> column[slab].equals(Insulator.AIR));
  }

  private static void requireSolvable(Box box, double size) {
    double cells = 1;
    for (int axis = 0; axis < 3; axis++) {
      cells *= Math.max(1, (box.high().along(axis) - box.low().along(axis)) / size);
    }
    if (cells > MOST_CELLS) {
      throw new StructureException(
          "the board is too many wavelengths across to solve. Check the units of its size and of the frequency.");
    }
  }

  private static double wavelengthIn(PlaneMesh plane, int slab, double hertz) {
    double densest =
        plane.columns().stream()
            .map(column -> column[slab])
            .distinct()
            .mapToDouble(
                medium -> medium instanceof Insulator insulator ? insulator.densest(hertz) : 1)
            .max()
            .orElseThrow();
    return Vacuum.wavelength(hertz) / Math.sqrt(densest);
  }
}
