package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.KeepOut;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.finlay.rules.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Each rule finds a fault whose size and place are known, and lets sound RF shapes pass. */
class RulesTest {
  /** The wavelength at the top frequency is 5 mm, so a fence may be open for 1.667 mm. */
  private static final String BOARD =
      """
      <dielectric name='d' permittivity='4'/>
      <stack>
        <copper name='Top' thickness='0.02'/>
        <substrate name='Upper' thickness='0.2' material='d'/>
        <copper name='Mid' thickness='0.02' plane='true'/>
        <substrate name='Lower' thickness='0.2' material='d'/>
        <copper name='Low' thickness='0.02' plane='true'/>
      </stack>
      <outline width='20' height='20'/>
      <setup start='1 GHz' stop='29.9792458 GHz'/>
      """;

  private static final String LINE =
      "<rectangle layer='Top' width='20' height='0.4'/><wavePort x='-10' layer='Top'/><wavePort x='10' layer='Top'/>";

  static Stream<Arguments> faultsOfCopper() {
    return Stream.of(
        fault(
            "width",
            "Top",
            0,
            0.7,
            "0.05 mm",
            LINE + "<rectangle layer='Top' y='0.6' width='0.05' height='1.2'/>"),
        fault(
            "width",
            "Mid",
            0,
            0,
            "0.04",
            "<circle layer='Mid' x='-1.02' diameter='2'/><circle layer='Mid' x='1.02' diameter='2'/>"),
        fault(
            "width",
            "Top",
            0,
            0,
            "0.06 mm",
            polygon("Top", "-10 -3, 0 -0.03, 10 -3, 10 3, 0 0.03, -10 3")),
        fault(
            "gap",
            "Top",
            0,
            0.225,
            "0.05 mm",
            LINE + "<rectangle layer='Top' y='0.5' width='4' height='0.5'/>"),
        fault(
            "gap",
            "Top",
            0.015,
            0.02,
            "0.05 mm",
            polygon("Top", "-10 -3, 0 -3, 0 0, -10 0")
                + polygon("Top", "0.03 0.04, 10 0.04, 10 3, 0.03 3")),
        fault(
            "slot",
            "Mid",
            1,
            2,
            "0.05 mm",
            "<rectangle layer='Mid' x='1' y='2' width='5' height='0.05' rotation='30'/>"),
        fault("slot", "Mid", 1, 2, "0.0", "<circle layer='Mid' x='1' y='2' diameter='0.05'/>"));
  }

  static Stream<Arguments> faultsOfHoles() {
    return Stream.of(
        fault("drill", "Mid", 1, 2, "0.1 mm", via(1, 2, 0.1)),
        fault("viaPitch", "Mid", 0.28, 0, "0.28 mm", via(0, 0, 0.15) + via(0.28, 0, 0.15)),
        fault("viaPitch", "Mid", 1.05, 0, "least is 1.1 mm", via(0, 0, 1) + via(1.05, 0, 1)),
        fault("holeOverlap", "Mid", 0.9, 0, "(0, 0)", via(0, 0, 1) + via(0.9, 0, 1)),
        fault(
            "holeToCopper",
            "Mid",
            0,
            0,
            "0.05 mm",
            LINE + "<via diameter='0.2'/><rectangle layer='Mid' width='0.3' height='1'/>"),
        fault(
            "holeToCopper", "Top", 0, 1, "by 0.2 mm", LINE + "<unplatedHole y='1' diameter='2'/>"),
        fault("annularRing", "Top", 0, 0.08, "0.02 mm", LINE + "<via y='0.08' diameter='0.2'/>"),
        fault("annularRing", "Top", 1, 2, "no copper", "<via x='1' y='2' diameter='0.2'/>"),
        fault(
            "aspectRatio",
            "Top",
            0,
            0,
            "2.3 times",
            LINE + "<via diameter='0.2'/><rules aspectRatio='2'/>"),
        fault("toOutline", "Mid", 9.8, 3, "0.1 mm", LINE + via(9.8, 3, 0.2)),
        fault(
            "toOutline",
            "Top",
            0,
            9.95,
            "0.1 mm",
            "<rectangle layer='Top' y='8.9' width='4' height='2'/>"));
  }

  static Stream<Arguments> faultsAtRf() {
    return Stream.of(
        fault("fenceLeak", "Mid", 0, 3, "1.7 mm", fence(-8, -1, 3, 1) + fence(1, 8, 3, 1)),
        fault("fenceLeak", "Mid", 0, 3, "1.7 mm", fence(-2, -1, 3, 1) + via(1, 3, 0.3)),
        fault("fenceLeak", "Mid", 0, 3, "5.7 mm", fence(-8, -3, 3, 1) + fence(3, 8, 3, 1)),
        fault("fenceLeak", "Mid", -7, 3, "1.7 mm", fence(-8, 8, 3, 2)),
        fault(
            "floatingCopper",
            "Top",
            0,
            0.8,
            "too small",
            LINE + "<rectangle layer='Top' y='0.8' width='0.5' height='0.5'/>"),
        fault(
            "floatingCopper",
            "Top",
            0,
            6,
            "too far",
            LINE + "<rectangle layer='Top' y='6' width='3' height='0.5'/>"),
        fault(
            "portOnNothing",
            "Top",
            -10,
            2,
            "no copper",
            LINE + "<wavePort x='-10' y='2' layer='Top'/>"),
        fault(
            "portOnNothing",
            "Top",
            -10,
            2,
            "no gap",
            LINE + "<wavePort x='-10' y='2' layer='Top' kind='slot'/>"),
        fault(
            "portOnNothing", "Top", 3, 0, "not on a side", LINE + "<wavePort x='3' layer='Top'/>"),
        fault("portOnNothing", "Low", 0, 0, "no open waveguide", "<waveguidePort side='below'/>"),
        fault(
            "portOnNothing",
            "Top",
            0,
            0.4,
            "two separate",
            LINE + "<lumpedPort y='0.4' width='0.2' height='0.4' layer='Top'/>"));
  }

  @ParameterizedTest(name = "{0}: {4}")
  @MethodSource({"faultsOfCopper", "faultsOfHoles", "faultsAtRf"})
  void aFaultIsFoundOnceAtItsPlace(
      String rule, String layer, double x, double y, String words, String items) {
    List<Violation> found = check(items);
    assertEquals(
        List.of(rule), found.stream().map(one -> one.rule().key()).toList(), found.toString());
    assertEquals(layer, found.get(0).layer());
    assertEquals(0, Math.hypot(found.get(0).x() - x, found.get(0).y() - y), 0.03, found.toString());
    assertTrue(found.get(0).message().contains(words), found.toString());
    assertNotNull(found.get(0).source().origin());
  }

  static Stream<String> soundShapes() {
    return Stream.of(
        // A radial stub, a taper to a point, a cusp between two circles, a mitre and a small bump.
        LINE + polygon("Top", "0 0, 2 3, -2 3"),
        polygon("Top", "-10 -0.3, 5 0, -10 0.3"),
        "<circle layer='Mid' x='-2.999' diameter='6' effect='clear'/><circle layer='Mid' x='2.999' diameter='6'/>",
        polygon("Top", "-10 0, -0.2 0, 0.4 0.6, 0.4 10, 0 10, 0 0.4, -10 0.4"),
        LINE + "<rectangle layer='Top' y='0.2' width='0.05' height='0.01'/>",
        // A bend, a ring and a pitch that are drawn at their limits.
        "<path layer='Top' width='0.075'><point x='-10' y='0'/><point x='0' y='0' radius='1'/><point x='3' y='10'/></path>",
        LINE + "<via x='2' diameter='0.3'/>" + via(0, 5, 0.2) + via(0.3, 5, 0.2),
        // Two resonators, of which the second couples only to the first.
        LINE
            + "<rectangle layer='Top' y='2' width='3' height='0.4'/><rectangle layer='Top' y='4' width='3' height='0.4'/>",
        // A pad that a resistor joins, a mounting hole through the planes, and stitching.
        LINE
            + "<rectangle layer='Top' y='0.8' width='0.4' height='0.4'/><lumpedElement y='0.4' width='0.3' height='0.4' layer='Top' resistance='50'/>",
        "<unplatedHole diameter='3'/>",
        "<viaArray columns='5' rows='5' pitch='3' diameter='0.3' from='Mid'/>",
        // A fence that opens for a slot, one that opens into a second channel, and one that runs
        // out at a port.
        fence(-8, -1, 3, 1)
            + fence(1, 8, 3, 1)
            + "<rectangle layer='Mid' y='3' width='0.2' height='4'/>",
        fence(-8, -2, 0, 1) + fence(2, 8, 0, 1) + fence(-8, 8, 4, 1) + fence(-8, 8, -4, 1),
        LINE + fence(-9.8, 9.8, 2, 1));
  }

  @ParameterizedTest
  @MethodSource("soundShapes")
  void soundShapesPass(String items) {
    assertEquals(List.of(), check(items));
  }

  @Test
  void aThinBendIsOneViolation() {
    assertEquals(
        1,
        check(
                "<path layer='Top' width='0.07'><point x='-10' y='0'/><point x='0' y='0' radius='1'/><point x='3' y='10'/></path>")
            .size());
  }

  @Test
  void nothingIsMeasuredAcrossOtherEdges() {
    String lines =
        IntStream.range(0, 3)
            .mapToObj(i -> "<rectangle layer='Top' y='0.02*" + i + "' width='20' height='0.01'/>")
            .collect(Collectors.joining());
    assertEquals(
        "[width, width, width, gap, gap]",
        check(lines).stream().map(Violation::rule).toList().toString());
  }

  @Test
  void onlyItsOwnerMayDrawInAKeepOut() {
    Design design =
        Designs.of(
            BOARD + LINE + "<via name='stray' x='1' diameter='0.2'/><via x='5' diameter='0.2'/>");
    Artwork drawn = Flattening.of(design);
    Geometry zone = Areas.FACTORY.toGeometry(new Envelope(-2, 2, -2, 2));
    Artwork artwork =
        new Artwork(
            drawn.stack(),
            drawn.outline(),
            drawn.copper(),
            drawn.pieces(),
            drawn.holes(),
            List.of(),
            List.of(),
            List.of(
                new KeepOut(0, zone, drawn.pieces().get(0).source()),
                new KeepOut(0, zone, drawn.holes().get(0).source())),
            List.of(),
            List.of(),
            drawn.ports(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Additions.NONE);
    assertEquals(
        List.of("keepOut via stray", "keepOut rectangle"),
        DesignRules.check(artwork, RuleSet.of(design)).stream()
            .map(one -> one.rule().key() + " " + one.source().label())
            .toList());
  }

  @Test
  void aDesignChoosesItsPresetLimitsAndRules() {
    String slot = "<rectangle layer='Mid' width='5' height='0.1'/>";
    assertEquals(0, check(slot).size());
    assertEquals(1, check(slot + "<rules preset='Standard'/>").size());
    assertEquals(0, check(slot + "<rules preset='standard' slot='3 mil'/>").size());
    assertEquals(0, check(slot + "<rules preset='standard' ignore='gap, slot'/>").size());
    assertTrue(
        assertThrows(DesignException.class, () -> check("<rules ignore='slots'/>"))
            .getMessage()
            .contains("no rule \"slots\". Choose from: width, gap"));
  }

  @ParameterizedTest
  @MethodSource("org.finlay.tests.Programs#examples")
  void theExamplesKeepTheirRules(Path example) {
    Programs.Outcome outcome = Programs.finlay("check", example);
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
  }

  @Test
  void theCommandListsViolationsAndExitsWithOne() {
    Programs.Outcome outcome =
        Programs.finlay("check", Designs.file("finline"), "--set", "g=0.05", "--json");
    assertEquals(1, outcome.status(), outcome.err());
    JsonArray found =
        JsonParser.parseString(outcome.out()).getAsJsonObject().getAsJsonArray("violations");
    assertEquals(1, found.size());
    JsonObject slot = found.get(0).getAsJsonObject();
    assertEquals("slot", slot.get("rule").getAsString());
    assertEquals("Fin", slot.get("layer").getAsString());
    assertEquals(0, Math.hypot(slot.get("xMm").getAsDouble(), slot.get("yMm").getAsDouble()), 1e-6);
    assertTrue(slot.get("message").getAsString().contains("0.05 mm"));
  }

  private static List<Violation> check(String items) {
    Design design = Designs.of(BOARD + items);
    return DesignRules.check(Flattening.of(design), RuleSet.of(design));
  }

  private static Arguments fault(Object... values) {
    return Arguments.of(values);
  }

  private static String via(double x, double y, double diameter) {
    return "<via from='Mid' x='" + x + "' y='" + y + "' diameter='" + diameter + "'/>";
  }

  private static String fence(double from, double to, double y, double pitch) {
    return "<viaFence from='Mid' diameter='0.3' pitch='"
        + pitch
        + "'>"
        + points(from + " " + y + ", " + to + " " + y)
        + "</viaFence>";
  }

  private static String polygon(String layer, String corners) {
    return "<polygon layer='" + layer + "'>" + points(corners) + "</polygon>";
  }

  private static String points(String pairs) {
    return pairs.replaceAll("(\\S+) ([^\\s,]+)(, )?", "<point x='$1' y='$2'/>");
  }
}
