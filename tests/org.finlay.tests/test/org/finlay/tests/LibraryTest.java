package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.circuit.CircuitModel;
import org.finlay.layout.Blueprint;
import org.finlay.layout.ComponentRegistry;
import org.finlay.layout.Estimates;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.network.Sample;
import org.finlay.solver.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What every built-in component keeps to, and what its closed forms give. */
class LibraryTest {
  private static final String PATH =
      "<point x='-4' y='0'/><point x='0' y='0' radius='2'/><point x='0' y='4'/>";

  static Stream<String> ids() {
    return ComponentRegistry.names().keySet().stream().filter(id -> id.startsWith("finlay."));
  }

  /** On planes, but for the strips of lines without a coplanar ground. */
  private static Design holding(String id, String items) {
    List<String> roles = Blueprint.of(id, Place.DESIGN).roles();
    double height =
        id.contains("finline") && roles.size() == 3 ? 0.8 : id.contains("to-pair") ? 0.03 : 0.127;
    StringBuilder stack = new StringBuilder();
    for (int i = 0; i < roles.size(); i++) {
      boolean strip = roles.get(i).equals("line") && id.matches(".*(microstrip|finlay.pair).*");
      stack.append(
          "<copper name='%s' thickness='0.018' plane='%s'/>".formatted(roles.get(i), !strip));
      stack.append(
          i == 0 || i + 1 < roles.size()
              ? "<substrate name='D%d' thickness='%s' material='fluorocarbon 2.2'/>"
                  .formatted(i, height)
              : "");
    }
    return Designs.of(
        "<stack above='metal' below='metal'>"
            + stack
            + "</stack><outline width='30' height='30'/>"
            + items
            + (id.contains("to-pair") ? "<rules preset='package'/>" : ""));
  }

  private static String placed(String id, String attributes, String inside) {
    return "<component type='%s' %s>%s%s</component>"
        .formatted(
            id, attributes, inside, Blueprint.of(id, Place.DESIGN).followsPath() ? PATH : "");
  }

  private static void assertHolesApart(List<Hole> holes) {
    for (Hole hole : holes) {
      assertTrue(
          holes.stream()
              .allMatch(
                  other ->
                      other == hole
                          || Math.hypot(other.x() - hole.x(), other.y() - hole.y())
                              > 0.55 * (hole.diameter() + other.diameter())),
          hole::toString);
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void drawsWithItsDefaultsAndItsPinsTurnWithIt(String id) {
    Artwork plain = Flattening.of(holding(id, placed(id, "", "")));
    Artwork turned = Flattening.of(holding(id, placed(id, "rotation='90' x='1'", "")));
    assertEquals(List.of(), plain.warnings());
    assertFalse(plain.pins().isEmpty());
    assertHolesApart(plain.holes());
    assertEquals(plain.holes().size(), turned.holes().size());
    for (int i = 0; i < plain.pins().size(); i++) {
      assertEquals(1 - plain.pins().get(i).y(), turned.pins().get(i).x(), 1e-9);
      assertEquals(
          0,
          Math.IEEEremainder(
              plain.pins().get(i).degrees() + 90 - turned.pins().get(i).degrees(), 360),
          1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void oddSizesDrawOrAreRefusedInWords(String id) {
    Random random = new Random(id.hashCode());
    List<ComponentParameter> lengths =
        Blueprint.of(id, Place.DESIGN).parameters().stream()
            .filter(parameter -> parameter.kind() == ComponentParameter.Kind.LENGTH)
            .toList();
    for (int trial = 0; trial < 4; trial++) {
      String argument =
          "<parameter name='%s' value='%s'/>"
              .formatted(
                  lengths.get(random.nextInt(lengths.size())).name(),
                  Math.pow(10, random.nextDouble(-1.5, 0.7)));
      Flattening.of(
          holding(id, placed(id, "", argument)),
          fault ->
              assertFalse(fault.getMessage().contains("failed:"), argument + fault.getMessage()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"finline", "coplanar", "stripline", "siw-h-plane", "siw-e-plane"})
  void piecesPinToPinShareOneUnbrokenFence(String line) {
    String id = "finlay." + line;
    Artwork artwork =
        Flattening.of(
            holding(
                id,
                "<component type='%1$s-taper' x='-5.5'/><component type='%1$s-tee'/><component type='%1$s-bend' x='2.5'/><component type='%1$s'><point x='0' y='-2.5'/><point x='0' y='-6'/></component>"
                    .formatted(id)));
    assertHolesApart(artwork.holes());
    for (Pin pin : artwork.pins()) {
      if (artwork.pins().stream()
          .anyMatch(
              other ->
                  other != pin && Math.hypot(other.x() - pin.x(), other.y() - pin.y()) < 1e-9)) {
        assertTrue(
            artwork.holes().stream()
                    .filter(
                        hole ->
                            Math.abs(
                                        (hole.x() - pin.x())
                                                * Math.cos(Math.toRadians(pin.degrees()))
                                            + (hole.y() - pin.y())
                                                * Math.sin(Math.toRadians(pin.degrees())))
                                    < 0.61
                                && Math.hypot(hole.x() - pin.x(), hole.y() - pin.y()) < 1.8)
                    .count()
                >= 2,
            pin::toString);
      }
    }
  }

  @Test
  void coplanarBranchJoinsTheStripAndLeavesItWhole() {
    Artwork artwork =
        Flattening.of(
            holding(
                "finlay.coplanar",
                "<component type='finlay.coplanar'><point x='-15' y='0'/><point x='15' y='0'/></component><component type='finlay.coplanar'><point x='0' y='0'/><point x='0' y='-15'/></component>"));
    assertEquals(
        0.3 * (30 + 15 - 0.15),
        Areas.polygons(artwork.copper().get(0)).stream()
            .mapToDouble(Geometry::getArea)
            .min()
            .orElseThrow(),
        1e-6);
    assertEquals(4, artwork.copper().get(0).getNumGeometries());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 16})
  void corporateFeedIsOneConductorWithItsOutputsInOrder(int count) {
    String id = "finlay.microstrip-corporate-feed";
    Artwork artwork =
        Flattening.of(
            holding(
                id,
                placed(
                    id,
                    "x='-14'",
                    "<parameter name='N' value='%d'/><parameter name='pitch' value='1.5'/>"
                        .formatted(count))));
    assertEquals(1, artwork.copper().get(0).getNumGeometries());
    for (int output = 0; output < count; output++) {
      Pin pin = artwork.pins().get(output + 1);
      assertEquals(1.5 * ((count - 1) / 2.0 - output), pin.y(), 1e-9);
      assertTrue(
          artwork
              .copper()
              .get(0)
              .contains(Areas.FACTORY.createPoint(new Coordinate(pin.x() - 0.01, pin.y()))));
    }
  }

  /** Five patches of 1 mm lie 2 mm apart, and the second has sin 45° of the way from 0.5 to 1. */
  @Test
  void columnsPatchesFollowItsTaper() {
    String id = "finlay.microstrip-patch-column";
    String sizes =
        Map.of("N", 5, "Wp", 1, "taper", 0.5, "Lp", 1, "Ll", 1, "Lt", 1).entrySet().stream()
            .map(
                size ->
                    "<parameter name='%s' value='%s'/>".formatted(size.getKey(), size.getValue()))
            .collect(Collectors.joining());
    Geometry copper = Flattening.of(holding(id, placed(id, "", sizes))).copper().get(0);
    assertEquals(1, copper.getNumGeometries());
    double[] widths = {0.5, 0.8536, 1, 0.8536, 0.5};
    for (int patch = 0; patch < widths.length; patch++) {
      Geometry across =
          Areas.FACTORY.toGeometry(new Envelope(2.5 + 2 * patch, 2.6 + 2 * patch, -2, 2));
      assertEquals(widths[patch], copper.intersection(across).getArea() / 0.1, 1e-3);
    }
  }

  @Test
  void guideIsPickedByName() {
    String id = "finlay.waveguide-to-microstrip";
    Guide guide =
        Flattening.of(holding(id, placed(id, "", "<parameter name='guide' value='wr10'/>")))
            .guides()
            .get(0);
    assertEquals(2.54, guide.width(), 1e-9);
    assertEquals(1.27, guide.height(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      waveguide-to-finline | guide | WR-11 | must be one of: WR-284
      finline-bend | angle | 200 | but must be at most 180
      finline-bend | angle | 2 mm | is a length, but must be an angle
      microstrip-corporate-feed | N | 6 | must be a power of two
      microstrip-corporate-feed | pitch | 0.5 | the outputs are too close
      microstrip-patch-column | wl | 2 | no wider than the links
      microstrip-patch | f | 24 | needs a unit
      microstrip-patch | Z0 | 900 | no microstrip on this laminate has 900.0 ohms
      """)
  void argumentIsHeldToItsKindAndLimits(String name, String parameter, String value, String cause) {
    String id = "finlay." + name;
    Design design =
        holding(
            id, placed(id, "", "<parameter name='%s' value='%s'/>".formatted(parameter, value)));
    String message = assertThrows(DesignException.class, () -> Flattening.of(design)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** The dissertation's equations 2.72 and 2.76, and its 2.71 for another coupling. */
  @ParameterizedTest
  @CsvSource({"branch-line, 3.0103, 0.70711", "branch-line, 6, 0.50119", "crossover, , 1"})
  void branchLineModelIsIdealAtItsFrequency(String name, String coupling, double diagonal) {
    String id = "finlay.microstrip-" + name;
    Design design =
        holding(
            id,
            placed(
                id,
                "",
                coupling == null ? "" : "<parameter name='coupling' value='" + coupling + "'/>"));
    Map<String, Double> waves =
        Estimates.of(design, Flattening.of(design), 24e9).get(0).waves().stream()
            .collect(
                Collectors.toMap(wave -> wave.toPin() + wave.fromPin(), Estimates.Wave::magnitude));
    assertEquals(diagonal, waves.get("13"), 1e-3);
    assertEquals(diagonal, waves.get("24"), 1e-3);
    assertEquals(Math.sqrt(1 - diagonal * diagonal), waves.get("12"), 1e-3);
    assertEquals(0, waves.get("11") + waves.get("14"), 2e-3);
  }

  @Test
  void transitionsQIsLeastAtTheWidthThatItNames() {
    String id = "finlay.waveguide-to-microstrip";
    Function<Double, List<Estimates.Figure>> at =
        width -> {
          Design design =
              holding(id, placed(id, "", "<parameter name='Wp' value='" + width + "'/>"));
          return Estimates.of(design, Flattening.of(design), 76.5e9).get(0).figures();
        };
    double best = at.apply(1.8).get(1).value();
    assertEquals(
        2 * Math.PI * best / (2 * 3.0988),
        Math.tan(Math.PI * best / (2 * 3.0988)),
        0.01,
        "C / sin² C is least where tan C = 2C");
    assertTrue(
        at.apply(best).get(0).value()
            < Math.min(at.apply(0.85 * best).get(0).value(), at.apply(1.15 * best).get(0).value()));
  }

  @Test
  void circuitModelsCascadeIntoAQuarterWaveTransformer() {
    String section =
        "<component type='finlay.microstrip'><parameter name='Z0' value='%s'/><point x='%s' y='0'/><point x='%s' y='0'/></component>";
    Design design =
        holding(
            "finlay.microstrip",
            section.formatted(50, -15, 0)
                + section.formatted("50*sqrt(2)", 0, 2)
                + section.formatted(100, 2, 15)
                + "<wavePort x='-15' layer='line'/><wavePort x='15' layer='line'/>");
    double quarter =
        1e9 * Estimates.of(design, Flattening.of(design), 1e9).get(1).figures().get(2).value() / 8;
    List<Sample> samples =
        CircuitModel.solve(
                design, Options.defaults().at(Frequencies.linear(quarter, 2 * quarter, 2)))
            .samples();
    assertEquals(0, samples.get(0).s().get(0, 0).abs(), 1e-3);
    assertEquals(1 / 3.0, samples.get(1).s().get(0, 0).abs(), 1e-3);
  }
}
