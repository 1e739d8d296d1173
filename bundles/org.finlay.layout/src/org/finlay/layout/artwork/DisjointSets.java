package org.finlay.layout.artwork;

import java.util.stream.IntStream;

/** Numbers from 0 that are joined into sets: union-find, with path halving. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int count) {
    parents = IntStream.range(0, count).toArray();
  }

  /** The least member of a number's set, which stands for all. */
  public int find(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  public void join(int one, int other) {
    int first = find(one);
    int second = find(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }
}
