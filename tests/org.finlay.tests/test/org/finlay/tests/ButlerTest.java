package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Trial;
import org.finlay.circuit.BlockModel;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.Parameter;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole solves are among the validation cases. */
class ButlerTest {
  @TempDir Path folder;

  /**
   * A textbook's network for a cell. A meander's swing stands for its delay, 1 mm for half a turn.
   */
  private static SolveCache.Result ideal(Trial trial, Progress progress) {
    Map<String, String> sizes =
        ((Component) trial.design().getItems().get(0))
            .getArguments().stream()
                .collect(Collectors.toMap(Parameter::getName, Parameter::getValue));
    int ports = trial.design().getPorts().size();
    SmallMatrix s = new SmallMatrix(ports, ports);
    if (ports == 2) {
      s.set(
          0,
          1,
          Complex.imaginary(-Math.PI * Double.parseDouble(sizes.get("swing").split(" ")[0])).exp());
    } else {
      boolean hybrid = sizes.get("squares").equals("1");
      Complex through = Complex.real(hybrid ? Math.sqrt(0.5) : 0);
      Complex across = hybrid ? Complex.imaginary(-Math.sqrt(0.5)) : Complex.ONE;
      s.set(0, 1, through);
      s.set(3, 2, through);
      s.set(0, 2, across);
      s.set(3, 1, across);
    }
    s.add(Complex.ONE, s.transposed());
    return new SolveCache.Result(
        SolvedNetwork.of(
            new Network(
                List.of(
                    new Sample(
                        28e9,
                        s,
                        Collections.nCopies(ports, Complex.real(50)),
                        Collections.nCopies(ports, Complex.imaginary(1)))))),
        List.of(),
        true);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 16})
  void idealCellsGiveEveryBeamOnce(int size) throws IOException {
    int stages = Integer.numberOfTrailingZeros(size);
    double end = (3.6 * stages + 7.5 * 2 * (size - 1 - stages)) / 2;
    StringBuilder ports = new StringBuilder();
    for (int i = 0; i < 2 * size; i++) {
      ports.append(
          "<wavePort layer='Top' x='%s' y='%s'/>"
              .formatted(i < size ? -end : end, 1.85 * ((size - 1) / 2.0 - i % size)));
    }
    Design design =
        Designs.of(
            """
            <stack><copper name='Top' thickness='0.018'/><substrate name='Core' thickness='0.127' material='RO3003'/><copper name='Ground' thickness='0.018' plane='true'/></stack>
            <outline width='%s' height='40'/>
            <component type='finlay.microstrip-butler'><parameter name='N' value='%d'/><parameter name='s0' value='0'/><parameter name='s4' value='0.25'/><parameter name='s8' value='0.125'/><parameter name='s16' value='0.0625'/></component>%s
            """
                .formatted(2 * end, size, ports));
    Matrix matrix =
        Matrix.of(
            new BlockModel(design)
                .solve(Options.defaults(), ButlerTest::ideal, Progress.NONE)
                .network(),
            28e9);
    assertEquals(0, matrix.stepError(), 1e-6);
    assertEquals(0, matrix.imbalance(), 1e-6);
  }

  @Test
  void exampleHasItsBeamsByBlocksAndIsSolvedOnlyOnce() {
    Object[] command = {
      "simulate",
      Designs.file("butler-4x4"),
      "--blocks",
      "--accuracy",
      "draft",
      "--freq",
      "79GHz",
      "--cache",
      folder,
      "--out",
      folder,
      "--json"
    };
    JsonObject first = Programs.finlay(command).json();
    assertEquals(
        List.of(10, 4), List.of(first.get("blocks").getAsInt(), first.get("solves").getAsInt()));
    Matrix matrix =
        Matrix.of(TouchstoneReader.read(Path.of(first.get("touchstone").getAsString())), 79e9);
    Solves.assertBelow(2.5, matrix.beamError());
    Solves.assertBelow(10, matrix.stepError());
    Solves.assertBelow(1, matrix.imbalance());
    Solves.assertBelow(-15, matrix.reflection());
    assertEquals(0, Programs.finlay(command).json().get("solves").getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          finline-hybrid | --freq 79GHz --size 6 | 2, 4, 8 or 16 inputs
          finline-hybrid | --freq 10GHz | Thinner ones cut it off
          finline-hybrid | --freq 79GHz --band 60GHz:70GHz | the band must hold 79 GHz
          finline-hybrid | --freq 79GHz --ends patches | patches need a microstrip
          finline-hybrid | --freq 79GHz --layer Middle | no copper layer "Middle"
          microstrip-line | --freq 28GHz --line finline | copper above it and below it
          microstrip-line | --freq 28GHz --ends patches --spacing 0.3 | a spacing of at least
          """)
  void impossibleMatrixNamesTheCause(String stack, String options, String cause) {
    assertRefused(Designs.file(stack), options, cause);
  }

  @Test
  void coarseRulesAreNamedBeforeAnyTuning() throws IOException {
    assertRefused(
        Files.writeString(
            folder.resolve("coarse.finlay"),
            Files.readString(Designs.file("finline"))
                .replace("</design>", "<rules slot='0.4'/></design>")),
        "--freq 79GHz",
        "rules");
  }

  @Test
  void drawnShapesAreNoBlocks() {
    Programs.Outcome outcome =
        Programs.finlay(
            "simulate",
            Designs.file("microstrip-lowpass"),
            "--blocks",
            "--cache",
            folder,
            "--out",
            folder);
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("only components are blocks"), outcome.err());
  }

  private void assertRefused(Path stack, String options, String cause) {
    Path out = folder.resolve("matrix.finlay");
    Programs.Outcome outcome =
        Programs.finlay(
            Stream.concat(
                    Stream.of("butler", stack, "--cache", folder, "--out", out),
                    Stream.of(options.split(" ")))
                .toArray());
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertFalse(Files.exists(out));
  }
}
