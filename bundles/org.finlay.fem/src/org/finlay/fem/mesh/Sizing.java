package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Structure;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Decides from the geometry alone how large the cells may be, everywhere. */
final class Sizing {
  /** No sliver between two nearly coincident edges drives the cells below this size. */
  private static final double SMALLEST = 20 * Structure.GRID;

  private static final double CORNER_COSINE = Math.cos(Math.toRadians(30));
  private static final int MOST_PIECES = 64;

  /**
   * Where the field is solved inside a foil, its edge layers take so many skin depths for their
   * scale, at most.
   */
  private static final double SKINS = 10;

  /**
   * A guided wave's power runs along the edges, so there cells are at most this share of others.
   */
  private static final double GUIDED = 0.55;

  private final double skinScale;
  private final MeshDensity density;
  private final Slabs slabs;
  private final Outskirts outskirts;
  private final double wavelength;

  /** The size of the cells among the features, and far from any. */
  private final double largest;

  private final SizeField sizes;
  private final SizeField scales;
  private final double[] scaleByLevel;

  /** Takes a triangulation of the linework alone. */
  Sizing(
      Structure structure,
      Slabs slabs,
      PlaneMesh outline,
      Outskirts outskirts,
      MeshDensity density,
      double hertz) {
    this.outskirts = outskirts;
    this.density = density;
    this.slabs = slabs;
    wavelength = structure.shortestWavelength(hertz);
    skinScale =
        structure.penetrated(hertz).stream()
            .mapToDouble(foil -> SKINS * foil.skinDepth(hertz))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double widest = 1.5 * structure.box().footprint().getDiameter();
    largest = Math.min(wavelength, widest) / density.cellsPerWavelength();
    double outer =
        Math.min(outskirts.wavelength().orElse(0), widest)
            / density.cellsPerWavelength()
            * (structure.matchedLayer().isPresent() ? 1 : density.outerStretch());
    double largestScale = wavelength / 10;
    sizes = new SizeField(Math.max(largest, outer), density.growth());
    scales = new SizeField(largestScale, 1);
    scaleByLevel = new double[slabs.count() + 1];
    Arrays.fill(scaleByLevel, Double.POSITIVE_INFINITY);
    List<SharpEdge> edges = SharpEdge.in(outline);
    EdgeScales measure = new EdgeScales(structure, slabs, outline, edges, largestScale);
    edges.forEach(sharp -> addEdge(sharp, outline.segment(sharp.edge()), measure));
    addCorners(outline, edges);
    addJoints(outline, edges);
    // Short sides, such as a via's, must not meet cells many times their size.
    outline
        .trianglesByEdge()
        .forEach(
            (edge, beside) -> {
              if (beside.size() == 2 && outline.fixed().contains(edge)) {
                LineSegment side = outline.segment(edge);
                double lengths =
                    isWall(
                            outline.columns().get(beside.get(0)),
                            outline.columns().get(beside.get(1)))
                        ? density.besideVia()
                        : density.besideChord();
                sizes.add(side, Math.max(5 * SMALLEST, lengths * side.getLength()));
              }
            });
  }

  /** The length of a cell's sides near a point. */
  double size(Coordinate point) {
    return Math.min(sizes.at(point), largest + density.growth() * outskirts.distance(point));
  }

  /** The thickness of the thinnest edge layer in the plane near a point. */
  double edgeLayer(Coordinate point) {
    return density.edgeLayer() * edgeScale(point);
  }

  /** The scale of the edges near a point. */
  double edgeScale(Coordinate point) {
    return Math.min(skinScale, scales.at(point));
  }

  /** The most layers that lie beside any edge. */
  int edgeLayers() {
    return density.edgeLayers() + (Double.isFinite(skinScale) ? 1 : 0);
  }

  MeshDensity density() {
    return density;
  }

  /**
   * That of a layer at a height. Layers grow geometrically away from each level that has sharp
   * edges.
   */
  double thickness(double height, double wavelength) {
    return IntStream.rangeClosed(0, slabs.count())
        .mapToDouble(
            level ->
                density.layerThickness(
                    scaleByLevel[level], Math.abs(height - slabs.height(level)), wavelength))
        .min()
        .orElseThrow();
  }

  private void addEdge(SharpEdge sharp, LineSegment whole, EdgeScales measure) {
    int pieces =
        (int) Math.min(MOST_PIECES, Math.ceil(whole.getLength() / (2 * measure.of(sharp, whole))));
    for (int i = 0; i < pieces; i++) {
      LineSegment piece =
          new LineSegment(
              whole.pointAlong((double) i / pieces), whole.pointAlong((i + 1.0) / pieces));
      double scale = Math.max(SMALLEST, measure.of(sharp, piece));
      scales.add(piece, scale);
      sizes.add(piece, Math.min(GUIDED * largest, density.alongRun(scale, wavelength)));
      sharp.levels().stream()
          .forEach(
              level ->
                  scaleByLevel[level] = Math.min(scaleByLevel[level], Math.min(skinScale, scale)));
    }
  }

  private void addCorners(PlaneMesh outline, List<SharpEdge> edges) {
    Map<Integer, List<SharpEdge>> meeting = new TreeMap<>();
    for (SharpEdge sharp : edges) {
      meeting.computeIfAbsent(sharp.edge().low(), vertex -> new ArrayList<>()).add(sharp);
      meeting.computeIfAbsent(sharp.edge().high(), vertex -> new ArrayList<>()).add(sharp);
    }
    meeting.forEach(
        (vertex, around) -> {
          if (around.stream()
              .anyMatch(a -> around.stream().anyMatch(b -> formCorner(outline, a, b)))) {
            Coordinate corner = outline.points().get(vertex);
            sizes.add(new LineSegment(corner, corner), density.atCorner() * scales.at(corner));
          }
        });
  }

  /** Wherever a sharp edge bends, or meets another line or a port, the field changes along it. */
  private void addJoints(PlaneMesh outline, List<SharpEdge> edges) {
    edges.stream()
        .flatMap(sharp -> Stream.of(sharp.edge().low(), sharp.edge().high()))
        .distinct()
        .map(outline.points()::get)
        .forEach(
            joint ->
                sizes.add(new LineSegment(joint, joint), density.alongEdge() * scales.at(joint)));
  }

  /** Whether the side of a via stands between two columns. */
  private static boolean isWall(Medium[] one, Medium[] other) {
    return IntStream.range(0, one.length)
        .anyMatch(
            slab ->
                one[slab] instanceof Metal != other[slab] instanceof Metal
                    && Stream.of(one[slab], other[slab])
                        .anyMatch(
                            medium ->
                                medium instanceof Metal metal
                                    && metal.form() == Metal.Form.BARREL));
  }

  private static boolean formCorner(PlaneMesh outline, SharpEdge a, SharpEdge b) {
    double turn = outline.segment(a.edge()).angle() - outline.segment(b.edge()).angle();
    return a.levels().intersects(b.levels()) && Math.abs(Math.cos(turn)) < CORNER_COSINE;
  }
}
