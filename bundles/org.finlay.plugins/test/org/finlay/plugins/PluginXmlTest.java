package org.finlay.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.finlay.layout.ExtensionPoint;
import org.finlay.model.InputException;
import org.junit.jupiter.api.Test;

class PluginXmlTest {
  private static List<Contribution> read(String element) {
    String text =
        "<plugin><extension point='org.finlay.layout.components'>"
            + element
            + "</extension></plugin>";
    return PluginXml.read("plugin.xml", text.getBytes(StandardCharsets.UTF_8), "acme.Pad"::equals);
  }

  private static void assertRefused(String element, String cause) {
    String message = assertThrows(InputException.class, () -> read(element)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aComponentIsKnownByItsIdAndClass() {
    assertEquals(
        List.of(new Contribution(ExtensionPoint.COMPONENTS, "acme.pad", "acme.Pad")),
        read("<component id='acme.pad' name='Pad' class='acme.Pad:round'/>"));
  }

  @Test
  void whatTheRegistryWouldOnlyLogIsRefused() {
    assertRefused("<component id='acme.pad' class='acme.Pad'/>", "needs the attribute name");
    assertRefused("<component id='acme.pad' name='Pad' class='acme.Bad'/>", "no class acme.Bad");
    assertRefused("<component id='finlay.pad' name='Pad' class='acme.Pad'/>", "Finlay's own");
    assertRefused("<part/>", "where <component> should");
    assertRefused("<component", "broken XML");
  }
}
