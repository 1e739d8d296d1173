package org.finlay.fem.element;

import java.util.BitSet;
import java.util.Collection;
import java.util.stream.IntStream;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.mesh.Resolution;
import org.finlay.fem.structure.MetalInterior;

/**
 * The functions that are worth an unknown: those of the mesh's resolution, and all that ports,
 * lumped parts and the inside of metal need.
 *
 * <p>An edge has the knots and the order in z of both its ends, and a triangle those of its sides.
 * So the gradient of every scalar function is among the vector functions, and no mode is spurious.
 */
final class FunctionSpace {
  /** The key of a function that is left out. */
  static final int NONE = -1;

  private final PrismMesh mesh;
  private final Resolution resolution;

  FunctionSpace(PrismMesh mesh, Collection<CellFace> portFaces, Collection<Integer> gapCells) {
    this.mesh = mesh;
    resolution = mesh.resolution().copy();
    resolution.knots().or(mesh.interfaces());
    for (CellFace port : portFaces) {
      if (port.face() < PrismMesh.BOTTOM) {
        resolve(port.cell(), port.face());

      } else {
        resolve(port.cell());
      }
    }
    gapCells.forEach(this::resolve);
    IntStream.range(0, mesh.cellCount())
        .filter(cell -> mesh.medium(cell) instanceof MetalInterior)
        .forEach(this::resolve);
  }

  /** Whether an element starts at a cell's bottom. */
  boolean startsAt(int cell) {
    int t = mesh.triangleOf(cell);
    BitSet knots = resolution.knots();
    int layer = mesh.layerOf(cell);
    return knots.get(mesh.index(mesh.vertex(t, 0), layer))
        || knots.get(mesh.index(mesh.vertex(t, 1), layer))
        || knots.get(mesh.index(mesh.vertex(t, 2), layer));
  }

  /** Those of the element that starts at a cell, and has some layers. */
  Spans spans(int cell, int layers) {
    int layer = mesh.layerOf(cell);
    int[] levels = new int[2 * Spans.COUNT];
    for (int corner = 0; corner < 3; corner++) {
      int first = mesh.index(mesh.vertex(mesh.triangleOf(cell), corner), 0);
      levels[2 * corner] = resolution.knots().previousSetBit(first + layer) - first;
      levels[2 * corner + 1] = resolution.knots().nextSetBit(first + layer + 1) - first;
    }
    for (int side = 0; side < 3; side++) {
      int start = 2 * PrismMesh.sideStart(side);
      int end = 2 * PrismMesh.sideEnd(side);
      levels[2 * (3 + side)] = Math.max(levels[start], levels[end]);
      levels[2 * (3 + side) + 1] = Math.min(levels[start + 1], levels[end + 1]);
    }
    return new Spans(mesh, levels, layer, layer + layers);
  }

  /** One more than the largest key. */
  int keyCount() {
    return Math.multiplyExact(
        3 * mesh.edgeCount() + 2 * mesh.triangleCount() + mesh.vertexCount(), slots());
  }

  /**
   * A number for each of an element's functions, the same in every element that shares the
   * function.
   */
  int[] keys(int cell, int layers, Spans spans) {
    int t = mesh.triangleOf(cell);
    int firstScalar = 2 * (mesh.edgeCount() + mesh.triangleCount());
    int[] keys = new int[Prism.FUNCTIONS];
    boolean[] bows = new boolean[3];
    for (int corner = 0; corner < 3; corner++) {
      int low = spans.level(corner, 0);
      bows[corner] = resolution.curvedLayers().get(mesh.index(mesh.vertex(t, corner), low));
      keys[Prism.vertical(corner, 0)] = key(true, firstScalar + mesh.vertex(t, corner), 2 * low);
      keys[Prism.vertical(corner, 1)] =
          key(bows[corner], firstScalar + mesh.vertex(t, corner), 2 * low + 1);
    }
    for (int side = 0; side < 3; side++) {
      int edge = mesh.edge(t, side);
      int low = spans.level(3 + side, 0);

      boolean isSideCurved = false;
      for (int end = 0; end < 2; end++) {
        int level = spans.level(3 + side, end);
        isSideCurved |= isCurved(edge, level);

        keys[Prism.transverse(2 * side, end)] = key(true, 2 * edge, 2 * level);
        keys[Prism.transverse(2 * side + 1, end)] =
            key(isCurved(edge, level), 2 * edge + 1, 2 * level);
      }
      boolean isBowed = bows[PrismMesh.sideStart(side)] || bows[PrismMesh.sideEnd(side)];
      boolean isComplete = isSideCurved && isBowed;
      keys[Prism.transverse(2 * side, 2)] = key(isBowed, 2 * edge, 2 * low + 1);
      keys[Prism.transverse(2 * side + 1, 2)] = key(isComplete, 2 * edge + 1, 2 * low + 1);
      keys[Prism.vertical(3 + side, 0)] =
          key(isSideCurved, firstScalar + mesh.vertexCount() + edge, 2 * low);
      keys[Prism.vertical(3 + side, 1)] =
          key(isComplete, firstScalar + mesh.vertexCount() + edge, 2 * low + 1);
    }
    boolean[] isCurved = new boolean[2];
    for (int i = 0; i < 6; i++) {
      isCurved[i / 3] |= isCurved(mesh.edge(t, i % 3), mesh.layerOf(cell) + i / 3 * layers);
    }
    for (int interior = 0; interior < 2; interior++) {
      int planar = 2 * (mesh.edgeCount() + t) + interior;
      int slot = 2 * mesh.layerOf(cell);
      keys[Prism.transverse(6 + interior, 0)] = key(isCurved[0], planar, slot);
      keys[Prism.transverse(6 + interior, 1)] = key(isCurved[1], planar, slot + 2 * layers);
      keys[Prism.transverse(6 + interior, 2)] =
          key((isCurved[0] || isCurved[1]) && (bows[0] || bows[1] || bows[2]), planar, slot + 1);
    }
    return keys;
  }

  private boolean isCurved(int edge, int level) {
    return resolution.curvedEdges().get(mesh.index(edge, level));
  }

  private int key(boolean isKept, int planar, int slot) {
    return isKept ? planar * slots() + slot : NONE;
  }

  /** A function of the plane has a slot for each level and each layer. */
  private int slots() {
    return 2 * mesh.layerCount() + 1;
  }

  /** Makes a cell an element of its own, of second order. */
  private void resolve(int cell) {
    for (int side = 0; side < 3; side++) {
      resolve(cell, side);
    }
  }

  private void resolve(int cell, int side) {
    int t = mesh.triangleOf(cell);
    int layer = mesh.layerOf(cell);
    for (int corner : new int[] {PrismMesh.sideStart(side), PrismMesh.sideEnd(side)}) {
      int index = mesh.index(mesh.vertex(t, corner), layer);
      resolution.knots().set(index, index + 2);
      resolution.curvedLayers().set(index);
    }
    int index = mesh.index(mesh.edge(t, side), layer);
    resolution.curvedEdges().set(index, index + 2);
  }
}
