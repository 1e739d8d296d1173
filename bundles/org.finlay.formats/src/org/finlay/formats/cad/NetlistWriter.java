package org.finlay.formats.cad;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.finlay.formats.Order;
import org.finlay.formats.PartsList;
import org.finlay.formats.Words;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.PortSite;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Writes the IPC-D-356 netlist that a bare board is tested against: its vias, its parts' pads and
 * its ports' lines.
 */
public final class NetlistWriter {
  /** Its lengths are ten-thousandths of an inch, with six digits. */
  private static final double UNIT = 0.00254;

  private static final double LARGEST_MM = 999_999 * UNIT;
  private static final int LONGEST_NAME = 14;

  /**
   * The size of the point on a port's line, and how far in from the board's edge it lies, in
   * millimetres.
   */
  private static final double SPOT = 0.05;

  private final Artwork artwork;
  private final Connectivity connectivity;
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, Integer> ranks = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final StringBuilder aliases = new StringBuilder();
  private final StringBuilder records = new StringBuilder();

  private NetlistWriter(Artwork artwork, Connectivity connectivity) {
    this.artwork = artwork;
    this.connectivity = connectivity;
    used.addAll(artwork.nets());
    connectivity.largestFirst().forEach(conductor -> ranks.put(conductor, ranks.size() + 1));
  }

  /** Empty if the board has nothing to probe, or lies too far from the origin for the format. */
  public static Optional<String> of(Order order, Connectivity connectivity) {
    if (!new Envelope(-LARGEST_MM, LARGEST_MM, -LARGEST_MM, LARGEST_MM).contains(order.extent())) {
      order
          .warnings()
          .accept("the board reaches over 2.5 m from the origin, so it has no IPC-D-356 netlist.");
      return Optional.empty();
    }
    NetlistWriter writer = new NetlistWriter(order.artwork(), connectivity);
    order.artwork().holes().forEach(writer::via);
    PartsList.references(order.artwork())
        .forEach(
            (part, name) ->
                IntStream.range(0, part.pads().size())
                    .forEach(pad -> writer.pad(name, pad + 1, part.pads().get(pad))));
    IntStream.range(0, order.artwork().ports().size()).forEach(writer::port);
    return writer.records.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "P  JOB   "
                + Words.plain(order.name(), 60)
                + "\nP  CODE  00\nP  UNITS CUST 0\nP  DIM   N\nP  VER   IPC D 356A\n"
                + writer.aliases
                + writer.records
                + "999\n");
  }

  /** A buried via cannot be probed, and a blind one only as a pad. */
  private void via(Hole via) {
    int last = artwork.copper().size() - 1;
    boolean isTop = via.end(true) == 0;
    boolean isBottom = via.end(false) == last;
    Coordinate at = new Coordinate(via.x(), via.y());
    if (isTop || isBottom) {
      String net =
          IntStream.rangeClosed(via.upper(), via.lower())
              .mapToObj(copper -> net(copper, at, via.diameter() / 2 - 1e-6))
              .flatMap(Optional::stream)
              .findFirst()
              .orElse("N/C");
      boolean isThrough = isTop && isBottom;
      records
          .append(isThrough ? "317" : "327")
          .append(padded(net, 17))
          .append("VIA        M")
          .append(isThrough ? "D" + digits(via.diameter(), 4) + "P" : "      ");
      place(
          isThrough ? 0 : isTop ? 1 : last + 1,
          at,
          via.lands().pads().getOrDefault(isTop ? 0 : last, via.diameter()),
          0,
          0);
    }
  }

  private void pad(String part, int number, Bridge pad) {
    net(pad.copper(), pad.centre(), 0)
        .ifPresent(
            net -> {
              records
                  .append("327")
                  .append(padded(net, 17))
                  .append(padded(part, 6))
                  .append('-')
                  .append(padded(Integer.toString(number), 11));
              place(pad.copper() + 1, pad.centre(), pad.width(), pad.height(), pad.degrees());
            });
  }

  private void port(int index) {
    PortSite port = artwork.ports().get(index);
    Envelope inside = artwork.outline().getEnvelopeInternal();
    inside.expandBy(-SPOT);
    if ((port.kind() == PortSite.Kind.LINE || port.launch().isPresent())
        && !inside.isNull()
        && (port.copper() == 0 || port.copper() == artwork.copper().size() - 1)) {
      double x = Math.max(inside.getMinX(), Math.min(inside.getMaxX(), port.x()));
      double y = Math.max(inside.getMinY(), Math.min(inside.getMaxY(), port.y()));
      pad("P" + (index + 1), 1, new Bridge(x, y, SPOT, SPOT, 0, port.copper(), port.copper()));
    }
  }

  /** The columns from the layer on. A round pad has no height. */
  private void place(int layer, Coordinate at, double width, double height, double degrees) {
    records
        .append(layer < 10 ? "A0" : "A")
        .append(layer)
        .append(at.x < 0 ? "X-" : "X+")
        .append(digits(at.x, 6))
        .append(at.y < 0 ? "Y-" : "Y+")
        .append(digits(at.y, 6))
        .append('X')
        .append(digits(width, 4))
        .append('Y')
        .append(digits(height, 4))
        .append('R')
        .append(digits(Math.rint(degrees) % 360 * UNIT, 3))
        .append('\n');
  }

  /**
   * Each conductor has a name of its own, since the parts and covers that join some are not on the
   * bare board.
   */
  private Optional<String> net(int copper, Coordinate at, double reach) {
    return connectivity.conductorAt(copper, at, reach).stream()
        .mapToObj(
            conductor ->
                names.computeIfAbsent(
                    conductor, key -> name(connectivity.netAt(copper, at, reach), conductor)))
        .findFirst();
  }

  /** One without a name is numbered by its size, as an import without a netlist does it. */
  private String name(Optional<String> given, int conductor) {
    String name =
        given
            .map(net -> net.replaceAll("[^!-~]", "_"))
            .filter(
                net -> !names.containsValue(net) && !aliases.toString().contains(" " + net + "\n"))
            .orElse("");
    for (int number = ranks.get(conductor); name.isEmpty(); number++) {
      name = used.add("N" + number) ? "N" + number : "";
    }
    if (name.length() <= LONGEST_NAME) {
      return name;
    }
    String alias = "NNAME" + (names.size() + 1);
    aliases.append("P  ").append(padded(alias, 10)).append(' ').append(name).append('\n');
    return alias;
  }

  private static String padded(String text, int width) {
    return text.length() >= width
        ? text.substring(0, width)
        : text + " ".repeat(width - text.length());
  }

  private static String digits(double millimetres, int count) {
    String digits = Long.toString(Math.round(Math.abs(millimetres) / UNIT));
    return digits.length() > count
        ? "9".repeat(count)
        : "0".repeat(count - digits.length()) + digits;
  }
}
