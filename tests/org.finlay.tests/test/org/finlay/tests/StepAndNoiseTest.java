package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.Frequencies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A network's step response, and noise through a cascade, against closed forms. */
class StepAndNoiseTest {
  @TempDir Path folder;

  /** Lines of 50, 25, 80 and 50 ohms, of 100 ps each. */
  private Path stepped(double start, int points) throws IOException {
    return IdealLines.write(
        folder.resolve("stepped.s2p"),
        Frequencies.linear(start, 40e9, points).hertz(),
        hertz ->
            DoubleStream.of(50, 25, 80, 50)
                .mapToObj(ohms -> IdealLines.delay(ohms, 100, hertz))
                .toList());
  }

  /** The plotted impedance that is nearest to each of some places along the axis. */
  private double[] ohms(Path file, List<String> options, double... places) throws IOException {
    Path table = folder.resolve("step.csv");
    Programs.finlay(
            Stream.concat(
                    Stream.of("network", "tdr", file, "--out", table, "--json"), options.stream())
                .toArray())
        .json();
    List<double[]> rows =
        Files.readAllLines(table).stream()
            .skip(1)
            .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    return DoubleStream.of(places)
        .map(
            place ->
                Collections.min(rows, Comparator.comparingDouble(row -> Math.abs(row[0] - place)))[
                    1])
        .toArray();
  }

  private static void assertOhms(double[] found, double... expected) {
    IntStream.range(0, expected.length).forEach(i -> Solves.assertWithin(1, expected[i], found[i]));
  }

  @ParameterizedTest
  @CsvSource({"0, 401", "1e8, 400", "1e7, 801", "3e5, 1601"})
  void steppedLineShowsEachOfItsImpedances(double start, int points) throws IOException {
    Path file = stepped(start, points);
    assertOhms(ohms(file, List.of(), 100, 300, 500, 700), 50, 25, 80, 50);
    assertOhms(ohms(file, List.of("--port", "2"), 100, 300, 500, 700), 50, 80, 25, 50);
  }

  /** 100 ps are 15 mm of a line whose effective permittivity is 4. */
  @Test
  void distanceIsOneWay() throws IOException {
    assertOhms(
        ohms(stepped(1e8, 400), List.of("--distance", "--permittivity", "4"), 7.5, 22.5, 37.5),
        50,
        25,
        80);
  }

  /** The second echo has crossed the first step both ways. */
  @Test
  void rawTraceIsWhatAnInstrumentShows() throws IOException {
    double echo = -1 / 3.0 + (1 - 1 / 9.0) * 55 / 105;
    assertOhms(
        ohms(stepped(1e8, 400), List.of("--raw"), 300, 500), 25, 50 * (1 + echo) / (1 - echo));
  }

  @Test
  void narrowBandIsRefused() throws IOException {
    Programs.Outcome outcome =
        Programs.finlay("network", "tdr", stepped(30e9, 101), "--out", folder.resolve("step.png"));
    assertEquals(2, outcome.status());
    assertTrue(
        outcome.err().contains("stepped.s2p") && outcome.err().contains("a step needs"),
        outcome.err());
  }

  private Path twoPort(String name, double gain, double reverse, String noise) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "# GHz S MA R 50\n1 0 0 %1$s 30 %2$s 30 0 0\n2 0 0 %1$s 30 %2$s 30 0 0\n"
                .formatted(gain, reverse)
            + (noise.isEmpty() ? "" : "1 " + noise + "\n2 " + noise + "\n"));
  }

  /** With a source of 50 ohms, from a file's least figure in dB, best reflection and resistance. */
  private static double factor(
      double decibels, double magnitude, double degrees, double resistance) {
    return Math.pow(10, decibels / 10)
        + 4
            * resistance
            * magnitude
            * magnitude
            / (1 + 2 * magnitude * Math.cos(Math.toRadians(degrees)) + magnitude * magnitude);
  }

  private double[] lastRow(Object... files) throws IOException {
    Path out = folder.resolve("all.s2p");
    Programs.finlay(
            Stream.of(Stream.of("network", "cascade", "--out", out, "--json"), Stream.of(files))
                .flatMap(words -> words)
                .toArray())
        .json();
    List<String> lines =
        Files.readAllLines(out).stream().filter(line -> line.matches("\\s*\\d.*")).toList();
    return Stream.of(lines.get(lines.size() - 1).strip().split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void matchedStagesFollowFriis() throws IOException {
    Path pad = twoPort("pad.s2p", 0.5, 0.5, "");
    double[] row =
        lastRow(
            pad,
            twoPort("first.s2p", 3, 0, "1.2 0.4 70 0.3"),
            pad,
            twoPort("second.s2p", 10, 0, "4 0.2 -120 0.8"));
    assertEquals(5, row.length);
    double friis =
        4
            + (factor(1.2, 0.4, 70, 0.3) - 1) * 4
            + (4 - 1) * 4 / 9.0
            + (factor(4, 0.2, -120, 0.8) - 1) * 16 / 9;
    Solves.assertWithin(0.01, friis, factor(row[1], row[2], row[3], row[4]));
  }

  /** A loss-free line turns the best source, and leaves the least figure alone. */
  @Test
  void lineBeforeAnAmplifierTurnsItsBestSource() throws IOException {
    double[] row =
        lastRow(twoPort("line.s2p", 1, 1, ""), twoPort("amplifier.s2p", 3, 0, "1.2 0.4 70 0.3"));
    assertArrayEquals(new double[] {1.2, 0.4, 70 - 2 * 30}, Arrays.copyOfRange(row, 1, 4), 1e-4);
  }

  @Test
  void gainWithoutNoiseDataIsNotPassedOver() throws IOException {
    assertTrue(
        Programs.finlay(
                "network",
                "cascade",
                twoPort("a.s2p", 3, 0, "1 0 0 0.2"),
                twoPort("b.s2p", 3, 0, ""),
                "--out",
                folder.resolve("all.s2p"))
            .err()
            .contains("b.s2p has gain, and no noise data"));
  }
}
