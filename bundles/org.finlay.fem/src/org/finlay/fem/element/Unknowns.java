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
import org.finlay.linalg.Complex;
import org.finlay.linalg.sparse.Connectivity;
import org.finlay.linalg.sparse.ElementMatrices;

/**
 * Numbers the functions that can carry a field: those of the cells that some port reaches, except
 * the ones tangential to an electric wall. An element is a cell, or a stack of cells that are
 * merged.
 */
public final class Unknowns {
  private static final int FIXED = -1;
  private static final int UNSEEN = -2;

  private final Elements elements;
  private final PrismMesh mesh;

  /** By element: its lowest cell, and how many it has. */
  private final int[] cells;

  private final int[] layers;
  private final int[] elementOfCell;
  private final Spans[] spans;
  private final Connectivity connectivity;

  public Unknowns(Elements elements, Collection<CellFace> portFaces, Collection<Integer> gapCells) {
    this(
        elements,
        portFaces,
        gapCells,
        Stream.concat(portFaces.stream().map(CellFace::cell), gapCells.stream()).toList());
  }

  /** Those of the cells that can be reached from some, whether a port feeds these or not. */
  public Unknowns(
      Elements elements,
      Collection<CellFace> portFaces,
      Collection<Integer> gapCells,
      List<Integer> fed) {
    this.elements = elements;
    mesh = elements.mesh();
    FunctionSpace space = new FunctionSpace(mesh, portFaces, gapCells);
    BitSet reached = reached(mesh, fed);
    cells = reached.stream().filter(space::startsAt).toArray();
    layers = new int[cells.length];
    spans = new Spans[cells.length];
    elementOfCell = new int[mesh.cellCount()];
    Arrays.fill(elementOfCell, -1);
    int[] unknowns = new int[cells.length * Prism.FUNCTIONS];
    int[] byKey = new int[space.keyCount()];
    Arrays.fill(byKey, UNSEEN);
    for (int element = 0; element < cells.length; element++) {
      int cell = cells[element];
      do {
        elementOfCell[cell++] = element;
      } while (cell < mesh.cellCount() && !space.startsAt(cell));
      layers[element] = cell - cells[element];
      spans[element] = space.spans(cells[element], layers[element]);
      int[] keys = space.keys(cells[element], layers[element], spans[element]);
      System.arraycopy(keys, 0, unknowns, element * Prism.FUNCTIONS, Prism.FUNCTIONS);
      for (int face = 0; face < PrismMesh.FACES; face++) {
        if (wall(element, face, portFaces) == Wall.ELECTRIC) {
          Arrays.stream(facet(element, face).functions())
              .map(i -> keys[i])
              .filter(key -> key != FunctionSpace.NONE)
              .forEach(key -> byKey[key] = FIXED);
        }
      }
    }
    int count = 0;
    for (int i = 0; i < unknowns.length; i++) {
      if (unknowns[i] != FunctionSpace.NONE) {
        if (byKey[unknowns[i]] == UNSEEN) {
          byKey[unknowns[i]] = count++;
        }
        unknowns[i] = byKey[unknowns[i]];
      }
    }
    connectivity = new Connectivity(count, Prism.FUNCTIONS, unknowns);
  }

  private Unknowns(Unknowns same, Elements moved) {
    elements = moved;
    mesh = moved.mesh();
    cells = same.cells;
    layers = same.layers;
    elementOfCell = same.elementOfCell;
    spans = same.spans;
    connectivity = same.connectivity;
  }

  /** The same numbers, on a mesh that has moved a little. */
  public Unknowns on(Elements moved) {
    return new Unknowns(this, moved);
  }

  /**
   * On a port's face and in a gap, an element's unknowns are the weights of its prism's functions.
   */
  public Connectivity connectivity() {
    return connectivity;
  }

  /** Its lowest. */
  public int cellOf(int element) {
    return cells[element];
  }

  /** One of an element's cells that has a share in a face of it. */
  public int cellAt(int element, int face) {
    return cells[element] + (face == PrismMesh.TOP ? layers[element] - 1 : 0);
  }

  public int layersOf(int element) {
    return layers[element];
  }

  /** Negative for a cell without a field. */
  public int elementOf(int cell) {
    return elementOfCell[cell];
  }

  public Prism prism(int element) {
    return elements.prism(cells[element], layers[element]);
  }

  public Facet facet(int element, int face) {
    return elements.facet(cells[element], layers[element], face);
  }

  /** The elements that share a face with one. */
  public int[] neighbours(int element) {
    int[] found = new int[3 * layers[element] + 2];
    int count = 0;
    for (int face = 0; face < PrismMesh.FACES; face++) {
      for (int i = 0; i < (face < PrismMesh.BOTTOM ? layers[element] : 1); i++) {
        int beyond = mesh.beyond(cellAt(element, face) + i, face);
        if (beyond >= 0
            && elementOf(beyond) >= 0
            && (count == 0 || found[count - 1] != elementOf(beyond))) {
          found[count++] = elementOf(beyond);
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Sets the weights of the functions of an element's prism in a field. */
  public void gather(int element, double[] field, double[] local) {
    connectivity.gather(element, field, local);
    spans[element].toPrism(local);
  }

  /**
   * Turns products with a prism's functions into those with the unknowns', and adds a multiple of
   * them to a vector.
   */
  public void scatter(int element, Complex factor, double[] local, double[] vector) {
    spans[element].fromPrism(local);
    connectivity.scatter(element, factor, local, vector);
  }

  /** The matrices of the unknowns, from those of the prisms' functions. They are added to zeros. */
  public ElementMatrices matrices(ElementMatrices ofPrisms) {
    return (element, matrix) -> {
      ofPrisms.add(element, matrix);
      spans[element].matrixFromPrism(matrix);
    };
  }

  Spans spans(int element) {
    return spans[element];
  }

  /** The wall of the box at a face of an element; null inside the box and on a port. */
  Wall wall(int element, int face, Collection<CellFace> portFaces) {
    int cell = cellAt(element, face);
    return mesh.beyond(cell, face) >= 0 || portFaces.contains(new CellFace(cell, face))
        ? null
        : mesh.structure().walls().get(mesh.boxFace(cell, face));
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
