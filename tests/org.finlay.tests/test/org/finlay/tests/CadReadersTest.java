package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Fabrication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** ezdxf and gdspy read what we write, and find the artwork in it. */
class CadReadersTest {
  /** Each script prints, for each file, its rings by layer as lists of points in millimetres. */
  private static final String EZDXF =
      """
      import json, sys, ezdxf
      def points(entity) -> list:
          parts = [entity] if entity.dxftype() == 'CIRCLE' else entity.virtual_entities()
          ring: list = []
          for part in parts:
              run = [part.dxf.start, part.dxf.end] if part.dxftype() == 'LINE' else list(part.flattening(1e-4))
              last = ring[-1] if ring else run[0] if part is entity else entity.vertices[0].dxf.location
              ring += run if last.distance(run[0]) <= last.distance(run[-1]) else run[::-1]
          return [[point.x, point.y] for point in ring]
      def layers(name: str) -> dict:
          drawing = ezdxf.readfile(name)
          assert not drawing.audit().has_errors and drawing.header['$INSUNITS'] == 4
          return {layer.dxf.name: [points(e) for e in drawing.modelspace() if e.dxf.layer == layer.dxf.name] for layer in drawing.layers}
      print(json.dumps([layers(name) for name in sys.argv[1:]]))
      """;

  private static final String GDSPY =
      """
      import json, sys, gdspy
      def layers(name: str) -> dict:
          [top] = gdspy.GdsLibrary(unit=1e-3).read_gds(name, units='convert').top_level()
          return {'%d/%d' % key: [ring.tolist() for ring in rings] for key, rings in top.get_polygons(by_spec=True).items()}
      print(json.dumps([layers(name) for name in sys.argv[1:]]))
      """;

  @TempDir Path folder;

  @Test
  void ezdxfFindsTheArtwork() throws Exception {
    List<Design> designs = designs();
    JsonArray read = read("ezdxf", EZDXF, Format.DXF, designs);
    for (int i = 0; i < designs.size(); i++) {
      Artwork artwork = Flattening.of(designs.get(i));
      JsonObject layers = read.get(i).getAsJsonObject();
      List<String> names =
          layers.keySet().stream()
              .filter(name -> !name.matches("0|Outline|(Drill|Mask|Paste|Legend)_.*|Defpoints"))
              .toList();
      assertEquals(artwork.copper().size(), names.size());
      for (int layer = 0; layer < names.size(); layer++) {
        Boards.assertSame(
            artwork.copper().get(layer), evenOdd(rings(layers, names.get(layer))), 1e-3);
      }
      Boards.assertSame(artwork.outline(), evenOdd(rings(layers, "Outline")), 1e-3);
      assertHoles(artwork, layers, "Drill_.*");
    }
    assertTrue(
        read.get(0)
            .getAsJsonObject()
            .keySet()
            .containsAll(
                List.of("Top_100_", "Mitte_a_0_EOF", "outline-2", "Drill_L1-L2", "Drill_NPTH")));
  }

  @Test
  void gdspyFindsTheArtwork() throws Exception {
    List<Design> designs = designs();
    JsonArray read = read("gdspy", GDSPY, Format.GDS, designs);
    for (int i = 0; i < designs.size(); i++) {
      Artwork artwork = Flattening.of(designs.get(i));
      JsonObject layers = read.get(i).getAsJsonObject();
      for (int layer = 0; layer < artwork.copper().size(); layer++) {
        Boards.assertSame(
            artwork.copper().get(layer), Areas.union(rings(layers, (layer + 1) + "/0")), 3e-6);
      }
      Boards.assertSame(artwork.outline(), Areas.union(rings(layers, "250/0")), 3e-6);
      assertHoles(artwork, layers, "(1\\d\\d|200)/\\d+");
    }
  }

  @Test
  void aPlateWithMoreCornersThanGdsiiAllowsKeepsBothItsHoles() throws Exception {
    String teeth =
        IntStream.range(0, 10_000)
            .mapToObj(
                i -> "<point x='" + ((i + 1) / 2 - 2500) + "/10' y='" + (5 + i / 2 % 2) + "'/>")
            .collect(Collectors.joining());
    Design design =
        Boards.plate(
            600,
            "<polygon layer='Top'><point x='250' y='-5'/><point x='-250' y='-5'/>"
                + teeth
                + "</polygon>"
                + "<rectangle layer='Top' x='-4' width='2' height='3' effect='clear'/><rectangle layer='Top' x='5' width='1' height='1' effect='clear'/>");
    List<Geometry> tiles =
        rings(read("gdspy", GDSPY, Format.GDS, List.of(design)).get(0).getAsJsonObject(), "1/0");
    tiles.forEach(tile -> assertTrue(tile.getNumPoints() <= 8191));
    Geometry whole = Areas.union(tiles);
    Geometry drawn = Flattening.of(design).copper().get(0);
    assertEquals(
        List.of(2), Areas.polygons(whole).stream().map(Polygon::getNumInteriorRing).toList());
    assertTrue(
        Areas.difference(whole, drawn).isEmpty() && Areas.difference(drawn, whole).isEmpty());
  }

  private static List<Design> designs() throws IOException {
    return Stream.concat(
            Stream.of(Designs.of(Boards.ODD)), Programs.examples().stream().map(DesignFile::load))
        .toList();
  }

  private JsonArray read(String module, String script, Format format, List<Design> designs)
      throws Exception {
    Programs.require(module, "/usr/bin/python3", "-c", "import " + module);
    List<Object> command = new ArrayList<>(List.of("/usr/bin/python3", "-c", script));
    for (Design design : designs) {
      command.addAll(
          Fabrication.of(design, "b" + command.size(), format, Finish.BARE).write(folder).files());
    }
    Programs.Outcome outcome = Programs.run(folder, command.toArray());
    assertEquals(0, outcome.status(), outcome.err());
    return JsonParser.parseString(outcome.out()).getAsJsonArray();
  }

  private static void assertHoles(Artwork artwork, JsonObject layers, String pattern) {
    List<Geometry> discs =
        layers.keySet().stream()
            .filter(name -> name.matches(pattern))
            .flatMap(name -> rings(layers, name).stream())
            .toList();
    List<Coordinate> centres =
        discs.stream().map(disc -> disc.getCentroid().getCoordinate()).toList();
    assertEquals(artwork.holes().size() + artwork.unplatedHoles().size(), discs.size());
    Stream.concat(artwork.holes().stream(), artwork.unplatedHoles().stream())
        .forEach(
            hole ->
                assertTrue(
                    IntStream.range(0, discs.size())
                        .anyMatch(
                            i ->
                                centres.get(i).distance(new Coordinate(hole.x(), hole.y())) < 1e-5
                                    && Math.abs(
                                            Math.sqrt(4 * discs.get(i).getArea() / Math.PI)
                                                - hole.diameter())
                                        < 3e-4),
                    hole.toString()));
  }

  private static List<Geometry> rings(JsonObject layers, String name) {
    List<Geometry> rings = new ArrayList<>();
    for (JsonElement ring :
        Objects.requireNonNullElseGet(layers.getAsJsonArray(name), JsonArray::new)) {
      CoordinateList points = new CoordinateList();
      for (double[] point : new Gson().fromJson(ring, double[][].class)) {
        points.add(
            new Coordinate(Math.rint(point[0] * 1e6) / 1e6, Math.rint(point[1] * 1e6) / 1e6),
            false);
      }
      points.closeRing();
      rings.add(Areas.FACTORY.createPolygon(points.toCoordinateArray()));
    }
    return rings;
  }

  private static Geometry evenOdd(List<Geometry> rings) {
    return rings.stream()
        .reduce(
            Areas.FACTORY.createPolygon(),
            (one, other) ->
                Areas.union(List.of(Areas.difference(one, other), Areas.difference(other, one))));
  }
}
