package org.finlay.fem.mesh;

/**
 * How fine a mesh is. A metal edge's scale is its distance from the nearest other metal, or the
 * width of its own strip if that is less.
 *
 * @param cellsPerWavelength in the densest dielectric, far from any feature
 * @param growth how fast the cells' size grows with the distance from a feature
 * @param alongEdge the cells' length along a metal edge, in scales
 * @param atCorner the cells' size at a corner of such an edge, in scales
 * @param besideVia the cells' size beside a via, in lengths of its sides
 * @param besideChord the same beside any other short side, such as a curve's
 * @param edgeLayer the thickness of the thinnest layer beside an edge, in scales
 * @param layerRatio the thickness of a layer over that of the one before it
 */
public record MeshDensity(
    double cellsPerWavelength,
    double growth,
    double alongEdge,
    double atCorner,
    double besideVia,
    double besideChord,
    double edgeLayer,
    double layerRatio) {
  public static final MeshDensity DRAFT = new MeshDensity(4.5, 1.0, 4, 2, 0.9, 3, 1 / 5.0, 6);
  public static final MeshDensity NORMAL = new MeshDensity(6, 0.7, 3, 1, 0.8, 1, 1 / 10.0, 4);
  public static final MeshDensity FINE = new MeshDensity(8, 0.5, 1.5, 0.5, 0.6, 0.8, 1 / 24.0, 4);

  /** Layers in the plane may grow so much faster than their ratio before another is added. */
  private static final double SLACK = 1.4;

  /** The most layers that lie on each side of an edge in the plane. */
  int edgeLayers() {
    return edgeLayers(2 * alongEdge / edgeLayer);
  }

  /** How many it takes to reach a cell that is some times as thick as the thinnest layer. */
  int edgeLayers(double times) {
    return (int) Math.max(1, Math.ceil(Math.log(times) / Math.log(SLACK * layerRatio)));
  }

  /** The next rung of the ladder that starts with those three. */
  MeshDensity finer() {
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
        layerRatio);
  }
}
