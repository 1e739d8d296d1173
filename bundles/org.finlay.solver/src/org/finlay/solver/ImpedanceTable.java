package org.finlay.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.finlay.formats.Specification;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.solver.scene.TestCoupon;

/** The lines that leave a board at its ports, each solved alone as a board house's test coupon. */
final class ImpedanceTable {
  /** About what a board house's reflectometer reads. */
  private static final double HERTZ = 1e9;

  /** Copper further from a line than so many thicknesses of the board is left out of its coupon. */
  private static final double REACH = 8;

  /** A line that has copper nearer than so many of its widths to both sides is coplanar. */
  private static final double COPLANAR = 2;

  private ImpedanceTable() {}

  /**
   * One row for each kind of strip or pair. One that cannot be solved has none; solving the design
   * says why.
   */
  static List<Specification.Impedance> of(Artwork artwork) {
    Map<List<Object>, Specification.Impedance> rows = new LinkedHashMap<>();
    for (PortSite port : artwork.ports()) {
      if (port.kind() == PortSite.Kind.LINE
          || port.kind() == PortSite.Kind.PAIR
          || port.kind() == PortSite.Kind.EDGE_LAUNCH) {
        try {
          TestCoupon.of(artwork, port, REACH * artwork.stack().thickness())
              .ifPresent(
                  coupon ->
                      rows.computeIfAbsent(
                          List.of(
                              port.copper(),
                              port.kind() == PortSite.Kind.PAIR,
                              rounded(coupon.width()),
                              rounded(coupon.gap())),
                          key -> row(coupon)));
        } catch (DesignException e) {
          continue;
        }
      }
    }
    return List.copyOf(rows.values());
  }

  private static Specification.Impedance row(TestCoupon coupon) {
    PortSite port = coupon.artwork().ports().get(0);
    StackUp stack = coupon.artwork().stack();
    boolean isOuter =
        Stream.of(true, false)
            .anyMatch(above -> stack.bareCopper(above).equals(OptionalInt.of(port.copper())));
    boolean hasGap = port.kind() == PortSite.Kind.PAIR || coupon.gap() < COPLANAR * coupon.width();
    String kind =
        (port.kind() == PortSite.Kind.PAIR
                ? "Differential "
                : hasGap ? "Coplanar " : "Single-ended ")
            + (isOuter ? "microstrip" : "stripline");
    Design plain = DesignFactory.eINSTANCE.createDesign();
    try (Simulation simulation =
        new Simulation(
            plain,
            coupon.artwork(),
            Anchor.NONE,
            Options.defaults().at(Frequencies.single(HERTZ)),
            Progress.NONE)) {
      return new Specification.Impedance(
          port.copper(),
          kind,
          rounded(coupon.width()),
          hasGap ? OptionalDouble.of(rounded(coupon.gap())) : OptionalDouble.empty(),
          Math.rint(10 * simulation.line(1).get(0).zpiOhm()) / 10);
    }
  }

  private static double rounded(double millimetres) {
    return Math.rint(1e4 * millimetres) / 1e4;
  }
}
