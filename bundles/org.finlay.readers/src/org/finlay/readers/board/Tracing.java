package org.finlay.readers.board;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Merging;
import org.finlay.formats.geometry.Tag;
import org.finlay.layout.Flattening;
import org.finlay.layout.FlatteningCache;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Nearby;
import org.finlay.model.DesignException;
import org.finlay.model.design.Circle;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cutout;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.DrawingLayer;
import org.finlay.model.design.Effect;
import org.finlay.model.design.Element;
import org.finlay.model.design.Mask;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Path;
import org.finlay.model.design.PathEnd;
import org.finlay.model.design.Point;
import org.finlay.model.design.Rectangle;
import org.finlay.model.design.Shape;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** Turns a sheet's copper into few shapes that are easy to edit. */
public final class Tracing {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  /** Two curves that were made of different chords leave areas thinner than this between them. */
  private static final double SLIVER = 3e-4;

  private static final Geometry NOWHERE = Areas.FACTORY.createPoint();

  /** Lines with a width are worth this many times the points of their merged edges. */
  private static final double WORTH_OF_PATHS = 1.5;

  /** With more lines than this, merging them to see what that saves would take long. */
  private static final int MANY_LINES = 300;

  /** A ring with more points is a pour, whose arcs are not worth seeking. */
  private static final int MOST_FITTED = 2000;

  private final Notation notation;
  private final Geometry outline;
  private final Consumer<String> warnings;
  private final PreparedGeometry board;
  private final Map<Element, List<Corner>> chords = new IdentityHashMap<>();

  private final Map<Shape, String> parts = new IdentityHashMap<>();

  public Tracing(Notation notation, Geometry outline, Consumer<String> warnings) {
    this.warnings = warnings;
    this.notation = notation;
    this.outline = outline;
    board = PreparedGeometryFactory.prepare(outline);
  }

  /**
   * The shapes of a layer. Unless that is settled, it becomes a plane if it takes no more points
   * so.
   */
  List<Shape> shapes(Sheet sheet, List<Mark> all, Copper layer, boolean settled) {
    List<Mark> marks = near(all);
    if (!sheet.negative()
        && (marks.stream()
                .anyMatch(
                    mark -> mark.tag().isPad() || mark.isStroke() && !mark.tag().net().isEmpty())
            || marks.stream().filter(Mark::isStroke).count() > MANY_LINES)) {
      return on(layer, asDrawn(marks, layer.isPlane()));
    }
    Geometry image = Merging.image(marks);
    Geometry copper =
        sheet.negative() ? Areas.difference(outline, image) : Areas.intersection(image, outline);
    if (!Areas.polygons(copper).stream()
        .allMatch(
            piece ->
                isThick(piece)
                    && Areas.rings(piece).stream()
                        .map(Areas.FACTORY::createPolygon)
                        .allMatch(Tracing::isThick))) {
      warnings.accept(sheet.say("copper and gaps that are under 0.3 um wide may be left out."));
    }
    List<Shape> shapes = merged(copper, marks, layer, settled);
    if (!sheet.negative() && marks.stream().anyMatch(Mark::isStroke)) {
      List<Shape> drawn = asDrawn(marks, layer.isPlane());
      shapes = size(drawn) <= WORTH_OF_PATHS * size(shapes) ? drawn : shapes;
    }
    return on(layer, shapes);
  }

  /**
   * Those of some copper that has been merged, and whose nets some marks give. The layer may become
   * a plane.
   */
  public List<Shape> areas(Geometry copper, List<Mark> named, Copper layer) {
    return on(layer, merged(copper, named, layer, false));
  }

  /** Some areas without holes, which add copper whatever the layer is. */
  List<Shape> added(List<Geometry> areas, Copper layer) {
    List<Shape> shapes = areas.stream().map(area -> shape((Polygon) area)).toList();
    shapes.forEach(shape -> shape.setEffect(Effect.ADD));
    return on(layer, shapes);
  }

  /** Gives the design an outline, and a cut-out for each hole in it. */
  public void outline(Polygon board) {
    Outline drawn = FACTORY.createOutline();
    Envelope box = board.getEnvelopeInternal();
    if (Fitting.isBox(Areas.FACTORY.createPolygon(board.getExteriorRing()))) {
      notation.at(drawn, box.centre().x, box.centre().y).setWidth(notation.length(box.getWidth()));
      drawn.setHeight(notation.length(box.getHeight()));
    } else {
      Fitting.plain(board.getExteriorRing(), true)
          .forEach(corner -> drawn.getPoints().add(notation.point(corner)));
    }
    notation.design().setOutline(drawn);
    for (LinearRing ring : Areas.rings(board).subList(1, 1 + board.getNumInteriorRing())) {
      Cutout cutout = FACTORY.createCutout();
      Fitting.plain(ring, true).forEach(corner -> cutout.getPoints().add(notation.point(corner)));
      notation.design().getItems().add(cutout);
    }
  }

  /** The openings of a mask. */
  List<Shape> openings(Sheet sheet, Mask mask) {
    List<Shape> shapes =
        asDrawn(near(sheet.marks()).stream().map(mark -> mark.tagged(Tag.NONE)).toList(), false);
    // A mask starts full, so what takes from an opening adds to it.
    shapes.forEach(
        shape -> shape.setEffect(shape.getEffect() == Effect.CLEAR ? Effect.ADD : Effect.AUTO));
    return on(mask, shapes);
  }

  /** The footprint that a shape belongs to; empty if there is none. */
  String partOf(Shape shape) {
    return parts.getOrDefault(shape, "");
  }

  private List<Mark> near(List<Mark> marks) {
    return marks.stream()
        .filter(mark -> mark.bounds().intersects(outline.getEnvelopeInternal()))
        .toList();
  }

  private static List<Shape> on(DrawingLayer layer, List<Shape> shapes) {
    shapes.forEach(shape -> shape.setLayer(layer));
    return shapes;
  }

  private List<Shape> merged(Geometry copper, List<Mark> marks, Copper layer, boolean settled) {
    List<Shape> shapes = filled(copper, layer.isPlane(), marks);
    List<String> nets =
        marks.stream()
            .map(mark -> mark.tag().net())
            .filter(net -> !net.isEmpty())
            .distinct()
            .toList();
    // A plane has one net, for all its islands.
    if (!settled
        && copper.getArea() > outline.getArea() / 2
        && (nets.isEmpty() || nets.size() == 1 && copper.getNumGeometries() == 1)) {
      List<Shape> gaps = filled(copper, true, marks);
      if (size(gaps) <= size(shapes)) {
        layer.setPlane(true);
        layer.setNet(nets.stream().findFirst().orElse(null));
        return gaps;
      }
    }
    return shapes;
  }

  /** The design's artwork, once the shapes whose arcs do not fit have been mended. */
  public Artwork flattened(FlatteningCache cache) {
    List<DesignException> faults = new ArrayList<>();
    Artwork artwork = Flattening.of(notation.design(), faults::add, cache);
    Set<Element> mended = new HashSet<>();
    for (DesignException fault : faults) {
      Element origin = fault.problem().place().origin();
      Element shape = origin != null && origin.eContainer() instanceof Shape whole ? whole : origin;
      if (!mended.contains(shape) && !unfit(shape)) {
        throw fault;
      }
      mended.add(shape);
    }
    return faults.isEmpty() ? artwork : flattened(cache);
  }

  /**
   * Gives a shape its chords again, where its arcs have turned out not to fit. Tells whether it had
   * any.
   */
  private boolean unfit(Element shape) {
    List<Corner> plain = chords.remove(shape);
    if (plain != null) {
      List<Point> points =
          shape instanceof Path path
              ? path.getPoints()
              : ((org.finlay.model.design.Polygon) shape).getPoints();
      points.clear();
      plain.forEach(corner -> points.add(notation.point(corner)));
    }
    return plain != null;
  }

  /** Lines and simple pads stay what they are, on top of the rest. */
  private List<Shape> asDrawn(List<Mark> marks, boolean plane) {
    Quadtree clearings = new Quadtree();
    Deque<Mark> rest = new ArrayDeque<>();
    Deque<Mark> simple = new ArrayDeque<>();
    for (int i = marks.size() - 1; i >= 0; i--) {
      Mark mark = marks.get(i);
      List<?> near = clearings.query(mark.bounds());
      boolean whole =
          mark.dark()
              && near.stream()
                  .map(Mark.class::cast)
                  .noneMatch(
                      later ->
                          later.bounds().intersects(mark.bounds())
                              && later
                                  .shape()
                                  .isWithinDistance(
                                      mark.shape(), (later.width() + mark.width()) / 2));
      (whole
                  && (mark.isStroke()
                      || isPad(mark.shape())
                      || mark.tag().isPad() && isSolid(mark.shape()))
              ? simple
              : rest)
          .push(mark);
      if (!mark.dark()) {
        clearings.insert(mark.bounds(), mark);
      }
    }
    Geometry under = Areas.intersection(Merging.image(List.copyOf(rest)), outline);
    PreparedGeometry cover = PreparedGeometryFactory.prepare(under);
    List<Shape> shapes = filled(under, plane, List.copyOf(rest));
    for (Mark mark : joined(simple)) {
      // What has a net or a part is worth keeping even inside a pour.
      boolean isLine =
          mark.shape() instanceof LineString line
              && !line.isClosed()
              && line.getLength() > mark.width() / 10
              && mark.width() > SLIVER;
      Geometry area = isLine ? mark.shape() : mark.area();
      if (!area.isEmpty()
          && (board.intersects(area) || board.intersects(mark.area()))
          && (!mark.tag().equals(Tag.NONE)
              || !cover.containsProperly(area)
              || !cover.containsProperly(mark.area()))) {
        Shape shape =
            mark.shape() instanceof LineString line
                    && (isLine
                        || !isPad(area)
                            && (!line.isClosed()
                                || Areas.polygons(area).get(0).getNumInteriorRing() > 0))
                ? path(line, mark.width())
                : shape((Polygon) area.getGeometryN(0));
        shape.setEffect(plane ? Effect.ADD : Effect.AUTO);
        shape.setNet(mark.tag().net().isEmpty() ? null : mark.tag().net());
        parts.put(shape, mark.tag().part());
        shapes.add(shape);
      }
    }
    return shapes;
  }

  /** Most programs draw each segment of a track on its own. */
  private static List<Mark> joined(Collection<Mark> marks) {
    List<Mark> joined = new ArrayList<>();
    Map<Mark, LineMerger> byPen = new LinkedHashMap<>();
    for (Mark mark : new LinkedHashSet<>(marks)) {
      if (mark.shape() instanceof LineString line && !line.isClosed()) {
        byPen
            .computeIfAbsent(
                new Mark(true, NOWHERE, mark.width(), mark.tag()), pen -> new LineMerger())
            .add(line);
      } else {
        joined.add(mark);
      }
    }
    byPen.forEach(
        (pen, merger) -> {
          for (Object line : merger.getMergedLineStrings()) {
            joined.add(new Mark(true, (LineString) line, pen.width(), pen.tag()));
          }
        });
    return joined;
  }

  private static boolean isSolid(Geometry area) {
    return area.getNumGeometries() == 1
        && area.getGeometryN(0) instanceof Polygon polygon
        && polygon.getNumInteriorRing() == 0
        && isThick(polygon);
  }

  private static boolean isPad(Geometry area) {
    return area.getNumGeometries() == 1
        && area.getGeometryN(0) instanceof Polygon polygon
        && (Fitting.isBox(polygon) || Fitting.disc(polygon).isPresent());
  }

  /** A design's polygon has no holes, so each ring is a shape, and they add and clear by turns. */
  private List<Shape> filled(Geometry copper, boolean plane, List<Mark> marks) {
    Nearby<Mark> named =
        new Nearby<>(
            marks.stream().filter(mark -> mark.dark() && !mark.tag().net().isEmpty()).toList(),
            Mark::bounds);
    List<Polygon> polygons =
        Areas.polygons(plane ? Areas.difference(outline, copper) : copper).stream()
            .filter(Tracing::isThick)
            .toList();
    STRtree holes = new STRtree();
    for (Polygon polygon : polygons) {
      Areas.rings(polygon).stream()
          .skip(1)
          .forEach(
              ring ->
                  holes.insert(
                      ring.getEnvelopeInternal(),
                      PreparedGeometryFactory.prepare(Areas.FACTORY.createPolygon(ring))));
    }
    SortedMap<Long, List<Shape>> byDepth = new TreeMap<>();
    for (Polygon polygon : polygons) {
      Geometry inner = polygon.getInteriorPoint();
      List<?> near = holes.query(inner.getEnvelopeInternal());
      long depth =
          2 * near.stream().filter(hole -> ((PreparedGeometry) hole).intersects(inner)).count();
      for (LinearRing ring : Areas.rings(polygon)) {
        boolean shell = ring == polygon.getExteriorRing();
        if (isThick(Areas.FACTORY.createPolygon(ring))) {
          Shape shape = shape(Areas.FACTORY.createPolygon(ring));
          shape.setEffect(shell ? Effect.AUTO : plane ? Effect.ADD : Effect.CLEAR);
          if (shell && !plane) {
            named.around(inner.getCoordinate(), 0).stream()
                .filter(mark -> mark.covers(inner.getCoordinate()))
                .findFirst()
                .ifPresent(mark -> shape.setNet(mark.tag().net()));
          }
          byDepth.computeIfAbsent(depth + (shell ? 0 : 1), key -> new ArrayList<>()).add(shape);
        }
      }
    }
    return byDepth.values().stream()
        .flatMap(List::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean isThick(Polygon polygon) {
    return 2 * polygon.getArea() > SLIVER * polygon.getLength();
  }

  private Shape shape(Polygon area) {
    Envelope box = area.getEnvelopeInternal();
    if (Fitting.isBox(area)) {
      Rectangle rectangle = notation.at(FACTORY.createRectangle(), box.centre().x, box.centre().y);
      rectangle.setWidth(notation.length(box.getWidth()));
      rectangle.setHeight(notation.length(box.getHeight()));
      return rectangle;
    }
    Optional<Fitting.Disc> disc = Fitting.disc(area);
    if (disc.isPresent()) {
      Circle circle = notation.at(FACTORY.createCircle(), disc.get().x(), disc.get().y());
      circle.setDiameter(notation.length(disc.get().diameter()));
      return circle;
    }
    org.finlay.model.design.Polygon polygon = FACTORY.createPolygon();
    return follow(polygon, polygon.getPoints(), area.getExteriorRing(), true);
  }

  private Shape path(LineString line, double width) {
    Path path = FACTORY.createPath();
    path.setWidth(notation.length(width));
    path.setEnds(PathEnd.ROUND);
    return follow(path, path.getPoints(), line, false);
  }

  private Shape follow(Shape shape, List<Point> points, LineString line, boolean closed) {
    (line.getNumPoints() > MOST_FITTED
            ? Fitting.plain(line, closed)
            : Fitting.rounded(line, closed))
        .forEach(corner -> points.add(notation.point(corner)));
    chords.put(shape, Fitting.plain(line, closed));
    return shape;
  }

  private static int size(List<Shape> shapes) {
    return shapes.stream().mapToInt(shape -> 1 + shape.eContents().size()).sum();
  }
}
