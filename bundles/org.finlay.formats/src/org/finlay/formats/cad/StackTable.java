package org.finlay.formats.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.finlay.formats.gerber.JobFile;
import org.finlay.model.file.FileReading;
import org.finlay.model.file.InputFile;

/** Reads a stack from a table with a row for each layer, or from JSON. */
public final class StackTable {
  private static final String TYPE = "(layer )?type|function";
  private static final String THICKNESS = "thickness";

  private StackTable() {}

  /** From top to bottom, or an {@link org.finlay.model.InputException}. */
  public static List<JobFile.Ply> read(InputFile file) {
    if (file.text().stripLeading().startsWith("{")) {
      return JobFile.readStack(file);
    }
    FileReading reading = new FileReading(file);
    return reading.run(
        () -> {
          List<JobFile.Ply> plies = new ArrayList<>();
          Table.read(
              file,
              reading,
              List.of(TYPE, THICKNESS),
              row ->
                  kind(row)
                      .ifPresent(
                          kind ->
                              plies.add(
                                  new JobFile.Ply(
                                      kind,
                                      row.text("(layer )?name|layer"),
                                      row.text("material"),
                                      row.length(THICKNESS, 1),
                                      row.number(
                                          "dk|[eε]r|eps.*|permittivity|(dielectric )?constant"),
                                      row.number(
                                          "df|tan ?(d|δ|delta)|loss ?tangent|dissipation factor")))));
          return plies;
        });
  }

  /** A layer that is left out unseen would make the board thinner. */
  private static Optional<JobFile.Ply.Kind> kind(Table.Row row) {
    String type = row.text(TYPE);
    Optional<JobFile.Ply.Kind> kind = JobFile.Ply.kindOf(type);
    if (kind.isEmpty()
        && !type.isEmpty()
        && !JobFile.Ply.isCoating(type)
        && row.text(THICKNESS).matches(".*[1-9].*")) {
      throw new IllegalArgumentException(
          "the type "
              + InputFile.quote(type)
              + " is unknown. Call the layer copper, core, prepreg or mask.");
    }
    return kind;
  }
}
