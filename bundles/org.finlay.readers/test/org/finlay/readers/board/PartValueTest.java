package org.finlay.readers.board;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.finlay.formats.cad.Part;
import org.finlay.layout.artwork.Bridge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartValueTest {
  /** 0 stands for no value. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      R1 | 4k7             | 4700
      R1 | 49R9            | 49.9
      R1 | 49,9 Ω 1%       | 49.9
      R1 | 1% 100          | 100
      R1 | R_0R_0201       | 0.01
      R1 | 0402 1M         | 1e6
      R1 | RC0402FR-0710KL | 0
      C1 | 100nF 10V       | 1e-7
      C1 | 50V 0.5p        | 5e-13
      C1 | 4n7             | 4.7e-9
      C1 | 2.2 µF          | 2.2e-6
      C1 | 104             | 0
      C1 | CL05B102KB5NCNC | 0
      L1 | 3.3nH           | 3.3e-9
      L1 | 600R@100MHz     | 0
      """)
  void readsAValueAsDesignersWriteIt(String reference, String text, double value) {
    double found =
        PartValue.across(new Bridge(0, 0, 1, 1, 0, 0, 0), new Part(reference, text, true))
            .map(lump -> lump.ohms().orElse(lump.henries().orElse(lump.farads().orElse(0))))
            .orElse(0.0);
    assertEquals(value, found, 1e-9 * value);
  }

  @ParameterizedTest
  @CsvSource({"DNP, true", "10k (NC), true", "10 nF, false", "10 NF, false", "1n NP0, false"})
  void knowsThePartsThatAreNotPlaced(String text, boolean absent) {
    assertEquals(absent, PartValue.isAbsent(new Part("C1", text, true)));
  }
}
