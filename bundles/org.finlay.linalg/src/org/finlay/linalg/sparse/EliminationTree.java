package org.finlay.linalg.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.finlay.linalg.Workers;

/**
 * A nested-dissection order, and the fronts that follow from it. The elements are bisected again
 * and again, and an unknown is eliminated at the smallest part that holds all of its elements.
 */
public final class EliminationTree {
  /** A part with no more unknowns than about so many is not cut again. */
  private static final int LEAF_UNKNOWNS = 72;

  private static final int SHARES_PER_THREAD = 64;

  /** A part of the mesh: a range of the reordered elements. */
  private record Part(int from, int to, List<Part> halves) {}

  private final Connectivity mesh;
  private final int[] elements;
  private final int[] place;
  private final List<Front> fronts = new ArrayList<>();
  private int placed;

  /** For elements whose neighbours each share some unknown with them alone. */
  public EliminationTree(Connectivity mesh, Workers workers) {
    this(mesh, Graph.of(mesh), workers);
  }

  /** Takes the elements that share a face with each. */
  public EliminationTree(Connectivity mesh, IntFunction<int[]> neighbours, Workers workers) {
    this(mesh, Graph.of(mesh, neighbours), workers);
  }

  private EliminationTree(Connectivity mesh, Graph graph, Workers workers) {
    this.mesh = mesh;
    elements = IntStream.range(0, mesh.elementCount()).toArray();
    Part whole = dissect(graph, 0, workers);
    int[] firstOwner = new int[mesh.unknownCount()];
    int[] lastOwner = new int[mesh.unknownCount()];
    Arrays.fill(firstOwner, -1);
    for (int i = 0; i < elements.length; i++) {
      for (int local = 0; local < mesh.perElement(); local++) {
        int unknown = mesh.unknown(elements[i], local);
        if (unknown >= 0) {
          firstOwner[unknown] = firstOwner[unknown] < 0 ? i : firstOwner[unknown];
          lastOwner[unknown] = i;
        }
      }
    }
    place = new int[mesh.unknownCount()];
    Map<Part, int[]> pivotRanges = new IdentityHashMap<>();
    number(whole, byFirstOwner(firstOwner), firstOwner, lastOwner, pivotRanges);
    front(whole, pivotRanges);
  }

  /** The real floating-point operations of a factorisation. */
  public double operations() {
    return fronts.stream().mapToDouble(Front::operations).sum();
  }

  /** The complex numbers that the factors take. */
  public long factorEntries() {
    return fronts.stream().mapToLong(Front::factorEntries).sum();
  }

  /** The most complex numbers that some threads hold at once, beside the finished factors. */
  public long workingEntries(int threads) {
    return workingEntries(root(), threads, false);
  }

  /** The same if each factor passes through the working memory on its way to disk. */
  public long spillingEntries(int threads) {
    return workingEntries(root(), threads, true);
  }

  /** The size of the largest factor that, with all no larger, fits in some entries. */
  long largestFactorWithin(long entries) {
    long[] sizes = fronts.stream().mapToLong(Front::factorEntries).sorted().toArray();
    long sum = 0;
    for (long size : sizes) {
      sum += size;
      if (sum > entries) {
        return size - 1;
      }
    }
    return Long.MAX_VALUE;
  }

  /** Visits a front's children: in parallel, unless there is too little below them to share. */
  void visitChildren(Front front, Workers workers, Consumer<Front> visit) {
    List<Front> children = front.children();
    if (front.descendants() > fronts.size() / (SHARES_PER_THREAD * workers.count())) {
      workers.forEach(children.size(), i -> visit.accept(children.get(i)));
    } else {
      for (Front child : children) {
        visit.accept(child);
      }
    }
  }

  Connectivity mesh() {
    return mesh;
  }

  Front root() {
    return fronts.get(fronts.size() - 1);
  }

  /** Children come before their parents. */
  List<Front> fronts() {
    return fronts;
  }

  /** An unknown's place in the elimination order. */
  int place(int unknown) {
    return place[unknown];
  }

  int[] places() {
    return place;
  }

  private static long workingEntries(Front front, int threads, boolean withFactor) {
    long held = 0;
    long most = 0;
    for (Front child : front.children()) {
      long peak = workingEntries(child, (threads + 1) / 2, withFactor);
      most = threads > 1 ? most + peak : Math.max(most, held + peak);
      held += child.updateEntries();
    }
    return Math.max(most, held + front.updateEntries() + (withFactor ? front.factorEntries() : 0));
  }

  private Part dissect(Graph graph, int from, Workers workers) {
    int size = graph.size();
    if (size <= 1 || Arrays.stream(graph.vertexWeight()).sum() <= LEAF_UNKNOWNS) {
      return new Part(from, from + size, List.of());
    }
    // Nearly all the arithmetic is in the top few cuts, so those get more tries.
    boolean[] second =
        Bisection.of(graph, size < 500 ? 1 : size < elements.length / 10 ? 2 : 6, workers);
    int[][] images = new int[2][size];
    int[] counts = new int[2];
    for (int v = 0; v < size; v++) {
      int side = second[v] ? 1 : 0;
      images[side][v] = counts[side]++;
      images[1 - side][v] = -1;
    }
    int[] before = Arrays.copyOfRange(elements, from, from + size);
    for (int v = 0; v < size; v++) {
      elements[from + (second[v] ? counts[0] + images[1][v] : images[0][v])] = before[v];
    }
    return new Part(
        from,
        from + size,
        workers.map(
            2,
            side ->
                dissect(
                    graph.contracted(images[side], counts[side]),
                    from + side * counts[0],
                    workers)));
  }

  /** This order keeps neighbours in a separator together, so that updates add in long runs. */
  private static int[] byFirstOwner(int[] firstOwner) {
    long[] keys = new long[firstOwner.length];
    Arrays.setAll(keys, unknown -> (long) firstOwner[unknown] << 32 | unknown);
    Arrays.sort(keys);
    int[] unknowns = new int[keys.length];
    Arrays.setAll(unknowns, i -> (int) keys[i]);
    return unknowns;
  }

  /** Places the unknowns that lie wholly in a part: each half's first, then those they share. */
  private void number(
      Part part, int[] inside, int[] firstOwner, int[] lastOwner, Map<Part, int[]> pivotRanges) {
    int[] shared = inside;
    if (!part.halves().isEmpty()) {
      int middle = part.halves().get(0).to();
      int[][] groups = new int[3][inside.length];
      int[] counts = new int[3];
      for (int unknown : inside) {
        int group = lastOwner[unknown] < middle ? 0 : firstOwner[unknown] >= middle ? 1 : 2;
        groups[group][counts[group]++] = unknown;
      }
      for (int side = 0; side < 2; side++) {
        number(
            part.halves().get(side),
            Arrays.copyOf(groups[side], counts[side]),
            firstOwner,
            lastOwner,
            pivotRanges);
      }
      shared = Arrays.copyOf(groups[2], counts[2]);
    }
    pivotRanges.put(part, new int[] {placed, shared.length});
    for (int unknown : shared) {
      place[unknown] = placed++;
    }
  }

  private Front front(Part part, Map<Part, int[]> pivotRanges) {
    List<Front> children = part.halves().stream().map(half -> front(half, pivotRanges)).toList();
    int[] own =
        Arrays.copyOfRange(elements, part.from(), children.isEmpty() ? part.to() : part.from());
    int[] touched =
        new int
            [own.length * mesh.perElement()
                + children.stream().mapToInt(child -> child.border().length).sum()];
    int count = 0;
    for (int element : own) {
      for (int local = 0; local < mesh.perElement(); local++) {
        int unknown = mesh.unknown(element, local);
        touched[count++] = unknown < 0 ? -1 : place[unknown];
      }
    }
    for (Front child : children) {
      System.arraycopy(child.border(), 0, touched, count, child.border().length);
      count += child.border().length;
    }
    int[] range = pivotRanges.get(part);
    Front front =
        new Front(
            fronts.size(),
            children.stream().mapToInt(child -> 1 + child.descendants()).sum(),
            children,
            own,
            range[0],
            range[1],
            distinctFrom(range[0] + range[1], touched));
    fronts.add(front);
    return front;
  }

  private static int[] distinctFrom(int least, int[] values) {
    Arrays.sort(values);
    int count = 0;
    for (int value : values) {
      if (value >= least && (count == 0 || value != values[count - 1])) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }
}
