package org.finlay.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.Overlays.Step;
import org.finlay.layout.Strokes.Stroke;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Lands;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.Nearby;
import org.finlay.layout.artwork.NetLabel;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.Print;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Makes a board of what the design's items have drawn: cuts it out, drills it and etches it. */
final class Board {
  private final Layers layers;
  private final Geometry edge;
  private final Geometry outline;
  private final Strokes strokes;
  private final FlatteningCache cache;
  private final Findings findings;

  /** What lies off the board is taken out of the strokes. The edge has no cut-outs yet. */
  Board(Layers layers, Geometry edge, Strokes strokes, FlatteningCache cache, Findings findings) {
    this.layers = layers;
    this.edge = Areas.union(List.of(edge));
    this.strokes = strokes;
    this.cache = cache;
    this.findings = findings;
    PreparedGeometry inside = PreparedGeometryFactory.prepare(edge);
    Stream.concat(
            strokes.pieces.stream()
                .map(Stroke::piece)
                .filter(piece -> !inside.intersects(piece.area()))
                .map(Piece::source),
            strokes.inks.stream()
                .filter(ink -> !inside.intersects(ink.area()))
                .map(Strokes.Ink::source))
        .forEach(
            source ->
                findings.warn(source, "it draws outside the outline, where there is no board."));
    outline = cutOut(inside);
    Rim board = new Rim(strokes.cuts.isEmpty() ? edge : outline);
    strokes.holes.removeIf(hole -> isOff(board, hole));
    strokes.rows.removeIf(row -> isOff(board, row.hole()));
    // A bare hole may bite into the edge from outside, as in the corner of a notch.
    strokes.unplated.removeIf(
        hole ->
            !(board.locate(new Coordinate(hole.x(), hole.y())) == Location.EXTERIOR
                    && outline.isWithinDistance(
                        Areas.point(hole.x(), hole.y()), 0.49 * hole.diameter()))
                && isOff(board, hole));
    strokes.guides.removeIf(guide -> !findings.attempt(guide.source(), () -> requireRoom(guide)));
  }

  /** The coats tell what each mask is made of. */
  Artwork artwork(List<PortSite> ports, Function<Print, Additions.Mask> coats) {
    List<Hole> holes = new ArrayList<>(drill());
    Artwork drawn =
        compose(
            holes,
            List.of(),
            ports,
            coats,
            copper -> {
              ShortedVias.warn(layers.stack(), copper, holes, ports, findings);
              OpenJoints.warn(strokes, ports, layers.stack().thickness(), findings);
              strokes.parts.forEach(this::warnOfFiles);
            });
    if (strokes.floods.isEmpty() && strokes.stitchings.isEmpty()) {
      return drawn;
    }
    List<Piece> poured = new ArrayList<>();
    Supplier<Artwork> soFar = () -> compose(holes, poured, ports, coats, copper -> {});
    for (Flooding.Pour pour : strokes.floods) {
      Piece piece =
          new Flooding(poured.isEmpty() ? drawn : soFar.get(), pour.piece().net(), poured)
              .fill(pour);
      if (piece.area().isEmpty()) {
        findings.warn(piece.source(), "it has no room.");
      } else {
        poured.add(piece);
      }
    }
    for (Flooding.Stitching grid : strokes.stitchings) {
      findings.attempt(
          grid.drill().source(),
          () -> {
            if (!holes.addAll(new Flooding(soFar.get(), grid.drill().net(), poured).stitch(grid))) {
              findings.warn(
                  grid.drill().source(),
                  "it finds no place where copper of its net lies at both ends of a via. Add a pour, or change its layers.");
            }
          });
    }
    Flooding stitched = new Flooding(soFar.get(), "", List.of());
    poured.replaceAll(piece -> stitched.withoutOrphans(piece, drawn.copper().get(piece.copper())));
    return soFar.get();
  }

  /** The review sees the copper while it can still add warnings. */
  private Artwork compose(
      List<Hole> holes,
      List<Piece> poured,
      List<PortSite> ports,
      Function<Print, Additions.Mask> coats,
      Consumer<List<Geometry>> review) {
    List<Stroke> drawn =
        Stream.of(
                ground(holes),
                spared(),
                lands(holes, true),
                poured.stream().map(Stroke::shape).toList(),
                milledAway(holes))
            .flatMap(List::stream)
            .toList();
    List<Geometry> copper =
        IntStream.range(0, layers.count())
            .mapToObj(
                layer ->
                    etch(
                        layer,
                        layers.isPlane(layer),
                        drawn.stream().map(Stroke::piece).filter(piece -> piece.copper() == layer)))
            .toList();
    List<NetLabel> labels = new ArrayList<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      if (!layers.nets().get(layer).isEmpty()) {
        labels.add(
            new NetLabel(
                layers.nets().get(layer),
                layer,
                outline,
                new Place(0, "plane " + layers.stack().coppers().get(layer).name())));
      }
    }
    labels.addAll(strokes.labels);
    review.accept(copper);
    List<Print> prints =
        layers.coatings().entrySet().stream()
            .map(coating -> print(coating.getKey(), coating.getValue(), holes))
            .toList();
    return new Artwork(
        layers.stack(),
        outline,
        copper,
        drawn.stream()
            .filter(stroke -> stroke.use() != Strokes.Use.SEAM)
            .map(Stroke::piece)
            .toList(),
        holes,
        strokes.unplated,
        strokes.lumps,
        strokes.keepOuts,
        strokes.guides,
        strokes.pins.stream().map(Strokes.NamedPin::pin).toList(),
        ports,
        findings.warnings(),
        strokes.cuts,
        prints,
        labels,
        strokes.poses,
        new Additions(
            prints.stream().filter(print -> print.kind() == Print.Kind.MASK).map(coats).toList(),
            strokes.bodies,
            strokes.parts));
  }

  /** Plates the edge, as the outline at some place asks. */
  void plate(List<PortSite> ports, Place source) {
    strokes.bodies.addAll(Milled.edge(edge, ports, layers, source));
  }

  private void warnOfFiles(MountedPart part) {
    for (MountedPart.Value state : part.states()) {
      if (state instanceof MountedPart.Measured measured && !measured.fault().isEmpty()) {
        findings.warn(part.source(), measured.fault());
      }
    }
  }

  /** The copper that cavities and back-drills take away, once all is plated. */
  private List<Stroke> milledAway(List<Hole> holes) {
    List<Stroke> gone = new ArrayList<>();
    for (int copper = 0; copper < layers.count(); copper++) {
      for (Body body : strokes.bodies) {
        if (body.kind() == Body.Kind.CAVITY && body.meets(layers.stack(), copper, false)) {
          gone.add(Stroke.shape(new Piece(copper, false, body.footprint(), body.source())));
        }
      }
      for (Hole hole : holes) {
        for (Lands.BackDrill back : hole.lands().backDrills()) {
          if (back.cuts(copper, layers.stack())) {
            gone.add(
                Stroke.shape(
                    new Piece(
                        copper,
                        false,
                        cache.disc(hole.x(), hole.y(), back.diameter()),
                        hole.source())));
          }
        }
      }
    }
    return gone;
  }

  /**
   * Its strokes as one part of another board. They are cut to its outline, and lie on a ground that
   * makes each layer start as it does in its own stack.
   *
   * @param onPlane whether the other board has a plane under each copper
   */
  Strokes asPart(IntPredicate onPlane) {
    List<Stroke> drawn = Stream.concat(ground(drill()).stream(), spared().stream()).toList();
    strokes.floods.replaceAll(
        pour ->
            new Flooding.Pour(
                pour.piece().with(Areas.intersection(pour.piece().area(), edge)),
                pour.clearance()));
    strokes.stitchings.replaceAll(
        grid ->
            new Flooding.Stitching(
                Areas.intersection(grid.area(), edge),
                grid.pitch(),
                grid.clearance(),
                grid.drill()));
    strokes.pours.clear();
    strokes.pieces.clear();
    strokes.poses.clear();
    for (int copper = 0; copper < layers.count(); copper++) {
      if (layers.isPlane(copper) != onPlane.test(copper)) {
        addOwn(new Piece(copper, layers.isPlane(copper), edge, Place.DESIGN), Strokes.Use.PLAIN);
      }
    }
    drawn.forEach(
        stroke ->
            addOwn(
                stroke.piece().with(Areas.intersection(stroke.piece().area(), edge)),
                stroke.use()));
    return strokes;
  }

  Envelope extent() {
    return edge.getEnvelopeInternal();
  }

  private void addOwn(Piece piece, Strokes.Use use) {
    if (!piece.area().isEmpty()) {
      strokes.pieces.add(new Stroke(piece, use, strokes.pieces.size()));
    }
  }

  private Geometry cutOut(PreparedGeometry inside) {
    strokes.cuts.stream()
        .filter(cut -> !inside.intersects(cut.area()))
        .forEach(
            cut -> findings.warn(cut.source(), "it lies outside the outline, and cuts nothing."));
    List<Geometry> cuts = strokes.cuts.stream().map(Cut::area).toList();
    Geometry rest =
        cuts.isEmpty()
            ? edge
            : cache.etched(
                "outline",
                new Etching(edge, true, cuts.stream().map(cut -> new Step(cut, false)).toList()));
    if (rest.getNumGeometries() == 1 || cuts.isEmpty()) {
      return rest;
    }
    Geometry loose =
        Areas.polygons(rest).stream()
            .min(Comparator.comparingDouble(Geometry::getArea))
            .map(Geometry.class::cast)
            .orElse(edge);
    Cut last =
        strokes.cuts.stream()
            .filter(cut -> cut.area().isWithinDistance(loose, Etching.APART))
            .reduce((one, next) -> next)
            .orElseThrow();
    Coordinate at = loose.getInteriorPoint().getCoordinate();
    findings.fault(
        new DesignException(
            last.source(),
            rest.isEmpty()
                ? "it leaves nothing of the board."
                : "it cuts the part at "
                    + Numbers.position(at.x, at.y)
                    + " off the board. Leave a tab, or change the outline."));
    return edge;
  }

  private boolean isOff(Rim board, Hole hole) {
    boolean off = board.locate(new Coordinate(hole.x(), hole.y())) == Location.EXTERIOR;
    if (off) {
      findings.warn(hole.source(), "holes that lie outside the outline are left out.");
    }
    return off;
  }

  private void requireRoom(Guide guide) {
    if (!(guide.above() ? layers.stack().metalAbove() : layers.stack().metalBelow())) {
      throw new DesignException(
          guide.source(),
          "a waveguide is a pocket in a metal cover. In the stack, set "
              + (guide.above() ? "above" : "below")
              + "=\"metal\".");
    }
    Envelope room = extent();
    room.expandBy(1e-6);
    if (!room.contains(guide.aperture())) {
      throw new DesignException(guide.source(), "the waveguide reaches beyond the outline.");
    }
  }

  private List<Hole> drill() {
    Drilled drilled = new Drilled(strokes.holes);
    strokes.rows.forEach(drilled::offer);
    Corridor.holes(strokes.corridors, outline).forEach(drilled::offer);
    return drilled.holes();
  }

  /** The pours, and the vias' clearances in them and in the planes. These cut no line. */
  private List<Stroke> ground(List<Hole> holes) {
    return Stream.concat(strokes.pours.stream().map(Stroke::shape), lands(holes, false).stream())
        .toList();
  }

  /** The vias' pads, or else their clearances. */
  private List<Stroke> lands(List<Hole> holes, boolean pads) {
    BitSet grounded = new BitSet();
    IntStream.range(0, layers.count()).filter(layers::isPlane).forEach(grounded::set);
    strokes.pours.forEach(pour -> grounded.set(pour.copper()));
    List<Stroke> discs = new ArrayList<>();
    for (Hole hole : holes) {
      for (int copper = hole.upper();
          copper <= hole.lower() && hole.lands() != Lands.NONE;
          copper++) {
        double diameter =
            pads
                ? hole.lands().pads().getOrDefault(copper, 0.0)
                : grounded.get(copper) ? Vias.antipad(hole.lands(), hole.net(), copper, layers) : 0;
        if (diameter > 0) {
          discs.add(
              Stroke.shape(
                  new Piece(
                      copper, pads, cache.disc(hole.x(), hole.y(), diameter), hole.source())));
        }
      }
    }
    return discs;
  }

  /** The pieces, after each component's clearings have given way to the signals drawn before it. */
  private List<Stroke> spared() {
    List<Stroke> all = strokes.pieces;
    Nearby<Integer> signals =
        new Nearby<>(
            IntStream.range(0, all.size())
                .filter(i -> all.get(i).use() == Strokes.Use.SIGNAL)
                .boxed()
                .toList(),
            i -> all.get(i).piece().area().getEnvelopeInternal());
    List<Stroke> spared = new ArrayList<>(all.size());
    for (int i = 0; i < all.size(); i++) {
      Stroke stroke = all.get(i);
      Piece piece = stroke.piece();
      if (piece.adds() || stroke.own() < 0) {
        spared.add(stroke);
        continue;
      }
      int first = i - stroke.own();
      Geometry rest =
          cache.difference(
              piece.area(),
              signals.around(piece.area().getEnvelopeInternal(), 0).stream()
                  .filter(
                      signal ->
                          signal < first && all.get(signal).piece().copper() == piece.copper())
                  .sorted()
                  .map(signal -> all.get(signal).piece().area())
                  .filter(piece.area()::intersects)
                  .toList());
      if (!rest.isEmpty()) {
        spared.add(new Stroke(piece.with(rest), stroke.use(), -1));
      }
    }
    return spared;
  }

  private Print print(String name, Layers.Face face, List<Hole> holes) {
    int copper = layers.outer(face.above());
    boolean mask = face.kind() == Print.Kind.MASK;
    List<Piece> pieces =
        Stream.concat(
                strokes.inks.stream()
                    .filter(ink -> ink.kind() == face.kind() && ink.above() == face.above())
                    .map(ink -> new Piece(copper, ink.adds(), ink.area(), ink.source())),
                holes.stream()
                    .filter(
                        hole ->
                            mask
                                && hole.lands().opening() > 0
                                && hole.upper() <= copper
                                && copper <= hole.lower())
                    .map(
                        hole ->
                            new Piece(
                                copper,
                                false,
                                cache.disc(hole.x(), hole.y(), hole.lands().opening()),
                                hole.source())))
            .toList();
    return new Print(name, face.kind(), face.above(), etch(face, mask, pieces.stream()), pieces);
  }

  private Geometry etch(Object layer, boolean full, Stream<Piece> pieces) {
    return cache.etched(
        layer,
        new Etching(
            outline, full, pieces.map(piece -> new Step(piece.area(), piece.adds())).toList()));
  }
}
