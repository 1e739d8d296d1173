package org.finlay.linalg.sparse;

import java.util.Arrays;
import java.util.List;
import org.finlay.linalg.dense.FrontMatrix;

/**
 * One node of the elimination tree. Unknowns are named by their place in the elimination order.
 *
 * @param id its number, below the number of fronts
 * @param descendants how many fronts lie below it
 * @param elements the elements that a leaf assembles
 * @param firstPivot its pivots are the pivotCount unknowns from here on
 * @param border the later unknowns that it touches, rising
 */
record Front(
    int id,
    int descendants,
    List<Front> children,
    int[] elements,
    int firstPivot,
    int pivotCount,
    int[] border) {
  int size() {
    return pivotCount + border.length;
  }

  /** The row of an unknown in this front. */
  int row(int unknown) {
    return unknown < firstPivot + pivotCount
        ? unknown - firstPivot
        : pivotCount + Arrays.binarySearch(border, unknown);
  }

  /**
   * Where a child's border lies in this front, as triples of the child's row, the row here and a
   * length.
   */
  int[] runs(Front child) {
    int[] runs = new int[3 * child.border.length];
    int count = 0;
    int previous = -2;
    for (int i = 0; i < child.border.length; i++) {
      int row = row(child.border[i]);
      if (row != previous + 1) {
        runs[count] = i;
        runs[count + 1] = row;
        count += 3;
      }
      runs[count - 1]++;
      previous = row;
    }
    return Arrays.copyOf(runs, count);
  }

  long factorEntries() {
    return FrontMatrix.entries(size(), pivotCount);
  }

  long updateEntries() {
    return FrontMatrix.entries(border.length, border.length);
  }

  /** The real floating-point operations of its factorisation. */
  double operations() {
    return 4.0 / 3 * (Math.pow(size(), 3) - Math.pow(border.length, 3));
  }
}
