package org.finlay.layout.artwork;

import java.util.Optional;
import java.util.OptionalDouble;
import org.finlay.model.Place;

/**
 * A port as it was placed.
 *
 * @param copper the layer of a port on the board's side
 * @param width of the window in which the mode is sought; empty for as wide as there is room
 * @param offset how far inward the reference plane lies
 * @param ohms the reference impedance; empty for the mode's own
 * @param mode which of its line's modes it has, from 1
 * @param bridge what a lumped port spans, or where a probe's signal tip stands
 */
public record PortSite(
    Kind kind,
    double x,
    double y,
    int copper,
    OptionalDouble width,
    double offset,
    OptionalDouble ohms,
    int mode,
    Optional<Bridge> bridge,
    Optional<Launch> launch,
    Place source) {
  /** What the port feeds. */
  public enum Kind {
    /** A strip against the ground above or below it. */
    LINE,
    /** A slot between two conductors. */
    GAP,
    /** The odd mode of the pair of strips to either side. */
    PAIR,
    /** The even mode of such a pair. */
    COMMON,
    GUIDE_ABOVE,
    GUIDE_BELOW,
    LUMPED,
    COAX_ABOVE,
    COAX_BELOW,
    /** A coaxial connector on a side of the board. */
    EDGE_LAUNCH,
    PROBE
  }

  /** A lumped port of some resistance. */
  public static PortSite lumped(Bridge bridge, double ohms, Place source) {
    return new PortSite(
        Kind.LUMPED,
        bridge.x(),
        bridge.y(),
        bridge.copper(),
        OptionalDouble.empty(),
        0,
        OptionalDouble.of(ohms),
        1,
        Optional.of(bridge),
        Optional.empty(),
        source);
  }

  /** Its coaxial line, if it has one. */
  public Optional<Launch.Coax> coax() {
    return launch.filter(Launch.Coax.class::isInstance).map(Launch.Coax.class::cast);
  }

  /** Whether it is a wave port on lines that end on a side of the board. */
  public boolean isOnSide() {
    return kind == Kind.LINE || kind == Kind.GAP || kind == Kind.PAIR || kind == Kind.COMMON;
  }
}
