package org.finlay.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.edit.property.Properties;
import org.finlay.edit.property.Property;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Grouping and connecting move nothing, and what they make follows a variable. */
class StructureTest {
  /**
   * A coupler whose pins are at x = ±(l/2 + 1.5) and y = ±1, and lines that touch three of them.
   */
  private static final String TOUCHING =
      """
      <component type='finlay.microstrip-branch-line'><parameter name='l1' value='l'/><parameter name='l2' value='2'/></component>
      <component type='finlay.microstrip'><point x='-5' y='1'/><point x='-2.5' y='1'/></component>
      <component type='finlay.microstrip'><point x='2.5' y='1'/><point x='4' y='1' radius='1'/><point x='4' y='4'/></component>
      <component type='finlay.microstrip' x='2.5' y='-1'><point x='0' y='0'/><point x='2' y='0'/></component>
      <wavePort x='-5' y='1' layer='Top'/>
      """;

  private static Design design(String items) {
    return Sample.parse(
        """
        <design format='2'>
          <variable name='l' value='2'/>
          <stack>
            <copper name='Top' thickness='0.018'/><substrate name='Core' thickness='0.127' material='RO3003'/>
            <copper name='Ground' thickness='0.018' plane='true'/>
            <padstack name='v' drill='0.3' pad='0.6'/>
          </stack>
          <outline width='40' height='40'/>
          %s
        </design>
        """
            .formatted(items));
  }

  private static Design connected() {
    Design design = design(TOUCHING);
    Connecting.connect(
        design,
        Stream.<Element>concat(design.getItems().stream(), design.getPorts().stream()).toList());
    return design;
  }

  private static Geometry copper(Design design) {
    return Flattening.of(Sample.parse(DesignFile.text(design))).copper().get(0);
  }

  private static void assertSame(Geometry expected, Geometry found) {
    assertEquals(0, expected.symDifference(found).getArea(), 1e-4);
  }

  private static void assertFollows(Design design) {
    Scope.assign(design, "l", "1.2");
    Artwork artwork = Flattening.of(design);
    assertEquals(List.of(), artwork.warnings());
    assertEquals(1, artwork.copper().get(0).getNumGeometries());
    assertEquals(-4.6, artwork.ports().get(0).x(), 1e-9);
  }

  @Test
  void jointsThatOnlyTouchOpenWithAWarningEach() {
    Design design = design(TOUCHING);
    Scope.assign(design, "l", "1.2");
    assertEquals(
        3,
        Flattening.of(design).warnings().stream()
            .filter(warning -> warning.message().contains("by 0.4 mm"))
            .count());
  }

  @Test
  void connectedOnesStayWhereTheyWereAndThenFollow() {
    assertSame(copper(design(TOUCHING)), copper(connected()));
    assertFollows(connected());
  }

  @Test
  void disconnectingOrDeletingLeavesTheFollowersInPlace() {
    Design design = connected();
    Connecting.disconnect(design, design.getItems());
    assertFalse(DesignFile.text(design).contains("<connection"));
    assertSame(copper(design(TOUCHING)), copper(design));
    Design loose = design(TOUCHING);
    loose.getItems().remove(0);
    Design cut = connected();
    References.remove(cut, List.of(cut.getItems().get(0)));
    assertSame(copper(loose), copper(cut));
  }

  @Test
  void aLineThatIsConnectedAtBothEndsStretches() {
    Design design =
        design(
            "<pin name='a' layer='Top'/><pin name='b' layer='Top' x='3*l' rotation='180'/><component type='finlay.microstrip'><parameter name='w' value='0.5'/><point x='1' y='1'/><point x='4' y='2'/></component>");
    List<Item> items = design.getItems();
    Connecting.connect(design, List.of(items.get(0), items.get(2)));
    Connecting.connect(design, List.of(items.get(1), items.get(2)));
    Scope.assign(design, "l", "3");
    assertSame(Areas.FACTORY.toGeometry(new Envelope(0, 9, -0.25, 0.25)), copper(design));
    assertThrows(DesignException.class, () -> Connecting.connect(design, items.subList(0, 2)));
  }

  @Test
  void connectionsHoldIntoAGroupAndOutOfItAgain() {
    Design design = connected();
    assertThrows(
        DesignException.class, () -> Grouping.group(design, List.of(design.getItems().get(1))));
    Group group = Grouping.group(design, List.copyOf(design.getItems().subList(0, 2)));
    assertSame(copper(connected()), copper(design));
    assertFollows(Sample.parse(DesignFile.text(design)));
    Grouping.ungroup(design, group);
    assertEquals(DesignFile.text(connected()), DesignFile.text(design));
  }

  @ParameterizedTest
  @CsvSource({"0, true", "90, false", "-90, true", "180, false"})
  void itemsTakeOverTheirGroupsPlacementWithItsVariables(String rotation, String mirror) {
    Design design = connected();
    Group group = Grouping.group(design, List.copyOf(design.getItems()));
    Map.of("x", "l - 1", "y", "3", "rotation", rotation, "mirror", mirror)
        .forEach((name, text) -> Attributes.set(group, name, text));
    Design whole = Sample.parse(DesignFile.text(design));
    Grouping.ungroup(design, group);
    Stream.of(whole, design).forEach(each -> Scope.assign(each, "l", "2.7"));
    assertSame(copper(whole), copper(design));
  }

  @Test
  void anArrayStartsWithItsItemsWhereTheyWere() {
    Design design = connected();
    Grouping.array(design, List.copyOf(design.getItems()), 12);
    Geometry one = copper(connected());
    assertSame(
        one.union(AffineTransformation.translationInstance(12, 0).transform(one)), copper(design));
    assertEquals(-5, Flattening.of(design).ports().get(0).x(), 1e-9);
  }

  @Test
  void theSheetNamesNetsAtPinsAndSetsLands() {
    Design design = design(TOUCHING);
    String before = DesignFile.text(design);
    Properties sheet = new Properties(design, Sample.draft(design).pins());
    List<Property> rows =
        Stream.of(design.getItems().get(0), Sample.named(design, "v"))
            .flatMap(element -> sheet.of(element).stream())
            .filter(row -> Set.of("Net at pin 3", "Antipad on Ground").contains(row.label()))
            .toList();
    rows.forEach(row -> row.set("2"));
    rows.forEach(row -> row.set("l"));
    assertTrue(DesignFile.text(design).contains("<pinNet pin=\"3\" net=\"l\"/>"));
    assertTrue(DesignFile.text(design).contains("<land layer=\"Ground\" antipad=\"l\"/>"));
    rows.forEach(row -> row.set(""));
    assertEquals(before, DesignFile.text(design));
  }
}
