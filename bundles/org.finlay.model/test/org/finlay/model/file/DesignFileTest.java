package org.finlay.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finlay.model.DesignException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFileTest {
  private static final String TEXT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- about the board -->
      <design format="2" unit="mm" description="&lt;b> &amp; &quot;co&quot;&#10;é">
        <variable name="t" value="18 µm"/>
        <stack below="metal">
          <!-- the only layer -->
          <copper name="Top" thickness="t" plane="true"/>
        </stack>
        <outline width="2" height="3"/>
        <waveguide side="above" width="1" height="1"/>
        <component type="com.example.missing">
          <parameter name="r" value="2*t"/>
          <!-- more to come -->
        </component>
      </design>
      """;

  @TempDir Path folder;

  private String saved(byte[] bytes) throws IOException {
    Path file = folder.resolve("saved.finlay");
    DesignFile.save(DesignFile.parse(bytes), file);
    return Files.readString(file);
  }

  @Test
  void loadThenSaveGivesTheSameText() throws IOException {
    assertEquals(TEXT, saved(TEXT.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
  void theBytesOverruleTheDeclaredEncoding(String charset, boolean mark) throws IOException {
    assertEquals(
        TEXT, saved(((mark ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n")).getBytes(charset)));
  }

  @Test
  void codePageIsReadWhateverIsDeclaredAndMixedTextIsRefused() throws IOException {
    assertEquals(
        TEXT, saved(("\n" + TEXT.replace("UTF-8", "windows-1252")).getBytes("windows-1252")));
    assertEquals(TEXT, saved(TEXT.getBytes("windows-1252")));
    assertEquals(
        TEXT, saved(TEXT.replace("UTF-8", "windows-1252").getBytes(StandardCharsets.UTF_8)));
    byte[] mixed = TEXT.getBytes(StandardCharsets.UTF_8);
    mixed[mixed.length - 1] = (byte) 0xB5;
    DesignException e = assertThrows(DesignException.class, () -> saved(mixed));
    assertTrue(e.getMessage().startsWith("the text is not UTF-8"), e.getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      </stack>      | </stak>         | f:8: broken XML
      format="2"    | format="3"      | f:3: <design>: format 3 comes from a newer Finlay
      format="2"    | ''              | f:3: <design>: it must state its format
      plane=        | plain=          | f:7: <copper>: it has no attribute "plain"
      "metal"       | "wood"          | f:5: <stack>: below "wood" must be one of: air, metal
      <outline      | <outlin         | f:9: <outlin>: it does not belong in <design>
      thickness="t" | ''              | f:7: <copper>: the attribute thickness is missing
      side="above"  | ''              | f:10: <waveguide>: the attribute side is missing
      </stack>      | 5 mm</stack>    | f:8: stray text "5 mm"
      <design       | <!DOCTYPE d SYSTEM "d.dtd"><design | f:3: a design has no <!DOCTYPE>
      """)
  void faultsNameTheirLine(String good, String bad, String expected) {
    byte[] bytes = TEXT.replace(good, bad).getBytes(StandardCharsets.UTF_8);
    String message =
        assertThrows(DesignException.class, () -> DesignFile.parse(bytes)).problem().describe("f");
    assertTrue(message.startsWith(expected), message);
  }

  @Test
  void migrationRunsOnlyTheStepsAfterTheFilesFormat() {
    List<String> ran = new ArrayList<>();
    Migrations toFormat4 =
        new Migrations(
            List.of(tag -> ran.add("1>2"), tag -> ran.add("2>3"), tag -> ran.add("3>4")));
    toFormat4.apply(TagParser.parse("<design format='2'/>"));
    assertEquals(List.of("2>3", "3>4"), ran);
  }

  @Test
  void aFailedWriteLeavesTheOldFilesAndNoDrafts() throws IOException {
    Path old = Files.writeString(folder.resolve("old.gbr"), "old");
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(old, new byte[] {1});
    files.put(old.resolve("impossible.drl"), new byte[] {2});
    assertThrows(IOException.class, () -> OutputFiles.write(files));
    assertEquals("old", Files.readString(old));
    assertArrayEquals(new String[] {"old.gbr"}, folder.toFile().list());
  }
}
