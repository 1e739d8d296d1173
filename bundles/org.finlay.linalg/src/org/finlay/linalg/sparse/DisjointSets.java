package org.finlay.linalg.sparse;

import java.util.stream.IntStream;

/** The numbers from 0 up to a size, in sets that can be joined. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  /** The least member of a number's set. */
  public int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Joins the sets of two numbers, and tells whether they were apart. */
  public boolean join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parent[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}
