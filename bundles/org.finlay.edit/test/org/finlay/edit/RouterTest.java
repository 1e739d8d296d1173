package org.finlay.edit;

import static org.finlay.edit.Sample.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.edit.property.Properties;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.DesignException;
import org.finlay.model.Problem;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Lines from pin to pin, round what is in their way, and to a length. */
class RouterTest {
  private static Design board(Template template) {
    Design design = template.create();
    design.getOutline().setWidth("30");
    design.getOutline().setHeight("24");
    return design;
  }

  private static Component place(Design design, int copper, String id, double... ordinates) {
    return (Component)
        new Attaching(new Drawing(design, copper)).attached("finlay." + id, points(ordinates));
  }

  private static Geometry path(Design design, Component line) {
    return Areas.FACTORY.createLineString(
        Flattening.of(design).poses().stream()
            .filter(pose -> pose.item() == line)
            .findFirst()
            .orElseThrow()
            .route()
            .toArray(Coordinate[]::new));
  }

  private static List<String> violations(Design design) {
    return DesignRules.check(Flattening.of(design), RuleSet.of(design)).stream()
        .map(found -> found.problem().toString())
        .filter(text -> !text.contains("floatingCopper"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aStripKeepsTheRulesDistanceFromRandomCopper(int seed) {
    Random random = new Random(seed);
    Design design = board(Template.MICROSTRIP);
    Drawing drawing = new Drawing(design, 0);
    for (int i = 0; i < 7; i++) {
      double x = random.nextDouble(-8, 5);
      double y = random.nextDouble(-8, 5);
      drawing.rectangle(points(x, y, x + random.nextDouble(0.5, 3), y + random.nextDouble(0.5, 5)));
    }
    Geometry others = Flattening.of(design).copper().get(0);
    double turn = seed * Math.PI / 4;
    drawing.pin(points(-12, 1, -12 + Math.cos(turn), 1 + Math.sin(turn)));
    drawing.pin(points(12, -2, 12 - Math.sin(2 * turn), -2 + Math.cos(2 * turn)));
    Geometry path = path(design, place(design, 0, "microstrip", -12, 1, 12, -2));
    assertTrue(
        path.distance(others) >= 0.38 / 2 + 0.075 - 1e-3, "distance " + path.distance(others));
    assertTrue(path.getLength() < 48, "length " + path.getLength());
  }

  @Test
  void aFinlineTakesItsFencesRoundAnotherAndStaysClean() {
    Design design = board(Template.FINLINE);
    place(design, 1, "finline", -15, 0, -10, 0);
    place(design, 1, "finline", 15, 3, 10, 3);
    place(design, 1, "finline", 0, -12, 0, 6);
    Geometry path = path(design, place(design, 1, "finline", -10, 0, 10, 3));
    assertTrue(path.getEnvelopeInternal().getMaxY() > 6 + 0.7);
    assertEquals(List.of(), violations(design));
    assertEquals(List.of(), Flattening.of(design).warnings());
  }

  @Test
  void finlinesPartFromAHybridsNeighbouringPins() {
    Design design = board(Template.FINLINE);
    place(design, 1, "finline-hybrid", -10, 0);
    List<Pin> outputs = Flattening.of(design).pins().stream().filter(pin -> pin.x() > -10).toList();
    List<Component> lines = new ArrayList<>();
    for (Pin pin : outputs) {
      double y = pin.y() > 0 ? 7 : -4;
      place(design, 1, "finline", 15, y, 11, y);
      lines.add(place(design, 1, "finline", pin.x(), pin.y(), 11, y));
    }
    Router.matchLengths(design, lines);
    assertEquals(
        path(design, lines.get(0)).getLength(), path(design, lines.get(1)).getLength(), 2e-4);
    assertEquals(
        Math.abs(outputs.get(0).y() - outputs.get(1).y()),
        path(design, lines.get(0)).distance(path(design, lines.get(1))),
        1e-6);
  }

  @Test
  void aFinlinesSizesAreFoundOnItsSlotAndItsFences() {
    Design design = board(Template.FINLINE);
    Map<String, Geometry> moved =
        Anatomy.of(design, place(design, 1, "finline", 0, 3, 9, 3)).moved();
    assertEquals(Set.of("g", "d", "phi", "pitch"), moved.keySet());
    assertEquals(0.053, moved.get("g").getEnvelopeInternal().getMaxY(), 1e-6);
    assertTrue(moved.get("d").distance(Areas.point(2.5, 0)) > 0.35);
  }

  /** Two stubs, and a straight line between them. */
  private static List<Component> bridged(Design design) {
    return List.of(
        place(design, 0, "microstrip", -14, 0, -10, 0),
        place(design, 0, "microstrip", 14, 0, 10, 0),
        place(design, 0, "microstrip", -10, 0, 10, 0));
  }

  private static List<Problem> drag(Design design, Element part, double right, double up) {
    Rerouting rerouting = new Rerouting(design);
    new Arranging(design).move(List.of(part), right, up);
    return rerouting.after(List.of(part));
  }

  @Test
  void aLineThatIsPulledIntoCopperIsRoutedRoundIt() {
    Design design = board(Template.MICROSTRIP);
    new Drawing(design, 0).rectangle(points(-3, 2, 3, 9));
    Geometry block = Flattening.of(design).copper().get(0);
    List<Component> parts = bridged(design);
    assertEquals(List.of(), drag(design, parts.get(1), 0, 7));
    assertTrue(path(design, parts.get(2)).distance(block) >= 0.38 / 2 + 0.075 - 1e-3);
  }

  @Test
  void aLineGoesRoundAPartThatIsDroppedOnIt() {
    Design design = board(Template.MICROSTRIP);
    Component line = bridged(design).get(2);
    assertEquals(List.of(), drag(design, place(design, 0, "microstrip", 0, 4, 0, 8), 0, -6));
    assertEquals(2, Flattening.of(design).copper().get(0).getNumGeometries());
    assertTrue(path(design, line).getLength() > 22);
  }

  @Test
  void aLineKeepsItsCornersIfItTouchedCopperBeforeOrHasNoWay() {
    Design design = board(Template.MICROSTRIP);
    List<Component> parts = bridged(design);
    Element stub = new Drawing(design, 0).rectangle(points(-1, 0, 1, 3));
    assertEquals(List.of(), drag(design, parts.get(1), 0, 0.5));
    assertEquals(List.of(), parts.get(2).getPoints());
    design.getItems().remove(stub);
    Component old = EcoreUtil.copy(parts.get(2));
    Component wall = place(design, 0, "microstrip", -14.5, -12, -14.5, 12);
    assertTrue(drag(design, wall, 14.5, 0).get(0).toString().contains("there is no way"));
    assertTrue(EcoreUtil.equals(old, parts.get(2)));
  }

  @Test
  void aGhostHoldsOnlyTheChainAndDrawsWhatTheMoveWould() {
    Design design = board(Template.MICROSTRIP);
    List<Component> dragged = bridged(design).subList(1, 2);
    Element other = new Drawing(design, 0).rectangle(points(-3, -9, 3, -6));
    Ghost ghost = new Ghost(design, dragged);
    assertEquals(3, ghost.at(0, 0).orElseThrow().poses().size());
    ghost.at(-1, 2);
    Geometry shown = ghost.at(0, 5).orElseThrow().copper().get(0);
    design.getItems().remove(other);
    new Arranging(design).move(dragged, 0, 5);
    assertTrue(shown.equalsExact(Flattening.of(design).copper().get(0)));
  }

  @Test
  void aWallLeavesNoWayAndSaysSo() {
    Design design = board(Template.MICROSTRIP);
    new Drawing(design, 0).rectangle(points(0, -12, 1, 12));
    place(design, 0, "microstrip", -15, 0, -10, 0);
    place(design, 0, "microstrip", 15, 0, 10, 0);
    assertTrue(
        assertThrows(DesignException.class, () -> place(design, 0, "microstrip", -10, 0, 10, 0))
            .getMessage()
            .contains("there is no way"));
  }

  @Test
  void matchedLinesMeanderAwayFromEachOtherAndFollowTheirVariable() {
    Design design = board(Template.MICROSTRIP);
    double[][] ends = {{0, 0}, {1, 1}, {-5, -11}};
    List<Component> lines = new ArrayList<>();
    for (double[] own : ends) {
      place(design, 0, "microstrip", -15, own[0], -10, own[0]);
      place(design, 0, "microstrip", 15, own[1], 10, own[1]);
    }
    Stream.of(ends)
        .forEach(own -> lines.add(place(design, 0, "microstrip", -10, own[0], 10, own[1])));
    double longest = path(design, lines.get(2)).getLength();
    Router.matchLengths(design, lines);
    lines.forEach(line -> assertEquals(longest, path(design, line).getLength(), 2e-4));
    assertTrue(path(design, lines.get(0)).distance(path(design, lines.get(1))) > 0.99);
    Scope.assign(design, "matched", "24");
    lines.forEach(line -> assertEquals(24, path(design, line).getLength(), 1e-5));
    assertEquals(3, Flattening.of(design).copper().get(0).getNumGeometries());
    Scope.assign(design, "matched", "19");
    assertTrue(
        assertThrows(DesignException.class, () -> Flattening.of(design))
            .getMessage()
            .contains("20 mm long without a meander"));
  }

  /** One corner at right angles, between arms of 8 mm. */
  @ParameterizedTest
  @CsvSource({"round, 15.1416", "mitred, 15.2971"})
  void bendsAreRoundOrMitred(String bends, double length) {
    Design design = board(Template.MICROSTRIP);
    place(design, 0, "microstrip", -15, 0, -8, 0);
    place(design, 0, "microstrip", 0, 12, 0, 8);
    Component line = place(design, 0, "microstrip", -8, 0, 0, 8);
    line.setBendRadius("2");
    Attributes.set(line, "bends", bends);
    assertEquals(length, path(design, line).getLength(), 1e-3);
  }

  /**
   * The wavelength of the template's line is 2.81 mm at 77.5 GHz, by Kirschning and Jansen's
   * formula.
   */
  @Test
  void aPhaseGivesALength() {
    Design design = board(Template.MICROSTRIP);
    place(design, 0, "microstrip", -15, 0, -4, 0);
    place(design, 0, "microstrip", 15, 0, 4, 0);
    Component line = place(design, 0, "microstrip", -4, 0, 4, 0);
    new Properties(design)
        .of(line).stream()
            .filter(property -> property.label().equals("Phase"))
            .findFirst()
            .orElseThrow()
            .set("4*360");
    assertEquals(4 * 2.81, path(design, line).getLength(), 0.1);
  }

  @Test
  void aPartTurnsToFaceThePinThatItIsPutOnAndFollowsIt() {
    Design design = board(Template.MICROSTRIP);
    Component feed = place(design, 0, "microstrip", 0, 0, 3, 3);
    Component patch = place(design, 0, "microstrip-patch", 3, 3);
    assertEquals(
        "77.5 GHz",
        patch.getArguments().stream()
            .filter(argument -> argument.getName().equals("f"))
            .findFirst()
            .orElseThrow()
            .getValue());
    new Arranging(design).move(List.of(feed), -2, 1);
    Artwork artwork = Flattening.of(design);
    assertEquals(1, artwork.copper().get(0).getNumGeometries());
    Coordinate middle = artwork.copper().get(0).getCentroid().getCoordinate();
    assertEquals(middle.x + 2, middle.y - 1, 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"butler-4x4, Component", "wg-microstrip, Polygon", "connected-feed, Polygon"})
  void anExplodedComponentGivesTheSameBoard(String example, String kind) {
    Design design =
        DesignFile.load(
            Path.of(System.getProperty("finlay.root"), "examples", example + ".finlay"));
    Artwork before = Flattening.of(design);
    Group group = Exploding.explode(design, Traversal.all(design, Component.class).get(0));
    assertEquals(kind, group.getItems().get(0).eClass().getName());
    Artwork after = Flattening.of(Sample.parse(DesignFile.text(design)));
    assertEquals(before.holes().size(), after.holes().size());
    IntStream.range(0, before.copper().size())
        .forEach(
            layer ->
                assertEquals(
                    0,
                    before.copper().get(layer).symDifference(after.copper().get(layer)).getArea(),
                    1e-3));
  }
}
