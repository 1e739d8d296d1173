package org.finlay.edit;

import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.design.BondWire;
import org.finlay.model.design.Bump;
import org.finlay.model.design.CoaxPort;
import org.finlay.model.design.Coaxial;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cutout;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.EdgeLaunch;
import org.finlay.model.design.Element;
import org.finlay.model.design.Part;
import org.finlay.model.design.Port;
import org.finlay.model.design.ProbePort;
import org.finlay.model.design.Shield;
import org.finlay.model.design.Side;
import org.finlay.model.expression.Rewriting;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * Turns the points of a gesture into something that is put on a side of the board, or milled from
 * it.
 */
public final class Mounting {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private final Drawing drawing;
  private final Design design;
  private final Lengths lengths;

  /** On the side that is nearer to the drawing's layer. */
  public Mounting(Drawing drawing) {
    this.drawing = drawing;
    design = drawing.design;
    lengths = drawing.lengths;
  }

  /** An 0402 resistor of 50 ohms. */
  public Element part(List<Coordinate> centre) {
    Part part = FACTORY.createPart();
    part.setName(Attributes.freeName("R1", design.getItems()));
    part.setLayer(outer());
    part.setResistance("50 ohm");
    lengths.place(part, centre.get(0));
    return drawing.add(part, List.of());
  }

  /** From two opposite corners of its inside. */
  public Element shield(List<Coordinate> corners) {
    Shield can = drawing.boxed(FACTORY.createShield(), corners);
    can.setSide(side());
    can.setDepth(lengths.text(2));
    return drawing.add(can, List.of());
  }

  /** From the drawing's layer back to it. */
  public Element bondWire(List<Coordinate> ends) {
    BondWire wire = FACTORY.createBondWire();
    wire.setSide(side());
    wire.setFrom(drawing.layer());
    return drawing.add(wire, ends);
  }

  /** Between the drawing's layer and the next one inward. */
  public Element bump(List<Coordinate> centre) {
    Bump bump = FACTORY.createBump();
    bump.setFrom(drawing.layer());
    bump.setTo(
        copper(
            drawing.copper + (side() == Side.ABOVE ? 1 : -1), "a bump needs two copper layers."));
    bump.setDiameter(lengths.text(0.1));
    lengths.place(bump, centre.get(0));
    return drawing.add(bump, List.of());
  }

  /**
   * From two opposite corners. It reaches the drawing's layer if that is an inner one, and else
   * half way through.
   */
  public Element cavity(List<Coordinate> corners) {
    Cutout cavity = drawing.boxed(FACTORY.createCutout(), corners);
    cavity.setSide(side());
    if (drawing.layer() == outer()) {
      cavity.setDepth(
          lengths.text(
              design.getStack().getLayers().stream()
                      .mapToDouble(layer -> lengths.of(layer, "thickness"))
                      .sum()
                  / 2));
    } else {
      cavity.setTo(drawing.layer());
    }
    return drawing.add(cavity, List.of());
  }

  /** An upright 50 ohm line. */
  public Element coaxPort(List<Coordinate> centre) {
    CoaxPort port = FACTORY.createCoaxPort();
    port.setSide(side());
    return add(coaxial(port), centre.get(0));
  }

  /** A 50 ohm connector, on the point of the outline's box that is nearest to a click. */
  public Element edgeLaunch(Artwork artwork, Coordinate near) {
    EdgeLaunch port = FACTORY.createEdgeLaunch();
    port.setLayer(outer());
    return add(
        coaxial(port),
        DistanceOp.nearestPoints(
            artwork.outline().getEnvelope().getBoundary(), Areas.point(near.x, near.y))[0]);
  }

  /** From its signal tip and one of its ground tips. */
  public Element probePort(List<Coordinate> tips) {
    ProbePort port = FACTORY.createProbePort();
    port.setLayer(outer());
    port.setPitch(lengths.text(tips.get(0).distance(tips.get(1))));
    port.setRotation(
        Rewriting.literal((Angle.toDegrees(Angle.angle(tips.get(0), tips.get(1))) + 270) % 180));
    return add(port, tips.get(0));
  }

  /** With the sizes of 0.086 inch semi-rigid cable. */
  private Port coaxial(Coaxial port) {
    port.setInner(lengths.text(0.51));
    port.setOuter(lengths.text(1.68));
    port.setImpedance("50");
    return port;
  }

  private Element add(Port port, Coordinate at) {
    lengths.place(port, at);
    design.getPorts().add(port);
    return port;
  }

  private Side side() {
    return 2 * drawing.copper < Roles.coppers(design).size() ? Side.ABOVE : Side.BELOW;
  }

  private Copper outer() {
    List<String> coppers = Roles.coppers(design);
    return Links.copper(design, coppers.get(side() == Side.ABOVE ? 0 : coppers.size() - 1));
  }

  private Copper copper(int index, String lack) {
    List<String> coppers = Roles.coppers(design);
    if (index >= coppers.size()) {
      throw new DesignException(design.getStack(), lack);
    }
    return Links.copper(design, coppers.get(index));
  }
}
