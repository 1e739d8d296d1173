package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Print;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.ComponentType;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.expression.Scope;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What a component's pads, vias, nets, arcs and text become on a board. */
class SketchTest {
  private static final Position ORIGIN = new Position(0, 0);

  private record Drawn(Consumer<Sketch> drawing) implements ComponentType {
    @Override
    public List<ComponentParameter> parameters() {
      return List.of();
    }

    @Override
    public List<String> layerRoles() {
      return List.of("Top", "Ground", "Bottom");
    }

    @Override
    public void draw(Arguments arguments, Sketch sketch) {
      drawing.accept(sketch);
    }
  }

  private static Artwork board(Consumer<Sketch> drawing) {
    Design design =
        FourLayers.design(
            "<mask name='M' side='above'/><paste name='P' side='above'/><legend name='L' side='above'/>",
            "");
    Artwork blank = Flattening.of(design);
    Layers layers = Layers.of(design.getStack(), blank.stack());
    Scope scope = new Scope(design);
    ComponentType type = new Drawn(drawing);
    Settings settings =
        new Settings(
            DesignFactory.eINSTANCE.createComponent(),
            List.of(),
            Blueprint.of(type),
            scope,
            layers);
    Strokes strokes = Instance.draw(Instance.of(type, settings, layers, Place.DESIGN), scope, 0);
    return new Board(
            layers, blank.outline(), strokes, new FlatteningCache(), new Findings(Assertions::fail))
        .artwork(
            List.of(),
            print -> Stacking.coat(design.getStack(), print, scope, new Materials(design, scope)));
  }

  private static double printed(Artwork artwork, Print.Kind kind) {
    return artwork.print(kind, true).orElseThrow().area().getArea();
  }

  @Test
  void aPadHasCopperPasteAnOpeningAndANamedPin() {
    Artwork artwork =
        board(
            sketch -> {
              sketch.pad("gate", "Top", new Position(1, 2), 3, 0.5, 90);
              sketch.net("VG", "Top", new Position(1, 2));
            });
    FourLayers.assertSameArea(Shapes.rectangle(1, 2, 0.5, 3), artwork.copper().get(0));
    assertEquals(1.5, printed(artwork, Print.Kind.PASTE), 1e-6);
    assertEquals(800 - 1.5, printed(artwork, Print.Kind.MASK), 1e-6);
    Pin pin = artwork.pins().get(0);
    assertEquals("gate (1, 3.5) mm", pin.name() + " " + Numbers.position(pin.x(), pin.y()));
    assertEquals(Optional.of("VG"), new Connectivity(artwork).netAt(0, new Coordinate(1, 1), 0));
  }

  @Test
  void aViaWithPadsClearsThePlanesThatItPasses() {
    Artwork artwork = board(sketch -> sketch.via(ORIGIN, 0.3, 1, 2, "Top", "Bottom"));
    assertArrayEquals(
        new double[] {Math.PI / 4, 800 - Math.PI, 800 - Math.PI, Math.PI / 4},
        artwork.copper().stream().mapToDouble(Geometry::getArea).toArray(),
        1e-4);
    assertThrows(
        IllegalArgumentException.class,
        () -> board(sketch -> sketch.via(ORIGIN, 0.3, 1, 0.8, "Top", "Bottom")));
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, -200, 360})
  void anArcHasTheAreaOfItsSector(double degrees) {
    Geometry arc =
        board(sketch -> sketch.add("Top").arc(ORIGIN, 4, 90, degrees, 0.5)).copper().get(0);
    assertEquals(Math.toRadians(Math.abs(degrees)) * 4 * 0.5, arc.getArea(), 2e-3);
    double middle = Math.toRadians(90 + degrees / 2);
    assertTrue(arc.contains(Areas.point(4 * Math.cos(middle), 4 * Math.sin(middle))));
  }

  @Test
  void textGoesOnTheLegendOfItsOwnSideOnly() {
    Artwork artwork =
        board(
            sketch -> {
              sketch.legend("Top").text("-", ORIGIN, 3, 0);
              sketch.legend("Bottom").text("other side", ORIGIN, 3, 0);
              sketch.opening("Top").rectangle(ORIGIN, 2, 2);
            });
    // A stroke of two thirds of the size, with round ends.
    assertEquals(2 * 0.45 + Math.PI * 0.45 * 0.45 / 4, printed(artwork, Print.Kind.LEGEND), 1e-3);
    assertEquals(796, printed(artwork, Print.Kind.MASK), 1e-6);
  }
}
