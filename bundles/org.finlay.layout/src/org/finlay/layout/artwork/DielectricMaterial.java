package org.finlay.layout.artwork;

import java.util.List;

/**
 * A dielectric with its values worked out, for a field across the board.
 *
 * @param statedHertz where a wideband material has these values; 0 if they hold everywhere
 * @param inPlane the permittivity along the board, over that across it
 * @param rows its values at other frequencies
 */
public record DielectricMaterial(
    String name,
    double permittivity,
    double lossTangent,
    double statedHertz,
    double inPlane,
    List<DielectricMaterial> rows) {
  public static final DielectricMaterial AIR = new DielectricMaterial("air", 1, 0, 0);

  public DielectricMaterial {
    rows = List.copyOf(rows);
  }

  /** An isotropic one, with no table. */
  public DielectricMaterial(
      String name, double permittivity, double lossTangent, double statedHertz) {
    this(name, permittivity, lossTangent, statedHertz, 1, List.of());
  }

  /** The same with a higher permittivity at all frequencies. */
  public DielectricMaterial denserBy(double step) {
    return new DielectricMaterial(
        name,
        permittivity + step,
        lossTangent,
        statedHertz,
        inPlane,
        rows.stream().map(row -> row.denserBy(step)).toList());
  }
}
