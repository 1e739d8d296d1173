package org.finlay.layout;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.Pose;
import org.finlay.layout.artwork.Print;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Geometry;

/** Turns a design into its artwork. There is no other way from a design to geometry. */
public final class Flattening {
  private final Findings findings;
  private final List<PortSite> ports;
  private final Board board;
  private final Terminals terminals;
  private final Strokes strokes;
  private final Function<Print, Additions.Mask> coats;

  private Flattening(
      Design design,
      Consumer<DesignException> faults,
      FlatteningCache cache,
      PlacedDesign.Nesting nesting) {
    findings = new Findings(faults);
    Scope scope = new Scope(design, faults);
    Materials materials = new Materials(design, scope);
    Layers layers = Layers.of(design.getStack(), Stacking.of(design, scope, materials));
    cache.start(layers, scope);
    Vias vias = new Vias(design.getStack(), scope, layers);
    vias.checkPadstacks(findings);

    Connections items =
        new Hierarchy(
                scope,
                layers,
                new Primitives(scope, layers, materials, vias),
                cache,
                findings,
                nesting)
            .draw(design.getItems());
    strokes = items.strokes();
    terminals = new Terminals(scope, layers, materials);
    design
        .getPorts()
        .forEach(
            port -> findings.attempt(Place.of(port), () -> terminals.add(port, items, strokes)));
    ports = terminals.sites();
    Geometry edge = new BoardEdge(design.getOutline(), scope, findings, terminals, strokes).area();
    board = new Board(layers, edge, strokes, cache, findings);
    if (design.getOutline().isPlated()) {
      board.plate(ports, Place.of(design.getOutline()));
    }
    coats = print -> Stacking.coat(design.getStack(), print, scope, materials);
  }

  /** The artwork, or a {@link DesignException} for the first fault. */
  public static Artwork of(Design design) {
    return of(design, Flattening::refuse);
  }

  /**
   * The artwork of all that can be drawn. Faults in variables, items and ports are handed over; one
   * in the materials, the stack or the outline is thrown.
   */
  public static Artwork of(Design design, Consumer<DesignException> faults) {
    return of(design, faults, new FlatteningCache());
  }

  /** The same artwork, worked out only where the design differs from the cache's last. */
  public static Artwork of(Design design, Consumer<DesignException> faults, FlatteningCache cache) {
    Flattening flattening = new Flattening(design, faults, cache, PlacedDesign.Nesting.top());
    return flattening.board.artwork(flattening.ports, flattening.coats);
  }

  /** Where its items come to lie. No copper is etched, poured or stitched for that. */
  public static List<Pose> poses(Design design) {
    return List.copyOf(
        new Flattening(design, fault -> {}, new FlatteningCache(), PlacedDesign.Nesting.top())
            .strokes
            .poses);
  }

  /**
   * What a design draws when it is placed in another, whose layers under its own are planes or not.
   * Its ports, if it has any, become its pins.
   */
  static Strokes forPlacing(
      Design design,
      PlacedDesign.Nesting nesting,
      IntPredicate onPlane,
      Consumer<Problem> warnings) {
    Flattening flattening =
        new Flattening(design, Flattening::refuse, new FlatteningCache(), nesting);
    Strokes strokes = flattening.board.asPart(onPlane);
    flattening.findings.warnings().forEach(warnings);
    if (!flattening.ports.isEmpty()) {
      strokes.pins.clear();
      strokes.pins.addAll(flattening.terminals.asPins(flattening.board.extent()));
    }
    return strokes;
  }

  private static void refuse(DesignException fault) {
    throw fault;
  }
}
