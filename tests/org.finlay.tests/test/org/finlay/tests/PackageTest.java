package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.solver.Fabrication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

/** What the fabrication package says, beside its images. */
class PackageTest {
  private static final String LINE =
      "<rectangle layer='Top' width='10' height='0.4'/><wavePort x='-5' layer='Top'/><wavePort x='5' layer='Top'/>";

  @TempDir Path folder;

  @Test
  void eachFileHasItsFunctionAndTheJobFileAgrees() {
    Map<String, String> files = texts(Designs.of(Boards.ODD), Finish.BARE);
    JsonObject job = JsonParser.parseString(files.get("b.gbrjob")).getAsJsonObject();
    List<String> functions = new ArrayList<>();
    for (JsonElement entry : job.getAsJsonArray("FilesAttributes")) {
      JsonObject file = entry.getAsJsonObject();
      String function = file.get("FileFunction").getAsString();
      String text = files.get(file.get("Path").getAsString());
      assertTrue(text.contains("TF.FileFunction," + function), function);
      assertEquals(
          function.startsWith("Soldermask"),
          text.contains("%TF.FilePolarity,Negative*%"),
          function);
      functions.add(function);
    }
    assertEquals(
        List.of(
            "Copper,L1,Top",
            "Copper,L2,Inr",
            "Copper,L3,Bot",
            "Profile,NP",
            "Soldermask,Top",
            "Legend,Top",
            "Soldermask,Bot",
            "Legend,Bot",
            "Plated,1,2,Blind",
            "Plated,1,3,PTH",
            "NonPlated,1,3,NPTH"),
        functions);
    assertEquals(1.06, job.getAsJsonObject("GeneralSpecs").get("BoardThickness").getAsDouble());
    JsonObject upper = job.getAsJsonArray("MaterialStackup").get(1).getAsJsonObject();
    assertEquals("<b>\"Upper\" & \\", upper.get("Name").getAsString());
    assertEquals(4.4, upper.get("DielectricConstant").getAsDouble());
  }

  @Test
  void circlesAndViasAreFlashesAndArcsAreArcs() {
    Map<String, String> files = texts(Designs.of(Boards.ODD), Finish.BARE);
    String top = files.get("b-L1-Top_100_.gbr");
    Stream.of("C,8*", "C,6*", "C,4*", "C,0.8*")
        .forEach(aperture -> assertTrue(top.contains(aperture), aperture));
    assertEquals(3 + 8, count(top, "D03*"));
    // Four sides, and the corner of radius 3 about (-15, -5).
    String outline = files.get("b-outline.gbr");
    assertEquals(5, count(outline, "D01*"));
    assertTrue(outline.contains("G02*\nX-15000000Y-8000000I-3000"), outline);
    // Four straight sides, two round ends, and the two sides of the bend.
    assertEquals(8, count(files.get("b-L2-Mitte_a_0_EOF.gbr"), "D01*"));
  }

  @Test
  void aDrawnPolygonKeepsItsCorners() {
    String corners =
        IntStream.range(0, 24)
            .mapToObj(i -> "<point x='cos(" + 15 * i + ")' y='sin(" + 15 * i + ")'/>")
            .collect(Collectors.joining());
    assertEquals(
        24,
        count(
            texts(Boards.plate(10, "<polygon layer='Top'>" + corners + "</polygon>"), Finish.BARE)
                .get("b-L1-Top.gbr"),
            "D01*"));
  }

  @Test
  void namesStayText() throws Exception {
    Map<String, String> files = texts(Designs.of(Boards.ODD), Finish.BARE);
    assertTrue(files.get("b-L1-Top_100_.gbr").contains("%TFLayerName,Top \\u002A 100\\u0025*%\n"));
    assertTrue(
        files
            .get("b-L2-Mitte_a_0_EOF.gbr")
            .contains("%TFLayerName,Mitte \\u00E4\\u002C\\u000A0\\u000AEOF*%\n"));
    List<String> words = words(files.get("b-drawing.svg").getBytes(StandardCharsets.UTF_8), "text");
    assertTrue(
        words.containsAll(List.of("<b>\"Upper\" & \\", "Mitte ä, 0 EOF", "18 mm", "14 mm", "1.06")),
        words.toString());
    assertTrue(
        Collections.indexOfSubList(words, List.of("0.8", "6", "yes", "L1 to L2", "Blind")) > 0,
        words.toString());
    assertEquals(
        List.of("<a>&", "outline", "Mitte ä, 0 EOF", "Top * 100%"),
        words(
            Fabrication.of(Designs.of(Boards.ODD), "<a>&", Format.SVG, Finish.BARE)
                .files()
                .get("<a>&.svg"),
            "title"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gerber", "dxf", "gds", "svg", "kicad"})
  void aDesignGivesTheSameBytesInAnyLocaleAndTimeZone(String format) throws IOException {
    Path design = folder.resolve("mein Filter İı.finlay");
    Files.writeString(design, "<design format='1'>" + Boards.ODD + "</design>");
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Set<String> contents = new HashSet<>();
    try {
      for (String language : List.of("en", "de", "tr", "ar")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone("GMT+" + language.charAt(0) % 12));
        Path zip = folder.resolve(language + ".ZIP");
        Programs.finlay(
                "export",
                design,
                "--format",
                format.toUpperCase(Locale.ROOT),
                "--etch",
                "5 um",
                "--out",
                zip,
                "--json")
            .json();
        contents.add(HexFormat.of().formatHex(Files.readAllBytes(zip)));
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertEquals(1, contents.size());
  }

  @Test
  void aZipHoldsWhatAFolderDoes() throws IOException {
    Fabrication made = Fabrication.of(Designs.example("finline"), "b", Format.GERBER, Finish.BARE);
    List<Path> files = made.write(folder).files();
    try (ZipFile zip = new ZipFile(made.write(folder.resolve("b.zip")).files().get(0).toFile())) {
      assertEquals(files.size(), zip.size());
      for (Path file : files) {
        assertArrayEquals(
            Files.readAllBytes(file),
            zip.getInputStream(zip.getEntry(file.getFileName().toString())).readAllBytes());
      }
    }
  }

  @Test
  void etchCompensationMovesEtchedEdgesAlone() {
    String top =
        texts(
                Boards.plate(10, LINE + "<circle layer='Top' y='3' diameter='1'/>"),
                new Finish(0.01, Finish.Mask.NONE, false))
            .get("b-L1-Top.gbr");
    Stream.of("X-5000000Y-210000", "X5000000Y210000", "C,1.02")
        .forEach(words -> assertTrue(top.contains(words), top));
    Programs.Outcome closed =
        Programs.finlay("export", Designs.file("finline"), "--etch", "g/2", "--out", folder);
    assertEquals(2, closed.status());
    assertTrue(closed.err().contains("closes the gap at (0, 0) mm on Fin"), closed.err());
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aBoardBeyondAFormatsCoordinatesIsRefused() {
    assertTrue(
        assertThrows(
                DesignException.class,
                () -> Fabrication.of(Boards.plate(5000, ""), "b", Format.GDS, Finish.BARE))
            .getMessage()
            .contains("over 2 m from the origin"));
  }

  @Test
  void exportWarnsOfViolationsAndOfFilesLeftOver() {
    Path finline = Designs.file("finline");
    assertEquals("", Programs.finlay("export", finline, "--out", folder).err());
    Programs.Outcome outcome =
        Programs.finlay("export", finline, "--set", "g=0.05", "--set", "phi=0", "--out", folder);
    assertEquals(0, outcome.status());
    assertTrue(outcome.err().contains("is 0.05 mm wide"), outcome.err());
    assertTrue(
        outcome.err().contains("finline-L1-L3.drl is from an earlier export"), outcome.err());
  }

  @Test
  void aFootprintHasPadsAtPortsAndSaysWhatItLacks() {
    Fabrication made =
        Fabrication.of(
            Boards.plate(10, LINE + "<via x='1' y='2' diameter='0.3'/>"),
            "a \"b\"",
            Format.KICAD,
            Finish.BARE);
    String text = new String(made.files().values().iterator().next(), StandardCharsets.UTF_8);
    Stream.of(
            "(footprint \"a \\\"b\\\"\" ",
            "(pad \"1\" smd rect (at -4.99 0) (size 0.02 0.4) (layers \"F.Cu\"))",
            "(pad \"G\" thru_hole circle (at 1 -2) (size 0.6 0.6) (drill 0.3)")
        .forEach(words -> assertTrue(text.contains(words), text));
    assertEquals(count(text, "("), count(text, ")"));
    assertTrue(
        Fabrication.of(Designs.of(Boards.ODD), "b", Format.KICAD, Finish.BARE)
            .warnings()
            .toString()
            .contains("cannot hold the vias L1-L2"));
  }

  private static Map<String, String> texts(Design design, Finish finish) {
    return Fabrication.of(design, "b", Format.GERBER, finish).files().entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey, file -> new String(file.getValue(), StandardCharsets.UTF_8)));
  }

  private static int count(String text, String part) {
    return text.split(Pattern.quote(part), -1).length - 1;
  }

  private static List<String> words(byte[] svg, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
