package org.finlay.fem.mesh;

/**
 * How fine a mesh is. A metal edge's scale is its distance from the nearest other metal, or the
 * width of its own strip if that is less.
 *
 * @param cellsPerWavelength in the densest dielectric, far from any feature
 * @param growth how fast the cells' size grows with the distance from a feature
 * @param alongEdge the cells' length along a metal edge, near where it bends or ends, in scales
 * @param atCorner the cells' size at a corner of such an edge, in scales
 * @param besideVia the cells' size beside a via, in lengths of its sides
 * @param besideChord the same beside any other short side, such as a curve's
 * @param edgeLayer the thickness of the thinnest layer beside an edge, in scales
 * @param layerRatio the thickness of a layer over that of the one before it
 * @param firstOrder the length of a side or a layer, over its distance from the nearest edge, below
 *     which it is of first order
 * @param merged how thick merged layers may be, over the layers at that distance from an edge.
 *     Above 1 those at the edge merge too, which detunes resonators
 */
public record MeshDensity(
    double cellsPerWavelength,
    double growth,
    double alongEdge,
    double atCorner,
    double besideVia,
    double besideChord,
    double edgeLayer,
    double layerRatio,
    double firstOrder,
    double merged) {
  public static final MeshDensity DRAFT =
      new MeshDensity(4.5, 1.0, 3.5, 2, 0.9, 3, 1 / 6.0, 6, 0.35, 1);
  public static final MeshDensity NORMAL =
      new MeshDensity(6, 0.7, 3, 0.8, 0.8, 1, 1 / 12.0, 4, 0.5, 1);
  public static final MeshDensity FINE =
      new MeshDensity(8, 0.5, 1.5, 0.5, 0.6, 0.8, 1 / 24.0, 4, 0.15, 0.8);

  private static final MeshDensity ROUGH =
      new MeshDensity(3.5, 1.5, 6, 4, 2, 4, 1 / 3.0, 8, 0.5, 1);

  /** Layers in the plane may grow so much faster than their ratio before another is added. */
  private static final double SLACK = 1.4;

  /** Along a narrow gap, cells grow until a wavelength has so many, or more on finer rungs. */
  private static final double RUN_CELLS = 30;

  /** Waves that are leaving have at least so many cells to a wavelength. */
  private static final double FEWEST_OUTER_CELLS = 3.5;

  private static final double MOST_STRETCH = 2.2;

  /** The most layers that lie on each side of an edge in the plane. */
  int edgeLayers() {
    return edgeLayers(2 * alongEdge / edgeLayer);
  }

  /**
   * The cells' length along a straight edge of some scale, far from its ends. Beside a narrow gap
   * it is as much as the edge layers can bridge, but a small part of a wavelength: longer cells
   * shift a line's phase.
   */
  double alongRun(double scale, double wavelength) {
    double bridged = edgeLayer * scale * Math.pow(SLACK * layerRatio, edgeLayers());
    return Math.max(
        alongEdge * scale,
        Math.min(bridged, wavelength / Math.max(RUN_CELLS, 5 * cellsPerWavelength)));
  }

  /** How much longer cells may be where only waves that are leaving cross them. */
  double outerStretch() {
    return Math.max(1, Math.min(MOST_STRETCH, cellsPerWavelength / FEWEST_OUTER_CELLS));
  }

  /** How many it takes to reach a cell that is some times as thick as the thinnest layer. */
  int edgeLayers(double times) {
    return (int) Math.max(1, Math.ceil(Math.log(times) / Math.log(SLACK * layerRatio)));
  }

  /** That of a layer at some distance from an edge of some scale, where waves have some length. */
  double layerThickness(double scale, double distance, double wavelength) {
    return Math.min(
        wavelength / cellsPerWavelength,
        Math.log(layerRatio) * (edgeLayer * scale / (layerRatio - 1) + distance));
  }

  /**
   * The length up to which first order is enough, at some distance from an edge. A wave's speed
   * then errs by (kh)² / 24, about as much as the (kh)⁴ / 1440 of the longest second-order cells.
   */
  double firstOrderLength(double distance, double wavelength) {
    return Math.min(firstOrder * distance, wavelength / (cellsPerWavelength * cellsPerWavelength));
  }

  /** Two rungs lower, or as low as there is. */
  public MeshDensity rough() {
    return cellsPerWavelength > NORMAL.cellsPerWavelength ? DRAFT : ROUGH;
  }

  /** The next rung of the ladder that starts with those three. */
  MeshDensity finer() {
    if (equals(ROUGH)) {
      return DRAFT;
    }
    if (equals(DRAFT) || equals(NORMAL)) {
      return equals(DRAFT) ? NORMAL : FINE;
    }

    return new MeshDensity(
        1.3 * cellsPerWavelength,
        growth / 1.15,
        alongEdge / 1.3,
        atCorner / 2,
        besideVia / 1.3,
        besideChord / 1.3,
        edgeLayer / 2,
        layerRatio,
        firstOrder / 1.5,
        merged / 1.2);
  }
}
