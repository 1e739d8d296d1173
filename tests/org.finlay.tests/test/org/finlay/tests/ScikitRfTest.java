package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;
import org.finlay.touchstone.Touchstone;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another program must read from our Touchstone files what we wrote. */
class ScikitRfTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String READER =
      """
      import sys, skrf
      network = skrf.Network(sys.argv[1])
      values = [network.f[-1], *network.z0[-1], *network.s[-1].flat]
      print("values", *(part for value in values for part in (value.real, value.imag)))
      """;

  @TempDir Path folder;

  /** Debian 12 has scikit-rf 0.15, which cannot read any two-port of Touchstone 2.0. */
  @ParameterizedTest
  @CsvSource({
    "1, modal",
    "2, modal",
    "2, uniform",
    "3, modal",
    "3, unequal",
    "4, unequal",
    "5, modal",
    "8, uniform"
  })
  void readsTheMatrixAndEachPortsImpedance(int ports, String references) throws Exception {
    Programs.require("scikit-rf", PYTHON, "-c", "import skrf");
    Random random = new Random(ports);
    List<Sample> samples = new ArrayList<>();
    for (int point = 1; point <= 3; point++) {
      SmallMatrix s = new SmallMatrix(ports, ports);
      for (int column = 0; column < ports; column++) {
        s.setColumn(column, random.doubles(2 * ports, -1, 1).toArray());
      }
      List<Complex> impedances =
          IntStream.range(0, ports)
              .mapToObj(
                  port ->
                      switch (references) {
                        case "uniform" -> Complex.real(75);
                        case "unequal" -> Complex.real(50 + 25 * port);
                        default ->
                            new Complex(random.nextDouble(20, 600), random.nextDouble(-3, 3));
                      })
              .toList();
      samples.add(
          new Sample(
              point * 25.1e9, s, impedances, Collections.nCopies(ports, new Complex(0.01, point))));
    }
    Network network = new Network(samples);
    Path file =
        Files.writeString(
            folder.resolve("network" + Touchstone.ending(network)),
            Touchstone.of(
                new SolvedNetwork(network, List.of(0.01, 0.02, 0.03), List.of("A note"))));
    Programs.Outcome outcome = Programs.run(folder, PYTHON, "-c", READER, file);
    assertEquals(0, outcome.status(), outcome.err());
    double[] read =
        Arrays.stream(outcome.out().split("values ")[1].strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertEquals(75.3e9, read[0], 1);
    for (int i = 0; i < ports; i++) {
      Solves.assertBelow(
          1e-6, Complex.at(read, 1 + i).minus(samples.get(2).impedances().get(i)).abs());
      for (int j = 0; j < ports; j++) {
        Solves.assertBelow(
            1e-8,
            Complex.at(read, 1 + ports + i * ports + j).minus(samples.get(2).s().get(i, j)).abs());
      }
    }
  }
}
