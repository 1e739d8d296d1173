package org.finlay.readers;

import java.util.Optional;
import java.util.OptionalDouble;
import org.finlay.formats.Layout;
import org.finlay.formats.dxf.DxfReader;
import org.finlay.formats.excellon.DrillFormat;
import org.finlay.formats.gds.GdsReader;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.InputFile;

/**
 * What the user knows and the files do not say.
 *
 * @param unit of a DXF drawing, in millimetres
 * @param cell of a GDSII library
 */
public record ReadOptions(DrillFormat drillFormat, OptionalDouble unit, Optional<String> cell) {
  public static final ReadOptions NONE =
      new ReadOptions(DrillFormat.UNKNOWN, OptionalDouble.empty(), Optional.empty());

  /**
   * From typed words, each blank if it is not given. Bad ones throw an {@link
   * IllegalArgumentException} for the user.
   */
  public static ReadOptions parse(String drillFormat, String unit, String cell) {
    return new ReadOptions(
        drillFormat.isBlank() ? DrillFormat.UNKNOWN : DrillFormat.parse(drillFormat),
        unit.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(millimetres(unit)),
        Optional.of(cell).filter(name -> !name.isBlank()));
  }

  /** A DXF or GDSII file's layers. */
  public Layout layout(InputFile file) {
    return Format.of(file) == Format.DXF ? DxfReader.read(file, unit) : GdsReader.read(file, cell);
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
