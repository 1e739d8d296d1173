package org.finlay.formats.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.InputFile;

/** A place in the text of a DXF file, from which its records are read one by one. */
final class DxfCursor {
  private static final Pattern CODE = Pattern.compile("-?\\d{1,4}");
  private final String text;
  private final Reading reading;
  private int next;
  private int line;
  private String type;
  private int typeLine;

  DxfCursor(String text, Reading reading) {
    this.text = text;
    this.reading = reading;
  }

  DxfCursor copy() {
    DxfCursor copy = new DxfCursor(text, reading);
    copy.next = next;
    copy.line = line;
    copy.type = type;
    copy.typeLine = typeLine;
    return copy;
  }

  /** The kind of the next record. The end of the text is an EOF. */
  String peek() {
    if (type == null) {
      groups();
    }
    return type;
  }

  Groups next() {
    String kind = peek();
    int start = typeLine;
    Groups record = new Groups(kind, start, kind.equals("EOF") ? List.of() : groups());
    reading.at(start);
    return record;
  }

  /** The groups up to the next record, whose kind is noted. */
  private List<Groups.Group> groups() {
    List<Groups.Group> groups = new ArrayList<>();
    while (next < text.length()) {
      String code = line();
      if (code.isEmpty()) {
        continue;
      }
      if (!CODE.matcher(code).matches()) {
        reading.at(line);
        throw new IllegalArgumentException(
            InputFile.quote(code) + " stands where a DXF group code belongs.");
      }
      String value = line();
      if (Integer.parseInt(code) == 0) {
        type = value.toUpperCase(Locale.ROOT);
        typeLine = line;
        return groups;
      }
      groups.add(new Groups.Group(Integer.parseInt(code), value));
      Limits.requireDrawn(groups.size());
    }
    type = "EOF";
    typeLine = line;
    return groups;
  }

  private String line() {
    int start = Math.min(next, text.length());
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    next = end + (text.startsWith("\r\r\n", end) ? 3 : text.startsWith("\r\n", end) ? 2 : 1);
    line++;
    return text.substring(start, end).replace('\u00A0', ' ').strip();
  }
}
