package org.finlay.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Nearby;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** A board under check: its artwork, indexed, and what has been found on it. */
final class Inspection {
  /** Rounding may take this much from a length that was drawn at its limit. */
  private static final double ROUNDING = 1e-5;

  /** The chords of an arc stray this far from it, on two sides of a width. */
  private static final double CHORDS = 5e-4;

  private static final double LIGHT_MM_PER_S = 2.99792458e11;

  private final Artwork artwork;
  private final RuleSet rules;
  private final List<CopperLayer> coppers;
  private final Foil outline;
  private final Connectivity connectivity;
  private final List<Foil> foils = new ArrayList<>();
  private final Nearby<Hole> vias;
  private final Nearby<Hole> unplated;
  private final Nearby<Integer> pieces;
  private final Map<Integer, Foil> pieceShapes = new HashMap<>();
  private final List<Violation> violations = new ArrayList<>();

  Inspection(Artwork artwork, RuleSet rules) {
    this.artwork = artwork;
    this.rules = rules;
    coppers = artwork.stack().coppers();
    connectivity = new Connectivity(artwork);
    outline = new Foil(-1, artwork.outline(), edge -> true);
    for (Geometry copper : artwork.copper()) {
      foils.add(new Foil(foils.size(), copper, edge -> !isOnOutline(edge)));
    }
    vias = new Nearby<>(artwork.holes(), Inspection::extent);
    unplated = new Nearby<>(artwork.unplatedHoles(), Inspection::extent);
    pieces =
        new Nearby<>(
            IntStream.range(0, artwork.pieces().size()).boxed().toList(),
            i -> artwork.pieces().get(i).area().getEnvelopeInternal());
  }

  static Coordinate centre(Hole hole) {
    return new Coordinate(hole.x(), hole.y());
  }

  /** The dielectric left between two holes. */
  static double wall(Hole one, Hole other) {
    return centre(one).distance(centre(other)) - (one.diameter() + other.diameter()) / 2;
  }

  static boolean shareDielectric(Hole one, Hole other) {
    return one.upper() < other.lower() && other.upper() < one.lower();
  }

  static String mm(double length) {
    return Numbers.brief(Math.rint(length * 1e4) / 1e4) + " mm";
  }

  Artwork artwork() {
    return artwork;
  }

  Connectivity connectivity() {
    return connectivity;
  }

  Foil outline() {
    return outline;
  }

  /** The copper layers. Their edges are the etched ones, without those that the outline cuts. */
  List<Foil> foils() {
    return foils;
  }

  Nearby<Hole> vias() {
    return vias;
  }

  /** The holes of both kinds near a place. */
  List<Hole> holesAround(Envelope area, double reach) {
    List<Hole> holes = vias.around(area, reach);
    holes.addAll(unplated.around(area, reach));
    return holes;
  }

  /** The pieces near a place on one layer, by their indices. */
  Stream<Integer> piecesAround(int copper, Envelope area) {
    return pieces.around(area, Foil.TOUCHING).stream()
        .filter(i -> artwork.pieces().get(i).copper() == copper);
  }

  boolean isOnOutline(Edge edge) {
    LineSegment segment = edge.segment();
    return outline.hasEdgeAt(segment.midPoint())
        && outline.hasEdgeAt(segment.p0)
        && outline.hasEdgeAt(segment.p1);
  }

  double limit(Rule rule) {
    return rules.limit(rule);
  }

  /** Whether a length misses a least value by more than the artwork's own error. */
  static boolean isUnder(double length, double least) {
    return length < least - Math.min(CHORDS, ROUNDING + least / 50);
  }

  String beside(Rule rule) {
    return "; the least is " + mm(limit(rule)) + ".";
  }

  double topHertz() {
    return rules.topHertz();
  }

  /** The dielectric layers between two coppers. */
  Stream<DielectricLayer> between(int upper, int lower) {
    return dielectrics()
        .filter(
            layer ->
                layer.top() <= coppers.get(upper).top()
                    && layer.bottom() >= coppers.get(lower).bottom());
  }

  Stream<DielectricLayer> dielectrics() {
    return artwork.stack().layers().stream()
        .filter(DielectricLayer.class::isInstance)
        .map(DielectricLayer.class::cast);
  }

  /** At the top frequency, in the mean permittivity of some layers; infinite without a set-up. */
  double wavelength(Stream<DielectricLayer> layers) {
    List<DielectricLayer> all = layers.toList();
    double thickness = all.stream().mapToDouble(DielectricLayer::thickness).sum();
    double permittivity =
        thickness == 0
            ? 1
            : all.stream()
                    .mapToDouble(layer -> layer.thickness() * layer.material().permittivity())
                    .sum()
                / thickness;
    return LIGHT_MM_PER_S / rules.topHertz() / Math.sqrt(permittivity);
  }

  /** The last item that drew an edge through any of some points. */
  Place drawnAt(int copper, Coordinate... points) {
    return Stream.of(points)
        .flatMap(
            point ->
                piecesAround(copper, new Envelope(point)).filter(i -> shapeOf(i).hasEdgeAt(point)))
        .max(Comparator.naturalOrder())
        .map(i -> artwork.pieces().get(i).source())
        .orElse(Place.DESIGN);
  }

  void report(Rule rule, int copper, Coordinate at, Place source, String message) {
    if (!rules.ignored().contains(rule)) {
      violations.add(
          new Violation(
              rule,
              coppers.get(copper).name(),
              Math.round(at.x * 1e6) / 1e6,
              Math.round(at.y * 1e6) / 1e6,
              source,
              message));
    }
  }

  List<Violation> violations() {
    return List.copyOf(violations);
  }

  private Foil shapeOf(int piece) {
    return pieceShapes.computeIfAbsent(
        piece, i -> new Foil(-1, artwork.pieces().get(i).area(), edge -> true));
  }

  private static Envelope extent(Hole hole) {
    Envelope extent = new Envelope(centre(hole));
    extent.expandBy(hole.diameter() / 2);
    return extent;
  }
}
