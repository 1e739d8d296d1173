package org.finlay.synthesis.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.network.Sample;
import org.finlay.network.Wiring;

/**
 * The order in which blocks are joined. They are added one at a time, so that no matrix is much
 * larger than the ports that are open at once. Ends are numbered through all the blocks.
 *
 * @param partners for each end that meets another, that one
 * @param outer the ends that are the whole's ports
 */
record Cascade(Map<Integer, Integer> partners, List<Integer> outer) {
  Sample of(List<Sample> blocks) {
    List<Integer> open = new ArrayList<>();
    Sample joined = null;
    int next = 0;
    for (Sample block : blocks) {
      joined = joined == null ? block : Wiring.sideBySide(List.of(joined, block));
      Map<Integer, Integer> joints = new HashMap<>();
      for (int port = 0; port < block.s().rows(); port++, next++) {
        if (open.contains(partners.get(next))) {
          joints.put(open.indexOf(partners.get(next)), open.size());
        }
        open.add(next);
      }
      List<Integer> left =
          IntStream.range(0, open.size())
              .filter(port -> !joints.containsKey(port) && !joints.containsValue(port))
              .boxed()
              .toList();
      if (!joints.isEmpty()) {
        joined = Wiring.joined(joined, joints, left);
        open = left.stream().map(open::get).collect(Collectors.toCollection(ArrayList::new));
      }
    }
    return Objects.requireNonNull(joined).picked(outer.stream().map(open::indexOf).toList());
  }
}
