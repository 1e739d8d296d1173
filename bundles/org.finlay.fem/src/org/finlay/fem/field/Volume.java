package org.finlay.fem.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Prism;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.MetalInterior;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;

/** The mesh of a whole structure, for looking at it and at the fields on it. */
public final class Volume {
  /** Hears of one cell. */
  public interface CellVisitor {
    /**
     * Takes the lower triangle clockwise from above, then the upper one.
     *
     * @param values the field at each corner
     */
    void visit(Point3[] corners, double[][] values, Insulator medium);
  }

  /** The unknowns of one even or odd part, and how its field carries over into the whole. */
  public record Part(Unknowns unknowns, Unfolding unfolding) {}

  private final List<Part> parts;
  private final Unknowns unknowns;
  private final PrismMesh mesh;
  private final Unfolding unfolding;
  private final STRtree triangles = new STRtree();
  private final double[] levels;

  public Volume(Elements elements, List<Part> parts) {

    this.parts = parts;
    unknowns = parts.get(0).unknowns();
    mesh = elements.mesh();
    unfolding = parts.get(0).unfolding();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Envelope extent = new Envelope(mesh.corner(t, 0), mesh.corner(t, 1));
      extent.expandToInclude(mesh.corner(t, 2));
      triangles.insert(extent, t);
    }
    triangles.build();
    levels = IntStream.rangeClosed(0, mesh.layerCount()).mapToDouble(mesh::height).toArray();
  }

  public Box box() {
    return unfolding.whole();
  }

  /** A probe of a solution. It gives V/m and A/m, for one watt into the driven port. */
  public Probe probe(List<double[]> solution, double hertz) {
    int[] last = {0};
    return (anywhere, values) -> {
      int image = unfolding.imageAt(anywhere);
      Point3 spot = unfolding.reflected(anywhere, image);
      int level = Arrays.binarySearch(levels, spot.z());
      int layer = level >= 0 ? level : -level - 2;
      int triangle = triangleUnder(spot, last);
      if (triangle < 0 || layer < 0 || layer >= mesh.layerCount()) {
        return false;
      }
      return read(triangle * mesh.layerCount() + layer, spot, image, solution, hertz, values);
    };
  }

  /** The same for one part's share in it. */
  public Probe probe(int part, List<double[]> solution, double hertz) {
    return probe(
        IntStream.range(0, parts.size())
            .mapToObj(i -> i == part ? solution.get(i) : new double[solution.get(i).length])
            .toList(),
        hertz);
  }

  public Unfolding unfolding(int part) {
    return parts.get(part).unfolding();
  }

  /** Visits each dielectric cell that carries a field. */
  public void visit(List<double[]> solution, double hertz, CellVisitor visitor) {
    for (int cell : cellsWithField()) {
      if (!(mesh.medium(cell) instanceof Insulator medium)) {
        continue;
      }
      int t = mesh.triangleOf(cell);
      boolean anticlockwise =
          Triangle.isCCW(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2));
      for (int image : unfolding.images()) {
        boolean reversed = anticlockwise == (Integer.bitCount(image) % 2 == 0);
        Point3[] corners = new Point3[6];
        double[][] values = new double[6][Probe.VALUES];
        for (int i = 0; i < 6; i++) {
          Coordinate corner = mesh.corner(t, reversed ? 2 - i % 3 : i % 3);
          Point3 spot = new Point3(corner.x, corner.y, levels[mesh.layerOf(cell) + i / 3]);
          read(cell, spot, image, solution, hertz, values[i]);
          corners[i] = unfolding.reflected(spot, image);
        }
        visitor.visit(corners, values, medium);
      }
    }
  }

  /**
   * The lines in which the cells' faces meet a plane, in the coordinates of a face parallel to it.
   */
  public List<LineSegment> lines(int axis, double position) {
    Set<LineSegment> lines = new LinkedHashSet<>();
    Face view = Face.of(axis, false);
    for (int image : unfolding.images()) {
      for (int t = 0; t < mesh.triangleCount(); t++) {
        for (int side = 0; side < 3; side++) {
          Coordinate start = mesh.corner(t, PrismMesh.sideStart(side));
          Coordinate end = mesh.corner(t, PrismMesh.sideEnd(side));
          Point3 a = unfolding.reflected(new Point3(start.x, start.y, levels[0]), image);
          Point3 b = unfolding.reflected(new Point3(end.x, end.y, levels[0]), image);
          double share = (position - a.along(axis)) / (b.along(axis) - a.along(axis));
          LineSegment seen = new LineSegment(view.project(a), view.project(b));
          if (axis == 2) {
            lines.add(seen);
          } else if (share >= 0 && share <= 1) {
            double u = seen.pointAlong(share).x;
            lines.add(new LineSegment(u, levels[0], u, levels[levels.length - 1]));
          }
        }
      }
    }
    for (int level = 0; level < levels.length && axis < 2; level++) {
      lines.add(
          new LineSegment(
              view.project(unfolding.whole().low()).x,
              levels[level],
              view.project(unfolding.whole().high()).x,
              levels[level]));
    }
    return List.copyOf(lines);
  }

  /** Where the unknowns of all parts are. Mirror images share them equally. */
  public List<CellColumn> columns() {
    double[] counts = unknownsByTriangle();
    List<CellColumn> all = new ArrayList<>();
    for (int image : unfolding.images()) {
      for (int t = 0; t < counts.length; t++) {
        Point3 spot = unfolding.reflected(mesh.centre(t * mesh.layerCount()), image);
        all.add(new CellColumn(new Coordinate(spot.x(), spot.y()), counts[t]));
      }
    }
    return all;
  }

  /** A probe whose first value is the unknowns per square millimetre, at any height. */
  public Probe density() {
    double[] counts = unknownsByTriangle();
    int[] last = {0};
    return (anywhere, values) -> {
      int t = triangleUnder(unfolding.reflected(anywhere, unfolding.imageAt(anywhere)), last);
      if (t >= 0) {
        Arrays.fill(values, 0);
        values[0] =
            counts[t] / Triangle.area(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2));
      }
      return t >= 0;
    };
  }

  /** Negative if there is none. The search starts at the last that was found. */
  private int triangleUnder(Point3 spot, int[] last) {
    int triangle = triangleAt(new Coordinate(offEdge(spot, 0), offEdge(spot, 1)), last[0]);
    last[0] = triangle < 0 ? last[0] : triangle;
    return triangle;
  }

  /** For one mirror image. An unknown is shared out among the elements that it belongs to. */
  private double[] unknownsByTriangle() {
    double[] counts = new double[mesh.triangleCount()];
    int images = unfolding.images().size();
    for (Part part : parts) {
      int[] numbers = part.unknowns().connectivity().unknowns();
      int[] owners = new int[part.unknowns().connectivity().unknownCount()];
      Arrays.stream(numbers).filter(number -> number >= 0).forEach(number -> owners[number]++);
      for (int i = 0; i < numbers.length; i++) {
        if (numbers[i] >= 0) {
          counts[mesh.triangleOf(part.unknowns().cellOf(i / Prism.FUNCTIONS))] +=
              1.0 / (owners[numbers[i]] * images);
        }
      }
    }
    return counts;
  }

  /** Gives the lower triangle and the top of each cell that carries a field. */
  void outline(ObjDoubleConsumer<List<Point3>> visitor) {
    for (int image : unfolding.images()) {
      for (int cell : cellsWithField()) {
        int layer = mesh.layerOf(cell);
        visitor.accept(
            IntStream.range(0, 3)
                .mapToObj(i -> mesh.corner(mesh.triangleOf(cell), i))
                .map(
                    corner ->
                        unfolding.reflected(new Point3(corner.x, corner.y, levels[layer]), image))
                .toList(),
            levels[layer + 1]);
      }
    }
  }

  private int[] cellsWithField() {
    return IntStream.range(0, mesh.cellCount())
        .filter(cell -> unknowns.elementOf(cell) >= 0)
        .toArray();
  }

  private boolean read(
      int cell, Point3 spot, int image, List<double[]> solution, double hertz, double[] values) {
    int element = unknowns.elementOf(cell);
    if (element < 0 || mesh.medium(cell) instanceof MetalInterior) {
      return false;
    }
    double[] weights = new double[2 * Prism.FUNCTIONS];
    double[] share = new double[Probe.VALUES];
    int layer = mesh.layerOf(unknowns.cellOf(element));
    Arrays.fill(values, 0);
    for (int part = 0; part < parts.size(); part++) {
      parts.get(part).unknowns().gather(element, solution.get(part), weights);
      unknowns
          .prism(element)
          .evaluate(
              new Coordinate(spot.x(), spot.y()),
              (spot.z() - levels[layer]) / mesh.thickness(layer, unknowns.layersOf(element)),
              weights,
              share);
      parts.get(part).unfolding().reflect(share, image);
      Vectors.addScaled(values, Complex.ONE, share);
    }
    // A mode has ∫ e × η h = 1 over square millimetres of the solved part, and H = j curl E / kη.
    double volts = Math.sqrt(2e6 * Vacuum.IMPEDANCE / unfolding.images().size());
    double amperes = volts / (Vacuum.wavenumber(hertz) * Vacuum.IMPEDANCE);
    for (int i = 0; i < 6; i += 2) {
      values[i] *= volts;
      values[i + 1] *= volts;
      double real = values[6 + i];
      values[6 + i] = -amperes * values[7 + i];
      values[7 + i] = amperes * real;
    }
    return true;
  }

  /** The mesh follows the box only to within the grid, and a cut often lies on a mirror plane. */
  private double offEdge(Point3 spot, int axis) {
    Box box = mesh.structure().box();
    double at = spot.along(axis);
    double inside =
        Math.max(
            box.low().along(axis) + Structure.GRID,
            Math.min(box.high().along(axis) - Structure.GRID, at));
    return Math.abs(inside - at) < 2 * Structure.GRID ? inside : at;
  }

  private int triangleAt(Coordinate point, int guess) {
    if (holds(guess, point)) {
      return guess;
    }
    List<?> near = triangles.query(new Envelope(point));
    return near.stream()
        .mapToInt(Integer.class::cast)
        .filter(t -> holds(t, point))
        .findFirst()
        .orElse(-1);
  }

  private boolean holds(int t, Coordinate point) {
    return Triangle.intersects(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2), point);
  }
}
