package org.finlay.circuit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.Links;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Port;
import org.finlay.model.design.PortKind;
import org.finlay.model.design.Side;
import org.finlay.model.design.WavePort;
import org.finlay.model.design.WaveguidePort;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/**
 * One component alone on a board of its own, with a port at each pin and in each open waveguide.
 */
public final class Coupon {
  /** Half the side of a board that holds any component, in millimetres. */
  private static final double AMPLE = 1e4;

  private final Design design;
  private final List<End> ends = new ArrayList<>();
  private final Envelope drawn = new Envelope();
  private final AffineTransformation back;

  /**
   * Takes the variables, the stack and the set-ups from a design. The component must stand at the
   * origin.
   */
  public Coupon(Design whole, Component component) {
    design = EcoreUtil.copy(whole);
    design.getItems().clear();
    design.getPorts().clear();
    Component own = EcoreUtil.copy(component);
    design.getItems().add(own);
    outline(new Envelope(-AMPLE, AMPLE, -AMPLE, AMPLE));
    Artwork artwork = Flattening.of(design);
    double degrees =
        artwork.pins().stream()
            .mapToDouble(pin -> Math.IEEEremainder(pin.degrees(), 90))
            .findFirst()
            .orElse(0);
    back = new AffineTransformation();
    if (Math.abs(degrees) > 1e-6) {
      back.rotate(Math.toRadians(degrees));
      own.setRotation(-degrees + " deg");
      artwork = Flattening.of(design);
    }
    board(artwork);
  }

  /**
   * Whether each pin is on a side of its board, facing out, with all of the component behind it.
   */
  boolean takesPorts() {
    return ends.stream()
        .filter(End::isPin)
        .allMatch(
            end ->
                Math.abs(end.outward().getX() * end.outward().getY()) < 1e-6
                    && end.outward().dot(new Vector2D(end.at(), drawn.centre()))
                            + (Math.abs(end.outward().getX()) * drawn.getWidth()
                                    + Math.abs(end.outward().getY()) * drawn.getHeight())
                                / 2
                        < End.TOUCHING);
  }

  /** Its ports are its pins in the order of their drawing, and then its waveguides. */
  public Design design() {
    return design;
  }

  /** In the component's own coordinates. */
  List<End> ends() {
    return ends.stream().map(end -> end.moved(back)).toList();
  }

  private void board(Artwork artwork) {
    artwork.pins().forEach(pin -> ends.add(End.of(pin, artwork)));
    artwork.guides().stream()
        .filter(guide -> guide.length().isEmpty())
        .forEach(guide -> ends.add(End.of(guide)));
    artwork.pieces().stream()
        .map(piece -> piece.area().getEnvelopeInternal())
        .forEach(drawn::expandToInclude);
    artwork.holes().forEach(hole -> drawn.expandToInclude(hole.x(), hole.y()));
    artwork.guides().forEach(guide -> drawn.expandToInclude(guide.aperture()));
    ends.forEach(end -> drawn.expandToInclude(end.at()));
    if (drawn.isNull()) {
      return;
    }
    // A fence needs room for its vias alone. A strip's field reaches some thicknesses further.
    double margin = artwork.holes().stream().mapToDouble(Hole::diameter).max().orElse(0);
    if (ends.stream()
            .anyMatch(end -> end.kind() == PortSite.Kind.LINE || end.kind() == PortSite.Kind.PAIR)
        || margin == 0) {
      margin += 6 * artwork.stack().thickness();
    }
    outline(
        new Envelope(
            drawn.getMinX() - (faces(-1, 0) ? 0 : margin),
                drawn.getMaxX() + (faces(1, 0) ? 0 : margin),
            drawn.getMinY() - (faces(0, -1) ? 0 : margin),
                drawn.getMaxY() + (faces(0, 1) ? 0 : margin)));
    ends.forEach(end -> design.getPorts().add(port(end, artwork)));
  }

  private boolean faces(int x, int y) {
    return ends.stream().anyMatch(end -> end.outward().dot(new Vector2D(x, y)) > 0.9);
  }

  private void outline(Envelope box) {
    Outline outline = DesignFactory.eINSTANCE.createOutline();
    outline.setX(millimetres(box.centre().x));
    outline.setY(millimetres(box.centre().y));
    outline.setWidth(millimetres(box.getWidth()));
    outline.setHeight(millimetres(box.getHeight()));
    design.setOutline(outline);
  }

  private Port port(End end, Artwork artwork) {
    Port port;
    if (end.isPin()) {
      WavePort wave = DesignFactory.eINSTANCE.createWavePort();
      wave.setLayer(Links.copper(design, artwork.stack().coppers().get(end.copper()).name()));
      wave.setKind(
          switch (end.kind()) {
            case GAP -> PortKind.SLOT;
            case PAIR -> PortKind.PAIR;
            default -> PortKind.LINE;
          });
      port = wave;
    } else {
      WaveguidePort guide = DesignFactory.eINSTANCE.createWaveguidePort();
      guide.setSide(end.kind() == PortSite.Kind.GUIDE_ABOVE ? Side.ABOVE : Side.BELOW);
      port = guide;
    }
    port.setX(millimetres(end.at().x));
    port.setY(millimetres(end.at().y));
    return port;
  }

  private static String millimetres(double value) {
    return Math.rint(value * 1e9) / 1e9 + " mm";
  }
}
