package org.finlay.analysis;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.finlay.linalg.Complex;
import org.finlay.model.InputException;
import org.finlay.model.Numbers;
import org.finlay.model.file.InputFile;
import org.finlay.network.Curve;
import org.finlay.network.MixedMode;
import org.finlay.network.Network;
import org.finlay.network.Noise;
import org.finlay.network.Resampling;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;
import org.finlay.touchstone.NetworkFile;
import org.finlay.touchstone.Touchstone;

/** A network that gives every S-parameter, with the name by which messages call it. */
public record Source(String name, Network network, List<Noise> noise) {
  /** One without noise data. */
  public Source(String name, Network network) {
    this(name, network, List.of());
  }

  public Source named(String other) {
    return new Source(other, network, noise);
  }

  /** Reads Touchstone or CSV. */
  public static Source read(Path file, Consumer<String> warnings) {
    NetworkFile found = NetworkFile.read(InputFile.read(file));
    found.warnings().forEach(warnings);
    Source source = new Source(file.toString(), found.network(), found.noise());
    for (Curve curve : Curve.all(found.network(), "")) {
      if (!NetworkFile.isGiven(curve)) {
        throw source.fault("it does not give " + curve.name() + ".");
      }
    }
    return source;
  }

  /** Some networks at the first one's frequencies, where all have data. */
  public static List<Source> aligned(List<Source> sources, Consumer<String> warnings) {
    double[] hertz = Resampling.shared(sources.stream().map(Source::network).toList());
    if (hertz.length == 0) {
      throw sources.get(0).fault("none of its frequencies lies within all the other files.");
    }
    if (hertz.length < sources.get(0).network.samples().size()) {
      warnings.accept(
          "only "
              + Numbers.frequency(hertz[0])
              + " to "
              + Numbers.frequency(hertz[hertz.length - 1])
              + " lies within all files.");
    }
    return sources.stream()
        .map(source -> new Source(source.name, Resampling.at(source.network, hertz), source.noise))
        .toList();
  }

  /** The network, unless some of its parameters of a kind are infinite. */
  public static Network finite(Network network, Touchstone.Kind kind) {
    for (Sample sample : network.samples()) {
      if (!Double.isFinite(kind.of(sample).distance(sample.s()))) {
        throw new ArithmeticException(
            "The result is infinite at " + Numbers.frequency(sample.hertz()) + ".");
      }
    }
    return network;
  }

  /** A network as a file of S, Z or Y. */
  public byte[] touchstone(Touchstone.Kind kind) {
    finite(network, kind);
    return (noise.isEmpty() || kind != Touchstone.Kind.S
            ? Touchstone.of(network, kind)
            : Touchstone.of(network, noise))
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** What to say of such a file, after its name, if the standard cannot state its references. */
  public static Optional<String> commentedReferences(Network network, Touchstone.Kind kind) {
    return Touchstone.referencesInWords(SolvedNetwork.of(network))
        .filter(any -> kind == Touchstone.Kind.S)
        .map(words -> "is referred to " + words + ". Only its comments say so.");
  }

  public int portCount() {
    return network.portCount();
  }

  /** The index of its middle frequency. */
  public int middle() {
    return network.samples().size() / 2;
  }

  /** The same at some frequencies, or without any at its middle one. */
  public Source at(Entry frequencies) {
    return frequencies.isEmpty() ? at(network.frequencies()[middle()]) : at(frequencies.hertz());
  }

  Source at(double... hertz) {
    double[] own = network.frequencies();
    for (double frequency : hertz) {
      if (!Resampling.covers(network, frequency)) {
        throw fault(
            Numbers.frequency(frequency)
                + " lies outside its data, "
                + Numbers.frequency(own[0])
                + " to "
                + Numbers.frequency(own[own.length - 1])
                + ".");
      }
    }
    return new Source(name, Resampling.at(network, hertz));
  }

  /**
   * At other frequencies, then with pairs in mixed mode, then with only some ports. Each may be
   * empty.
   */
  public Network converted(Entry frequencies, List<Entry> pairs, Entry kept) {
    Network mixed =
        MixedMode.of(
            frequencies.isEmpty() ? network : at(frequencies).network,
            Entry.pairs(pairs, portCount()));
    if (kept.isEmpty()) {
      return mixed;
    }
    List<Integer> ports = kept.ports(portCount());
    return mixed.map(sample -> sample.picked(ports));
  }

  /** Referred to one impedance, or to one for each port. */
  public Network renormalised(Entry targets) {
    List<Complex> given = targets.split(",").stream().map(Entry::ohms).toList();
    if (given.size() != 1 && given.size() != portCount()) {
      throw targets.fault("must be one impedance, or one for each of " + portCount() + " ports.");
    }
    List<Complex> all = given.size() == 1 ? Collections.nCopies(portCount(), given.get(0)) : given;
    return network.map(sample -> sample.renormalised(all));
  }

  InputException fault(String cause) {
    return new InputException(name, 0, cause);
  }

  void requireTwoPort() {
    if (portCount() != 2) {
      throw fault("it is no two-port.");
    }
  }
}
