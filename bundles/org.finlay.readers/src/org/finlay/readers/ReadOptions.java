package org.finlay.readers;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.finlay.formats.Layout;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.dxf.DxfReader;
import org.finlay.formats.excellon.DrillFormat;
import org.finlay.formats.gds.GdsReader;
import org.finlay.formats.ipc2581.Ipc2581Reader;
import org.finlay.formats.kicad.KicadReader;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.InputFile;

/**
 * What the user knows and the files do not say.
 *
 * @param unit of a DXF drawing, in millimetres
 * @param cell of a GDSII library
 * @param gap the widest that is closed in a DXF outline, in millimetres
 * @param spans the first and last layer of some drill files, by their names
 * @param notFitted the references of parts to leave out
 */
public record ReadOptions(
    DrillFormat drillFormat,
    OptionalDouble unit,
    Optional<String> cell,
    double gap,
    Map<String, List<String>> spans,
    Set<String> notFitted) {
  public static final ReadOptions NONE = parse("", "", "", "", List.of(), List.of());

  /**
   * From typed words, each blank if it is not given. Bad ones throw an {@link
   * IllegalArgumentException} for the user.
   */
  public static ReadOptions parse(
      String drillFormat,
      String unit,
      String cell,
      String gap,
      List<String> spans,
      List<String> notFitted) {
    Map<String, List<String>> ends = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String span : spans) {
      Matcher parts =
          Pattern.compile("\\s*(.+?)\\s*=\\s*([1-9]\\d?)\\s*[-:]\\s*([1-9]\\d?)\\s*").matcher(span);
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            "the span "
                + InputFile.quote(span)
                + " must be a drill file and two layers, as in blind.drl=1-2.");
      }
      ends.put(parts.group(1), List.of(parts.group(2), parts.group(3)));
    }
    return new ReadOptions(
        drillFormat.isBlank() ? DrillFormat.UNKNOWN : DrillFormat.parse(drillFormat),
        unit.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(millimetres(unit)),
        Optional.of(cell).filter(name -> !name.isBlank()),
        gap.isBlank() ? DxfReader.USUAL_GAP : length("the gap", gap),
        ends,
        notFitted.stream()
            .map(name -> name.strip().toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet()));
  }

  /** A DXF or GDSII file's layers. */
  public Layout layout(InputFile file) {
    return Format.of(file) == Format.DXF
        ? DxfReader.read(file, unit, gap)
        : GdsReader.read(file, cell);
  }

  /** A KiCad or IPC-2581 file's board. */
  public static CadBoard board(InputFile file) {
    return Format.of(file) == Format.KICAD ? KicadReader.read(file) : Ipc2581Reader.read(file);
  }

  /** A typed length above 0 in millimetres, which it is in unless it has a unit. */
  public static double length(String name, String text) {
    try {
      return new Scope(DesignFactory.eINSTANCE.createDesign())
          .field(Place.DESIGN, name, text)
          .positive()
          .millimetres();
    } catch (DesignException e) {
      throw new IllegalArgumentException(e.problem().message(), e);
    }
  }

  private static double millimetres(String unit) {
    Design design = DesignFactory.eINSTANCE.createDesign();
    design.setUnit(unit);
    try {
      return new Scope(design).millimetresPerUnit();
    } catch (DesignException e) {
      throw new IllegalArgumentException(e.problem().message(), e);
    }
  }
}
