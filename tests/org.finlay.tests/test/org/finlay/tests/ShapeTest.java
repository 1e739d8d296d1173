package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.finlay.layout.Flattening;
import org.finlay.model.design.Design;
import org.finlay.model.design.Polygon;
import org.finlay.model.expression.Dimension;
import org.finlay.model.expression.Quantity;
import org.finlay.model.file.DesignFile;
import org.finlay.results.EdgeSlopes;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.study.Grid;
import org.finlay.study.SlopeStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The edges of an open stub, which shorts its line where it is a quarter wave long. */
class ShapeTest {
  private static final String STUB =
      """
      <design format='2'>
        <variable name='L' value='0.6'/><dielectric name='d' permittivity='3'/>
        <stack below='metal'><copper name='T' thickness='0.02'/><substrate name='S' thickness='0.13' material='d'/>
        <copper name='G' thickness='0.02' plane='true'/></stack>
        <outline y='0.3' width='1.6' height='2.2'/>
        <rectangle name='line' layer='T' width='1.6' height='0.3'/>
        <rectangle name='stub' layer='T' y='0.1 + L/2' width='0.3' height='L'/>
        <wavePort x='-0.8' layer='T'/><wavePort x='0.8' layer='T'/>
        <setup start='60 GHz' accuracy='draft' front='metal' back='metal'/>
      </design>
      """;

  private static final String GOAL = "S21 < -25dB @ 60GHz";

  @TempDir Path folder;

  @Test
  void tipHelpsByAsMuchAsTheStubsLengthDoes() {
    Design design = DesignFile.parse(STUB.getBytes(StandardCharsets.UTF_8));
    EdgeSlopes.Edge best =
        SlopeStudy.byEdges(design, GOAL, Options.defaults(), Progress.NONE).found().edges().get(0);
    assertEquals(0.7, best.line().midPoint().y, 1e-6);
    DoubleUnaryOperator level =
        length ->
            Solves.decibels(
                Solves.at(
                        Grid.applied(design, Map.of("L", new Quantity(length, Dimension.LENGTH))),
                        "60GHz")
                    .get(1, 0));
    Solves.assertWithin(
        5, (level.applyAsDouble(0.59) - level.applyAsDouble(0.61)) / 2, best.help());
  }

  @Test
  void freeEdgesMeetTheGoalAsAPlainSymmetricPolygon() throws IOException {
    Path tuned = folder.resolve("tuned.finlay");
    JsonObject result =
        Programs.finlay(
                "optimize",
                Files.writeString(folder.resolve("stub.finlay"), STUB),
                "--vary",
                "edges(stub, 2, 3, 4)=-0.1:0.2",
                "--goal",
                GOAL,
                "--out",
                tuned,
                "--json")
            .json();
    // There are six control values, so differences would have taken seven solves before any step.
    Solves.assertBelow(7, result.get("solves").getAsInt());
    Design design = DesignFile.load(tuned);
    assertEquals(1, design.getVariables().size());
    assertEquals("stub", assertInstanceOf(Polygon.class, design.getItems().get(1)).getName());
    Geometry copper = Flattening.of(design).copper().get(0);
    assertEquals(
        0,
        copper.symDifference(AffineTransformation.scaleInstance(-1, 1).transform(copper)).getArea(),
        1e-6);
    Solves.assertBelow(-25, Solves.decibels(Solves.at(design, "60GHz").get(1, 0)));
    assertEquals(0, Programs.finlay("check", tuned).status());
  }
}
