package org.finlay.fem.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A structure as the halves or quarters that its mirror planes leave. These differ only in their
 * walls on those planes. With T the weights of each, the whole's S is the sum of Tᵀ S T.
 *
 * @param parts those with magnetic walls before those with electric ones
 * @param partTerminals for each terminal of the whole, the parts' terminal that it is, or is the
 *     image of
 */
public record SymmetryReduction(Structure whole, List<Part> parts, List<Integer> partTerminals) {
  /**
   * One of them. Its weights have a row for each of its terminals, and a column for each of the
   * whole's.
   */
  public record Part(Structure structure, double[][] weights) {
    /** A terminal that a plane halves has no voltage beside the wrong wall. */
    public boolean drives(int terminal) {
      return Arrays.stream(weights[terminal]).anyMatch(weight -> weight != 0);
    }
  }

  /** The whole as its only part. */
  public static SymmetryReduction none(Structure whole) {
    int count = whole.terminalCount();
    double[][] weights = new double[count][count];
    IntStream.range(0, count).forEach(terminal -> weights[terminal][terminal] = 1);
    return new SymmetryReduction(
        whole, List.of(new Part(whole, weights)), IntStream.range(0, count).boxed().toList());
  }

  public static SymmetryReduction of(Structure whole) {
    return none(whole).folded(0).folded(1);
  }

  /** Whether another is folded in the same way, and has the same terminals. */
  public boolean isLike(SymmetryReduction other) {
    return partTerminals.equals(other.partTerminals)
        && parts.size() == other.parts.size()
        && IntStream.range(0, parts.size())
            .allMatch(
                i ->
                    Arrays.deepEquals(parts.get(i).weights, other.parts.get(i).weights)
                        && parts
                            .get(i)
                            .structure
                            .walls()
                            .equals(other.parts.get(i).structure.walls()));
  }

  private SymmetryReduction folded(int axis) {
    Optional<MirrorPlane> found = MirrorPlane.of(parts.get(0).structure(), axis);
    if (found.isEmpty()) {
      return this;
    }
    MirrorPlane plane = found.get();
    List<Part> halves = new ArrayList<>();
    for (Part part : parts) {
      for (Wall wall : List.of(Wall.MAGNETIC, Wall.ELECTRIC)) {
        Part half =
            new Part(plane.half(part.structure(), wall), plane.weights(part.weights(), wall));
        if (IntStream.range(0, half.structure().portCount()).anyMatch(half::drives)) {
          halves.add(half);
        }
      }
    }
    return new SymmetryReduction(
        whole, halves, partTerminals.stream().map(plane::halfTerminal).toList());
  }
}
