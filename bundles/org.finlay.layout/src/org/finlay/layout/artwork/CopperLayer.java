package org.finlay.layout.artwork;

/**
 * A metal layer.
 *
 * @param fill the dielectric in its etched gaps
 * @param plane whether it starts full of metal
 */
public record CopperLayer(
    String name,
    double bottom,
    double top,
    ConductorMaterial material,
    DielectricMaterial fill,
    boolean plane,
    Section section)
    implements StackLayer {
  /**
   * What a cut through a line shows.
   *
   * @param isBondedBelow whether the lower face is the one that has the drawn size
   * @param undercut how much further in each edge of the other face lies
   */
  public record Section(
      boolean isBondedBelow, double undercut, double roughnessAbove, double roughnessBelow) {}

  /** One with upright sides, and its material's roughness all round. */
  public CopperLayer(
      String name,
      double bottom,
      double top,
      ConductorMaterial material,
      DielectricMaterial fill,
      boolean plane) {
    this(
        name,
        bottom,
        top,
        material,
        fill,
        plane,
        new Section(true, 0, material.roughness(), material.roughness()));
  }
}
