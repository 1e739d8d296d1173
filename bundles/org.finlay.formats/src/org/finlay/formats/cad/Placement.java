package org.finlay.formats.cad;

import java.util.ArrayList;
import java.util.List;
import org.finlay.model.file.FileReading;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;

/**
 * A row of a placement file, as KiCad, Altium and assembly houses have them.
 *
 * @param centre in millimetres, from an origin that the file does not state
 */
public record Placement(Part part, String footprint, Coordinate centre, boolean isBelow) {
  private static final String REFERENCE = "ref|refdes|reference|designator";
  private static final String X = "pos ?x|mid ?x|cent(er|re)[- ]?x";
  private static final String Y = "pos ?y|mid ?y|cent(er|re)[- ]?y";

  /** All rows, or an {@link org.finlay.model.InputException}. */
  public static List<Placement> read(InputFile file) {
    FileReading reading = new FileReading(file);
    double unit =
        file.text()
            .lines()
            .limit(20)
            .filter(line -> line.matches("(?i)\\W*units?\\b.*"))
            .flatMapToDouble(line -> Table.unit(line).stream())
            .findFirst()
            .orElse(1);
    return reading.run(
        () -> {
          List<Placement> rows = new ArrayList<>();
          Table.read(
              file,
              reading,
              List.of(REFERENCE, X, Y),
              row -> {
                if (!row.text(REFERENCE).isEmpty()) {
                  rows.add(
                      new Placement(
                          new Part(row.text(REFERENCE), row.text("val|value|comment"), true),
                          row.text("package|footprint"),
                          new Coordinate(ordinate(row, X, unit), ordinate(row, Y, unit)),
                          row.text("side|layer|tb").matches("(?i)b.*")));
                }
              });
          return rows;
        });
  }

  /** Whether it marks a port, as the boards of gerber2ems do. */
  public boolean isPort() {
    return footprint.matches("(?i)simulation.port") || part.value().matches("(?i)simulation.port");
  }

  private static double ordinate(Table.Row row, String heading, double unit) {
    return row.length(heading, unit)
        .orElseThrow(() -> new IllegalArgumentException("the row has no position."));
  }
}
