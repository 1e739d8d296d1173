package org.finlay.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Box;
import org.finlay.linalg.Workers;
import org.finlay.linalg.sparse.Connectivity;
import org.locationtech.jts.geom.Coordinate;

/**
 * Lets several threads add the elements' products to one vector. The elements are dealt into slices
 * of the board, and into rounds in which no two slices touch one unknown. Neither depends on the
 * number of threads, so no sum's rounding does.
 */
public final class ElementRounds {
  private static final int SLICES = 8;

  /** By round and slice, rising elements. */
  private final List<int[][]> rounds = new ArrayList<>();

  public ElementRounds(PrismMesh mesh, Unknowns unknowns) {
    Connectivity connectivity = unknowns.connectivity();
    int[][] left = slices(mesh, unknowns);
    while (Stream.of(left).anyMatch(slice -> slice.length > 0)) {
      int[] owners = new int[connectivity.unknownCount()];
      int[][] round = new int[SLICES][];
      for (int slice = 0; slice < SLICES; slice++) {
        IntStream.Builder now = IntStream.builder();
        IntStream.Builder later = IntStream.builder();
        for (int element : left[slice]) {
          (claim(connectivity, element, owners, slice + 1) ? now : later).add(element);
        }
        round[slice] = now.build().toArray();
        left[slice] = later.build().toArray();
      }
      rounds.add(round);
    }
  }

  /** Gives every element to one call of a task. Calls that run together share no unknown. */
  public void forEach(Workers workers, Consumer<int[]> task) {
    for (int[][] round : rounds) {
      workers.forEach(SLICES, slice -> task.accept(round[slice]));
    }
  }

  /** Takes an element's unknowns for an owner, unless another has one of them. 0 is no owner. */
  private static boolean claim(Connectivity connectivity, int element, int[] owners, int owner) {
    for (int i = 0; i < connectivity.perElement(); i++) {
      int unknown = connectivity.unknown(element, i);
      if (unknown >= 0 && owners[unknown] != 0 && owners[unknown] != owner) {
        return false;
      }
    }
    for (int i = 0; i < connectivity.perElement(); i++) {
      int unknown = connectivity.unknown(element, i);
      if (unknown >= 0) {
        owners[unknown] = owner;
      }
    }
    return true;
  }

  /** Equal numbers of elements, cut across the longer side of the box. */
  private static int[][] slices(PrismMesh mesh, Unknowns unknowns) {
    Box box = mesh.structure().box();
    boolean isAlongX = box.high().x() - box.low().x() > box.high().y() - box.low().y();
    int count = unknowns.connectivity().elementCount();
    // The upper half of a key is a place in micrometres, and the lower half its element.
    long[] keys = new long[count];
    for (int element = 0; element < count; element++) {
      Coordinate corner = mesh.corner(mesh.triangleOf(unknowns.cellOf(element)), 0);
      keys[element] = Math.round(1e3 * (isAlongX ? corner.x : corner.y)) << 32 | element;
    }
    Arrays.sort(keys);
    int[][] slices = new int[SLICES][];
    Arrays.setAll(
        slices,
        slice ->
            Arrays.stream(keys, slice * count / SLICES, (slice + 1) * count / SLICES)
                .mapToInt(key -> (int) key)
                .sorted()
                .toArray());
    return slices;
  }
}
