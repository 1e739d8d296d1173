package org.finlay.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.layout.Blueprint;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Circle;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Drilling;
import org.finlay.model.design.Effect;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Legend;
import org.finlay.model.design.LumpedElement;
import org.finlay.model.design.LumpedPort;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Parameter;
import org.finlay.model.design.Port;
import org.finlay.model.design.PortKind;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Shape;
import org.finlay.model.design.Side;
import org.finlay.model.design.Slot;
import org.finlay.model.design.Stitching;
import org.finlay.model.design.Text;
import org.finlay.model.design.UnplatedHole;
import org.finlay.model.design.Via;
import org.finlay.model.design.ViaArray;
import org.finlay.model.design.ViaFence;
import org.finlay.model.design.WavePort;
import org.finlay.model.design.Waveguide;
import org.finlay.model.design.WaveguidePort;
import org.finlay.model.expression.Rewriting;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Turns the points of a gesture into a new item on one copper layer. */
public final class Drawing {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;
  private static final double VIA_DIAMETER = 0.3;

  /** Names that mean something else in each design and component. */
  private static final Set<String> VAGUE = Set.of("length", "end", "feed", "x", "y");

  final Design design;
  final int copper;
  final Lengths lengths;

  public Drawing(Design design, int copper) {
    this.design = design;
    this.copper = copper;
    lengths = new Lengths(design);
  }

  /** From two opposite corners. */
  public Element rectangle(List<Coordinate> corners) {
    return add(boxed(FACTORY.createRectangle(), corners), List.of());
  }

  /** From the centre and a point on the rim. */
  public Element circle(List<Coordinate> points) {
    Circle circle = FACTORY.createCircle();
    lengths.place(circle, points.get(0));
    circle.setDiameter(lengths.text(2 * points.get(0).distance(points.get(1))));
    return add(circle, List.of());
  }

  public Element polygon(List<Coordinate> corners) {
    return add(FACTORY.createPolygon(), corners);
  }

  /** A strip of copper. */
  public Element path(List<Coordinate> corners) {
    return line(corners, Effect.ADD, "w", 0.3);
  }

  /** A gap in copper. */
  public Element slot(List<Coordinate> corners) {
    return line(corners, Effect.CLEAR, "g", 0.1);
  }

  /** Lettering, on the legend of the layer's side if it has one. From below, it is mirrored. */
  public Element text(List<Coordinate> centre) {
    Text text = FACTORY.createText();
    text.setText("Text");
    text.setSize(lengths.text(1));
    text.setMirror(copper > 0 && copper == Roles.coppers(design).size() - 1);
    lengths.place(text, centre.get(0));
    add(text, List.of());
    design.getStack().getCoatings().stream()
        .filter(
            coating ->
                coating instanceof Legend
                    && (coating.getSide() == Side.ABOVE ? copper == 0 : text.isMirror()))
        .forEach(text::setLayer);
    return text;
  }

  /** An opening through the board, from two opposite corners. */
  public Element cutout(List<Coordinate> corners) {
    return add(boxed(FACTORY.createCutout(), corners), List.of());
  }

  /** Ground within some corners. With fewer than three, it fills the board. */
  public Element pour(List<Coordinate> corners) {
    Pour pour = FACTORY.createPour();
    pour.setLayer(layer());
    return add(pour, corners.size() < 3 ? List.of() : corners);
  }

  /** Likewise, through the board, and about an eighth of a wave apart in a laminate. */
  public Element stitching(List<Coordinate> corners) {
    Stitching grid = FACTORY.createStitching();
    double wavelength = 3e11 / 2 / Math.max(1e9, Declarations.middleHertz(design));
    grid.setPitch(
        lengths.text(
            Math.max(2 * VIA_DIAMETER, Math.min(3, Math.floor(10 * wavelength / 8) / 10))));
    return add(grid, corners.size() < 3 ? List.of() : corners);
  }

  /** Gives the board these corners. */
  public Element outline(List<Coordinate> corners) {
    Outline outline = design.getOutline();
    Links.of(outline).forEach(reference -> outline.eSet(reference, null));
    Stream.of("x", "y", "width", "height", "margin")
        .forEach(name -> Attributes.set(outline, name, null));
    outline.getPoints().clear();
    corners.forEach(corner -> outline.getPoints().add(lengths.point(corner)));
    return outline;
  }

  /** A slot through the board. */
  public Element routedSlot(List<Coordinate> corners) {
    Slot slot = FACTORY.createSlot();
    slot.setWidth(lengths.text(1));
    return add(slot, corners);
  }

  /** A place to connect to, and a point toward which a line leaves it. */
  public Element pin(List<Coordinate> points) {
    org.finlay.model.design.Pin pin = FACTORY.createPin();
    pin.setName(Attributes.freeName("pin1", design.getItems()));
    pin.setLayer(layer());
    lengths.place(pin, points.get(0));
    pin.setRotation(Rewriting.literal(Angle.toDegrees(Angle.angle(points.get(0), points.get(1)))));
    return add(pin, List.of());
  }

  public Element via(List<Coordinate> centre) {
    Via via = FACTORY.createVia();
    lengths.place(via, centre.get(0));
    return add(via, List.of());
  }

  /** From the first via toward the last. */
  public Element viaArray(List<Coordinate> corners) {
    ViaArray array = FACTORY.createViaArray();
    array.setPitch(preferred("pitch", 2 * VIA_DIAMETER));
    double pitch = lengths.of(array, "pitch");
    Coordinate first = corners.get(0);
    long right = (long) ((corners.get(1).x - first.x) / pitch * (1 + 1e-9));
    long up = (long) ((corners.get(1).y - first.y) / pitch * (1 + 1e-9));
    array.setColumns(Long.toString(Math.abs(right) + 1));
    array.setRows(Long.toString(Math.abs(up) + 1));
    lengths.place(array, new Coordinate(first.x + right * pitch / 2, first.y + up * pitch / 2));
    return add(array, List.of());
  }

  /** One row; it is a ring if it ends where it starts. */
  public Element viaFence(List<Coordinate> corners) {
    ViaFence fence = FACTORY.createViaFence();
    fence.setPitch(preferred("pitch", 2 * VIA_DIAMETER));
    fence.setClosed(corners.size() > 3 && corners.get(0).equals2D(corners.get(corners.size() - 1)));
    return add(fence, corners.subList(fence.isClosed() ? 1 : 0, corners.size()));
  }

  public Element dimension(List<Coordinate> ends) {
    return add(FACTORY.createDimensionLine(), ends);
  }

  /**
   * An installed component, or a design by its path, along the points or at the first. A parameter
   * takes the design's variable of its own name.
   */
  public Element component(String id, List<Coordinate> points) {
    Component component = unplaced(id);
    if (Blueprint.of(component).followsPath()) {
      points.forEach(point -> component.getPoints().add(lengths.point(point)));
      return component;
    }
    lengths.place(component, points.get(0));
    // A waveguide needs a metal cover. Only drawing a component tells whether it has one, and
    // where.
    for (Guide guide : Specimen.of(design, component).artwork().guides()) {
      Attributes.set(
          design.getStack(), guide.above() ? "above" : "below", Cover.METAL.getLiteral());
    }
    return component;
  }

  /** One that is sized for a frequency gets the middle of the design's band. */
  Component unplaced(String id) {
    Component component = FACTORY.createComponent();
    component.setType(id);
    String stem =
        Blueprint.isDesign(component)
            ? id.replaceAll(".*/|\\.[^.]*$", "")
            : id.substring(id.lastIndexOf('.') + 1);
    component.setName(Attributes.freeName(stem, design.getItems()));
    add(component, List.of());
    Blueprint type = Blueprint.of(component);
    Roles.assign(design, component, type.roles(), copper);
    for (ComponentParameter parameter : type.parameters()) {
      boolean isOwn =
          isVariable(parameter.name())
              && !VAGUE.contains(parameter.name())
              && parameter.choices().isEmpty();
      if (isOwn
          || parameter.name().equals("f")
              && parameter.kind() == ComponentParameter.Kind.FREQUENCY) {
        Parameter argument = FACTORY.createParameter();
        argument.setName(parameter.name());
        argument.setValue(
            isOwn ? parameter.name() : Numbers.frequency(Declarations.middleHertz(design)));
        component.getArguments().add(argument);
      }
    }
    return component;
  }

  /** A resistor of 50 ohms across the gap between two opposite corners. */
  public Element lumpedElement(List<Coordinate> corners) {
    LumpedElement part = boxed(FACTORY.createLumpedElement(), corners);
    part.setResistance("50 ohm");
    return add(part, List.of());
  }

  /** Across the gap between two opposite corners. */
  public Element lumpedPort(List<Coordinate> corners) {
    LumpedPort port = boxed(FACTORY.createLumpedPort(), corners);
    design.getPorts().add(port);
    return port;
  }

  public Element unplatedHole(List<Coordinate> centre) {
    UnplatedHole hole = FACTORY.createUnplatedHole();
    lengths.place(hole, centre.get(0));
    hole.setDiameter(lengths.text(1));
    return add(hole, List.of());
  }

  /** On the line end or in the waveguide that is nearest to a point. */
  public Element port(Artwork artwork, Coordinate near) {
    Feeds.Feed feed = Feeds.nearest(artwork, near, copper);
    Port port;
    if (feed.kind() != PortSite.Kind.GUIDE_ABOVE && feed.kind() != PortSite.Kind.GUIDE_BELOW) {
      WavePort wave = FACTORY.createWavePort();
      wave.setLayer(Links.copper(design, artwork.stack().coppers().get(feed.copper()).name()));
      wave.setKind(
          switch (feed.kind()) {
            case GAP -> PortKind.SLOT;
            case PAIR -> PortKind.PAIR;
            default -> PortKind.LINE;
          });
      if (wave.getKind() == PortKind.LINE) {
        wave.setImpedance("50");
      }
      port = wave;
    } else {
      WaveguidePort guide = FACTORY.createWaveguidePort();
      guide.setSide(feed.kind() == PortSite.Kind.GUIDE_ABOVE ? Side.ABOVE : Side.BELOW);
      port = guide;
    }
    lengths.place(port, feed.position());
    design.getPorts().add(port);
    return port;
  }

  /** A WR-12 pocket in the cover that is nearer to the layer. That cover becomes metal. */
  public Element waveguide(List<Coordinate> centre) {
    Waveguide guide = FACTORY.createWaveguide();
    guide.setSide(2 * copper < Roles.coppers(design).size() - 1 ? Side.ABOVE : Side.BELOW);
    Attributes.set(design.getStack(), guide.getSide().getLiteral(), Cover.METAL.getLiteral());
    guide.setWidth(lengths.text(3.1));
    guide.setHeight(lengths.text(1.55));
    lengths.place(guide, centre.get(0));
    return add(guide, List.of());
  }

  <T extends Element> T boxed(T element, List<Coordinate> corners) {
    Envelope box = new Envelope(corners.get(0), corners.get(1));
    if (box.getArea() == 0) {
      throw new DesignException(Place.DESIGN, "a rectangle needs a width and a height.");
    }
    lengths.place(element, box.centre());
    Attributes.set(element, "width", lengths.text(box.getWidth()));
    Attributes.set(element, "height", lengths.text(box.getHeight()));
    if (Attributes.has(element, "layer")) {
      element.eSet(element.eClass().getEStructuralFeature("layer"), layer());
    }
    return element;
  }

  private Element line(List<Coordinate> corners, Effect effect, String variable, double width) {
    org.finlay.model.design.Path path = FACTORY.createPath();
    path.setEffect(effect);
    path.setWidth(preferred(variable, width));
    return add(path, corners);
  }

  Element add(Item item, List<Coordinate> corners) {
    corners.forEach(corner -> Attributes.points(item).add(lengths.point(corner)));
    if (item instanceof Shape shape) {
      shape.setLayer(layer());
    } else if (item instanceof Drilling drilling) {
      drilling.setDiameter(preferred("phi", VIA_DIAMETER));
    }
    design.getItems().add(item);
    return item;
  }

  /** A variable of the design, if it has one of this name, or else a length. */
  private String preferred(String variable, double millimetres) {
    return isVariable(variable) ? variable : lengths.text(millimetres);
  }

  Copper layer() {
    return Links.copper(design, Roles.coppers(design).get(copper));
  }

  private boolean isVariable(String name) {
    return design.getVariables().stream().anyMatch(variable -> variable.getName().equals(name));
  }
}
