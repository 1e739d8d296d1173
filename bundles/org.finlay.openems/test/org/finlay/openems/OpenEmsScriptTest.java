package org.finlay.openems;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.finlay.model.DesignException;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Fabrication;
import org.junit.jupiter.api.Test;

class OpenEmsScriptTest {
  private static Fabrication export(String ports) {
    String design =
        """
        <design format='2'>
          <stack>
            <copper name='Top' thickness='0.02'/>
            <substrate name='Core' thickness='0.5' material='laminate'/>
            <copper name='Ground' thickness='0.02' plane='true'/>
          </stack>
          <dielectric name='laminate' permittivity='3'/>
          <outline width='10' height='6'/>
          <rectangle layer='Top' width='10' height='1'/>
          %s
          <setup start='8 GHz' stop='12 GHz' points='5'/>
        </design>
        """
            .formatted(ports);
    return OpenEmsScript.of(DesignFile.parse(design.getBytes(StandardCharsets.UTF_8)), "line");
  }

  @Test
  void theScriptHoldsTheBandAndWarnsOfAnImpedanceThatItDrops() {
    Fabrication written = export("<wavePort x='-5' layer='Top' impedance='75'/>");
    String script = new String(written.files().get("line-openems.py"), StandardCharsets.UTF_8);
    assertTrue(script.contains("\"hertz\": [8.0E9, 1.2E10, 5]"));
    assertTrue(written.warnings().toString().contains("not to its impedance"));
  }

  @Test
  void aDesignWithoutPortsIsRefused() {
    assertTrue(
        assertThrows(DesignException.class, () -> export("")).getMessage().contains("no port"));
  }
}
