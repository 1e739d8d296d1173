package org.finlay.fem.operator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.linalg.Complex;

/**
 * The places of a mesh that have one material whatever its values: a region's cells in a slab, and
 * their faces toward another region or a wall.
 */
public final class MaterialSites {
  /** In place of a face: the level field in a cell, and the upright one. */
  static final int LEVEL = -1;

  static final int UPRIGHT = -2;

  private record Key(Object region, int slab, int face, Object beyond, boolean isPort) {}

  private record Site(CellFace place, boolean isPort) {}

  private final Elements elements;
  private final Set<CellFace> portFaces;
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();

  /** Those that carry a field. */
  public MaterialSites(Elements elements, Unknowns unknowns, Set<CellFace> portFaces) {
    this.elements = elements;
    this.portFaces = portFaces;
    PrismMesh mesh = elements.mesh();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int face = UPRIGHT; face < PrismMesh.FACES && unknowns.elementOf(cell) >= 0; face++) {
        if (face < 0
            || mesh.beyond(cell, face) < 0
            || unknowns.elementOf(mesh.beyond(cell, face)) < 0) {
          Key key = key(cell, face);
          if (numbers.putIfAbsent(key, sites.size()) == null) {
            sites.add(new Site(new CellFace(cell, face), key.isPort));
          }
        }
      }
    }
  }

  /** Whether the same cells are metal in a moved mesh. */
  public boolean fit(Elements moved) {
    return sites.stream()
        .map(Site::place)
        .allMatch(
            place -> {
              int cell =
                  place.face() < 0
                      ? place.cell()
                      : elements.mesh().beyond(place.cell(), place.face());
              return cell < 0
                  || elements.mesh().medium(cell).getClass()
                      == moved.mesh().medium(cell).getClass();
            });
  }

  /** For each, the share by which its coefficient is larger in a moved mesh. */
  public Complex[] changes(Elements moved, double hertz) {
    Map<Term, Complex> known = new HashMap<>();
    BiFunction<Elements, Site, Complex> coefficient =
        (own, site) ->
            term(own, site)
                .map(term -> known.computeIfAbsent(term, any -> term.coefficient(hertz)))
                .orElse(Complex.ONE)
                .times(site.place.face() == LEVEL ? own.inPlane(site.place.cell()) : 1);
    return sites.stream()
        .map(
            site ->
                coefficient
                    .apply(moved, site)
                    .over(coefficient.apply(elements, site))
                    .minus(Complex.ONE))
        .toArray(Complex[]::new);
  }

  int count() {
    return sites.size();
  }

  int number(int cell, int face) {
    return numbers.get(key(cell, face));
  }

  private static Optional<Term> term(Elements own, Site site) {
    return site.place.face() < 0
        ? Optional.of(new Term(Term.Kind.VOLUME, own.mesh().medium(site.place.cell())))
        : Term.onFace(own.mesh(), site.place.cell(), site.place.face(), site.isPort);
  }

  private Key key(int cell, int face) {
    PrismMesh mesh = elements.mesh();
    Object region = mesh.regionOf(mesh.triangleOf(cell));
    int slab = mesh.slabOf(mesh.layerOf(cell));
    if (face < 0) {
      return new Key(region, slab, face, null, false);
    }
    int beyond = mesh.beyond(cell, face);
    return new Key(
        region,
        slab,
        face < PrismMesh.BOTTOM ? 0 : face,
        beyond < 0 ? mesh.boxFace(cell, face) : mesh.regionOf(mesh.triangleOf(beyond)),
        beyond < 0 && portFaces.contains(new CellFace(cell, face)));
  }
}
