package org.finlay.openems;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.solver.Fabrication;
import org.finlay.solver.FieldModel;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;

/**
 * Writes a script that solves a design with openEMS: the same solids, box and mirror planes as
 * here.
 */
public final class OpenEmsScript {
  private static final String TEMPLATE = "openems.py";
  private static final String PLACEHOLDER = "MODEL_TEXT = \"{}\"";

  private OpenEmsScript() {}

  public static Fabrication of(Design design, String name) {
    Artwork artwork = Flattening.of(design);
    List<Problem> warnings = new ArrayList<>(artwork.warnings());
    requireSupported(artwork, warnings);
    FieldModel plan = FieldModel.of(design, artwork);
    Structure whole = plan.structure();
    SymmetryReduction folding =
        plan.useSymmetry() ? SymmetryReduction.of(whole) : SymmetryReduction.none(whole);
    Structure first = folding.parts().get(0).structure();
    String model =
        Stream.of(
                "\"hertz\": "
                    + List.of(
                        plan.hertz()[0],
                        plan.hertz()[plan.hertz().length - 1],
                        plan.hertz().length),
                "\"box\": " + List.of(list(first.box().low()), list(first.box().high())),
                "\"dielectrics\": " + lines(dielectrics(first, plan.middle())),
                "\"metals\": " + lines(metals(first)),
                "\"ports\": " + lines(first.ports().stream().map(OpenEmsScript::port)),
                "\"parts\": " + lines(folding.parts().stream().map(OpenEmsScript::part)))
            .collect(Collectors.joining(",\n", "{\n", "\n}"));
    String script = template().replace(PLACEHOLDER, "MODEL_TEXT = \"\"\"" + model + "\"\"\"");
    return new Fabrication(
        name, Map.of(name + "-openems.py", script.getBytes(StandardCharsets.UTF_8)), warnings);
  }

  private static void requireSupported(Artwork artwork, List<Problem> warnings) {
    if (artwork.ports().isEmpty()) {
      throw new DesignException(Place.DESIGN, "there is no port for openEMS to drive.");
    }
    if (!artwork.lumps().isEmpty()) {
      throw new DesignException(
          artwork.lumps().get(0).source(), "the export to openEMS takes no lumped parts.");
    }
    if (!artwork.additions().parts().isEmpty() || !artwork.additions().bodies().isEmpty()) {
      throw new DesignException(
          Place.DESIGN,
          "the export to openEMS takes no parts, cavities, plated walls, cans, wires or bumps.");
    }
    if (artwork.regions().stream().anyMatch(region -> region.material().inPlane() != 1)
        || artwork.holes().stream().anyMatch(via -> !via.lands().backDrills().isEmpty())) {
      throw new DesignException(
          Place.DESIGN, "the export to openEMS takes no anisotropic laminate and no back-drill.");
    }
    for (PortSite port : artwork.ports()) {
      if (port.launch().isPresent() || port.bridge().isPresent() || port.mode() > 1) {
        throw new DesignException(
            port.source(), "the export to openEMS takes only wave ports, with their first mode.");
      }
      if (port.ohms().isPresent()) {
        warnings.add(
            new Problem(
                port.source(), "openEMS will refer it to its own mode, not to its impedance."));
      }
    }
  }

  /** Later ones lie over earlier ones. */
  private static Stream<String> dielectrics(Structure structure, double hertz) {
    return structure.solids().stream()
        .filter(solid -> solid.medium() instanceof Insulator)
        .map(
            solid -> {
              Complex permittivity = ((Insulator) solid.medium()).at(hertz);
              return region(
                  "\"permittivity\": " + List.of(permittivity.re(), permittivity.im()),
                  solid.bottom(),
                  solid.top(),
                  solid.footprint(),
                  structure);
            });
  }

  /**
   * openEMS lets a dielectric that only touches a metal erase its surface, so the metal that is
   * left in each slab goes last.
   */
  private static Stream<String> metals(Structure structure) {
    double[] heights =
        DoubleStream.concat(
                DoubleStream.of(structure.box().low().z(), structure.box().high().z()),
                structure.solids().stream()
                    .flatMapToDouble(solid -> DoubleStream.of(solid.bottom(), solid.top())))
            .map(OpenEmsScript::rounded)
            .distinct()
            .sorted()
            .toArray();
    return IntStream.range(1, heights.length)
        .mapToObj(i -> metal(structure, heights[i - 1], heights[i]));
  }

  private static String metal(Structure structure, double bottom, double top) {
    Geometry metal = Areas.FACTORY.toGeometry(structure.box().footprint());
    boolean foil = false;
    for (Solid solid : structure.solids()) {
      if (rounded(solid.bottom()) <= bottom && top <= rounded(solid.top())) {
        boolean conducts = solid.medium() instanceof Metal;
        metal =
            conducts
                ? Areas.union(List.of(metal, solid.footprint()))
                : Areas.difference(metal, solid.footprint());
        foil |= conducts && rounded(solid.bottom()) == bottom && rounded(solid.top()) == top;
      }
    }
    return region("\"foil\": " + foil, bottom, top, metal, structure);
  }

  /** Each polygon is one clockwise ring, with cuts to its holes. */
  private static String region(
      String kind, double bottom, double top, Geometry area, Structure structure) {
    Geometry inside =
        Areas.intersection(area, Areas.FACTORY.toGeometry(structure.box().footprint()));
    List<List<List<Double>>> rings =
        Areas.polygons(DouglasPeuckerSimplifier.simplify(inside, 1e-6)).stream()
            .map(
                polygon ->
                    Stream.of(PolygonHoleJoiner.join(polygon))
                        .map(point -> List.of(rounded(point.x), rounded(point.y)))
                        .toList())
            .toList();
    return "{"
        + kind
        + ", \"z\": "
        + List.of(rounded(bottom), rounded(top))
        + ", \"rings\": "
        + rings
        + "}";
  }

  private static String port(PortFace port) {
    return "{\"face\": "
        + port.face().ordinal()
        + ", \"lead\": "
        + rounded(port.lead())
        + ", \"lines\": "
        + port.lines().stream().map(line -> List.of(list(line.from()), list(line.to()))).toList()
        + "}";
  }

  private static String part(SymmetryReduction.Part part) {
    List<String> walls =
        Stream.of(Face.values())
            .map(face -> "\"" + part.structure().walls().get(face) + "\"")
            .toList();
    return "{\"walls\": " + walls + ", \"weights\": " + Arrays.deepToString(part.weights()) + "}";
  }

  private static String lines(Stream<String> items) {
    return items.collect(Collectors.joining(",\n  ", "[\n  ", "]"));
  }

  private static List<Double> list(Point3 spot) {
    return List.of(rounded(spot.x()), rounded(spot.y()), rounded(spot.z()));
  }

  private static double rounded(double millimetres) {
    return Math.rint(millimetres * 1e6) / 1e6 + 0.0;
  }

  private static String template() {
    try (InputStream text = OpenEmsScript.class.getResourceAsStream(TEMPLATE)) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
