package org.finlay.readers.board;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Merging;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.design.Circle;
import org.finlay.model.design.Copper;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Effect;
import org.finlay.model.design.Element;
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
final class Tracing {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  /** Two curves that were made of different chords leave areas thinner than this between them. */
  private static final double SLIVER = 3e-4;

  /** Lines with a width are worth this many times the points of their merged edges. */
  private static final double WORTH_OF_PATHS = 1.5;

  private final Notation notation;
  private final Geometry outline;
  private final Consumer<String> warnings;
  private final PreparedGeometry board;
  private final Map<Element, List<Corner>> chords = new IdentityHashMap<>();

  Tracing(Notation notation, Geometry outline, Consumer<String> warnings) {
    this.warnings = warnings;
    this.notation = notation;
    this.outline = outline;
    board = PreparedGeometryFactory.prepare(outline);
  }

  /**
   * The shapes of a layer. Unless that is settled, it becomes a plane if it takes no more points
   * so.
   */
  List<Shape> shapes(Sheet sheet, Copper layer, boolean settled) {
    List<Mark> marks =
        sheet.marks().stream()
            .filter(mark -> mark.bounds().intersects(outline.getEnvelopeInternal()))
            .toList();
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
    List<Shape> shapes = filled(copper, layer.isPlane());
    if (!settled && copper.getArea() > outline.getArea() / 2) {
      List<Shape> gaps = filled(copper, true);
      layer.setPlane(size(gaps) <= size(shapes));
      shapes = layer.isPlane() ? gaps : shapes;
    }
    if (!sheet.negative() && marks.stream().anyMatch(Mark::isStroke)) {
      List<Shape> drawn = asDrawn(marks, layer.isPlane());
      shapes = size(drawn) <= WORTH_OF_PATHS * size(shapes) ? drawn : shapes;
    }
    shapes.forEach(shape -> shape.setLayer(layer));
    return shapes;
  }

  /**
   * Gives a shape its chords again, where its arcs have turned out not to fit. Tells whether it had
   * any.
   */
  boolean unfit(Element shape) {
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
      (whole && (mark.isStroke() || isPad(mark.shape())) ? simple : rest).push(mark);
      if (!mark.dark()) {
        clearings.insert(mark.bounds(), mark);
      }
    }
    Geometry under = Areas.intersection(Merging.image(List.copyOf(rest)), outline);
    PreparedGeometry cover = PreparedGeometryFactory.prepare(under);
    List<Shape> shapes = filled(under, plane);
    for (Mark mark : joined(simple)) {
      Geometry area = mark.area();
      if (!area.isEmpty() && board.intersects(area) && !cover.containsProperly(area)) {
        Shape shape =
            mark.shape() instanceof LineString line
                    && !isPad(area)
                    && (!line.isClosed() || Areas.polygons(area).get(0).getNumInteriorRing() > 0)
                ? path(line, mark.width())
                : shape((Polygon) area.getGeometryN(0));
        shape.setEffect(plane ? Effect.ADD : Effect.AUTO);
        shapes.add(shape);
      }
    }
    return shapes;
  }

  /** Most programs draw each segment of a track on its own. */
  private static List<Mark> joined(Collection<Mark> marks) {
    List<Mark> joined = new ArrayList<>();
    Map<Double, LineMerger> byWidth = new TreeMap<>();
    for (Mark mark : new LinkedHashSet<>(marks)) {
      if (mark.shape() instanceof LineString line && !line.isClosed()) {
        byWidth.computeIfAbsent(mark.width(), width -> new LineMerger()).add(line);
      } else {
        joined.add(mark);
      }
    }
    byWidth.forEach(
        (width, merger) -> {
          for (Object line : merger.getMergedLineStrings()) {
            joined.add(new Mark(true, (LineString) line, width));
          }
        });
    return joined;
  }

  private static boolean isPad(Geometry area) {
    return area.getNumGeometries() == 1
        && area.getGeometryN(0) instanceof Polygon polygon
        && (Fitting.isBox(polygon) || Fitting.disc(polygon).isPresent());
  }

  /** A design's polygon has no holes, so each ring is a shape, and they add and clear by turns. */
  private List<Shape> filled(Geometry copper, boolean plane) {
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
    Fitting.rounded(line, closed).forEach(corner -> points.add(notation.point(corner)));
    chords.put(shape, Fitting.plain(line, closed));
    return shape;
  }

  private static int size(List<Shape> shapes) {
    return shapes.stream().mapToInt(shape -> 1 + shape.eContents().size()).sum();
  }
}
