package org.finlay.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.linalg.sparse.DisjointSets;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Point;
import org.finlay.model.design.Polygon;
import org.finlay.model.design.Rectangle;
import org.finlay.model.design.Shape;
import org.finlay.model.design.Variable;
import org.finlay.model.design.Vary;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.hipparchus.util.CombinatoricsUtils;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/**
 * Lets a search move the edges of rectangles and polygons, as "edges(patch)" or "edges(patch, 1,
 * 3)" in place of a variable. Each edge's outward offset is a Bézier curve, so it is smooth, and
 * stays within the bounds of its control values. Those become variables of a copy of the design.
 */
public final class FreeEdges {
  private static final Pattern FORM =
      Pattern.compile("\\s*edges\\s*\\(\\s*([^,]*?)\\s*((?:,\\s*\\d{1,4}\\s*)*)\\)\\s*");
  private static final String PREFIX = "freeEdge_";
  private static final int CONTROLS = 4;
  private static final int CHORDS = 6;

  /**
   * Edges that meet at a smaller sine are one curve, whose corner moves along their mean normal.
   */
  private static final double SMOOTH = 0.3;

  /** In millimetres. */
  private static final double SAME = 1e-5;

  /** An edge of a shape, in the design's unit. Its outward normal is of length one. */
  private record Side(Shape shape, LineSegment line, Vector2D normal) {}

  private final Design design;
  private final Scope scope;
  private final Map<Shape, List<Side>> outlines = new LinkedHashMap<>();

  /** Each free side, and which of the variations frees it. */
  private final Map<Side, Integer> owners = new LinkedHashMap<>();

  private final List<Side> free;
  private final DisjointSets tied;

  private FreeEdges(Design design, List<Vary> variations) {
    this.design = design;
    scope = new Scope(design);
    IntStream.range(0, variations.size()).forEach(i -> mark(variations.get(i), i));
    free = List.copyOf(owners.keySet());
    tied = new DisjointSets(CONTROLS * free.size());
    if (!free.isEmpty()) {
      tieCorners();
      tieMirrorImages();
    }
  }

  /** The design that a search works on: a copy with a variable for each control value. */
  static Design loosened(Design design, List<Vary> variations) {
    if (variations.stream().noneMatch(FreeEdges::isEdges)) {
      return design;
    }
    Design copy = EcoreUtil.copy(design);
    new FreeEdges(copy, variations).loosen();
    return copy;
  }

  /** The variations of such a copy. */
  static List<Vary> expanded(Design loosened, List<Vary> variations) {
    List<Vary> all = new ArrayList<>();
    for (int i = 0; i < variations.size(); i++) {
      if (!isEdges(variations.get(i))) {
        all.add(variations.get(i));
      }
      for (Variable variable : loosened.getVariables()) {
        if (variable.getName().startsWith(PREFIX + i + "_")) {
          all.add(EcoreUtil.copy(variations.get(i)));
          all.get(all.size() - 1).setVariable(variable.getName());
        }
      }
    }
    return all;
  }

  /** Gives a design's free edges the offsets that a search has found, as plain polygons. */
  public static void reshape(Design design, List<Vary> variations, Map<String, Quantity> values) {
    List<Polygon> polygons = new FreeEdges(design, variations).loosen();
    values.keySet().stream()
        .filter(name -> name.startsWith(PREFIX))
        .forEach(name -> Scope.assign(design, name, values.get(name).literal(design.getUnit())));
    Scope moved = new Scope(design);
    UnaryOperator<String> number =
        text -> literal(moved.field(Place.DESIGN, "corner", text).quantity().value());
    for (Polygon polygon : polygons) {
      for (Point point : polygon.getPoints()) {
        point.setX(number.apply(point.getX()));
        point.setY(number.apply(point.getY()));
      }
    }
    design.getVariables().removeIf(variable -> variable.getName().startsWith(PREFIX));
  }

  /** Of some values, those of the design's own variables. */
  public static Map<String, Quantity> named(Map<String, Quantity> values) {
    Map<String, Quantity> named = new LinkedHashMap<>(values);
    named.keySet().removeIf(name -> name.startsWith(PREFIX));
    return named;
  }

  /** As in "g = 0.1, edges moved by up to 0.04 mm". */
  public static String label(Map<String, Quantity> values, String unit) {
    OptionalDouble most =
        values.keySet().stream()
            .filter(name -> name.startsWith(PREFIX))
            .mapToDouble(name -> Math.abs(values.get(name).value()))
            .max();
    return Stream.concat(
            Stream.of(Grid.label(named(values), unit)),
            most.stream()
                .mapToObj(offset -> "edges moved by up to " + Numbers.brief(offset) + " " + unit))
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static boolean isEdges(Vary variation) {
    return FORM.matcher(Objects.toString(variation.getVariable(), "")).matches();
  }

  private void mark(Vary variation, int index) {
    Matcher form = FORM.matcher(Objects.toString(variation.getVariable(), ""));
    if (!form.matches()) {
      return;
    }
    Place place = Grid.place(variation);
    Shape shape =
        design.getItems().stream()
            .filter(
                item ->
                    form.group(1).equals(item.getName())
                        && (item instanceof Rectangle || item instanceof Polygon))
            .map(Shape.class::cast)
            .findFirst()
            .orElseThrow(
                () ->
                    new DesignException(
                        place,
                        "there is no rectangle or polygon \""
                            + form.group(1)
                            + "\" outside all groups. Give the shape that name, after ungrouping or exploding what holds it."));
    Range bounds = Range.of(scope, place, "", 0, Objects.toString(variation.getValues(), ""));
    if (bounds.least().value() > 0 || bounds.most() < 0) {
      throw new DesignException(
          place,
          "edges move outward from where they are, so their range must hold 0, as -0.1:0.1 does.");
    }
    List<Side> sides = outlines.computeIfAbsent(shape, own -> sides(own, place));
    List<Integer> numbers =
        Stream.of(form.group(2).split(","))
            .skip(1)
            .map(word -> Integer.parseInt(word.strip()) - 1)
            .toList();
    if (numbers.stream().anyMatch(number -> number < 0 || number >= sides.size())) {
      throw new DesignException(place, "its edges are 1 to " + sides.size() + ".");
    }
    Geometry inside = Flattening.of(design).outline().buffer(-SAME);
    double size = scope.millimetresPerUnit();
    IntStream.range(0, sides.size())
        .filter(number -> numbers.isEmpty() || numbers.contains(number))
        .mapToObj(sides::get)
        .filter(
            side ->
                !numbers.isEmpty()
                    || inside.contains(
                        AffineTransformation.scaleInstance(size, size)
                            .transform(side.line.toGeometry(Areas.FACTORY))))
        .forEach(side -> owners.putIfAbsent(side, index));
    if (sides.stream().noneMatch(owners::containsKey)) {
      throw new DesignException(
          place,
          "all its edges reach the board's own, where a port needs them. Split it, or give the edges' numbers.");
    }
  }

  private List<Side> sides(Shape shape, Place place) {
    ToDoubleFunction<String> length =
        text -> scope.field(shape, "size", text).millimetres() / scope.millimetresPerUnit();
    List<Coordinate> corners = new ArrayList<>();
    if (shape instanceof Rectangle box) {
      double turn = Math.toRadians(scope.field(box, "rotation", box.getRotation()).degrees());
      for (int i = 0; i < 4; i++) {
        corners.add(
            new Vector2D(
                    (i % 3 == 0 ? -0.5 : 0.5) * length.applyAsDouble(box.getWidth()),
                    (i < 2 ? -0.5 : 0.5) * length.applyAsDouble(box.getHeight()))
                .rotate(turn)
                .translate(
                    new Coordinate(
                        length.applyAsDouble(box.getX()), length.applyAsDouble(box.getY()))));
      }
    } else {
      for (Point point : ((Polygon) shape).getPoints()) {
        if (!Stream.of(point.getRadius(), point.getArc(), point.getChamfer())
            .allMatch(text -> text == null || text.equals("0"))) {
          throw new DesignException(
              place,
              "only a polygon without arcs, rounded corners and chamfers can have free edges.");
        }
        corners.add(
            new Coordinate(length.applyAsDouble(point.getX()), length.applyAsDouble(point.getY())));
      }
    }
    corners.add(corners.get(0));
    Coordinate[] ring = CoordinateArrays.removeRepeatedPoints(corners.toArray(Coordinate[]::new));
    int outward = Orientation.isCCW(ring) ? -1 : 1;
    return IntStream.range(1, ring.length)
        .mapToObj(
            i ->
                new Side(
                    shape,
                    new LineSegment(ring[i - 1], ring[i]),
                    new Vector2D(ring[i - 1], ring[i]).normalize().rotateByQuarterCircle(outward)))
        .toList();
  }

  private void tieCorners() {
    for (List<Side> sides : outlines.values()) {
      for (int i = 0; i < sides.size(); i++) {
        Side one = sides.get(i);
        Side next = sides.get((i + 1) % sides.size());
        if (owners.containsKey(one)
            && owners.containsKey(next)
            && Math.abs(sine(one, next)) < SMOOTH) {
          tied.join(control(one, CONTROLS - 1), control(next, 0));
        }
      }
    }
  }

  /** An edge keeps to its image in each mirror plane that the board has. */
  private void tieMirrorImages() {
    Artwork board = Flattening.of(design);
    Coordinate middle = board.outline().getEnvelopeInternal().centre();
    double size = scope.millimetresPerUnit();
    for (int axis = 0; axis < 2; axis++) {
      AffineTransformation mirror =
          AffineTransformation.scaleInstance(2 * axis - 1, 1 - 2 * axis, middle.x, middle.y);
      if (!board.copper().stream()
          .allMatch(
              layer -> Areas.difference(layer, mirror.transform(layer)).buffer(-SAME).isEmpty())) {
        continue;
      }
      AffineTransformation inUnits =
          AffineTransformation.scaleInstance(
              2 * axis - 1, 1 - 2 * axis, middle.x / size, middle.y / size);
      BiPredicate<Coordinate, Coordinate> meets =
          (one, other) -> inUnits.transform(one, new Coordinate()).distance(other) * size < SAME;
      for (Side one : free) {
        for (Side other : free) {
          boolean same =
              meets.test(one.line.p0, other.line.p0) && meets.test(one.line.p1, other.line.p1);
          boolean reversed =
              meets.test(one.line.p0, other.line.p1) && meets.test(one.line.p1, other.line.p0);
          for (int i = 0;
              i < CONTROLS && (same || reversed) && one.shape.getLayer() == other.shape.getLayer();
              i++) {
            tied.join(control(one, i), control(other, same ? i : CONTROLS - 1 - i));
          }
        }
      }
    }
  }

  /** Puts a polygon whose corners follow the control values in the place of each shape. */
  private List<Polygon> loosen() {
    List<Polygon> polygons = new ArrayList<>();
    outlines.forEach(
        (shape, sides) -> {
          Polygon polygon = DesignFactory.eINSTANCE.createPolygon();
          DesignPackage.Literals.SHAPE.getEAllStructuralFeatures().stream()
              .filter(shape::eIsSet)
              .forEach(feature -> polygon.eSet(feature, shape.eGet(feature)));
          for (int i = 0; i < sides.size(); i++) {
            Side side = sides.get(i);
            Map<Integer, Vector2D> start =
                corner(sides.get(Math.floorMod(i - 1, sides.size())), side);
            Map<Integer, Vector2D> end = corner(side, sides.get((i + 1) % sides.size()));
            for (int chord = 0; chord < (owners.containsKey(side) ? CHORDS : 1); chord++) {
              double share = (double) chord / CHORDS;
              polygon
                  .getPoints()
                  .add(
                      point(
                          side.line.pointAlong(share),
                          chord == 0 ? start : along(side, share, start, end)));
            }
          }
          EcoreUtil.replace(shape, polygon);
          polygons.add(polygon);
        });
    return polygons;
  }

  /** How a corner moves with each control value, so that both its sides have their offsets. */
  private Map<Integer, Vector2D> corner(Side before, Side after) {
    double sine = sine(before, after);
    boolean isSmooth = Math.abs(sine) < SMOOTH;
    Map<Integer, Vector2D> moves = new TreeMap<>();
    if (owners.containsKey(before) && !isSmooth) {
      moves.merge(
          tied.root(control(before, CONTROLS - 1)),
          after.normal.rotateByQuarterCircle(-1).divide(sine),
          Vector2D::add);
    }
    if (owners.containsKey(after) && !isSmooth) {
      moves.merge(
          tied.root(control(after, 0)),
          before.normal.rotateByQuarterCircle(1).divide(sine),
          Vector2D::add);
    }
    if (isSmooth && owners.containsKey(before) && owners.containsKey(after)) {
      moves.put(tied.root(control(after, 0)), before.normal.average(after.normal));
    }
    return moves;
  }

  /** The same for a point between two corners, which slides along the side as they do. */
  private Map<Integer, Vector2D> along(
      Side side, double share, Map<Integer, Vector2D> start, Map<Integer, Vector2D> end) {
    Map<Integer, Vector2D> moves = new TreeMap<>();
    DoubleUnaryOperator bernstein =
        i ->
            CombinatoricsUtils.binomialCoefficient(CONTROLS - 1, (int) i)
                * Math.pow(share, i)
                * Math.pow(1 - share, CONTROLS - 1 - i);
    for (int i = 0; i < CONTROLS; i++) {
      double weight = bernstein.applyAsDouble(i);
      double sliding = i == 0 ? 1 - share : share;
      if (i == 0 || i == CONTROLS - 1) {
        (i == 0 ? start : end)
            .forEach(
                (control, move) ->
                    moves.merge(
                        control,
                        move.multiply(sliding)
                            .add(side.normal.multiply(move.dot(side.normal) * (weight - sliding))),
                        Vector2D::add));
      } else {
        moves.merge(tied.root(control(side, i)), side.normal.multiply(weight), Vector2D::add);
      }
    }
    return moves;
  }

  private Point point(Coordinate at, Map<Integer, Vector2D> moves) {
    IntFunction<String> expression =
        axis ->
            literal(at.getOrdinate(axis))
                + moves.keySet().stream()
                    .map(
                        control ->
                            " + ("
                                + literal(moves.get(control).getComponent(axis))
                                + ") * "
                                + variable(control))
                    .collect(Collectors.joining());
    Point point = DesignFactory.eINSTANCE.createPoint();
    point.setX(expression.apply(0));
    point.setY(expression.apply(1));
    return point;
  }

  /** Its name. It is declared when first asked for. */
  private String variable(int control) {
    String name = PREFIX + owners.get(free.get(control / CONTROLS)) + "_" + control;
    if (design.getVariables().stream().noneMatch(known -> known.getName().equals(name))) {
      Variable variable = DesignFactory.eINSTANCE.createVariable();
      variable.setName(name);
      variable.setValue("0 " + design.getUnit());
      design.getVariables().add(variable);
    }
    return name;
  }

  private int control(Side side, int index) {
    return CONTROLS * free.indexOf(side) + index;
  }

  private static double sine(Side one, Side other) {
    return one.normal.rotateByQuarterCircle(1).dot(other.normal);
  }

  private static String literal(double value) {
    return BigDecimal.valueOf(Math.rint(value * 1e9) / 1e9).stripTrailingZeros().toPlainString();
  }
}
