package org.finlay.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Network;
import org.finlay.network.Sample;

/** One way to drive an antenna's ports with one watt: one of them, typed weights, or a network. */
public final class Excitation {
  /**
   * What it comes to at one frequency.
   *
   * @param entering the wave into each of the antenna's ports, as a column
   * @param heat the watts that a feed network takes
   * @param reflection at that network's input, in dB
   */
  record Waves(SmallMatrix entering, double heat, OptionalDouble reflection) {}

  private final String kind;
  private final int number;
  private final Function<Sample, Waves> waves;

  private Excitation(String kind, int number, Function<Sample, Waves> waves) {
    this.kind = kind;
    this.number = number;
    this.waves = waves;
  }

  /** One of so many ports, counted from 0. The others end in their references. */
  public static Excitation port(int port, int count) {
    Waves waves =
        new Waves(SmallMatrix.identity(count).pickedColumn(port), 0, OptionalDouble.empty());
    return new Excitation("port", port + 1, antenna -> waves);
  }

  /** A wave for each port from a matched source. Unless told, they are equal and in phase. */
  public static Excitation weights(Entry phases, Entry amplitudes, int count) {
    if (count < 2) {
      throw new EntryException("weights need an antenna with two or more ports.");
    }
    for (Entry entry : List.of(phases, amplitudes)) {
      if (!entry.isEmpty() && entry.numbers().length != count) {
        throw entry.fault("must be " + count + " numbers, one for each of the antenna's ports.");
      }
    }
    List<Complex> typed = Beams.waves(phases.orElse("0 ".repeat(count)), amplitudes);
    SmallMatrix column = new SmallMatrix(count, 1);
    IntStream.range(0, count).forEach(port -> column.set(port, 0, typed.get(port)));
    return new Excitation("weights", 0, antenna -> new Waves(column, 0, OptionalDouble.empty()));
  }

  /**
   * One for each input of a network whose outputs meet the antenna's ports in their order. Unless
   * told, the outputs are its last ports, and all others are inputs.
   *
   * @param hertz the frequencies that the network must cover
   */
  public static List<Excitation> fed(
      Source feed, Entry inputs, Entry outputs, int count, double... hertz) {
    int size = feed.portCount();
    if (size <= count) {
      throw feed.fault(
          "a feed needs an input and "
              + count
              + " for the antenna, but its ports are "
              + size
              + ".");
    }
    List<Integer> joined = outputs.orElse(size - count + 1 + "-" + size).ports(size);
    if (joined.size() != count) {
      throw outputs.fault("must be as many ports as the antenna has: " + count + ".");
    }
    List<Integer> driven =
        inputs.isEmpty()
            ? IntStream.range(0, size).filter(port -> !joined.contains(port)).boxed().toList()
            : inputs.ports(size);
    if (!Collections.disjoint(driven, joined)) {
      throw inputs.fault("names a port that feeds the antenna.");
    }
    for (int input : driven) {
      for (Sample sample : feed.at(hertz).network().samples()) {
        if (joined.stream().allMatch(output -> sample.s().get(output, input).abs() == 0)) {
          throw feed.fault("nothing passes from port " + (input + 1) + " to the outputs.");
        }
      }
    }
    return driven.stream()
        .map(
            input ->
                new Excitation(
                    "input",
                    input + 1,
                    antenna ->
                        through(
                            feed.at(antenna.hertz()).network().samples().get(0),
                            input,
                            joined,
                            antenna)))
        .toList();
  }

  /** "port", "input" or "weights". */
  public String kind() {
    return kind;
  }

  /** Of the port or the input, from 1. Weights have 0. */
  public int number() {
    return number;
  }

  String label() {
    return number == 0 ? kind : kind + " " + number;
  }

  Waves into(Sample antenna) {
    return waves.apply(antenna);
  }

  /** With all echoes between the two: what leaves the feed is b = F (e + S b) at its outputs. */
  private static Waves through(Sample feed, int input, List<Integer> outputs, Sample antenna) {
    int size = feed.s().rows();
    List<Complex> references = new ArrayList<>(feed.impedances());
    SmallMatrix joint = new SmallMatrix(outputs.size(), size);
    for (int port = 0; port < outputs.size(); port++) {
      references.set(outputs.get(port), antenna.impedances().get(port));
      joint.set(port, outputs.get(port), Complex.ONE);
    }
    SmallMatrix s = feed.renormalised(references).s();
    SmallMatrix echo = joint.transposed().times(antenna.s()).times(joint);
    SmallMatrix leaving =
        SmallMatrix.identity(size).minus(s.times(echo)).solve(s.pickedColumn(input));
    return new Waves(
        joint.times(leaving),
        1 + watts(echo.times(leaving)) - watts(leaving),
        OptionalDouble.of(Network.decibels(leaving.get(input, 0).abs())));
  }

  static double watts(SmallMatrix waves) {
    return Math.pow(Vectors.norm(waves.column(0)), 2);
  }
}
