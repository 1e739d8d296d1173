package org.finlay.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Network;
import org.finlay.network.Noise;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;
import org.finlay.network.Wiring;

/**
 * Carries noise data through networks that are joined. One that has none is taken to be passive,
 * and at 290 K.
 */
record CascadedNoise(List<Source> sources, Map<Integer, Integer> joints, List<Integer> free) {
  /** A measured passive network may seem to have this much gain. */
  private static final double PASSIVE = 1.01;

  /**
   * That of their joined network, at its frequencies within all noise data. Empty, with a warning,
   * if it can have none.
   */
  List<Noise> of(Network joined, Consumer<String> warnings) {
    if (sources.stream().allMatch(source -> source.noise().isEmpty())) {
      return List.of();
    }
    Optional<String> obstacle =
        sources.stream()
            .filter(
                source ->
                    source.noise().isEmpty()
                        && source.network().samples().stream()
                            .anyMatch(sample -> sample.gain() > PASSIVE))
            .map(source -> source.name() + " has gain, and no noise data")
            .findFirst()
            .or(
                () ->
                    Optional.of("the result is no two-port with one resistance as its reference")
                        .filter(
                            any ->
                                joined.portCount() != 2
                                    || joined
                                        .resistances()
                                        .filter(ohms -> ohms.get(0).equals(ohms.get(1)))
                                        .isEmpty()));
    List<Noise> noise =
        obstacle.isPresent()
            ? List.of()
            : IntStream.range(0, joined.samples().size())
                .mapToObj(this::at)
                .flatMap(Optional::stream)
                .toList();
    if (noise.isEmpty()) {
      warnings.accept(
          "noise data are left out, since "
              + obstacle.orElse("no frequency lies within all of them")
              + ".");
    }
    return noise;
  }

  private Optional<Noise> at(int point) {
    List<Sample> samples = new ArrayList<>();
    List<Sample> correlations = new ArrayList<>();
    for (Source source : sources) {
      Sample own =
          source
              .network()
              .samples()
              .get(point)
              .renormalised(
                  Collections.nCopies(source.portCount(), Complex.real(SolvedNetwork.USUAL_OHMS)));
      Optional<SmallMatrix> correlation =
          source.noise().isEmpty()
              ? Optional.of(Noise.thermal(own.s()))
              : Noise.at(source.noise(), own.hertz()).map(noise -> noise.correlation(own.s()));
      if (correlation.isEmpty()) {
        return Optional.empty();
      }
      samples.add(own);
      correlations.add(new Sample(own.hertz(), correlation.get(), own.impedances(), own.gammas()));
    }
    Sample all = Wiring.sideBySide(samples);
    // A two-port that passes nothing has no noise figure.
    return Optional.of(Wiring.joined(all, joints, free))
        .filter(joined -> joined.s().get(1, 0).abs() > 1e-9)
        .map(
            joined ->
                Noise.of(
                    joined, Wiring.noise(all, Wiring.sideBySide(correlations).s(), joints, free)));
  }
}
