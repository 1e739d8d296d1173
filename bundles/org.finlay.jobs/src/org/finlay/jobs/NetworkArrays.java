package org.finlay.jobs;

import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;

/** A solve's result as scripts get it: lists with an entry for each frequency. */
record NetworkArrays(
    double[] frequenciesHz,
    List<SmallMatrix> s,
    List<List<Complex>> impedancesOhm,
    List<List<Complex>> gammasPerMm,
    List<Double> estimatedErrors,
    List<String> warnings) {
  static NetworkArrays of(SolvedNetwork solved, List<String> warnings) {
    List<Sample> samples = solved.network().samples();
    return new NetworkArrays(
        solved.network().frequencies(),
        samples.stream().map(Sample::s).toList(),
        samples.stream().map(Sample::impedances).toList(),
        samples.stream().map(Sample::gammas).toList(),
        solved.errors(),
        warnings);
  }
}
