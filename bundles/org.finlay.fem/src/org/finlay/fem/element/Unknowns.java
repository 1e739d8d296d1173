package org.finlay.fem.element;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Filling;
import org.finlay.fem.structure.Wall;
import org.finlay.linalg.sparse.Connectivity;

/**
 * Numbers the functions that can carry a field: those of the cells that some port reaches, except
 * the ones tangential to an electric wall.
 */
public final class Unknowns {
  private static final int FIXED = -1;
  private static final int UNSEEN = -2;

  private final int[] cells;
  private final Connectivity connectivity;

  public Unknowns(Elements elements, Collection<CellFace> portFaces, Collection<Integer> gapCells) {
    PrismMesh mesh = elements.mesh();
    cells =
        reached(
                mesh,
                Stream.concat(portFaces.stream().map(CellFace::cell), gapCells.stream()).toList())
            .stream()
            .toArray();
    int[] byKey = new int[elements.keyCount()];
    Arrays.fill(byKey, UNSEEN);
    for (int cell : cells) {
      for (int face = 0; face < PrismMesh.FACES; face++) {
        if (mesh.beyond(cell, face) < 0
            && mesh.structure().walls().get(mesh.boxFace(cell, face)) == Wall.ELECTRIC
            && !portFaces.contains(new CellFace(cell, face))) {
          int[] keys = elements.keys(cell);
          Arrays.stream(elements.facet(cell, face).functions())
              .forEach(i -> byKey[keys[i]] = FIXED);
        }
      }
    }
    int[] unknowns = new int[cells.length * Prism.FUNCTIONS];
    int count = 0;
    int next = 0;
    for (int cell : cells) {
      for (int key : elements.keys(cell)) {
        if (byKey[key] == UNSEEN) {
          byKey[key] = count++;
        }
        unknowns[next++] = byKey[key];
      }
    }
    connectivity = new Connectivity(count, Prism.FUNCTIONS, unknowns);
  }

  public Connectivity connectivity() {
    return connectivity;
  }

  public int cellOf(int element) {
    return cells[element];
  }

  public int elementOf(int cell) {
    return Arrays.binarySearch(cells, cell);
  }

  private static BitSet reached(PrismMesh mesh, List<Integer> fed) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(fed);
    while (!open.isEmpty()) {
      int cell = open.pop();
      if (cell >= 0 && !reached.get(cell) && mesh.medium(cell) instanceof Filling) {
        reached.set(cell);
        for (int face = 0; face < PrismMesh.FACES; face++) {
          open.push(mesh.beyond(cell, face));
        }
      }
    }
    return reached;
  }
}
