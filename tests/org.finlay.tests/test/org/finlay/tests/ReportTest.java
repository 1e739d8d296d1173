package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The HTML page, read back by an XML parser. */
class ReportTest {
  @TempDir Path folder;

  private static List<Node> all(Document page, String tag) {
    NodeList nodes = page.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }

  @Test
  void pageHoldsAllItsPartsAndKeepsTextAsText() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a<b>.finlay"),
            Files.readString(Designs.file("microstrip-line"))
                .replace("\"Core\"", "\"&lt;script>alert(1)&lt;/script>\"")
                .replace(
                    "</design>",
                    """
                    <rules width="0.5"/>
                    <yieldAnalysis name="&lt;i>" accuracy="draft"><tolerance of="etching" sigma="2um"/><goal text="S21 > -1dB @ 79GHz"/></yieldAnalysis>
                    </design>\
                    """));
    Path out = folder.resolve("page.html");
    Programs.finlay(
            "report",
            file,
            "--set",
            "length=1",
            "--freq",
            "78GHz:80GHz:3",
            "--accuracy",
            "draft",
            "--out",
            out,
            "--json")
        .json();
    Document page = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(out.toFile());
    assertEquals(
        List.of("Stack", "Layout", "S-parameters", "Convergence", "Design rules", "Yield: <i>"),
        all(page, "h2").stream().map(Node::getTextContent).toList());
    assertEquals(List.of(), all(page, "script"));
    String text = page.getDocumentElement().getTextContent();
    for (String fact :
        List.of(
            "a<b>",
            "<script>alert(1)</script>\n127\n",
            "passivity 0.9",
            "Violations: 1.",
            "Yield 100.0 %")) {
      assertTrue(text.contains(fact), fact + " in " + text);
    }
    List<String> sources =
        all(page, "img").stream()
            .map(image -> image.getAttributes().getNamedItem("src").getNodeValue())
            .toList();
    assertEquals(5, sources.size());
    assertTrue(sources.stream().allMatch(source -> source.startsWith("data:image/")));
    assertEquals(
        1000,
        ImageIO.read(
                new ByteArrayInputStream(Base64.getDecoder().decode(sources.get(4).split(",")[1])))
            .getWidth());
  }
}
