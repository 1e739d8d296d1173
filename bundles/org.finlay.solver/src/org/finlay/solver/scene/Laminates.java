package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Solid;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.Finishing;
import org.finlay.layout.artwork.Level;
import org.finlay.layout.artwork.MaterialRegion;
import org.locationtech.jts.geom.Geometry;

/**
 * The solids of the stack's layers as they are built: dielectrics, solder mask, and etched and
 * finished copper.
 *
 * @param continued carries an area on beyond the board's sides, as far as the box
 */
record Laminates(Artwork artwork, Heights heights, UnaryOperator<Geometry> continued) {
  /**
   * A slanted side is one step. This share of the copper keeps the drawn size, and the rest is set
   * in so far that the cross-section keeps its area.
   */
  private static final double FOOT = 1 / 3.0;

  /** A height at which a copper has its drawn size. */
  static double fullWidth(CopperLayer copper, Heights heights) {
    double share =
        copper.section().undercut() == 0
            ? 0.5
            : copper.section().isBondedBelow() ? FOOT / 2 : 1 - FOOT / 2;
    return (1 - share) * heights.bottom(copper) + share * heights.top(copper);
  }

  /** In the order of painting. */
  List<Solid> solids() {
    List<Solid> solids = new ArrayList<>();
    Geometry board = continued.apply(artwork.outline());
    List<CopperLayer> coppers = artwork.stack().coppers();
    List<Geometry> metal = artwork.copper().stream().map(continued).toList();
    for (MaterialRegion region : artwork.regions()) {
      solids.add(
          new Solid(
              board,
              heights.bottom(region.layer()),
              heights.top(region.layer()),
              Media.insulator(region.material())));
    }
    artwork.additions().masks().stream()
        .filter(mask -> mask.thickness() > 0)
        .forEach(mask -> coat(mask, metal, solids));
    for (int i = 0; i < coppers.size(); i++) {
      CopperLayer copper = coppers.get(i);
      Geometry narrowed = narrowed(i, metal.get(i), board);
      boolean above = artwork.stack().bareCopper(true).equals(OptionalInt.of(i));
      List<Finishing.Coat> coats =
          above || artwork.stack().bareCopper(false).equals(OptionalInt.of(i))
              ? artwork.stack().finishing().platings()
              : List.of();
      Optional<Geometry> masked =
          artwork
              .additions()
              .mask(above)
              .filter(any -> !coats.isEmpty())
              .map(mask -> continued.apply(mask.area()));
      etch(
          copper,
          metal.get(i),
          narrowed,
          Media.foil(copper, masked.isPresent() ? List.of() : coats, above),
          solids);
      if (masked.isPresent()) {
        etch(
            copper,
            Areas.difference(metal.get(i), masked.get()),
            Areas.difference(narrowed, masked.get()),
            Media.foil(copper, coats, above),
            solids);
      }
    }
    return solids;
  }

  private void etch(
      CopperLayer copper, Geometry drawn, Geometry narrowed, Metal metal, List<Solid> solids) {
    double bottom = heights.bottom(copper);
    double top = heights.top(copper);
    solids.add(new Solid(narrowed, bottom, top, metal));
    if (isSlanted(copper)) {
      double foot = FOOT * (top - bottom);
      solids.add(
          copper.section().isBondedBelow()
              ? new Solid(drawn, bottom, bottom + foot, metal)
              : new Solid(drawn, top - foot, top, metal));
    }
  }

  /** A copper above its step. Solder fills the undercut where a part or a port is joined. */
  private Geometry narrowed(int index, Geometry drawn, Geometry board) {
    CopperLayer copper = artwork.stack().coppers().get(index);
    if (!isSlanted(copper)) {
      return drawn;
    }
    double inset = copper.section().undercut() / 2 / (1 - FOOT);
    Geometry soldered =
        Areas.union(
            artwork.bridges().stream()
                .filter(bridge -> bridge.copper() == index || bridge.other() == index)
                .map(bridge -> bridge.footprint(2 * inset))
                .toList());
    return Areas.difference(
        drawn, Areas.difference(Areas.grown(Areas.difference(board, drawn), inset), soldered));
  }

  private static boolean isSlanted(CopperLayer copper) {
    return copper.section().undercut() > 0 && copper.thickness() > 0;
  }

  /** A film on the laminate, and a shell round the copper. */
  private void coat(Additions.Mask mask, List<Geometry> metal, List<Solid> solids) {
    double outward = mask.above() ? 1 : -1;
    double outside = mask.above() ? heights.total() : 0;
    OptionalInt copper = artwork.stack().bareCopper(mask.above());
    double base =
        copper.isPresent()
            ? heights.of(Level.beyond(copper.getAsInt(), !mask.above(), 0))
            : outside;
    Geometry area = continued.apply(mask.area());
    Insulator material = Media.insulator(mask.material());
    Prisms prisms = new Prisms();
    prisms.add(area, base, base + outward * mask.thickness(), material);
    copper.ifPresent(
        index ->
            prisms.add(
                Areas.intersection(Areas.grown(metal.get(index), mask.overCopper()), area),
                base,
                outside + outward * mask.overCopper(),
                material.asShell()));
    solids.addAll(prisms.solids());
  }
}
