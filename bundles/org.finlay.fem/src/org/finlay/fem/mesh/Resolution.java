package org.finlay.fem.mesh;

import java.util.BitSet;

/**
 * Where the field needs the mesh's detail. Every layer spans the whole box and every triangle the
 * whole height, but far from the edge that they were made for, thin layers may be merged and short
 * sides need only first-order functions.
 *
 * <p>Each set is indexed by {@link PrismMesh#index}. It holds no lengths, so a moved mesh keeps it.
 *
 * @param knots by vertex and level: where one polynomial in z ends and the next begins
 * @param curvedLayers by vertex and layer: where that polynomial is of second order
 * @param curvedEdges by edge and level: where the functions along the edge are of second order
 */
public record Resolution(BitSet knots, BitSet curvedLayers, BitSet curvedEdges) {
  /** One that may be added to. */
  public Resolution copy() {
    return new Resolution(
        (BitSet) knots.clone(), (BitSet) curvedLayers.clone(), (BitSet) curvedEdges.clone());
  }
}
