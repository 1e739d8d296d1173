package org.finlay.readers.extraction;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Tag;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Lump;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.readers.board.PadPorts;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Cuts some nets out of a board, with their return paths, their series and shunt parts, ports and a
 * set-up.
 */
public final class Extraction {
  /** In millimetres. */
  public static final double USUAL_MARGIN = 2;

  private static final int MOST_PORTS = 32;

  /**
   * A design that is ready to solve.
   *
   * @param ports a few words on each
   * @param notes what came along, and what was left out
   */
  public record Extracted(
      Design design,
      Artwork artwork,
      List<String> ports,
      List<String> notes,
      List<String> warnings) {}

  private final Artwork artwork;
  private final BoardNets board;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Signal signal;
  private final Window window;
  private final List<Geometry> own;
  private final List<Geometry> others;

  private Extraction(BoardNets board, List<String> nets, double margin) {
    this.board = board;
    artwork = board.artwork();
    signal = Signal.of(artwork, board, nets, notes::add);
    if (signal.shadow().isEmpty()) {
      throw new DesignException(
          Place.DESIGN, "the net " + signal.nets().get(0) + " has no copper of its own.");
    }
    window = new Window(artwork, signal, board.returns(), margin);
    if (artwork.guides().stream()
        .anyMatch(guide -> guide.aperture().intersects(window.outline().getEnvelopeInternal()))) {
      throw new DesignException(
          Place.DESIGN, "a waveguide lies within the margin, and cannot be cut out.");
    }
    own = new ArrayList<>(window.own());
    others = new ArrayList<>(window.others());
  }

  /**
   * The design, or a {@link DesignException}.
   *
   * @param margin how much of the board to keep around the nets, in millimetres
   */
  public static Extracted of(BoardNets board, List<String> nets, double margin) {
    return new Extraction(board, nets, margin).run();
  }

  private Extracted run() {
    Drawing drawing = new Drawing(artwork.stack(), window, warnings::add);
    signal.parts().forEach(this::seat);
    List<String> ports = addPorts(drawing);
    for (int copper = window.first(); copper <= window.last(); copper++) {
      Geometry all = Areas.union(own.get(copper), others.get(copper));
      drawing.addCopper(copper, all, named(copper, all));
    }
    drawing.addHoles();
    signal.parts().forEach(drawing::addPart);
    drawing.design().getSetups().add(PadPorts.setup());
    drawing.design().setDescription(Reuse.description(signal.nets()));
    List<String> dropped =
        IntStream.range(0, own.size())
            .filter(copper -> copper < window.first() || copper > window.last())
            .mapToObj(copper -> artwork.stack().coppers().get(copper).name())
            .toList();
    if (!dropped.isEmpty()) {
      notes.add(
          "A plane shields the nets from these layers, which are left out: "
              + String.join(", ", dropped)
              + ".");
    }
    signal.nets().stream()
        .filter(board::isTied)
        .forEach(
            net ->
                warnings.add(
                    "copper joins "
                        + net
                        + " to a ground or a supply. If that is a filter or a stub, make the margin wide enough to hold all of it."));
    return new Extracted(
        drawing.design(), drawing.flattened(), ports, notes, List.copyOf(warnings));
  }

  /** Makes room for a part: straight copper at both its ends, and none under it. */
  private void seat(Lump part) {
    Bridge bridge = part.bridge();
    int copper = bridge.copper();
    if (copper != bridge.other()) {
      return;
    }
    if (Areas.intersection(artwork.copper().get(copper), bridge.footprint()).getArea()
        > 0.01 * bridge.width() * bridge.height()) {
      warnings.add(
          "the copper that runs under "
              + Signal.name(part)
              + " is cut there, since a part needs a gap.");
    }
    Geometry room =
        new Bridge(
                bridge.x(),
                bridge.y(),
                bridge.width(),
                1.5 * bridge.height(),
                bridge.degrees(),
                copper,
                copper)
            .footprint();
    for (int end = -1; end <= 1; end += 2) {
      Coordinate centre = bridge.end(end, bridge.height() / 8);
      List<Geometry> owner =
          signal.copper().get(copper).intersects(Areas.FACTORY.createPoint(centre)) ? own : others;
      owner.set(
          copper,
          Areas.union(
              owner.get(copper),
              new Bridge(
                      centre.x,
                      centre.y,
                      bridge.height() / 4,
                      bridge.height(),
                      bridge.degrees(),
                      copper,
                      copper)
                  .footprint()));
    }
    Stream.of(own, others)
        .forEach(layers -> layers.set(copper, Areas.difference(layers.get(copper), room)));
  }

  private List<String> addPorts(Drawing drawing) {
    List<Geometry> all =
        IntStream.range(0, own.size())
            .mapToObj(copper -> Areas.union(own.get(copper), others.get(copper)))
            .toList();
    List<Geometry> returns = window.within(board.returns());
    PadPorts pads =
        new PadPorts(
            List.copyOf(own),
            IntStream.range(0, own.size())
                .mapToObj(copper -> grounds(others.get(copper), returns.get(copper)))
                .toList(),
            all,
            window.holes());
    List<String> ports = new ArrayList<>();
    Map<Integer, PadPorts.Site> sites = new TreeMap<>();
    for (Ends.End end : new Ends(board, signal, window.outline().getEnvelopeInternal()).all()) {
      String words =
          (end.name().isEmpty() ? "" : end.name() + ", ")
              + end.net()
              + " at "
              + Numbers.position(end.place().x, end.place().y);
      Optional<PadPorts.Site> site =
          end.isOnSide() ? Optional.empty() : pads.at(end.place(), end.copper());
      if (site.isEmpty() && !end.isOnSide()) {
        warnings.add("there is no ground near " + words + ", so it has no port and is left open.");
        continue;
      }
      ports.add(words);
      drawing.addPort(end, site.map(PadPorts.Site::bridge));
      site.ifPresent(
          found -> {
            sites.put(ports.size(), found);
            for (int tab = 0; tab < found.tabs().size(); tab++) {
              List<Geometry> owner = tab == 0 ? own : others;
              owner.set(end.copper(), Areas.union(owner.get(end.copper()), found.tabs().get(tab)));
            }
          });
    }
    if (ports.isEmpty() || ports.size() > MOST_PORTS) {
      throw new DesignException(
          Place.DESIGN,
          ports.isEmpty()
              ? "the nets have no pad with a ground near it, so there is no place for a port."
              : "the nets have more pads than the limit of " + MOST_PORTS + " ports.");
    }
    checkReturns(sites);
    return ports;
  }

  /** The islands of some simplified copper that are mostly a ground or a supply. */
  private static Geometry grounds(Geometry copper, Geometry returns) {
    return Areas.FACTORY.createMultiPolygon(
        Areas.polygons(copper).stream()
            .filter(
                island -> Areas.intersection(island, returns).getArea() > 0.1 * island.getArea())
            .toArray(Polygon[]::new));
  }

  /** The walls join all planes, which the board itself may do only far away, or not at all. */
  private void checkReturns(Map<Integer, PadPorts.Site> sites) {
    Connectivity inside = window.connectivity();
    sites.keySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                sites.forEach(
                    (port, site) -> {
                      Predicate<Connectivity> joins =
                          copper ->
                              copper
                                  .conductorAt(site.bridge().other(), site.ground(), 0.05)
                                  .equals(
                                      copper.conductorAt(
                                          sites.get(first).bridge().other(),
                                          sites.get(first).ground(),
                                          0.05));
                      if (!joins.test(inside)) {
                        warnings.add(
                            joins.test(board.connectivity())
                                ? "the cut severs the return path between ports "
                                    + first
                                    + " and "
                                    + port
                                    + ": their grounds meet only beyond the margin. The walls join them instead. Widen the margin."
                                : "ports "
                                    + first
                                    + " and "
                                    + port
                                    + " return to copper that the board does not join. The walls join it, as decoupling might.");
                      }
                    }));
  }

  /** The islands that hold the signal's nets, with their names. */
  private List<Mark> named(int copper, Geometry all) {
    List<Mark> marks = new ArrayList<>();
    for (String net : signal.nets().stream().filter(one -> !board.isTied(one)).toList()) {
      for (Polygon island : Areas.polygons(board.copper(Set.of(net)).get(copper))) {
        Areas.polygons(all).stream()
            .filter(island.getInteriorPoint()::intersects)
            .forEach(found -> marks.add(Mark.of(true, found).tagged(Tag.ofNet(net))));
      }
    }
    return marks;
  }
}
