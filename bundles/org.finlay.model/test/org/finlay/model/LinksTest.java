package org.finlay.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.model.design.Copy;
import org.finlay.model.design.Design;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;

/** References are saved by name, and format 1 gets names that can be referred to. */
class LinksTest {
  private static Design parse(int format, String items) {
    return DesignFile.parse(
        ("<design format='"
                + format
                + "'><stack><copper name='Top' thickness='0'/></stack><outline width='1' height='1'/>"
                + items
                + "</design>")
            .getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aReferenceFollowsItsTargetToANewName() {
    Design design = parse(2, "<circle layer='Top' diameter='1'/>");
    design.getStack().getLayers().get(0).setName("Front");
    assertTrue(DesignFile.text(design).contains("<circle layer=\"Front\""));
  }

  @Test
  void aNameIsSoughtInTheNearestGroupFirst() {
    Design design =
        parse(
            2,
            "<group name='a'/><group name='b'/><group><group name='a'/><copy of='a'/><copy of='b'/></group>");
    List<Group> groups = Traversal.all(design, Group.class);
    assertEquals(
        List.of(groups.get(3), groups.get(1)),
        Traversal.all(design, Copy.class).stream().map(Copy::getOf).toList());
  }

  @Test
  void aNameOfNothingOrOfTwoThingsIsSavedAsItWas() {
    Design design =
        parse(
            2,
            "<group name='a'/><group name='a'/><copy of='a'/><circle layer='Lost' diameter='1'/>");
    assertTrue(Links.isPlaceholder(Traversal.all(design, Copy.class).get(0).getOf()));
    assertTrue(DesignFile.text(design).contains("<copy of=\"a\"/>\n  <circle layer=\"Lost\""));
  }

  @Test
  void itemsOfFormatOneThatShareANameGetOneEach() {
    String items =
        Stream.of("v", "v", "v-2", "v")
            .map(name -> "<via name='" + name + "' diameter='1'/>")
            .collect(Collectors.joining());
    Design design = parse(1, "<variable name='v' value='1'/>" + items);
    assertEquals(
        List.of("v", "v-3", "v-2", "v-4"), design.getItems().stream().map(Item::getName).toList());
    assertEquals("v", design.getVariables().get(0).getName());
    assertTrue(DesignFile.text(design).contains("<design format=\"2\""));
  }
}
