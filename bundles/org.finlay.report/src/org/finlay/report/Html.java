package org.finlay.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.finlay.plot.Picture;

/** One HTML page that needs no other file. All text that it is given stays text. */
final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: #fff; max-width: 62em; margin: 2em auto; padding: 0 1em; }
      h2 { border-bottom: 1px solid #ccc; margin-top: 1.8em; }
      table { border-collapse: collapse; margin: 1em 0; display: block; overflow-x: auto; }
      th, td { text-align: left; vertical-align: top; padding: .2em 1.2em .2em 0; border-bottom: 1px solid #e4e4e4; }
      img { display: block; width: 100%; max-height: 40em; object-fit: contain; margin: 1em 0; break-inside: avoid; }
      </style>
      """;

  private final StringBuilder text = new StringBuilder(HEAD);

  Html(String title) {
    words("title", title);
    text.append("</head>\n<body>\n");
    words("h1", title);
  }

  void heading(String words) {
    words("h2", words);
  }

  void paragraph(String words) {
    words("p", words);
  }

  void list(List<String> items) {
    if (!items.isEmpty()) {
      text.append("<ul>\n");
      items.forEach(item -> words("li", item.strip()));
      text.append("</ul>\n");
    }
  }

  void table(List<String> headings, List<List<String>> rows) {
    text.append("<table>\n");
    row("th", headings);
    rows.forEach(cells -> row("td", cells));
    text.append("</table>\n");
  }

  /** A machine that cannot draw gets a sentence in its place. */
  void picture(String description, Picture picture) {
    try {
      image(description, "image/png", picture.bytes(Path.of("picture.png")));
    } catch (IOException e) {
      paragraph(description + ": " + e.getMessage());
    }
  }

  void image(String description, String type, byte[] bytes) {
    text.append("<img alt=\"")
        .append(escaped(description))
        .append("\" src=\"data:")
        .append(type)
        .append(";base64,")
        .append(Base64.getEncoder().encodeToString(bytes))
        .append("\"/>\n");
  }

  String end() {
    return text + "</body>\n</html>\n";
  }

  private void row(String tag, List<String> cells) {
    text.append("<tr>\n");
    cells.forEach(cell -> words(tag, cell));
    text.append("</tr>\n");
  }

  private void words(String tag, String words) {
    text.append('<')
        .append(tag)
        .append('>')
        .append(escaped(words))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private static String escaped(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cc}", " ");
  }
}
