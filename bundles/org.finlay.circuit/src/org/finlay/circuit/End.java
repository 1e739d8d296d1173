package org.finlay.circuit;

import java.util.function.UnaryOperator;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/**
 * Where a wave leaves a block: at a pin, or through an open waveguide.
 *
 * @param outward the direction of a pin; of no length for a waveguide
 * @param across the direction of the voltage over a gap or a waveguide; of no length for a strip
 */
record End(
    String name, PortSite.Kind kind, int copper, Coordinate at, Vector2D outward, Vector2D across)
    implements Terminal<End> {
  static final double TOUCHING = 1e-3;

  /** A pin is on a strip, in the slot of a plane, or between a pair. */
  static End of(Pin pin, Artwork artwork) {
    Coordinate at = new Coordinate(pin.x(), pin.y());
    Vector2D outward = new Vector2D(1, 0).rotate(Math.toRadians(pin.degrees()));
    boolean strip =
        artwork
            .copper()
            .get(pin.copper())
            .covers(Areas.FACTORY.createPoint(outward.multiply(-TOUCHING).translate(at)));
    PortSite.Kind gap =
        artwork.stack().coppers().get(pin.copper()).plane()
            ? PortSite.Kind.GAP
            : PortSite.Kind.PAIR;
    return new End(
        "pin " + pin.name(),
        strip ? PortSite.Kind.LINE : gap,
        pin.copper(),
        at,
        outward,
        strip ? new Vector2D() : upward(outward.rotateByQuarterCircle(1)));
  }

  static End of(Guide guide) {
    return new End(
        "waveguide",
        guide.above() ? PortSite.Kind.GUIDE_ABOVE : PortSite.Kind.GUIDE_BELOW,
        -1,
        new Coordinate(guide.x(), guide.y()),
        new Vector2D(),
        guide.width() >= guide.height() ? new Vector2D(0, 1) : new Vector2D(1, 0));
  }

  boolean isPin() {
    return copper >= 0;
  }

  End moved(AffineTransformation motion) {
    Coordinate there = motion.transform(at, new Coordinate());
    UnaryOperator<Vector2D> turned =
        way -> new Vector2D(there, motion.transform(way.translate(at), new Coordinate()));
    return new End(name, kind, copper, there, turned.apply(outward), turned.apply(across));
  }

  /**
   * -1 where its voltage is the reverse of a port's, whose signal is on the side of greater y or x.
   */
  int sign() {
    return upward(across).dot(across) < 0 ? -1 : 1;
  }

  @Override
  public boolean meets(End other) {
    return isPin()
        && kind == other.kind
        && copper == other.copper
        && at.distance(other.at) < TOUCHING
        && outward.dot(other.outward) < TOUCHING - 1;
  }

  /** A waveguide's port may stand anywhere in it, so there the nearest end is meant. */
  @Override
  public boolean suits(PortSite port) {
    return kind == port.kind()
        && port.mode() == 1
        && (!isPin() || copper == port.copper() && distance(port) < TOUCHING);
  }

  @Override
  public double distance(PortSite port) {
    return at.distance(new Coordinate(port.x(), port.y()));
  }

  @Override
  public String describe() {
    return name + " at " + Numbers.position(at.x, at.y);
  }

  private static Vector2D upward(Vector2D way) {
    return (Math.abs(way.getY()) > TOUCHING ? way.getY() : way.getX()) < 0 ? way.negate() : way;
  }
}
