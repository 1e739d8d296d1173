package org.finlay.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.network.Sample;
import org.finlay.network.Wiring;

/**
 * Blocks that are joined where their terminals meet, and seen from a design's ports. It does not
 * ask where a block's S-parameters come from. Terminals are numbered through all the blocks.
 */
final class Circuit {
  /** The terminals of one block, in the order of its ports, and the item that errors name. */
  record Block<T extends Terminal<T>>(Place source, List<T> terminals) {}

  private final List<PortSite> ports;

  /** For each terminal that meets another, that one. */
  private final Map<Integer, Integer> partners = new HashMap<>();

  /** The terminal that each port is on. */
  private final List<Integer> outer;

  /** Throws a {@link DesignException} unless each terminal has just one partner or one port. */
  <T extends Terminal<T>> Circuit(List<Block<T>> blocks, List<PortSite> ports) {
    this.ports = ports;
    List<T> all = blocks.stream().flatMap(block -> block.terminals.stream()).toList();
    outer = ports.stream().map(port -> terminalOf(port, all)).toList();
    int next = 0;
    for (Block<T> block : blocks) {
      for (T terminal : block.terminals) {
        int own = next++;
        int[] met =
            IntStream.range(0, all.size())
                .filter(other -> other != own && terminal.meets(all.get(other)))
                .toArray();
        if (met.length + Collections.frequency(outer, own) != 1) {
          throw new DesignException(
              block.source,
              "its "
                  + terminal.describe()
                  + " must face just one pin of the same kind of line, or have a port.");
        }
        if (met.length == 1) {
          partners.put(own, met[0]);
        }
      }
    }
  }

  static void requirePorts(List<PortSite> ports) {
    if (ports.isEmpty()) {
      throw new DesignException(Place.DESIGN, "there is no port. Put one on a pin.");
    }
  }

  /**
   * The whole at one frequency, at the reference planes and impedances of the design's ports.
   *
   * @param blocks the S-parameters of each, in the order in which they were given
   * @param ohms a reference for all ports, in place of their own
   */
  Sample solve(List<Sample> blocks, Optional<Double> ohms) {
    Sample joined = joined(blocks);
    List<Complex> wanted = new ArrayList<>(joined.impedances());
    for (int port = 0; port < wanted.size(); port++) {
      OptionalDouble own = ports.get(port).ohms();
      if (ohms.isPresent() || own.isPresent()) {
        wanted.set(port, Complex.real(ohms.orElseGet(own::getAsDouble)));
      }
    }
    return joined
        .deembedded(ports.stream().mapToDouble(PortSite::offset).toArray())
        .renormalised(wanted);
  }

  private static <T extends Terminal<T>> int terminalOf(PortSite port, List<T> all) {
    return IntStream.range(0, all.size())
        .boxed()
        .filter(i -> all.get(i).suits(port))
        .min(Comparator.comparingDouble(i -> all.get(i).distance(port)))
        .orElseThrow(
            () ->
                new DesignException(
                    port.source(),
                    "a circuit needs it on a component's pin or in its waveguide, with the first mode of that line."));
  }

  /** Adds one block at a time, so that no matrix is much larger than the ports open at once. */
  private Sample joined(List<Sample> blocks) {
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
