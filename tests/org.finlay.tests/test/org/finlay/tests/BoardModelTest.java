package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.circuit.CircuitModel;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.SolveDigest;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.SourceFile;
import org.finlay.network.Sample;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole designs that use connections, padstacks and groups. */
class BoardModelTest {
  @TempDir Path folder;

  @Test
  void theConnectedFeedPassesTheRulesAtEveryFrequency() {
    for (double gigahertz = 20; gigahertz <= 30; gigahertz += 0.25) {
      Design design = Designs.example("connected-feed", "f=" + gigahertz + "GHz");
      Artwork artwork = Flattening.of(design);
      assertEquals(List.of(), artwork.warnings());
      assertEquals(List.of(), DesignRules.check(artwork, RuleSet.of(design)));
      assertEquals(1, artwork.copper().get(0).getNumGeometries());
    }
  }

  /** A branch-line coupler halves the power between ports 2 and 3, and isolates port 4. */
  @ParameterizedTest
  @ValueSource(strings = {"20GHz", "30GHz"})
  void theConnectedFeedDividesAtItsFrequency(String frequency) {
    Design design = Designs.example("connected-feed", "f=" + frequency);
    design.getSetups().get(0).setAccuracy(Accuracy.DRAFT);
    SmallMatrix s = Solves.at(design, frequency);
    assertEquals(-3, Solves.decibels(s.get(1, 0)), 0.7);
    assertEquals(-3, Solves.decibels(s.get(2, 0)), 0.7);
    Solves.assertBelow(-20, Solves.decibels(s.get(3, 0)));
  }

  /**
   * A guide 6 mm wide between metal covers, whose middle third is cut out. Its mode is even, and by
   * transverse resonance p tan(p s / 2) = q cot(q d), with the wavenumbers p across the air of
   * width s, and q across each slab of width d.
   */
  @Test
  void aCutOutIsAirInTheSolve() {
    Design design =
        Designs.of(
            """
      <dielectric name='d' permittivity='3'/>
      <stack above='metal' below='metal'>
        <copper name='Top' thickness='0' plane='true'/><substrate name='Core' thickness='0.5' material='d'/>
        <copper name='Bottom' thickness='0' plane='true'/>
      </stack>
      <outline width='6' height='6'/><cutout x='-1' width='6' height='2'/>
      <wavePort x='-3' y='2' layer='Top'/><setup start='22 GHz' front='metal' back='metal' right='metal'/>
      """);
    double k = 2 * Math.PI * 22e9 / Solves.LIGHT_MM_PER_S;
    double low = 0;
    double high = k;
    while (high - low > 1e-9) {
      double beta = (low + high) / 2;
      double p = Math.sqrt(k * k - beta * beta);
      double q = Math.sqrt(3 * k * k - beta * beta);
      if (p * Math.tan(p) > q / Math.tan(2 * q)) {
        low = beta;
      } else {
        high = beta;
      }
    }
    Solves.assertWithin(0.3, 2 * Math.PI / low, Solves.line(design, "22GHz").wavelengthMm());
  }

  @Test
  void aGroupedFeedHasTheSameCircuitModel() throws IOException {
    String text =
        Files.readString(Designs.file("connected-feed"))
            .replaceFirst("<component", "<group name='g' x='3'><component")
            .replaceFirst("<wavePort", "</group><wavePort")
            .replaceAll("to=\"(\\w+Line)\" toPin=\"", "to='g' toPin=\"$1.");
    List<Sample> samples =
        Stream.of(
                Designs.file("connected-feed"),
                Files.writeString(folder.resolve("grouped.finlay"), text))
            .map(
                file ->
                    CircuitModel.solve(DesignFile.load(file), Solves.options("22GHz", false))
                        .samples()
                        .get(0))
            .toList();
    assertEquals(0, samples.get(0).s().distance(samples.get(1).s()), 1e-9);
  }

  @Test
  void onePadstackDrawsWhatSixCirclesDid() {
    Path byHand = Designs.stored("speed/via-transition");
    String text =
        SourceFile.text(byHand)
            .replaceAll("<circle[^>]*>", "")
            .replace(
                "</stack>",
                "<padstack name='signal' drill='drill' pad='pad' antipad='anti'/></stack>")
            .replace("diameter=\"drill\"", "padstack='signal'");
    Artwork circles = Flattening.of(DesignFile.load(byHand));
    Artwork padstack = Flattening.of(DesignFile.parse(text.getBytes(StandardCharsets.UTF_8)));
    for (int layer = 0; layer < 4; layer++) {
      Boards.assertSame(circles.copper().get(layer), padstack.copper().get(layer), 2e-6);
    }
    assertEquals(
        SolveDigest.of(circles.holes(), circles.ports()),
        SolveDigest.of(padstack.holes(), padstack.ports()));
  }

  @Test
  void padsWithHolesInTurnHaveTheirArea() {
    assertEquals(
        200 * (0.7 * 0.7 - Math.PI * 0.15 * 0.15),
        Flattening.of(DesignFile.load(Designs.stored("add-and-clear"))).copper().get(0).getArea(),
        1e-3);
  }

  @Test
  void anAbsurdArrayOfViasIsRefusedWithItsLimit() {
    Programs.Outcome outcome = Programs.finlay("inspect", Designs.stored("huge-array"));
    assertEquals(2, outcome.status());
    assertTrue(
        outcome
            .err()
            .contains(
                "huge-array.finlay:9: via array: 100000 columns of 100000 rows are over the limit of 100000 holes"),
        outcome.err());
  }

  @Test
  void inspectListsTheNets() {
    assertEquals(
        "[\"GND\",\"RF\"]",
        Programs.finlay("inspect", Designs.file("connected-feed"), "--json")
            .json()
            .get("nets")
            .toString());
  }
}
