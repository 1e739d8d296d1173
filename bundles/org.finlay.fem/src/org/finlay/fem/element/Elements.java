package org.finlay.fem.element;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.MatchedLayer;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Structure;
import org.finlay.linalg.Complex;
import org.locationtech.jts.geom.Coordinate;

/** The finite elements on the cells of a mesh. */
public final class Elements {
  private final PrismMesh mesh;
  private final TriangleBasis[] bases;

  /** For the triangles under a matched layer: their bases when twice as long in x, and in y. */
  private final Map<Integer, List<TriangleBasis>> doubledBases = new ConcurrentHashMap<>();

  public Elements(PrismMesh mesh) {
    this(mesh, new TriangleBasis[mesh.triangleCount()]);
  }

  private Elements(PrismMesh mesh, TriangleBasis[] bases) {
    this.mesh = mesh;
    this.bases = bases;
  }

  /**
   * The same elements in a structure that differs only in its walls, as they are from a frequency
   * up.
   */
  public Elements between(Structure walled, double hertz) {
    return new Elements(new PrismMesh(mesh, walled, hertz), bases);
  }

  public PrismMesh mesh() {
    return mesh;
  }

  /** That of some layers of cells, from one cell up. */
  public Prism prism(int cell, int layers) {
    return new Prism(
        base(mesh.triangleOf(cell)),
        new Interval(mesh.thickness(mesh.layerOf(cell), layers)),
        inPlane(cell));
  }

  /** Whether a cell lies in a perfectly matched layer. */
  public boolean absorbs(int cell) {
    Optional<MatchedLayer> layer = mesh.structure().matchedLayer();
    return layer.isPresent() && layer.get().holds(mesh.centre(cell));
  }

  /** The matrices of such a stack: its prism's, unless a matched layer stretches it. */
  public CellMatrices matrices(int cell, int layers) {
    if (!absorbs(cell)) {
      return prism(cell, layers);
    }
    int triangle = mesh.triangleOf(cell);
    double height = mesh.thickness(mesh.layerOf(cell), layers);
    List<TriangleBasis> doubled =
        doubledBases.computeIfAbsent(triangle, t -> List.of(scaled(t, 2, 1), scaled(t, 1, 2)));
    return new StretchedPrism(
        List.of(
            new Prism(doubled.get(0), new Interval(height), inPlane(cell)),
            new Prism(doubled.get(1), new Interval(height), inPlane(cell)),
            new Prism(base(triangle), new Interval(2 * height), inPlane(cell))),
        mesh.structure().matchedLayer().orElseThrow().stretch(mesh.centre(cell)));
  }

  /** On a side of the box, in a matched layer: the stretch along z over that along the side. */
  public Complex aspect(int cell, int face) {
    List<Complex> stretch =
        mesh.structure().matchedLayer().orElseThrow().stretch(mesh.centre(cell));
    return stretch.get(2).over(stretch.get(1 - mesh.boxFace(cell, face).axis()));
  }

  public Facet facet(int cell, int face) {
    return facet(cell, 1, face);
  }

  Facet facet(int cell, int layers, int face) {
    int t = mesh.triangleOf(cell);
    int layer = mesh.layerOf(cell);
    if (face >= PrismMesh.BOTTOM) {
      int level = face - PrismMesh.BOTTOM;
      return new TriangleFacet(
          base(t),
          level,
          List.of(
              spot(t, 0, layer + level * layers),
              spot(t, 1, layer + level * layers),
              spot(t, 2, layer + level * layers)));
    }
    int a = PrismMesh.sideStart(face);
    int b = PrismMesh.sideEnd(face);
    return new RectangleFacet(
        face,
        new Interval(mesh.corner(t, a).distance(mesh.corner(t, b))),
        new Interval(mesh.thickness(layer, layers)),
        List.of(
            spot(t, a, layer),
            spot(t, b, layer),
            spot(t, a, layer + layers),
            spot(t, b, layer + layers)));
  }

  /** It is made when first needed. Two threads may both make it, and either one serves. */
  TriangleBasis base(int triangle) {
    TriangleBasis known = bases[triangle];
    if (known == null) {
      known =
          new TriangleBasis(
              mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2));
      bases[triangle] = known;
    }
    return known;
  }

  /** The permittivity for a level field in a cell, over that along z. */
  public double inPlane(int cell) {
    return mesh.medium(cell) instanceof Insulator insulator ? insulator.inPlane() : 1;
  }

  private TriangleBasis scaled(int triangle, double x, double y) {
    return new TriangleBasis(
        IntStream.range(0, 3)
            .mapToObj(i -> mesh.corner(triangle, i))
            .map(corner -> new Coordinate(x * corner.x, y * corner.y))
            .toArray(Coordinate[]::new));
  }

  private Point3 spot(int triangle, int corner, int level) {
    Coordinate point = mesh.corner(triangle, corner);
    return new Point3(point.x, point.y, mesh.height(level));
  }
}
