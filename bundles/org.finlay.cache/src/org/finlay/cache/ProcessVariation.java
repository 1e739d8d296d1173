package org.finlay.cache;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * One way in which fabrication makes a board depart from its artwork.
 *
 * @param layers the names of those that it concerns; for a waveguide, its side
 * @param axis of a shift: 0 for x and 1 for y
 * @param amount in millimetres, or of the permittivity
 */
public record ProcessVariation(Kind kind, List<String> layers, int axis, double amount) {
  private static final double TOUCHING = 1e-5;

  /** The steps that scatter. */
  public enum Kind {
    /** Each edge of the copper draws back. */
    ETCHING,
    /** All holes shift together. */
    DRILL,
    /** One layer's copper shifts. */
    REGISTRATION,
    /** The waveguides of one cover shift. */
    WAVEGUIDE,
    THICKNESS,
    PERMITTIVITY;

    /** As a tolerance names it. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean shifts() {
      return this == DRILL || this == REGISTRATION || this == WAVEGUIDE;
    }
  }

  public ProcessVariation times(double factor) {
    return new ProcessVariation(kind, layers, axis, factor * amount);
  }

  public Artwork applied(Artwork board) {
    return new Artwork(
        kind == Kind.THICKNESS || kind == Kind.PERMITTIVITY
            ? restacked(board.stack())
            : board.stack(),
        board.outline(),
        IntStream.range(0, board.copper().size()).mapToObj(layer -> copper(board, layer)).toList(),
        board.pieces(),
        board.holes().stream().map(this::drilled).toList(),
        board.unplatedHoles().stream().map(this::drilled).toList(),
        board.lumps(),
        board.keepOuts(),
        board.guides().stream()
            .map(guide -> mounted(guide, board.outline().getEnvelopeInternal()))
            .toList(),
        board.pins(),
        board.ports().stream().map(port -> fed(port, board)).toList(),
        board.warnings(),
        board.cuts(),
        board.prints(),
        board.labels(),
        board.poses(),
        board.additions());
  }

  private double along(int direction) {
    return direction == axis ? amount : 0;
  }

  private boolean concerns(Kind step, Artwork board, int copper) {
    return kind == step && layers.contains(board.stack().coppers().get(copper).name());
  }

  /** A lumped part or port keeps its size, and so the copper that it touches stays as it is. */
  private Geometry copper(Artwork board, int layer) {
    Geometry drawn = board.copper().get(layer);
    if (!concerns(Kind.ETCHING, board, layer) && !concerns(Kind.REGISTRATION, board, layer)) {
      return drawn;
    }
    Geometry made =
        kind == Kind.ETCHING ? etched(drawn, board.outline()) : shifted(drawn, board.outline());
    Geometry pads =
        Areas.union(
            Stream.concat(
                    board.bridges().stream(),
                    board.additions().parts().stream().flatMap(part -> part.pads().stream()))
                .filter(bridge -> bridge.copper() == layer || bridge.other() == layer)
                .map(bridge -> grown(bridge.footprint(), 2 * Math.abs(amount) + 0.002))
                .toList());
    return pads.isEmpty()
        ? made
        : Areas.union(List.of(Areas.difference(made, pads), Areas.intersection(drawn, pads)));
  }

  /** It is the gaps that grow, so that copper still reaches the board's edge where it did. */
  private Geometry etched(Geometry drawn, Geometry outline) {
    return amount > 0
        ? Areas.difference(drawn, grown(Areas.difference(outline, drawn), amount))
        : Areas.intersection(grown(drawn, -amount), outline);
  }

  private static Geometry grown(Geometry area, double distance) {
    BufferParameters sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    sharp.setSimplifyFactor(0);
    return BufferOp.bufferOp(area, distance, sharp);
  }

  private Geometry shifted(Geometry drawn, Geometry outline) {
    Geometry moved = drawn.copy();
    Geometry edge = outline.getBoundary();
    moved.apply((CoordinateFilter) point -> point.setCoordinate(shifted(point, edge)));
    moved.geometryChanged();
    return Areas.intersection(GeometryFixer.fix(moved), outline);
  }

  /** The board is cut out afterwards, so a point on its edge can only slide along that. */
  private Coordinate shifted(Coordinate point, Geometry edge) {
    Coordinate moved = new Coordinate(point.x + along(0), point.y + along(1));
    Predicate<Coordinate> onEdge =
        at -> edge.isWithinDistance(Areas.FACTORY.createPoint(at), TOUCHING);
    boolean corner =
        Arrays.stream(edge.getCoordinates()).anyMatch(own -> own.distance(point) < TOUCHING);
    return corner || onEdge.test(point) && !onEdge.test(moved) ? point : moved;
  }

  private PortSite fed(PortSite port, Artwork board) {
    if (!port.isOnSide() || !concerns(Kind.REGISTRATION, board, port.copper())) {
      return port;
    }
    Coordinate at = shifted(new Coordinate(port.x(), port.y()), board.outline().getBoundary());
    return new PortSite(
        port.kind(),
        at.x,
        at.y,
        port.copper(),
        port.width(),
        port.offset(),
        port.ohms(),
        port.mode(),
        port.bridge(),
        port.launch(),
        port.source());
  }

  private Hole drilled(Hole hole) {
    return kind != Kind.DRILL
        ? hole
        : new Hole(
            hole.x() + along(0),
            hole.y() + along(1),
            hole.diameter(),
            hole.upper(),
            hole.lower(),
            hole.source(),
            hole.net(),
            hole.lands());
  }

  /** A channel that runs out of the board has no end there to shift. */
  private Guide mounted(Guide guide, Envelope board) {
    Envelope own = guide.aperture();
    double room =
        axis == 0
            ? Math.min(own.getMinX() - board.getMinX(), board.getMaxX() - own.getMaxX())
            : Math.min(own.getMinY() - board.getMinY(), board.getMaxY() - own.getMaxY());
    return kind != Kind.WAVEGUIDE || !layers.contains(side(guide)) || room < TOUCHING
        ? guide
        : new Guide(
            guide.above(),
            guide.x() + along(0),
            guide.y() + along(1),
            guide.width(),
            guide.height(),
            guide.filling(),
            guide.length(),
            guide.source());
  }

  public static String side(Guide guide) {
    return guide.above() ? "above" : "below";
  }

  private StackUp restacked(StackUp stack) {
    List<StackLayer> all = stack.layers();
    Deque<StackLayer> made = new ArrayDeque<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      StackLayer layer = all.get(i);
      double bottom = made.isEmpty() ? 0 : made.peek().top();
      double top =
          bottom
              + layer.thickness()
              + (kind == Kind.THICKNESS && layers.contains(layer.name()) ? amount : 0);
      if (top <= bottom && layer.thickness() > 0) {
        throw new DesignException(
            Place.DESIGN, "the tolerance leaves layer " + layer.name() + " no thickness.");
      }
      List<StackLayer> around = all.subList(Math.max(0, i - 1), Math.min(all.size(), i + 2));
      made.push(
          layer instanceof CopperLayer copper
              ? new CopperLayer(
                  layer.name(),
                  bottom,
                  top,
                  copper.material(),
                  material(copper.fill(), around),
                  copper.plane(),
                  copper.section())
              : new DielectricLayer(
                  layer.name(),
                  bottom,
                  top,
                  material(((DielectricLayer) layer).material(), List.of(layer))));
    }
    return new StackUp(
        List.copyOf(made),
        stack.metalAbove(),
        stack.metalBelow(),
        stack.housing(),
        stack.finishing());
  }

  /** A material changes if it is that of one of some layers, which this variation concerns. */
  private DielectricMaterial material(DielectricMaterial own, List<StackLayer> sources) {
    if (kind != Kind.PERMITTIVITY
        || sources.stream()
            .noneMatch(
                layer ->
                    layers.contains(layer.name())
                        && layer instanceof DielectricLayer source
                        && source.material().equals(own))) {
      return own;
    }
    if (own.permittivity() + amount < 1) {
      throw new DesignException(
          Place.DESIGN, "the tolerance takes the permittivity of " + own.name() + " below 1.");
    }
    return own.denserBy(amount);
  }
}
