package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.Facet;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Wall;
import org.finlay.linalg.sparse.Connectivity;

/**
 * The unknowns of a port's 2-D problem. The transverse ones come first, and are unknowns of the 3-D
 * problem too. The scalar ones after them carry the field along the line.
 */
public final class CrossSection {
  private final PortRegion region;
  private final List<Facet> facets;
  private final List<PortRegion.Rim> rim;
  private final int[] fieldUnknowns;
  private final Connectivity numbering;
  private final BitSet fixed = new BitSet();

  public CrossSection(PortRegion region, Unknowns unknowns) {
    this.region = region;
    facets = region.facets();
    rim = region.rim();
    int vectors = facets.get(0).gradient().numRows;
    int perFacet = vectors + facets.get(0).gradient().numCols;
    int[] numbers = new int[facets.size() * perFacet];
    Map<Integer, Integer> transverse = new LinkedHashMap<>();
    List<CellFace> faces = region.faces();
    for (int f = 0; f < facets.size(); f++) {
      int[] functions = facets.get(f).functions();
      for (int i = 0; i < vectors; i++) {
        int unknown =
            unknowns.connectivity().unknown(unknowns.elementOf(faces.get(f).cell()), functions[i]);
        numbers[f * perFacet + i] =
            unknown < 0 ? -1 : transverse.computeIfAbsent(unknown, key -> transverse.size());
      }
    }
    Map<List<Point3>, Integer> scalarsByPlace = new HashMap<>();
    fieldUnknowns = transverse.keySet().stream().mapToInt(unknown -> unknown).toArray();
    for (int f = 0; f < facets.size(); f++) {
      List<List<Point3>> places = scalarPlaces(facets.get(f), perFacet - vectors);
      for (int i = 0; i < places.size(); i++) {
        numbers[f * perFacet + vectors + i] =
            scalarsByPlace.computeIfAbsent(
                places.get(i), key -> fieldUnknowns.length + scalarsByPlace.size());
      }
    }
    numbering = new Connectivity(fieldUnknowns.length + scalarsByPlace.size(), perFacet, numbers);
    for (PortRegion.Rim edge : rim) {
      if (edge.wall() == Wall.ELECTRIC) {
        IntStream.concat(
                Arrays.stream(edge.side().vectors()),
                Arrays.stream(edge.side().scalars()).map(i -> vectors + i))
            .map(i -> numbering.unknown(edge.facet(), i))
            .filter(unknown -> unknown >= 0)
            .forEach(fixed::set);
      }
    }
  }

  /** The 3-D unknown that each transverse unknown is. */
  public int[] fieldUnknowns() {
    return fieldUnknowns.clone();
  }

  /** Whether walls alone enclose the mode, so that every wave in it is a guided one. */
  boolean isClosed() {
    return rim.stream().noneMatch(edge -> edge.wall() == Wall.OPEN);
  }

  PortRegion region() {
    return region;
  }

  List<Facet> facets() {
    return facets;
  }

  List<PortRegion.Rim> rim() {
    return rim;
  }

  int transverseCount() {
    return fieldUnknowns.length;
  }

  /** Each facet's vector functions, then its scalar ones. */
  Connectivity numbering() {
    return numbering;
  }

  /** Whether the mode has no part of an unknown, because it lies on a perfectly conducting rim. */
  boolean isFixed(int unknown) {
    return unknown < 0 || fixed.get(unknown);
  }

  /** The scalar unknown at one end, 0 or 1, of a facet's side. */
  int cornerUnknown(int facet, Facet.Side side, int end) {
    return numbering.unknown(facet, facets.get(facet).gradient().numRows + side.scalars()[end]);
  }

  /** The transverse field that is the gradient of a potential, which is given by scalar unknown. */
  double[] gradient(IntToDoubleFunction potential) {
    double[] field = new double[2 * transverseCount()];
    for (int f = 0; f < facets.size(); f++) {
      DMatrixRMaj gradient = facets.get(f).gradient();
      for (int i = 0; i < gradient.numRows; i++) {
        int unknown = numbering.unknown(f, i);
        if (unknown >= 0) {
          field[2 * unknown] = 0;
          for (int j = 0; j < gradient.numCols; j++) {
            field[2 * unknown] +=
                gradient.get(i, j)
                    * potential.applyAsDouble(numbering.unknown(f, gradient.numRows + j));
          }
        }
      }
    }
    return field;
  }

  /** Names each scalar function by the corners of the corner, side or facet that it belongs to. */
  private static List<List<Point3>> scalarPlaces(Facet facet, int count) {
    List<List<Point3>> places = new ArrayList<>(Collections.nCopies(count, facet.corners()));
    for (Facet.Side side : facet.sides()) {
      List<Point3> ends = PortRegion.ends(facet, side);
      places.set(side.scalars()[0], ends.subList(0, 1));
      places.set(side.scalars()[1], ends.subList(1, 2));
      places.set(side.scalars()[2], ends);
    }
    return places;
  }
}
