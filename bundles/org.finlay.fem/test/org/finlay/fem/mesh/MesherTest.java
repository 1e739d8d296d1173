package org.finlay.fem.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.structure.Wall;
import org.finlay.linalg.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;

class MesherTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Metal COPPER = Metal.block(5.8e7, 0);

  private static Geometry box(double left, double right, double front, double back) {
    return FACTORY.toGeometry(new Envelope(left, right, front, back));
  }

  private static PrismMesh mesh(Geometry metal, double bottom, double air) {
    Map<Face, Wall> walls =
        Arrays.stream(Face.values()).collect(Collectors.toMap(face -> face, face -> Wall.OPEN));
    List<Solid> solids =
        List.of(
            new Solid(box(0, 2, 0, 2), 0, bottom + air, Insulator.AIR),
            new Solid(box(0, 2, 0, 2), 0, 0.1 + (bottom - 0.1), new Insulator(3, 0, 0)),
            new Solid(metal, bottom, bottom + 1e-4, COPPER));
    try (Workers workers = new Workers(1, () -> false)) {
      return Mesher.mesh(
          new Structure(
              new Box(new Point3(0, 0, 0), new Point3(2, 2, bottom + air)),
              COPPER,
              solids,
              walls,
              List.of(),
              List.of()),
          MeshDensity.NORMAL,
          30e9,
          workers);
    }
  }

  private static double volume(PrismMesh mesh, Predicate<Medium> counted) {
    return IntStream.range(0, mesh.cellCount())
        .filter(cell -> counted.test(mesh.medium(cell)))
        .mapToDouble(
            cell -> {
              int t = mesh.triangleOf(cell);
              return Triangle.area(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2))
                  * mesh.thickness(mesh.layerOf(cell));
            })
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1", "1.524, 0.7", "1.524, 3.1"})
  void thinSheetKeepsItsAreaWhateverTheHeightsRoundTo(double height, double air) {
    Geometry metal =
        box(0.3, 1.7, 0.4, 1.2).difference(box(0.9, 1.1, 0.5, 0.6)).union(box(0.95, 1.05, 1.2, 2));
    PrismMesh mesh = mesh(metal, height, air);
    assertEquals(1.4 * 0.8 - 0.02 + 0.08, volume(mesh, Metal.class::isInstance) / 1e-4, 1e-6);
    assertEquals(4 * (height + air), volume(mesh, medium -> true), 1e-9);
  }

  @Test
  void stripOfAFewMicrometresKeepsItsCorners() {
    assertEquals(
        0.003 * 0.05,
        volume(mesh(box(1, 1.05, 1, 1.003), 0.3, 1), Metal.class::isInstance) / 1e-4,
        1e-9);
  }

  @Test
  void cellsAlongANarrowGapFollowTheWavelength() {
    int[] triangles =
        DoubleStream.of(0.4, 1.6)
            .mapToObj(
                length ->
                    box(0.2, 0.2 + length, 0.8, 0.99).union(box(0.2, 0.2 + length, 1.01, 1.2)))
            .mapToInt(metal -> mesh(metal, 0.3, 1).triangleCount())
            .toArray();
    // Cells of three gaps would add 20 stations, each with over 20 triangles across the four edges.
    assertTrue(triangles[1] - triangles[0] < 400, Arrays.toString(triangles));
  }

  @Test
  void metalTooNarrowToMeshIsAnError() {
    assertThrows(StructureException.class, () -> mesh(box(1, 1.5, 1, 1.00002), 0.3, 1));
  }
}
