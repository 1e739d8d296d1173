package org.finlay.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
  private static final String NAME = "=a <b> & \"c\".s1p";

  @TempDir Path folder;

  private Path plot(String scale, String output) throws IOException {
    Path first = Files.writeString(folder.resolve("first.s1p"), "# GHz S MA\n1 0.1 90\n2 0.01 0\n");
    Path second = Files.writeString(folder.resolve(NAME), "# MHz S DB\n1500 -3 10\n2000 -6 20\n");
    Typed typed =
        Typed.finlay(
            "plot", first, second, "--scale", scale, "--out", folder.resolve(output), "--json");
    assertEquals(0, typed.status(), typed.err());
    return folder.resolve(output);
  }

  @Test
  void tableHasARowForEveryFrequencyAndKeepsNamesAsText() throws IOException {
    assertEquals(
        List.of(
            "GHz,\"S11 (first.s1p) dB\",\"S11 (=a <b> & \"\"c\"\".s1p) dB\"",
            "1,-20,",
            "1.5,,-3",
            "2,-40,-6"),
        Files.readAllLines(plot("db", "table.csv")));
    assertEquals("1,250,", Files.readAllLines(plot("delay", "table.csv")).get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"db", "phase", "delay", "smith"})
  void svgIsWellFormedAndKeepsNamesAsText(String scale) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertTrue(
        factory
            .newDocumentBuilder()
            .parse(plot(scale, "plot.svg").toFile())
            .getDocumentElement()
            .getTextContent()
            .contains("S11 (" + NAME + ")"));
  }
}
