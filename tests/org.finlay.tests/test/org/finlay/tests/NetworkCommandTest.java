package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Beam;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.TimeDomain;
import org.finlay.touchstone.Touchstone;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on S-parameter files, against scikit-rf and closed forms. */
class NetworkCommandTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String ORACLE =
      """
      import sys, numpy, skrf
      numpy.complex, numpy.bool = complex, bool  # Debian's scikit-rf is older than its NumPy.
      from skrf import network as rf
      a, b, c = (skrf.Network(name) for name in ("a.s4p", "b.s2p", "c.s2p"))
      value = eval(sys.argv[1])[-1]
      print("values", *(part for entry in value.flat for part in (repr(entry.real), repr(entry.imag))))
      """;

  @TempDir Path folder;

  private Path save(String name, int ports, int points, IntFunction<SmallMatrix> matrix)
      throws IOException {
    return Files.writeString(
        folder.resolve(name),
        Touchstone.of(
            new Network(
                IntStream.range(0, points)
                    .mapToObj(
                        i ->
                            new Sample(
                                60e9 + 1e8 * i,
                                matrix.apply(i),
                                Collections.nCopies(ports, Complex.real(50)),
                                Collections.nCopies(ports, Complex.ZERO)))
                    .toList())));
  }

  @BeforeEach
  void writeRandomNetworks() throws IOException {
    Random random = new Random(6);
    for (String name : List.of("a.s4p", "b.s2p", "c.s2p")) {
      int ports = name.charAt(3) - '0';
      save(
          name,
          ports,
          3,
          point -> {
            SmallMatrix s = new SmallMatrix(ports, ports);
            IntStream.range(0, ports)
                .forEach(
                    column -> s.setColumn(column, random.doubles(2 * ports, -0.5, 0.5).toArray()));
            return s;
          });
    }
  }

  private Programs.Outcome network(String words) {
    return Programs.finlay(
        Stream.of(("network " + words).split(" "))
            .map(
                word ->
                    word.replaceAll(
                        "[a-z]+\\.(s\\dp|png)$",
                        Matcher.quoteReplacement(folder + File.separator) + "$0"))
            .toArray());
  }

  private Network result(String words) {
    return TouchstoneReader.read(
        Path.of(network(words + " --json").json().getAsJsonArray("files").get(0).getAsString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cascade b.s2p c.s2p b.s2p --out o.s2p | (b ** c ** b).s
      cascade a.s4p b.s2p --connect 1.4=2.1 --out o.s4p | rf.connect_s(a.s, 3, b.s, 0)
      cascade a.s4p --connect 1.2=1.3 --out o.s2p | rf.innerconnect(a, 1, 2).s
      deembed b.s2p --left c.s2p --right b.s2p --out o.s2p | (c.inv ** b ** b.inv).s
      renormalize b.s2p --to 20,75 --out o.s2p | rf.z2s(b.z, numpy.array([[20, 75]] * 3))
      renormalize b.s2p --to 20+j7,75-30j --out o.s2p | rf.z2s(b.z, numpy.array([[20 + 7j, 75 - 30j]] * 3), "traveling")
      convert a.s4p --to z --out o.s4p | a.s
      convert a.s4p --to y --out o.s4p | a.s
      convert a.s4p --freq 60.125GHz --out o.s4p | [0.75 * a.s[1] + 0.25 * a.s[2]]
      convert a.s4p --pair 1,2 --pair 3,4 --ports 1,3,2,4 --out o.s4p | [m.se2gmm(2) or m.s for m in [a.copy()]][0]
      """)
  void agreesWithScikitRf(String command, String expression) throws Exception {
    Programs.require("scikit-rf", PYTHON, "-c", "import skrf");
    Programs.Outcome oracle = Programs.run(folder, PYTHON, "-c", ORACLE, expression);
    assertEquals(0, oracle.status(), oracle.err());
    double[] expected =
        Stream.of(oracle.out().split("values ")[1].strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    List<Sample> samples = result(command).samples();
    SmallMatrix found = samples.get(samples.size() - 1).s();
    assertEquals(expected.length, 2 * found.rows() * found.rows());
    for (int i = 0; i < expected.length / 2; i++) {
      assertEquals(
          0,
          Complex.at(expected, i).minus(found.get(i / found.rows(), i % found.rows())).abs(),
          1e-9);
    }
  }

  @Test
  void twoPortsMeasuredInTurnGiveTheWholeBack() {
    StringBuilder measurements = new StringBuilder();
    for (String pair : List.of("1,2", "3,1", "1,4", "2,3", "4,2", "3,4")) {
      String name =
          "m" + (char) ('a' + pair.charAt(0) - '0') + (char) ('a' + pair.charAt(2) - '0') + ".s2p";
      result("convert a.s4p --ports " + pair + " --out " + name);
      measurements.append(' ').append(pair).append('=').append(name);
    }
    assertEquals(
        0,
        result("assemble" + measurements + " --out o.s4p")
            .samples()
            .get(1)
            .s()
            .distance(TouchstoneReader.read(folder.resolve("a.s4p")).samples().get(1).s()),
        1e-11);
  }

  private static SmallMatrix echoes(int point, double... sizesAndNanoseconds) {
    SmallMatrix s = new SmallMatrix(2, 2);
    for (int i = 0; i < sizesAndNanoseconds.length; i += 2) {
      s.add(
          1,
          0,
          Complex.imaginary(-2 * Math.PI * (60 + 0.1 * point) * sizesAndNanoseconds[i + 1])
              .exp()
              .times(sizesAndNanoseconds[i]));
    }
    return s;
  }

  @Test
  void gateRemovesAKnownEchoThatTheTimeViewShows() throws IOException {
    Path file = save("echo.s2p", 2, 301, point -> echoes(point, 0.9, 0.3, 0.2, 1.1));
    assertEquals(
        0.2,
        new TimeDomain(new Curve(TouchstoneReader.read(file), 1, 0, "")).magnitude(1.1e-9),
        2e-3);
    assertEquals(0, network("time echo.s2p --stop 2ns --out time.png").status());
    List<Sample> gated = result("gate echo.s2p --start 0 --stop 700ps --out o.s2p").samples();
    for (int point = 30; point <= 270; point++) {
      assertEquals(0, gated.get(point).s().distance(echoes(point, 0.9, 0.3)), 5e-3);
    }
  }

  @Test
  void twoLengthsSeparateATransitionFromItsLine() throws IOException {
    save("long.s2p", 2, 1, point -> echoes(0, Math.pow(10, -(2 * 0.41 + 4 * 0.35) / 20), 0));
    save("short.s2p", 2, 1, point -> echoes(0, Math.pow(10, -(2 * 0.41 + 1.5 * 0.35) / 20), 0));
    JsonObject point =
        network("transition long.s2p short.s2p --lengths 4cm,15 --json")
            .json()
            .getAsJsonArray("points")
            .get(0)
            .getAsJsonObject();
    assertEquals(0.41, point.get("transitionDb").getAsDouble(), 1e-9);
    assertEquals(0.35, point.get("lossDbPerCm").getAsDouble(), 1e-9);
  }

  @Test
  void couplerHasItsFiguresAndIsPassiveWhileARandomNetworkIsNotReciprocal() throws IOException {
    List<Complex> waves =
        List.of(
            Complex.real(0.01), Complex.imaginary(-0.9), Complex.real(-0.1), Complex.real(0.001));
    save(
        "coupler.s4p",
        4,
        1,
        point -> {
          SmallMatrix s = new SmallMatrix(4, 4);
          IntStream.range(0, 16).forEach(i -> s.set(i / 4, i % 4, waves.get(i / 4 ^ i % 4)));
          return s;
        });
    JsonObject point =
        network("coupler coupler.s4p --json")
            .json()
            .getAsJsonArray("points")
            .get(0)
            .getAsJsonObject();
    Map.of(
            "returnLossDb",
            40,
            "couplingDb",
            20,
            "isolationDb",
            60,
            "directivityDb",
            40,
            "phaseBalanceDeg",
            90)
        .forEach((key, value) -> assertEquals(value, point.get(key).getAsDouble(), 1e-9, key));
    assertEquals(0, network("check coupler.s4p").status());
    assertEquals(1, network("check a.s4p").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      convert a.s4p --ports 1-5 --out o.s4p | names port 5, but the ports are 1 to 4
      convert a.s4p --freq 79GHz --out o.s4p | 79 GHz lies outside its data, 60 GHz to 60.2 GHz
      convert a.s4p --out o.s2p | must end in one of: .s4p
      cascade b.s2p a.s4p --out o.s2p | its 4 ports do not fit a chain
      cascade a.s4p b.s2p --connect 1.4=2.3 --out o.s4p | names port 3, but the ports are 1 to 2
      renormalize b.s2p --to 50,50,50 --out o.s2p | one for each of 2 ports
      gate b.s2p --stop 1ns --out o.s2p | 8 or more evenly spaced
      assemble 1,3=b.s2p --out o.s3p | port 2 is in no measurement
      """)
  void badInputNamesItsCause(String command, String cause) {
    Programs.Outcome outcome = network(command);
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,-55,-85,-160 | 16.46
      0,123,256,395 | -47.08
      0,-140,-290,-360 | 43.09
      0,59,110,165 | -17.66
      """)
  void dissertationsMeasuredPhasesGiveTheirBeams(String phases, double direction) {
    assertEquals(
        direction,
        Programs.finlay("beams", "--phases", phases, "--json")
            .json()
            .getAsJsonArray("beams")
            .get(0)
            .getAsJsonObject()
            .get("directionDeg")
            .getAsDouble(),
        0.01);
  }

  @Test
  void idealButlerMatrixHasTheTextbookBeamsAndSquints() throws IOException {
    double[] steps = {-45, 135, -135, 45};
    Path file =
        save(
            "butler.s8p",
            8,
            101,
            point -> {
              SmallMatrix s = new SmallMatrix(8, 8);
              IntStream.range(0, 16)
                  .forEach(
                      i ->
                          s.set(
                              4 + i % 4,
                              i / 4,
                              Complex.imaginary(Math.toRadians(steps[i / 4] * (i % 4)))
                                  .exp()
                                  .times(0.4)));
              return s;
            });
    JsonArray beams =
        Programs.finlay(
                "beams",
                file,
                "--inputs",
                "1-4",
                "--outputs",
                "5-8",
                "--freq",
                "60GHz:70GHz:3",
                "--polar",
                "--out",
                folder.resolve("beams.svg"),
                "--json")
            .json()
            .getAsJsonArray("beams");
    for (int input = 0; input < 4; input++) {
      JsonObject beam = beams.get(input).getAsJsonObject();
      assertEquals(
          Math.toDegrees(Math.asin(-steps[input] / 180)),
          beam.get("directionDeg").getAsDouble(),
          1e-4);
      assertEquals(20 * Math.log10(1.6), beam.get("gainDbi").getAsDouble(), 1e-6);
      assertEquals(-20 * Math.log10(0.8), beam.get("lossDb").getAsDouble(), 1e-6);
      assertEquals(-11.3, beam.get("sideLobeDb").getAsDouble(), 0.01);
      assertEquals(
          Math.toDegrees(Math.asin(-steps[input] / 180 * 65 / 70)),
          beam.getAsJsonArray("squint").get(2).getAsJsonObject().get("directionDeg").getAsDouble(),
          1e-4);
    }
    assertEquals(-3.7, beams.get(0).getAsJsonObject().get("crossoverDb").getAsDouble(), 0.01);
    Beam sparse = new Beam(List.of(Complex.ONE, Complex.ONE), 2);
    assertEquals(2 * Math.toDegrees(Math.asin(0.125)), sparse.width().orElseThrow(), 1e-6);
    assertEquals(30, sparse.gratingLobes().get(2), 1e-4);
  }
}
