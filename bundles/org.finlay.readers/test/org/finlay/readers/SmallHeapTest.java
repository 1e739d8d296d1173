package org.finlay.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.finlay.model.InputException;
import org.finlay.readers.board.BoardFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that ask for far too much are refused by a Java that has 512 MB. */
class SmallHeapTest {
  private static final String HEAD = "%FSLAX33Y33*%%MOMM*%%ADD10C,1*%D10*G75*";

  /** Imports each file, and prints why that failed. */
  public static void main(String[] files) {
    for (String file : files) {
      System.out.println(
          assertThrows(
                  InputException.class,
                  () ->
                      BoardFiles.read(List.of(Path.of(file)), ReadOptions.NONE, ReadProgress.NONE))
              .getMessage());
    }
  }

  private static Path bomb(Path folder) throws IOException {
    Path zip = folder.resolve("bomb.zip");
    try (ZipOutputStream stream = new ZipOutputStream(Files.newOutputStream(zip))) {
      stream.setLevel(1);
      byte[] zeros = new byte[70 << 20];
      for (int entry = 0; entry < 3; entry++) {
        stream.putNextEntry(new ZipEntry(entry + ".gbr"));
        stream.write(zeros);
      }
    }
    return zip;
  }

  @Test
  void eachLimitIsMetBeforeTheMemoryEnds(@TempDir Path folder)
      throws IOException, InterruptedException {
    String doubling =
        IntStream.range(11, 60)
            .mapToObj(i -> "%ABD" + i + "*%D" + (i - 1) + "*D03*D03*%AB*%")
            .collect(Collectors.joining());
    Map<Path, String> limits = new LinkedHashMap<>();
    limits.put(bomb(folder), "200 MB");
    limits.put(
        Files.writeString(folder.resolve("blocks.gbr"), HEAD + doubling + "M02*"), "50 million");
    limits.put(
        Files.writeString(
            folder.resolve("arcs.gbr"), HEAD + "X0D02*X9D02*G02I900000D01*".repeat(9000) + "M02*"),
        "4 million");
    limits.put(
        Files.writeString(
            folder.resolve("deep.gbr"),
            HEAD + "%AMA*1,1," + "(".repeat(99_999) + "*%%ADD11A*%M02*"),
        "limit of 64");
    limits.put(
        Files.writeString(
            folder.resolve("a.drl"), "M48\nMETRIC\nT1C1\n%\nT1\n" + "R999999X.00001\n".repeat(99)),
        "2 million");
    limits.put(
        Files.write(
            folder.resolve("a.gds"),
            Samples.gds(
                    "STRNAME B; ENDSTR; STRNAME A; AREF; SNAME B; COLROW 32767 32767; XY 0 0 9 0 0 9; ENDEL; ENDSTR;")
                .bytes()),
        "50 million");
    limits.put(
        Files.writeString(
            folder.resolve("a.gbrjob"), "{\"MaterialStackup\":" + "[".repeat(999_999)),
        "JSON");
    String board = "(kicad_pcb (version 4) (layers (0 F.Cu signal))";
    limits.put(
        Files.writeString(folder.resolve("deep.kicad_pcb"), board + "(a ".repeat(999_999)),
        "limit of 64");
    limits.put(
        Files.writeString(
            folder.resolve("wide.kicad_pcb"), board + "(zone " + "(xy 0 0)".repeat(9_000_000)),
        "1.5 million");
    limits.put(
        Files.writeString(
            folder.resolve("rings.kicad_pcb"),
            board + "(gr_circle (center 0 0) (end 900 0) (width 1) (layer F.Cu))".repeat(9000)),
        "4 million");
    limits.put(
        Files.writeString(folder.resolve("deep.xml"), "<IPC-2581>" + "<a>".repeat(999_999)),
        "limit of 64");
    limits.put(
        Files.writeString(
            folder.resolve("wide.xml"), "<IPC-2581><Set>" + "<a x='1' y='2'/>".repeat(5_000_000)),
        "500 000");
    Process java =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            Path.of(System.getProperty("java.home"), "bin", "java"),
                            "-Xmx512m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            SmallHeapTest.class.getName()),
                        limits.keySet().stream())
                    .map(Object::toString)
                    .toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), Charset.defaultCharset());
    assertEquals(0, java.waitFor(), output);
    limits.forEach(
        (file, limit) ->
            assertTrue(
                output
                    .lines()
                    .anyMatch(
                        line -> line.contains(file.getFileName() + ":") && line.contains(limit)),
                output));
  }
}
