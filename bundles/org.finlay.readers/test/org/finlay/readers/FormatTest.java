package org.finlay.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.finlay.model.file.InputFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
  private static final String GERBER =
      """
      G04 5 µm, 100% für uns*
      %TF.FileFunction,Copper,L1,Top*%
      %FSLAX33Y33*%
      %MOMM*%
      %ADD10R,1.5X2*%
      D10*
      X1000Y0D03*
      M02*
      """;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void knowsAGerberFileHoweverItWasSaved(String charset) throws IOException {
    for (String text :
        List.of(
            GERBER,
            GERBER.replace("\n", "\r\n\r\n") + "\u001A",
            GERBER.replace("\n", " \t\r"),
            GERBER.toLowerCase(Locale.ROOT),
            GERBER.replace("1.5", "1,5"))) {
      assertEquals(Format.GERBER, Format.of(new InputFile("a", text.getBytes(charset))));
    }
  }
}
