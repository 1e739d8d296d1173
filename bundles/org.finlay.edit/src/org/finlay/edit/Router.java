package org.finlay.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Blueprint;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.KeepOut;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Connection;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Stitching;
import org.finlay.model.design.Variable;
import org.finlay.rules.Rule;
import org.finlay.rules.RuleSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Finds the way of a line between its two pins, clear of all else on its layer and with its fences.
 */
public final class Router {
  private final Design design;
  private final Component line;
  private final Lengths lengths;
  private final Specimen specimen;

  /** From the line's middle to what it passes: the least that the rules allow. */
  private final double reach;

  private Router(Design design, Component line) {
    this.design = design;
    this.line = line;
    lengths = new Lengths(design);
    specimen = Specimen.of(design, line);
    reach =
        specimen.halfWidth()
            + RuleSet.of(design)
                .limit(specimen.artwork().holes().isEmpty() ? Rule.GAP : Rule.HOLE_TO_COPPER);
  }

  /** Whether there are elements, and all are lines between two pins and in no group. */
  public static boolean appliesTo(List<? extends Element> elements) {
    return !elements.isEmpty()
        && elements.stream()
            .allMatch(
                element ->
                    element instanceof Item item
                        && item.eContainer() instanceof Design
                        && Blueprint.runsBetweenPins(item));
  }

  /**
   * Replaces a line's points. It keeps two more half widths from other copper where there is room.
   */
  public static void route(Design design, Component line) {
    new Router(design, line).route();
  }

  /** Whether a line can be drawn, and keeps the rules' distance from all else. */
  static boolean isClear(Design design, Component line) {
    try {
      Router router = new Router(design, line);
      return router.isClear(router.obstacles(router.ends()), router.reach);
    } catch (DesignException e) {
      return false;
    }
  }

  /**
   * Gives lines a new variable as their length. It starts as that of the longest, and the others
   * meander to the side that is clear.
   */
  public static void matchLengths(Design design, List<? extends Element> lines) {
    List<Router> routers =
        lines.stream().map(line -> new Router(design, (Component) line)).toList();
    routers.forEach(Router::giveRadius);
    Variable length = Declarations.addVariable(design);
    length.setName(Attributes.freeName("matched", design.getVariables()));
    length.setDescription("The length of some lines");
    length.setValue(
        new Lengths(design)
            .text(
                Math.ceil(
                        1e4
                            * routers.stream()
                                .mapToDouble(
                                    router ->
                                        router
                                            .drawn()
                                            .orElseThrow(
                                                () ->
                                                    new DesignException(
                                                        router.line,
                                                        "it has a fault. Mend that first."))
                                            .getLength())
                                .max()
                                .orElseThrow())
                    / 1e4));
    routers.forEach(router -> router.meander(length.getName()));
  }

  private void route() {
    String length = line.getLength();
    line.setLength(null);
    line.getPoints().clear();
    boolean mayTighten = line.getBendRadius() == null;
    giveRadius();
    List<Pin> ends = ends();
    Geometry obstacles = obstacles(ends);
    boolean isFound = findsWay(ends, obstacles);
    if (!isFound && mayTighten) {
      line.setBendRadius(lengths.text(Math.ceil(21 * specimen.halfWidth()) / 20));
      isFound = findsWay(ends, obstacles);
    }
    if (!isFound) {
      throw new DesignException(
          line,
          "there is no way between its pins that keeps "
              + Numbers.brief(reach)
              + " mm from its middle to other copper. Make room, or click its corners yourself.");
    }
    if (length != null) {
      meander(length);
    }
  }

  /**
   * First with room to spare, then with enough for a bend to cut its corner, and then with none.
   */
  private boolean findsWay(List<Pin> ends, Geometry obstacles) {
    double radius = lengths.of(line, "bendRadius");
    for (double spare : new double[] {2 * specimen.halfWidth() + 0.3 * radius, 0.3 * radius, 0}) {
      line.getPoints().clear();
      if (!isClear(obstacles, reach + Math.max(0, spare - 0.3 * radius))) {
        through(ends, new Maze(Areas.grown(obstacles, reach + spare), window(ends), radius), radius)
            .forEach(point -> line.getPoints().add(lengths.point(point)));
      }
      if (isClear(obstacles, reach)) {
        return true;
      }
    }
    return false;
  }

  /** A fence must stay a row on the inside of a bend. */
  private void giveRadius() {
    if (line.getBendRadius() == null) {
      line.setBendRadius(
          lengths.text(
              Math.ceil(
                      20 * specimen.halfWidth() * (specimen.artwork().holes().isEmpty() ? 3 : 1.2))
                  / 20));
    }
  }

  /** Tries both sides, with ever more and shallower lobes. */
  private void meander(String length) {
    line.setLength(null);
    Geometry plain =
        drawn().orElseThrow(() -> new DesignException(line, "it has a fault. Mend that first."));
    double extra = new Lengths(design).of(length) - plain.getLength();
    line.setLength(length);
    if (extra < 1e-4) {
      return;
    }
    // What it passes closely already is not the meander's doing.
    Geometry obstacles = Areas.difference(obstacles(ends()), plain.buffer(reach));
    double radius = lengths.of(line, "bendRadius");
    for (int lobes = 1; lobes <= 16; lobes *= 2) {
      for (int side : new int[] {1, -1}) {
        line.setSwing(lengths.text(side * Math.ceil(10 * (extra / 2 / lobes + 2 * radius)) / 10));
        if (isClear(obstacles, reach)) {
          return;
        }
      }
    }
    throw new DesignException(
        line,
        "it has no room for a meander of "
            + Numbers.brief(extra)
            + " mm. That needs a straight side of six times its bend radius, with nothing beside it.");
  }

  /** The pins that it is connected to, that of its own first pin first. */
  private List<Pin> ends() {
    Artwork artwork = Flattening.of(design, fault -> {});
    return line.getConnections().stream()
        .sorted(
            Comparator.comparing(
                Connection::getPin, Comparator.nullsFirst(Comparator.naturalOrder())))
        .map(
            connection ->
                Stream.concat(
                        artwork.poses().stream()
                            .filter(pose -> pose.item() == connection.getTo())
                            .flatMap(pose -> pose.pins().stream())
                            .filter(
                                pin ->
                                    connection.getToPin() == null
                                        || pin.name().equals(connection.getToPin())),
                        artwork.pins().stream()
                            .filter(
                                pin ->
                                    pin.source().origin() == connection.getTo()
                                        && !(connection.getTo() instanceof Connectable)))
                    .findFirst()
                    .orElseThrow(
                        () -> new DesignException(connection, "it is open. Mend that first.")))
        .toList();
  }

  /** Its middle line; empty if it cannot be drawn. */
  private Optional<Geometry> drawn() {
    return Flattening.poses(design).stream()
        .filter(pose -> pose.item() == line)
        .findFirst()
        .map(pose -> Areas.FACTORY.createLineString(pose.route().toArray(Coordinate[]::new)));
  }

  private boolean isClear(Geometry obstacles, double room) {
    return drawn()
        .filter(
            path ->
                path.isSimple()
                    && Areas.intersection(
                                path.buffer(room - 1e-4, 4, BufferParameters.CAP_FLAT), obstacles)
                            .getArea()
                        < 1e-6)
        .isPresent();
  }

  private Envelope window(List<Pin> ends) {
    Envelope window = new Envelope(at(ends.get(0)), at(ends.get(1)));
    window.expandBy(Math.max(window.getDiameter(), 40 * reach));
    return window;
  }

  /**
   * On a signal layer that is copper, and in a plane it is openings. Pours and stitching give way.
   * Near the pins a fenced line shares its neighbours' fences.
   */
  private Geometry obstacles(List<Pin> ends) {
    // Fences that meet are laid out as one, so the line's own holes are known only by leaving it
    // out.
    Design rest = EcoreUtil.copy(design);
    rest.getItems().remove(design.getItems().indexOf(line));
    Artwork artwork = Flattening.of(rest, fault -> {});
    int copper = ends.get(0).copper();
    boolean isPlane = artwork.stack().coppers().get(copper).plane();
    Envelope window = window(ends);
    Geometry shared =
        specimen.artwork().holes().isEmpty()
            ? Areas.union(List.of())
            : leads(ends, 6 * reach, reach + specimen.halfWidth() / 2);
    Predicate<Place> counts =
        source -> !(source.origin() instanceof Pour || source.origin() instanceof Stitching);
    List<Geometry> areas =
        new ArrayList<>(
            List.of(Areas.difference(Areas.FACTORY.toGeometry(window), artwork.outline())));
    artwork.pieces().stream()
        .filter(
            piece ->
                piece.copper() == copper && piece.adds() != isPlane && counts.test(piece.source()))
        .map(Piece::area)
        .forEach(areas::add);
    artwork.keepOuts().stream()
        .filter(zone -> zone.copper() == copper && counts.test(zone.source()))
        .map(KeepOut::area)
        .forEach(areas::add);
    Stream.concat(artwork.holes().stream(), artwork.unplatedHoles().stream())
        .filter(
            hole -> hole.upper() <= copper && copper <= hole.lower() && counts.test(hole.source()))
        .filter(
            hole ->
                !(hole.source().origin() instanceof Component
                    && shared.intersects(Areas.point(hole.x(), hole.y()))))
        .map(hole -> Areas.disc(hole.x(), hole.y(), hole.diameter(), 8))
        .forEach(areas::add);
    Geometry all =
        Areas.union(
            areas.stream().filter(area -> window.intersects(area.getEnvelopeInternal())).toList());
    return Areas.difference(all, leads(ends, specimen.halfWidth(), reach));
  }

  /** A band at each pin, from a little behind it to some way ahead. */
  private Geometry leads(List<Pin> ends, double ahead, double halfWidth) {
    return Areas.union(
        ends.stream()
            .map(
                pin ->
                    new LineSegment(
                            direction(pin).multiply(-specimen.halfWidth()).translate(at(pin)),
                            direction(pin).multiply(ahead).translate(at(pin)))
                        .toGeometry(Areas.FACTORY)
                        .buffer(halfWidth, 1, BufferParameters.CAP_FLAT))
            .toList());
  }

  /**
   * The points to store. A line goes straight on from its pin until it is abreast of the nearest
   * point. So a first corner at right angles is left to that, and follows when the pin moves.
   */
  private static List<Coordinate> through(List<Pin> ends, Maze maze, double radius) {
    List<Coordinate> leads =
        ends.stream()
            .map(
                pin ->
                    IntStream.range(4, 40)
                        .mapToObj(i -> direction(pin).multiply(i * radius / 2).translate(at(pin)))
                        .filter(maze::isFree)
                        .findFirst()
                        .orElse(at(pin)))
            .toList();
    List<Coordinate> way =
        new ArrayList<>(
            maze.way(leads.get(0), direction(ends.get(0)), leads.get(1), direction(ends.get(1))));
    if (way.isEmpty()) {
      return way;
    }
    way.add(0, at(ends.get(0)));
    way.add(at(ends.get(1)));
    List<Coordinate> path =
        List.of(
            DouglasPeuckerSimplifier.simplify(
                    Areas.FACTORY.createLineString(way.toArray(Coordinate[]::new)), 1e-6)
                .getCoordinates());
    List<Coordinate> corners = path.subList(1, path.size() - 1);
    List<Coordinate> points = new ArrayList<>(corners);
    for (int end = 0; end < 2 && corners.size() > 1; end++) {
      int own = end * (corners.size() - 1);
      LineSegment next = new LineSegment(corners.get(own), corners.get(own + 1 - 2 * end));
      if (Math.abs(direction(ends.get(end)).dot(new Vector2D(next.p0, next.p1))) < 1e-6) {
        points.set(own, next.midPoint());
      }
    }
    return points.stream().distinct().toList();
  }

  private static Coordinate at(Pin pin) {
    return new Coordinate(pin.x(), pin.y());
  }

  static Vector2D direction(Pin pin) {
    return new Vector2D(1, 0).rotate(Math.toRadians(pin.degrees()));
  }
}
