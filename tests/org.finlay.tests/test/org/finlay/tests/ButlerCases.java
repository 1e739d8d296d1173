package org.finlay.tests;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.model.design.Design;
import org.finlay.network.Beam;
import org.finlay.network.Network;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.finlay.tests.Finding.Limit;
import org.finlay.touchstone.TouchstoneReader;
import org.locationtech.jts.geom.Envelope;

/** The shipped Butler matrices, and two more that are synthesised here. */
final class ButlerCases {
  private ButlerCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("butler-4x4", ButlerCases::plain);
    cases.put("butler-4x4-fed", ButlerCases::fed);
    cases.put(
        "4 x 4 microstrip at 28 GHz",
        () -> made("microstrip-branch-line", 28e9, 4, "whole", "--sweep=fast"));
    cases.put(
        "8 x 8 finline at 79 GHz", () -> made("finline-hybrid", 79e9, 8, "by blocks", "--blocks"));
  }

  private static JsonObject simulate(Path design, Object... options) {
    Path folder = ValidationTable.scratch();
    return Programs.finlay(
            Stream.concat(
                    Stream.of("simulate", design, "--out", folder, "--cache", folder, "--json"),
                    Stream.of(options))
                .toArray())
        .json();
  }

  private static Network network(JsonObject solve) {
    return TouchstoneReader.read(Path.of(solve.get("touchstone").getAsString()));
  }

  private static List<Finding> plain() {
    Path file = Designs.file("butler-4x4");
    Network band = network(simulate(file, "--freq", "74GHz:82.5GHz:35", "--accuracy", "fine"));
    Matrix whole = Matrix.of(network(simulate(file, "--freq", "79GHz")), 79e9);
    Matrix blocks = Matrix.of(network(simulate(file, "--freq", "79GHz", "--blocks")), 79e9);
    Envelope board = Flattening.of(Designs.example("butler-4x4")).outline().getEnvelopeInternal();
    List<Finding> findings = new ArrayList<>();
    List<Beam> beams = whole.beams();
    for (int i = 0; i < 4; i++) {
      findings.add(
          Finding.of(
                  "beam " + (i + 1) + " at 79 GHz, solved whole, °",
                  beams.get(i).direction(),
                  Limit.within(2.5, "°"))
              .published(new double[] {-46.5, -14, 14, 46.5}[i])
              .goal(Math.toDegrees(Math.asin(whole.sine(i)))));
    }
    findings.addAll(
        List.of(
            atMost("error of a phase step, °", whole.stepError()).goal(10),
            atMost("loss, dB", whole.loss()).goal(2.42),
            atMost("outputs within ± dB", whole.imbalance()).goal(1),
            atMost("reflections and isolation, dB", whole.reflection()).goal(-15),
            atMost(
                    "reflections and isolation from 74 to 82.5 GHz at fine, dB",
                    band.samples().stream()
                        .map(Matrix::new)
                        .mapToDouble(Matrix::reflection)
                        .max()
                        .orElseThrow())
                .goal(-14),
            atMost("the inputs' reflections alone there, as published, dB", Matrix.worstInput(band))
                .goal(-14),
            Finding.of(
                "outputs there within ± dB",
                band.samples().stream()
                    .map(Matrix::new)
                    .mapToDouble(Matrix::imbalance)
                    .max()
                    .orElseThrow(),
                Limit.NONE),
            atMost("by blocks against whole, dB", blocks.decibelsFrom(whole)).itself(0.5),
            atMost("by blocks against whole, °", blocks.degreesFrom(whole)).itself(8),
            atMost("length, mm", board.getWidth()).goal(14),
            atMost("width, mm", board.getHeight()).goal(6)));
    return findings;
  }

  /** The solve has a process of its own, for its memory. */
  private static List<Finding> fed() {
    JsonObject solve;
    try {
      solve = Figures.simulate(ValidationTable.scratch(), "butler-4x4-fed", "--freq", "79GHz");
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    Matrix whole = Matrix.of(network(solve), 79e9);
    Design design = Designs.example("butler-4x4-fed");
    return List.of(
        atMost("loss at 79 GHz, solved whole at draft, dB", whole.loss()).goal(3.1),
        Finding.of("error of a beam, °", whole.beamError(), Limit.NONE),
        Finding.of("outputs within ± dB", whole.imbalance(), Limit.NONE),
        Finding.of("reflections and isolation, dB", whole.reflection(), Limit.NONE),
        Finding.of("million unknowns", solve.get("unknowns").getAsDouble() / 1e6, Limit.NONE),
        atMost("memory, GB", solve.get("peakMemoryBytes").getAsDouble() / 1e9).goal(12),
        atMost(
                "violations of the rules",
                DesignRules.check(Flattening.of(design), RuleSet.of(design)).size())
            .goal(0));
  }

  private static List<Finding> made(String stack, double hertz, int size, String how, String flag) {
    Path file = ValidationTable.scratch().resolve("matrix.finlay");
    JsonObject made =
        Programs.finlay(
                "butler",
                Designs.file(stack),
                "--freq",
                hertz + "Hz",
                "--size",
                size,
                "--out",
                file,
                "--cache",
                file.getParent(),
                "--json")
            .json();
    Matrix matrix =
        Matrix.of(
            network(simulate(file, "--freq", hertz + "Hz", "--accuracy", "draft", flag)), hertz);
    return List.of(
        atMost("error of a beam, solved " + how + " at draft, °", matrix.beamError()).goal(3),
        Finding.of("loss, dB", matrix.loss(), Limit.NONE),
        Finding.of("outputs within ± dB", matrix.imbalance(), Limit.NONE),
        Finding.of("reflections and isolation, dB", matrix.reflection(), Limit.NONE),
        Finding.of("solves to make it", made.get("solves").getAsInt(), Limit.NONE));
  }

  private static Finding atMost(String figure, double found) {
    return Finding.of(figure, found, Limit.AT_MOST);
  }
}
