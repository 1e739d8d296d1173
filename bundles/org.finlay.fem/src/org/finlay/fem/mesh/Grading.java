package org.finlay.fem.mesh;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.finlay.fem.structure.Structure;
import org.locationtech.jts.geom.Coordinate;

/** The sizes of the cells, blended from those of the rungs that a focus asks for. */
record Grading(List<Sizing> rungs, Focus focus) {

  /** For some linework, from a density up. */
  static Grading of(
      Structure structure,
      Slabs slabs,
      List<List<Coordinate>> linework,
      MeshDensity density,
      Focus focus,
      double hertz) {
    PlaneMesh outline = Triangulation.of(linework, List.of(), slabs);
    Outskirts outskirts = new Outskirts(structure, slabs, outline, hertz);
    return new Grading(
        Stream.iterate(density, MeshDensity::finer)
            .limit(focus.highest() + 1)
            .map(rung -> new Sizing(structure, slabs, outline, outskirts, rung, hertz))
            .toList(),
        focus);
  }

  /** The length of a cell's sides near a point. */
  double size(Coordinate point) {
    return blend(focus.ofSize(point), sizing -> sizing.size(point));
  }

  /** The most layers that lie beside any edge. */
  int edgeLayers() {
    return rungs.get(rungs.size() - 1).edgeLayers();
  }

  /**
   * How far one of them reaches from an edge near a point; 0 if none is needed there. The layers
   * grow geometrically from the thinnest to the cell beyond them, since the field falls as a power
   * of the distance.
   *
   * @param layer counted from the edge, from 0
   * @param room how far the cell that now touches the edge reaches
   */
  double edgeLayer(int layer, Coordinate point, double room) {
    double rung = focus.ofEdge(point);
    Sizing nearest = rungs.get((int) Math.min(rungs.size() - 1, Math.round(rung)));
    double thinnest = blend(rung, sizing -> sizing.edgeLayer(point));
    boolean needed =
        layer < Math.min(nearest.edgeLayers(), nearest.density().edgeLayers(room / thinnest));
    return needed ? thinnest * Math.pow(room / thinnest, layer / (layer + 1.0)) : 0;
  }

  /** The thickness of a layer at a height, where waves have some length. */
  double thickness(double height, double wavelength) {
    return blend(focus.ofLayer(height), sizing -> sizing.thickness(height, wavelength));
  }

  /** How thick merged layers may be above one point. */
  interface Column {
    /** At a height, some distance from the nearest sharp edge, where waves have some length. */
    double thickness(double height, double distance, double wavelength);
  }

  Column column(Coordinate point) {
    double scale = rungs.get(0).edgeScale(point);
    return (height, distance, wavelength) ->
        blend(
            focus.ofLayer(height),
            sizing ->
                sizing.density().merged()
                    * sizing.density().layerThickness(scale, distance, wavelength));
  }

  /** That of the rung which the triangles near a point have reached. */
  MeshDensity densityAt(Coordinate point) {
    return density(Math.max(focus.ofSize(point), focus.ofEdge(point)));
  }

  /** The same for the layers at a height. */
  MeshDensity densityAt(double height) {
    return density(focus.ofLayer(height));
  }

  private MeshDensity density(double rung) {
    return rungs.get((int) Math.min(rungs.size() - 1, Math.ceil(rung))).density();
  }

  private double blend(double rung, ToDoubleFunction<Sizing> length) {
    int below = (int) Math.min(rung, rungs.size() - 1);
    double coarse = length.applyAsDouble(rungs.get(below));
    return rung == below || below == rungs.size() - 1
        ? coarse
        : coarse * Math.pow(length.applyAsDouble(rungs.get(below + 1)) / coarse, rung - below);
  }
}
