package org.finlay.fem.mesh;

/**
 * How fine a mesh is. A metal edge's scale is its distance from the nearest other metal, or the
 * width of its own strip if that is less.
 *
 * @param cellsPerWavelength in the densest dielectric, far from any feature
 * @param growth how fast the cells' size grows with the distance from a feature
 * @param alongEdge the cells' length along a metal edge, in scales
 * @param atCorner the cells' size at a corner of such an edge, in scales
 * @param besideVia the cells' size beside a via or another short side, in lengths of that side
 * @param edgeLayer the thickness of the thinnest layer beside an edge, in scales
 * @param edgeLayers how many layers lie on each side of an edge in the plane
 * @param layerRatio the thickness of a layer over that of the one before it
 */
public record MeshDensity(
    double cellsPerWavelength,
    double growth,
    double alongEdge,
    double atCorner,
    double besideVia,
    double edgeLayer,
    int edgeLayers,
    double layerRatio) {
  public static final MeshDensity DRAFT = new MeshDensity(4.5, 1.0, 4, 2, 3, 1 / 6.0, 1, 6);
  public static final MeshDensity NORMAL = new MeshDensity(6, 0.7, 3, 1, 1, 1 / 10.0, 2, 4);

  public static final MeshDensity FINE = new MeshDensity(8, 0.5, 1.5, 0.5, 0.8, 1 / 20.0, 2, 4);

  /** The next rung of the ladder that starts with those three. */
  MeshDensity finer() {
    if (equals(DRAFT) || equals(NORMAL)) {
      return equals(DRAFT) ? NORMAL : FINE;
    }
    // The outermost edge layer stays a fifth to two fifths of the scale thick.
    boolean another = edgeLayer / 2 * Math.pow(layerRatio, edgeLayers) < 0.45;
    return new MeshDensity(
        1.3 * cellsPerWavelength,
        growth / 1.15,
        alongEdge / 1.3,
        atCorner / 2,
        besideVia / 1.3,
        edgeLayer / 2,
        edgeLayers + (another ? 1 : 0),
        layerRatio);
  }
}
