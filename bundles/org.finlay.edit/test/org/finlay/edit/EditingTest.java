package org.finlay.edit;

import static org.finlay.edit.Sample.named;
import static org.finlay.edit.Sample.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.edit.draft.Draft;
import org.finlay.edit.draft.Fingerprint;
import org.finlay.edit.draft.Snaps;
import org.finlay.edit.property.Properties;
import org.finlay.layout.Flattening;
import org.finlay.layout.PlacedFiles;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Component;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Named;
import org.finlay.model.design.Point;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

class EditingTest {
  private final Design design = Sample.design();
  private final Artwork before = Flattening.of(design);

  @Test
  void movingKeepsExpressionsAndUnits() {
    new Arranging(design).move(design.getItems(), 0.254, 0.254);
    Sample.assertImage(before, AffineTransformation.translationInstance(0.254, 0.254), design);
    assertEquals("w - m + 0.254", Attributes.get(named(design, "pad"), "x"));
    assertEquals("110 mil", Attributes.points(named(design, "strip")).get(2).getY());
    new Arranging(design).move(design.getItems(), -0.254, -0.254);
    assertEquals(DesignFile.text(Sample.design()), DesignFile.text(design));
  }

  @Test
  void rotatingTurnsEveryKindOfItem() {
    new Arranging(design).rotate(design.getItems(), new Coordinate(1, 2));
    Sample.assertImage(before, AffineTransformation.rotationInstance(Math.PI / 2, 1, 2), design);
    assertEquals("w - m + 1", Attributes.get(named(design, "pad"), "y"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void mirroringReflectsEveryKindOfItem(boolean leftRight) {
    new Arranging(design).mirror(design.getItems(), leftRight, new Coordinate(1, 2));
    Sample.assertImage(
        before,
        AffineTransformation.scaleInstance(leftRight ? -1 : 1, leftRight ? 1 : -1, 1, 2),
        design);
  }

  @Test
  void draggingACornerOfATurnedRectangleLeavesTheOppositeOne() {
    List<Reshaping.Handle> old = new Reshaping(design, named(design, "pad")).handles();
    old.get(7).drag().accept(new Coordinate(4, 3));
    List<Reshaping.Handle> now = new Reshaping(design, named(design, "pad")).handles();
    assertEquals(0, now.get(7).position().distance(new Coordinate(4, 3)), 1e-5);
    assertEquals(0, now.get(0).position().distance(old.get(0).position()), 1e-5);
    assertTrue(Attributes.get(named(design, "pad"), "width").startsWith("4*w + "));
  }

  @Test
  void subtractingAnInnerShapeLeavesAHole() {
    Combining.subtract(design, List.of(named(design, "pad"), named(design, "dot")));
    assertEquals(
        before.copper().get(0).getArea() - Math.PI * 0.45 * 0.45,
        Flattening.of(design).copper().get(0).getArea(),
        1e-4);
  }

  @Test
  void aCombinationFollowsItsShapesAndGivesThemBack() {
    Element dot = named(design, "dot");
    Combination rest =
        (Combination) Combining.subtract(design, List.of(named(design, "pad"), dot)).get(0);
    String diameter = Attributes.get(dot, "diameter");
    Attributes.set(dot, "diameter", "0.5");
    assertEquals(
        before.copper().get(0).getArea() - Math.PI * 0.25 * 0.25,
        Flattening.of(design).copper().get(0).getArea(),
        1e-4);
    Attributes.set(dot, "diameter", diameter);
    Grouping.ungroup(design, rest);
    Sample.assertImage(before, new AffineTransformation(), design);
  }

  @Test
  void aFrozenCombinationHasArcsRoundItsHole() {
    Combination rest =
        (Combination)
            Combining.subtract(design, List.of(named(design, "pad"), named(design, "dot"))).get(0);
    double area = Flattening.of(design).copper().get(0).getArea();
    List<Point> corners =
        Combining.freeze(design, rest).stream()
            .flatMap(half -> Attributes.points(half).stream())
            .toList();
    assertEquals(area, Flattening.of(design).copper().get(0).getArea(), 1e-3);
    assertEquals(
        360,
        corners.stream().mapToDouble(corner -> Math.abs(Double.parseDouble(corner.getArc()))).sum(),
        10);
    assertTrue(corners.size() <= 20, corners.size() + " corners");
  }

  @Test
  void aCombinationMovesToAnotherLayerWhole() {
    List<Element> rest =
        Combining.subtract(design, List.of(named(design, "pad"), named(design, "dot")));
    new Arranging(design).toLayer(rest, "Mid");
    assertEquals(
        List.of("Mid", "Mid"),
        Stream.of("pad", "dot").map(name -> Attributes.get(named(design, name), "layer")).toList());
  }

  @Test
  void aShapeIsNotSubtractedFromOneThatItCovers() {
    assertTrue(
        assertThrows(
                DesignException.class,
                () ->
                    Combining.subtract(design, List.of(named(design, "dot"), named(design, "pad"))))
            .getMessage()
            .contains("nothing is left"));
  }

  @Test
  void renamingFollowsReferencesButNotUnits() {
    new Properties(design).of(named(design, "dot"), "y").set("-0.001 m + m - m");
    for (String name : List.of("m", "Mid", "own", "blind")) {
      References.rename(design, (Named) named(design, name), name + "_2");
    }
    assertEquals("-0.001 m + m_2 - m_2", Attributes.get(named(design, "dot"), "y"));
    Sample.assertImage(before, new AffineTransformation(), design);
  }

  @ParameterizedTest
  @CsvSource({"m, variable w", "Mid, via span blind", "own, substrate Upper", "blind, via pin"})
  void whatIsInUseCannotBeRemoved(String name, String user) {
    assertTrue(
        assertThrows(
                DesignException.class,
                () -> References.remove(design, List.of(named(design, name))))
            .getMessage()
            .contains("used by " + user));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mm", "mil"})
  void pastedItemsKeepTheirSizeInADesignWithOtherVariablesAndUnits(String unit) {
    Design other = Sample.design();
    other.getItems().clear();
    other.getMaterials().get(0).setName("theirs");
    Attributes.set(named(other, "Upper"), "material", "theirs");
    other.setUnit(unit);
    other.getOutline().setWidth("40 mm");
    other.getOutline().setHeight("40 mm");
    Scope.assign(other, "m", "7");
    Clipping.paste(other, Clipping.copy(design, design.getItems()), "Top");
    Sample.assertImage(before, new AffineTransformation(), other);
    assertEquals("7", Attributes.get(named(other, "m"), "value"));
  }

  @Test
  void aFaultyItemIsReportedAndTheRestIsStillDrawn() {
    Attributes.set(named(design, "dot"), "diameter", "oops");
    Draft draft = Sample.draft(design);
    assertEquals(
        List.of(named(design, "dot")),
        draft.findings().stream().map(Draft.Finding::element).toList());
    assertEquals(before.pieces().size() - 1, draft.artwork().orElseThrow().pieces().size());
  }

  @Test
  void onlyWhatASolveSeesMakesResultsStale() {
    String print = Fingerprint.of(design);
    Attributes.set(named(design, "Top"), "colour", "#102030");
    References.remove(design, List.of(named(design, "size"), named(design, "other")));
    assertEquals(print, Fingerprint.of(Sample.parse(DesignFile.text(design))));
    Scope.assign(design, "m", "0.41");
    assertNotEquals(print, Fingerprint.of(design));
  }

  @Test
  void snapsToPinsBeforeVerticesAndTheGrid() {
    Snaps snaps = Sample.draft(design).snaps();
    assertEquals(
        new Snaps.Target(new Coordinate(1, 8), Snaps.Kind.PIN, named(design, "fin")),
        snaps.near(new Coordinate(1.02, 8.03), 0.1, 0.7, Set.of()));
    assertEquals(
        new Coordinate(6, 2.4),
        snaps.near(new Coordinate(6.05, 2.4), 0.1, 0.7, Set.of()).position());
    assertEquals(
        0,
        snaps
            .near(new Coordinate(19.95, 1.3), 0.1, 0.7, Set.of())
            .position()
            .distance(new Coordinate(20, 1.4)),
        1e-9);
    assertEquals(
        new Coordinate(15, 15),
        snaps.near(new Coordinate(15.2, 14.9), 0.1, 0.5, Set.of()).position());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2 | 1 | 2",
        "1,5; -2,5 | 1.5 | -2.5",
        "1,5 2,5 | 1.5 | 2.5",
        "1,5 2 | 1.5 | 2",
        "1,5, 2 | 1.5 | 2",
        "@ -m, 100 um | 9.6 | 20.1",
        "max(1, w),2 mm | 1 | 2",
        "3 4 | 3 | 4"
      })
  void typedPointsAreReadAsPeopleWriteThem(String entry, double x, double y) {
    assertEquals(
        0,
        new Lengths(design)
            .typedPoint(entry, new Coordinate(10, 20))
            .distance(new Coordinate(x, y)),
        1e-9);
  }

  @Test
  void transitionGetsTheCoverThatItsWaveguideNeeds() {
    Design board = Template.MICROSTRIP.create();
    new Drawing(board, 0).component("finlay.waveguide-to-microstrip", points(0, 0));
    assertEquals(
        List.of(Cover.AIR, Cover.METAL),
        List.of(board.getStack().getAbove(), board.getStack().getBelow()));
    assertEquals(1, Flattening.of(board).guides().size());
  }

  @ParameterizedTest
  @EnumSource(Template.class)
  void templatesAreFreeOfFaults(Template template) {
    assertEquals(List.of(), Sample.draft(template.create()).findings());
  }

  /** A tee, a crossing and a corner of two separate lines. */
  @Test
  void fencesOpenAtJunctionsAndLeaveNoOtherGap() {
    Design board = Template.FINLINE.create();
    board.getOutline().setWidth("20");
    board.getOutline().setHeight("12");
    List<List<Coordinate>> lines =
        List.of(
            points(-10, 0, 6, 0), points(-5, 0, -5, 6), points(0, -6, 0, 6), points(6, 0, 6, -6));
    lines.forEach(line -> new Drawing(board, 1).component("finlay.finline", line));
    Artwork artwork = Flattening.of(board);
    Geometry slots =
        Areas.FACTORY.buildGeometry(
            lines.stream()
                .map(line -> Areas.FACTORY.createLineString(line.toArray(Coordinate[]::new)))
                .toList());
    List<Coordinate> holes =
        artwork.holes().stream().map(hole -> new Coordinate(hole.x(), hole.y())).toList();
    for (Coordinate hole : holes) {
      assertEquals(0.55, slots.distance(Areas.FACTORY.createPoint(hole)), 1e-3, hole::toString);
      assertEquals(
          1, holes.stream().filter(other -> other.distance(hole) < 0.3).count(), hole::toString);
    }
    Geometry wall =
        Areas.FACTORY
            .toGeometry(new Envelope(-9.4, 9.4, -5.4, 5.4))
            .intersection(slots.buffer(0.55).getBoundary());
    for (Coordinate spot :
        org.locationtech.jts.densify.Densifier.densify(wall, 0.02).getCoordinates()) {
      assertTrue(holes.stream().anyMatch(hole -> hole.distance(spot) < 0.301), spot::toString);
    }
    assertEquals(List.of(), artwork.warnings());
  }

  @Test
  void placedDesignIsStillFoundAfterItsHolderMovesOrItIsPastedElsewhere(@TempDir Path folder)
      throws IOException {
    DesignFile.save(Sample.design(), folder.resolve("part.finlay"));
    Design holder = Sample.design();
    holder.setFolder(folder.toString());
    Component placed =
        (Component)
            new Drawing(holder, 0)
                .component(
                    PlacedFiles.name(folder.resolve("part.finlay"), holder), Sample.points(0, 0));
    assertEquals("part", placed.getName());
    String before = Fingerprint.of(holder);
    Design changed = Sample.design();
    changed.getVariables().get(0).setValue("0.41");
    DesignFile.save(changed, folder.resolve("part.finlay"));
    assertEquals(before, Fingerprint.of(holder), "the holder sets that variable itself");
    Attributes.set(Sample.named(changed, "pad"), "height", "2.1");
    DesignFile.save(changed, folder.resolve("part.finlay"));
    assertNotEquals(before, Fingerprint.of(holder));
    PlacedFiles.rebase(holder, folder.resolve("below"));
    assertEquals("../part.finlay", placed.getType());
    Design other = Sample.design();
    other.setFolder(folder.getParent().toString());
    Clipping.paste(other, Clipping.copy(holder, List.of(placed)), "Top");
    assertEquals(2, Flattening.of(other).guides().size());
  }
}
