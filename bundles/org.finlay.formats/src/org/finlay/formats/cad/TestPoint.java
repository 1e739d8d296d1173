package org.finlay.formats.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.formats.geometry.Tag;
import org.finlay.model.file.FileReading;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;

/**
 * A record of an IPC-D-356 netlist: a place at which a net can be probed.
 *
 * @param side 1 for the top, a higher number for a layer under it, and 0 for a hole through all
 */
public record TestPoint(Tag tag, Coordinate place, int side) {
  /** The first columns hold the kind, the net, the part and the pin. */
  private static final int FIELDS = 32;

  private static final Pattern PLACE =
      Pattern.compile("(?:A(\\d\\d))?\\s*X([-+ ]?[ \\d]{1,6})Y([-+ ]?[ \\d]{1,6})");
  private static final Pattern ALIAS = Pattern.compile("P\\s+(NNAME\\w+)\\s+(.*)");
  private static final int MOST_POINTS = 500_000;

  /** All of them, or an {@link org.finlay.model.InputException}. */
  public static List<TestPoint> read(InputFile file) {
    FileReading reading = new FileReading(file);
    Map<String, String> aliases = new HashMap<>();
    List<TestPoint> points = new ArrayList<>();
    double unit =
        file.text().lines().anyMatch(line -> line.matches("(?i)P\\s+UNITS\\s+(SI|CUST\\s*1).*"))
            ? 1e-3
            : 0.00254;
    return reading.run(
        () -> {
          reading.eachLine(
              file.text(),
              line -> {
                Matcher alias = ALIAS.matcher(line.strip());
                if (alias.matches()) {
                  aliases.put(alias.group(1), alias.group(2));
                } else if (line.matches("3[012]7.*")) {
                  points.add(of(line, unit, aliases));
                }
                if (points.size() + aliases.size() > MOST_POINTS) {
                  throw new IllegalArgumentException(
                      "the netlist has more points than the limit of 500 000.");
                }
              });
          return points.stream().filter(point -> !point.tag.net().isEmpty()).toList();
        });
  }

  private static TestPoint of(String line, double unit, Map<String, String> aliases) {
    Matcher place = PLACE.matcher(line);
    if (line.length() < FIELDS || !place.find(FIELDS)) {
      throw new IllegalArgumentException("the record has no position.");
    }
    String net = line.substring(3, 17).strip();
    String part = line.substring(20, 26).strip();
    return new TestPoint(
        new Tag(
            net.equals("N/C")
                ? ""
                : aliases.getOrDefault(net, aliases.getOrDefault("NNAME" + net, net)),
            part.equals("VIA") ? "" : part,
            line.substring(27, 31)),
        new Coordinate(
            unit * InputFile.number(place.group(2).replace(" ", "")),
            unit * InputFile.number(place.group(3).replace(" ", ""))),
        place.group(1) == null ? 0 : Integer.parseInt(place.group(1)));
  }
}
