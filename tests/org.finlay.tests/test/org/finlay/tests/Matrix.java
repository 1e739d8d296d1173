package org.finlay.tests;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.network.Beam;
import org.finlay.network.Network;
import org.finlay.network.Sample;

/** Reads a Butler matrix's figures at one frequency, each as the worst of all inputs. */
record Matrix(Sample sample) {
  static Matrix of(Network network, double hertz) {
    return new Matrix(
        network.samples().stream()
            .min(Comparator.comparingDouble(one -> Math.abs(one.hertz() - hertz)))
            .orElseThrow());
  }

  /** The strongest reflection at any input, at any frequency. */
  static double worstInput(Network network) {
    return IntStream.range(0, network.portCount() / 2)
        .mapToObj(input -> network.decibels(input, input))
        .flatMapToDouble(DoubleStream::of)
        .max()
        .orElseThrow();
  }

  int size() {
    return sample.s().rows() / 2;
  }

  /** From the lowest angle to the highest. */
  List<Beam> beams() {
    return IntStream.range(0, size())
        .mapToObj(
            input ->
                Beam.of(sample, input, IntStream.range(size(), 2 * size()).boxed().toList(), 0.5))
        .sorted(Comparator.comparingDouble(Beam::direction))
        .toList();
  }

  /** The sines of the beams of N elements, half a wave apart, are the odd multiples of 1/N. */
  double sine(int beam) {
    return (2.0 * beam + 1) / size() - 1;
  }

  double beamError() {
    List<Beam> beams = beams();
    return IntStream.range(0, size())
        .mapToDouble(i -> Math.abs(beams.get(i).direction() - Math.toDegrees(Math.asin(sine(i)))))
        .max()
        .orElseThrow();
  }

  double stepError() {
    List<Beam> beams = beams();
    return IntStream.range(0, size() * (size() - 1))
        .mapToDouble(
            i -> {
              List<Complex> waves = beams.get(i % size()).waves();
              return degrees(
                  waves
                      .get(i / size() + 1)
                      .over(waves.get(i / size()))
                      .times(Complex.imaginary(Math.PI * sine(i % size())).exp()));
            })
        .max()
        .orElseThrow();
  }

  double loss() {
    return beams().stream().mapToDouble(Beam::loss).max().orElseThrow();
  }

  /** Half the range of the levels of all paths. */
  double imbalance() {
    DoubleSummaryStatistics levels =
        beams().stream()
            .flatMap(beam -> beam.waves().stream())
            .mapToDouble(Solves::decibels)
            .summaryStatistics();
    return (levels.getMax() - levels.getMin()) / 2;
  }

  /** The strongest wave that leaves on the side where it came in. */
  double reflection() {
    int ports = 2 * size();
    return IntStream.range(0, ports * ports)
        .filter(i -> i / ports < size() == i % ports < size())
        .mapToDouble(i -> Solves.decibels(sample.s().get(i / ports, i % ports)))
        .max()
        .orElseThrow();
  }

  double decibelsFrom(Matrix other) {
    return differences(other, ratio -> Math.abs(Solves.decibels(ratio))).max().orElseThrow();
  }

  double degreesFrom(Matrix other) {
    return differences(other, Matrix::degrees).max().orElseThrow();
  }

  private DoubleStream differences(Matrix other, ToDoubleFunction<Complex> measure) {
    return IntStream.range(0, size() * size())
        .mapToObj(
            i ->
                sample
                    .s()
                    .get(size() + i / size(), i % size())
                    .over(other.sample.s().get(size() + i / size(), i % size())))
        .mapToDouble(measure);
  }

  private static double degrees(Complex wave) {
    return Math.abs(Math.toDegrees(wave.log().im()));
  }
}
