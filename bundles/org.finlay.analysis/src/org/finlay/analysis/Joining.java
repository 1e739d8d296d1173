package org.finlay.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.network.Measurements;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.Wiring;

/** Makes one network of several, which are brought to the same frequencies first. */
public final class Joining {
  private static final int MOST_PORTS = 256;

  private final List<Source> sources;
  private final Consumer<String> warnings;

  public Joining(List<Source> sources, Consumer<String> warnings) {
    this.sources = Source.aligned(sources, warnings);
    this.warnings = warnings;
  }

  /**
   * Joins ports as in 1.4=2.1, and the free ones keep their order. Without connections it is a
   * chain.
   *
   * @param remedy what to say of networks that make no chain
   */
  public Source cascade(List<Entry> connections, String remedy) {
    if (connections.isEmpty()) {
      int first = sources.get(0).portCount();
      for (int i = 0; i < sources.size(); i++) {
        int ports = sources.get(i).portCount();
        if (first % 2 != 0 || ports != first && (i < sources.size() - 1 || 2 * ports != first)) {
          throw sources.get(i).fault("its " + ports + " ports do not fit a chain. " + remedy);
        }
      }
      Map<Integer, Integer> links = new HashMap<>();
      for (int i = 1; i < sources.size(); i++) {
        for (int port = portsBefore(i); port < portsBefore(i) + first / 2; port++) {
          links.put(port - first / 2, port);
        }
      }
      return withNoise(combined(sources, Wiring::chain), links);
    }
    Map<Integer, Integer> joints = new HashMap<>();
    List<Integer> free =
        new ArrayList<>(IntStream.range(0, portsBefore(sources.size())).boxed().toList());
    for (Entry connection : connections) {
      List<Integer> ends =
          connection.split("=").stream().map(end -> port(end.text(), connection)).toList();
      if (ends.size() != 2 || !ends.stream().allMatch(free::remove)) {
        throw connection.fault("must join two ports that are still free.");
      }
      joints.put(ends.get(0), ends.get(1));
    }
    if (free.isEmpty()) {
      throw new EntryException(connections.get(0).name() + " leaves no port free.");
    }
    return withNoise(
        combined(sources, samples -> Wiring.joined(Wiring.sideBySide(samples), joints, free)),
        joints);
  }

  private Source withNoise(Network joined, Map<Integer, Integer> joints) {
    List<Integer> free =
        IntStream.range(0, portsBefore(sources.size()))
            .filter(port -> !joints.containsKey(port) && !joints.containsValue(port))
            .boxed()
            .toList();
    return new Source("", joined, new CascadedNoise(sources, joints, free).of(joined, warnings));
  }

  /**
   * Takes fixtures off the first network. The one before it, if it has one, is the second; the one
   * after it is the last.
   */
  public Network deembedded(boolean hasLeft) {
    int ports = sources.get(0).portCount();
    boolean onlyLeft = hasLeft && sources.size() == 2;
    List<Source> chain = new ArrayList<>(sources.subList(0, 1));
    for (int i = 1; i < sources.size(); i++) {
      Source fixture = sources.get(i);
      int own = fixture.portCount();
      if (!(own == ports && own % 2 == 0 || own == 2 * ports && onlyLeft)) {
        throw fixture.fault("its " + own + " ports do not fit a network of " + ports + ".");
      }
      chain.add(
          i == 1 && hasLeft ? 0 : chain.size(),
          new Source(fixture.name(), fixture.network().map(Measurements::undoing)));
    }
    return combined(chain, Wiring::chain);
  }

  /**
   * The N-port of which each network is a measurement, between the two ports that its entry names.
   */
  public Network assembled(List<Entry> measured) {
    List<List<Integer>> pairs =
        measured.stream()
            .map(
                entry -> {
                  List<Integer> pair = entry.ports(MOST_PORTS);
                  if (pair.size() != 2) {
                    throw entry.fault("must be two ports, as in 1,5.");
                  }
                  return pair;
                })
            .toList();
    sources.forEach(Source::requireTwoPort);
    Set<Integer> used = pairs.stream().flatMap(List::stream).collect(Collectors.toSet());
    int size = Collections.max(used) + 1;
    for (int port = 0; port < size; port++) {
      if (!used.contains(port)) {
        throw new EntryException("port " + (port + 1) + " is in no measurement.");
      }
    }
    long missing = size * (size - 1) / 2 - pairs.stream().map(Set::copyOf).distinct().count();
    if (missing > 0) {
      warnings.accept(missing + " pairs of ports were not measured, and are written as 0.");
    }
    return combined(
        sources,
        samples ->
            Measurements.assembled(
                size,
                IntStream.range(0, samples.size())
                    .mapToObj(
                        i ->
                            new Measurements.Pairing(
                                pairs.get(i).get(0), pairs.get(i).get(1), samples.get(i)))
                    .toList()));
  }

  private int port(String end, Entry connection) {
    int index = end.matches("\\d{1,4}\\.\\d{1,4}") ? Integer.parseInt(end.split("\\.")[0]) - 1 : -1;
    if (index < 0 || index >= sources.size()) {
      throw connection.fault(
          "must be like 1.2=2.1, with the networks numbered 1 to " + sources.size() + ".");
    }
    Source source = sources.get(index);
    return portsBefore(index)
        + new Entry(connection.name() + ", for " + source.name() + ",", end.split("\\.")[1])
            .ports(source.portCount())
            .get(0);
  }

  private int portsBefore(int index) {
    return sources.stream().limit(index).mapToInt(Source::portCount).sum();
  }

  private static Network combined(List<Source> parts, Function<List<Sample>, Sample> combination) {
    return new Network(
        IntStream.range(0, parts.get(0).network().samples().size())
            .mapToObj(
                i ->
                    combination.apply(
                        parts.stream().map(part -> part.network().samples().get(i)).toList()))
            .toList());
  }
}
