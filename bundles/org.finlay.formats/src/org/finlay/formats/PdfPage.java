package org.finlay.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A page as PDF 1.5 (ISO 32000-1), in the fonts that every reader has. A letter that they lack
 * shows as a question mark, but each text also carries its true letters, for searching and copying.
 */
final class PdfPage implements Page {
  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final Charset WIN_ANSI = Charset.forName("windows-1252");

  /** The font Symbol has these at the codes of the Latin letters. */
  private static final String GREEK = "αβγδελμπρστφωΔΩ";

  private static final String LATIN = "abgdelmprstfwDW";

  /** Only numbers are centred, and this is the width of Helvetica's digits, in sizes. */
  private static final double ADVANCE = 0.556;

  private final String title;
  private final double width;
  private final double height;

  /** Its unit is a hundredth of a millimetre, so that its places are whole numbers. */
  private final StringBuilder content = new StringBuilder();

  PdfPage(String title, double width, double height) {
    this.title = title;
    this.width = width;
    this.height = height;
    String scale = Words.decimal(POINTS_PER_MM / 100);
    content.append(
        scale + " 0 0 -" + scale + " 0 " + Words.decimal(height * POINTS_PER_MM) + " cm\n");
  }

  @Override
  public void fill(List<Coordinate[]> rings, String colour) {
    paint(rings, rgb(colour) + " rg", "f*");
  }

  @Override
  public void stroke(List<Coordinate[]> lines, String colour, double thickness) {
    paint(lines, rgb(colour) + " RG " + Math.round(100 * thickness) + " w", "S");
  }

  @Override
  public void text(String words, double x, double y, Type type) {
    String plain = words.replaceAll("\\p{Cc}", " ");
    double back = type.isCentred() ? ADVANCE * type.size() * plain.length() / 2 : 0;
    content
        .append("/Span <</ActualText " + unicode(plain) + ">> BDC 0 g BT ")
        .append(
            type.isUpright() ? "0 -1 -1 0 " + place(x, y + back) : "1 0 0 -1 " + place(x - back, y))
        .append(" Tm\n");
    for (String run : plain.split("(?=[" + GREEK + "])|(?<=[" + GREEK + "])")) {
      int greek = run.length() == 1 ? GREEK.indexOf(run) : -1;
      content
          .append(greek >= 0 ? "/S " : type.isBold() ? "/B " : "/R ")
          .append(Math.round(100 * type.size()))
          .append(" Tf <")
          .append(
              HexFormat.of()
                  .formatHex(
                      (greek >= 0 ? LATIN.substring(greek, greek + 1) : run).getBytes(WIN_ANSI)))
          .append("> Tj\n");
    }
    content.append("ET EMC\n");
  }

  /** All of it is ASCII, so that an offset in the text is one in the file. */
  @Override
  public byte[] bytes() {
    String font = "<</Type /Font /Subtype /Type1 /BaseFont /";
    List<String> objects =
        List.of(
            "<</Type /Catalog /Pages 2 0 R>>",
            "<</Type /Pages /Kids [3 0 R] /Count 1>>",
            "<</Type /Page /Parent 2 0 R /MediaBox [0 0 "
                + Words.decimal(width * POINTS_PER_MM)
                + " "
                + Words.decimal(height * POINTS_PER_MM)
                + "] /Contents 4 0 R /Resources <</Font <</R 5 0 R /B 6 0 R /S 7 0 R>>>>>>",
            "<</Length " + content.length() + ">>\nstream\n" + content + "\nendstream",
            font + "Helvetica /Encoding /WinAnsiEncoding>>",
            font + "Helvetica-Bold /Encoding /WinAnsiEncoding>>",
            font + "Symbol>>",
            "<</Title " + unicode(title) + " /Producer (Finlay)>>");
    StringBuilder file = new StringBuilder("%PDF-1.5\n");
    StringBuilder table =
        new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      table.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    int start = file.length();
    file.append(table)
        .append(
            "trailer\n<</Size "
                + (objects.size() + 1)
                + " /Root 1 0 R /Info 8 0 R>>\nstartxref\n"
                + start
                + "\n%%EOF\n");
    return file.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private void paint(List<Coordinate[]> lines, String style, String operator) {
    if (!lines.isEmpty()) {
      content.append(style).append('\n');
      for (Coordinate[] line : lines) {
        for (int i = 0; i < line.length; i++) {
          content.append(place(line[i].x, line[i].y)).append(i == 0 ? " m\n" : " l\n");
        }
      }
      content.append(operator).append('\n');
    }
  }

  private static String place(double x, double y) {
    return Math.round(100 * x) + " " + Math.round(100 * y);
  }

  private static String rgb(String colour) {
    return IntStream.of(1, 3, 5)
        .mapToObj(at -> Words.decimal(Integer.parseInt(colour.substring(at, at + 2), 16) / 255.0))
        .collect(Collectors.joining(" "));
  }

  private static String unicode(String text) {
    return "<" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16)) + ">";
  }
}
