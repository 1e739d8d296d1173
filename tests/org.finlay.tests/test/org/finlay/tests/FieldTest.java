package org.finlay.tests;

import static org.finlay.tests.Solves.assertBelow;
import static org.finlay.tests.Solves.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.finlay.fem.field.Probe;
import org.finlay.fem.structure.Point3;
import org.finlay.linalg.Complex;
import org.finlay.results.Raster;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Fields;
import org.finlay.solver.field.Shown;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One watt of the first mode of WR-12 at 79 GHz has fields in closed form. */
class FieldTest {
  private static final double WAVE_IMPEDANCE = 376.7303 * 4.79872 * 79e9 / Solves.LIGHT_MM_PER_S;
  private static final double PEAK_VOLTS_PER_METRE =
      Math.sqrt(4 * WAVE_IMPEDANCE / (3.1e-3 * 1.55e-3));
  private static final String VTK_READER =
      """
      import sys, vtk
      from vtk.util.numpy_support import vtk_to_numpy as values
      reader = vtk.vtkUnstructuredGridReader()
      reader.SetFileName(sys.argv[1])
      reader.ReadAllVectorsOn()
      sizes = vtk.vtkCellSizeFilter()
      sizes.SetInputConnection(reader.GetOutputPort())
      sizes.Update()
      points = sizes.GetOutput().GetPointData()
      field = values(points.GetArray("E_real")) + 1j * values(points.GetArray("E_imaginary"))
      print(values(sizes.GetOutput().GetCellData().GetArray("Volume")).sum(), abs(field[:, 2]).max())
      """;

  private static Fields fields;

  @TempDir Path folder;

  @BeforeAll
  static void solve() {
    try (Simulation simulation =
        new Simulation(
            Designs.example("waveguide"), Solves.options("70GHz:88GHz:7", false), Progress.NONE)) {
      simulation.solve();
      fields = simulation.fields();
    }
  }

  @Test
  void fieldsFollowTheClosedFormOnBothSidesOfTheMirrorPlane() {
    Probe probe = fields.probe(3, 0);
    Random random = new Random(1);
    double[] values = new double[Probe.VALUES];
    for (int i = 0; i < 50; i++) {
      Point3 spot =
          new Point3(
              random.nextDouble(-5, 5),
              random.nextDouble(-1.55, 1.55),
              random.nextDouble(0.2, 1.7));
      assertTrue(probe.read(spot, values));
      Complex wave =
          Complex.imaginary(-2 * Math.PI * (spot.x() + 5) / 4.79872)
              .exp()
              .times(-PEAK_VOLTS_PER_METRE);
      Complex ez = wave.times(Math.cos(Math.PI * spot.y() / 3.1));
      double sign = Math.signum(Complex.at(values, 2).times(ez.conjugate()).re());
      Complex hx =
          wave.times(
              Complex.imaginary(
                  -Math.sin(Math.PI * spot.y() / 3.1) * 4.79872 / 6.2 / WAVE_IMPEDANCE));
      assertBelow(0.03 * PEAK_VOLTS_PER_METRE, Complex.at(values, 2).times(sign).minus(ez).abs());
      assertBelow(
          0.06 * PEAK_VOLTS_PER_METRE / WAVE_IMPEDANCE,
          Complex.at(values, 4).times(sign).plus(ez.times(1 / WAVE_IMPEDANCE)).abs());
      assertBelow(
          0.06 * PEAK_VOLTS_PER_METRE / WAVE_IMPEDANCE,
          Complex.at(values, 3).times(sign).minus(hx).abs());
    }
    assertFalse(probe.read(new Point3(0, 0, 0.1), values), "inside the wall");
  }

  @Test
  void currentInTheMiddleOfTheBroadWallIsTheTransverseH() {
    Raster current = fields.slice(Shown.CURRENT, Cut.through("Top"), 3, 1).field().orElseThrow();
    double mean =
        IntStream.range(0, current.columns())
            .mapToDouble(
                column -> current.amplitude(current.rows() / 2 * current.columns() + column))
            .average()
            .orElseThrow();
    assertWithin(2, PEAK_VOLTS_PER_METRE / WAVE_IMPEDANCE, mean);
  }

  @Test
  void vtkReadsTheGuidesVolumeAndField() throws Exception {
    Programs.require("VTK for Python", "/usr/bin/python3", "-c", "import vtk");
    Programs.Outcome outcome =
        Programs.run(
            folder,
            "/usr/bin/python3",
            "-c",
            VTK_READER,
            Files.write(folder.resolve("field.vtk"), fields.vtk(3, 0)));
    assertEquals(0, outcome.status(), outcome.err());
    assertWithin(0.01, 10 * 3.1 * 1.55, Double.parseDouble(outcome.out().split(" ")[0]));
    assertWithin(3, PEAK_VOLTS_PER_METRE, Double.parseDouble(outcome.out().split(" ")[1]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--layer=Inside", "--cut=x=length/4 --show=h --phase=90 --db", "--show=mesh"})
  void commandWritesAPicture(String options) throws IOException {
    Path file = folder.resolve("field.png");
    Programs.finlay(
            Stream.concat(
                    Stream.of("fields", Designs.file("waveguide"), "--json", "--out", file),
                    Stream.of(options.split(" ")))
                .toArray())
        .json();
    assertTrue(
        Arrays.stream(ImageIO.read(file.toFile()).getRGB(300, 200, 400, 200, null, 0, 400))
                .distinct()
                .count()
            > 20);
  }

  @ParameterizedTest
  @CsvSource({
    "--layer=Nope, no layer",
    "--cut=y=9, misses the board",
    "--port=3, no port 3",
    "--cut=z=1, must be like"
  })
  void commandRefusesAWrongCut(String option, String message) {
    Programs.Outcome outcome =
        Programs.finlay(
            "fields", Designs.file("waveguide"), "--out", folder.resolve("field.png"), option);
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(message), outcome.err());
  }
}
