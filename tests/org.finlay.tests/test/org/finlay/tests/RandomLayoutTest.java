package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.finlay.fem.mesh.MeshDensity;
import org.finlay.fem.mesh.Mesher;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Wall;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.linalg.Workers;
import org.finlay.solver.scene.Heights;
import org.finlay.solver.scene.Scene;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.CoverageUnion;

/** The seeds are fixed. -Dfinlay.seed=N starts them elsewhere, to look for new failures. */
class RandomLayoutTest {
  private static final long FIRST_SEED = Long.getLong("finlay.seed", 0);
  private static final double HERTZ = 20e9;

  /** How far the mesher's chords may leave a curve. */
  private static final double CHORD_ERROR = 0.004;

  /** All failures are listed, since their number and kinds tell more than the first does. */
  private static void forSeeds(int count, LongConsumer check) {
    List<String> failures =
        LongStream.range(FIRST_SEED, FIRST_SEED + count)
            .parallel()
            .mapToObj(
                seed -> {
                  try {
                    check.accept(seed);
                    return "";
                  } catch (RuntimeException | AssertionError e) {
                    return "seed " + seed + ": " + e;
                  }
                })
            .filter(failure -> !failure.isEmpty())
            .toList();
    assertEquals("", String.join("\n", failures));
  }

  @Test
  void eachMeshesWithItsCopperIntact() {
    forSeeds(
        Integer.getInteger("finlay.count", 300),
        seed -> {
          Artwork artwork = Flattening.of(Designs.of(RandomLayout.of(seed, 1 + (int) (seed % 4))));
          Map<Face, Wall> sides =
              Map.of(
                  Face.LEFT,
                  Wall.METAL,
                  Face.RIGHT,
                  Wall.METAL,
                  Face.FRONT,
                  Wall.METAL,
                  Face.BACK,
                  Wall.METAL);
          Structure structure = new Scene(artwork, sides, HERTZ, false).structure();
          try (Workers workers = new Workers(1, () -> false)) {
            PrismMesh mesh =
                Mesher.mesh(
                    structure,
                    seed % 3 == 0 ? MeshDensity.NORMAL : MeshDensity.DRAFT,
                    HERTZ,
                    workers);
            assertTiles(mesh);
            Heights heights = new Heights(artwork.stack());
            CopperLayer top = artwork.stack().coppers().get(0);
            double level = (heights.bottom(top) + heights.top(top)) / 2;
            assertIntact(drawnMetal(structure, level), meshedMetal(mesh, level));
          }
        });
  }

  /** Every solve of {@link Solves} is held to both. */
  @Test
  void smallOnesSolvePassiveAndReciprocal() {
    forSeeds(
        Integer.getInteger("finlay.solves", 16),
        seed -> Solves.solve(Designs.of(RandomLayout.of(seed, 1)), "20GHz"));
  }

  private static Polygon triangle(PrismMesh mesh, int t) {
    return Areas.FACTORY.createPolygon(
        new Coordinate[] {
          mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2), mesh.corner(t, 0)
        });
  }

  /** A triangle that is folded over would be counted twice. */
  private static void assertTiles(PrismMesh mesh) {
    DoubleSummaryStatistics areas =
        IntStream.range(0, mesh.triangleCount())
            .mapToDouble(t -> triangle(mesh, t).getArea())
            .summaryStatistics();
    assertTrue(areas.getMin() > 0, "a triangle has no area");
    assertEquals(4 * 2, areas.getSum(), 1e-9, "the triangles' area");
  }

  private static Geometry drawnMetal(Structure structure, double level) {
    return Areas.intersection(
        Areas.union(
            structure.solids().stream()
                .filter(
                    solid ->
                        solid.medium() instanceof Metal
                            && solid.bottom() < level
                            && level < solid.top())
                .map(Solid::footprint)
                .toList()),
        Areas.FACTORY.toGeometry(structure.box().footprint()));
  }

  private static Geometry meshedMetal(PrismMesh mesh, double level) {
    return CoverageUnion.union(
        Areas.FACTORY.buildGeometry(
            IntStream.range(0, mesh.cellCount())
                .filter(
                    cell ->
                        mesh.height(mesh.layerOf(cell)) <= level
                            && level < mesh.height(mesh.layerOf(cell) + 1))
                .filter(cell -> mesh.medium(cell) instanceof Metal)
                .mapToObj(cell -> triangle(mesh, mesh.triangleOf(cell)))
                .toList()));
  }

  private static void assertIntact(Geometry drawn, Geometry meshed) {
    Boards.assertSame(drawn, meshed, CHORD_ERROR + 2 * Structure.GRID);
    assertEquals(drawn.getArea(), meshed.getArea(), 0.005 * drawn.getArea(), "the copper's area");
    // Closer than the grid's diagonal, two islands are one.
    List<Polygon> islands = Areas.polygons(drawn.buffer(Structure.GRID));
    int found = Areas.polygons(meshed.buffer(Structure.GRID / 100)).size();
    assertTrue(
        found >= islands.size(),
        islands.size() + " islands became " + found + ", so one is lost or shorted");
  }
}
