package org.finlay.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Dimension;
import org.finlay.model.expression.Quantity;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Network;
import org.finlay.study.Fit;
import org.finlay.study.Grid;
import org.finlay.tests.Finding.Limit;
import org.finlay.touchstone.TouchstoneReader;

/** Runs the studies that are saved with the examples. */
final class StudyCases {
  private record Optimum(Design design, int solves) {
    /** A goal that is missed still gives a design. */
    static Optimum of(String example, String study, String... options) {
      Path file = ValidationTable.scratch().resolve("best.finlay");
      Programs.Outcome outcome =
          Programs.finlay(
              Stream.concat(
                      Stream.of(
                          "optimize",
                          Designs.file(example),
                          "--name",
                          study,
                          "--out",
                          file,
                          "--json"),
                      Stream.of(options))
                  .toArray());
      return new Optimum(
          DesignFile.load(file),
          JsonParser.parseString(outcome.out()).getAsJsonObject().get("solves").getAsInt());
    }

    Finding cost(int most) {
      return Finding.of("solves", solves, Limit.AT_MOST).goal(most);
    }

    Finding width() {
      double[] band = Readings.of(design).below(1, -15);
      return Finding.of("width below −15 dB, GHz", band[1] - band[0], Limit.AT_LEAST);
    }
  }

  private StudyCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put(
        "optimised hybrid",
        () -> {
          Optimum best = Optimum.of("finline-hybrid", "match");
          return Stream.concat(CircuitCases.matched(best.design).stream(), Stream.of(best.cost(30)))
              .toList();
        });
    cases.put(
        "wg-microstrip from 10 % off",
        () -> {
          Optimum best =
              Optimum.of(
                  "wg-microstrip",
                  "match",
                  "--set",
                  "Lp=1.232",
                  "--set",
                  "rho=0.144",
                  "--set",
                  "d0=0.55");
          return List.of(best.width().goal(10), best.cost(40));
        });
    cases.put(
        "wg-microstrip made wider",
        () -> {
          Optimum best = Optimum.of("wg-microstrip", "wider");
          return List.of(best.width().goal(10.6), best.cost(40));
        });
    cases.put(
        "yield of wg-microstrip",
        () -> Stream.of("laminate", "placement").flatMap(StudyCases::scattered).toList());
    cases.put(
        "fitted sweeps", () -> Stream.of("d0", "Lp", "c0", "rho").map(StudyCases::fitted).toList());
  }

  private static Stream<Finding> scattered(String study) {
    JsonObject result =
        Programs.finlay(
                "yield",
                Designs.file("wg-microstrip"),
                "--name",
                study,
                "--out",
                ValidationTable.scratch(),
                "--json")
            .json();
    return Stream.of(
        Finding.of(
            "yield of " + study + " from 73 to 80 GHz, %",
            100 * result.get("yield").getAsDouble(),
            Limit.NONE),
        Finding.of(
                "error in S of the model of " + study + ", on fresh solves",
                result.get("modelError").getAsDouble(),
                Limit.AT_MOST)
            .itself(0.03));
  }

  private static Finding fitted(String variable) {
    JsonObject sweep =
        Programs.finlay(
                "study",
                Designs.file("wg-microstrip"),
                "--name",
                variable,
                "--accuracy",
                "draft",
                "--out",
                ValidationTable.scratch(),
                "--json")
            .json();
    List<Fit.Known> runs = new ArrayList<>();
    for (JsonElement run : sweep.getAsJsonArray("runs")) {
      runs.add(
          new Fit.Known(
              Map.of(
                  variable,
                  new Quantity(
                      run.getAsJsonObject()
                          .getAsJsonObject("variables")
                          .get(variable)
                          .getAsDouble(),
                      Dimension.PLAIN)),
              false,
              TouchstoneReader.read(
                  Path.of(run.getAsJsonObject().get("touchstone").getAsString()))));
    }
    Fit fit = new Fit(runs);
    double worst =
        new Random(variable.hashCode())
            .doubles(5)
            .mapToObj(share -> Map.of(variable, fit.spans().get(0).at(share)))
            .mapToDouble(
                values ->
                    distance(
                        fit.estimate(values),
                        Solves.solve(
                            Grid.applied(Designs.example("wg-microstrip"), values),
                            Solves.options(null, false).at(Accuracy.DRAFT))))
            .max()
            .orElseThrow();
    return Finding.of(
            "error in magnitude on 5 fresh solves of " + variable + ", at draft",
            worst,
            Limit.AT_MOST)
        .itself(0.03);
  }

  private static double distance(Network one, Network other) {
    return IntStream.range(0, 4 * one.samples().size())
        .mapToDouble(
            i ->
                Math.abs(
                    one.samples().get(i / 4).s().get(i % 2, i % 4 / 2).abs()
                        - other.samples().get(i / 4).s().get(i % 2, i % 4 / 2).abs()))
        .max()
        .orElseThrow();
  }
}
