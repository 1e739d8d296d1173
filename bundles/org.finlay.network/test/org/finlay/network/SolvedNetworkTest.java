package org.finlay.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolvedNetworkTest {
  private static Sample load(double hertz, Complex reflection, double ohms) {
    SmallMatrix s = new SmallMatrix(1, 1);
    s.set(0, 0, reflection);
    return new Sample(hertz, s, List.of(Complex.real(ohms)), List.of(Complex.ZERO));
  }

  private static Network delayOfOneNanosecond(double... hertz) {
    return new Network(
        Arrays.stream(hertz)
            .mapToObj(f -> load(f, Complex.imaginary(-2 * Math.PI * f * 1e-9).exp(), 50))
            .toList());
  }

  @Test
  void theErrorIsPutInDecibelsAndDegrees() {
    assertEquals(
        Optional.of(
            "up to 0.1 in S, at 20 MHz. A level near 0 dB is good to about 0.92 dB and 5.8 degrees. Levels below -20 dB are lost in the error."),
        new SolvedNetwork(delayOfOneNanosecond(0, 2e7), List.of(0.01, 0.1), List.of())
            .errorInWords());
    assertEquals(
        Optional.of("1.5 in S. That is too large to rely on the result."),
        new SolvedNetwork(delayOfOneNanosecond(0), List.of(1.5), List.of()).errorInWords());
    assertEquals(Optional.empty(), SolvedNetwork.of(delayOfOneNanosecond(0)).errorInWords());
  }

  @ParameterizedTest
  @CsvSource({"0.8, 10", "-0.8, 10", "0.1, 400"})
  void renormalisingScalesTheErrorAsItScalesASmallChange(double reflection, double ohms) {
    double error = 1e-6;
    SolvedNetwork solved =
        new SolvedNetwork(
                new Network(
                    List.of(
                        load(1, new Complex(reflection, 0.2), ohms),
                        load(2, new Complex(reflection + error, 0.2), ohms))),
                List.of(error, error),
                List.of())
            .atUsualOhms();
    List<Sample> samples = solved.network().samples();
    assertEquals(1, solved.errors().get(0) / samples.get(0).s().distance(samples.get(1).s()), 1e-4);
  }

  /** The last step is 2 GHz wide, and turns the phase twice round. */
  @Test
  void aDelayHoldsAcrossTheWideStepsOfALogarithmicSweep() {
    Network network =
        delayOfOneNanosecond(
            IntStream.rangeClosed(0, 40).mapToDouble(i -> 1e6 * Math.pow(10, i / 10.0)).toArray());
    for (double seconds : new Curve(network, 0, 0, "").delays()) {
      assertEquals(1e-9, seconds, 1e-15);
    }
  }

  @Test
  void aBandThatStartsAtZeroIsNotCutThere() {
    Network network =
        new Network(List.of(load(0, Complex.real(0.01), 50), load(1e6, Complex.ONE, 50)));
    assertEquals(
        "0 Hz to 750 kHz (750 kHz wide)", Summary.figures(network).get("S11 below -10 dB"));
  }
}
