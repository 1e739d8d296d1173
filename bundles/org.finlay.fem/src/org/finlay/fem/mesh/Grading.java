package org.finlay.fem.mesh;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;

/** The sizes of the cells, blended from those of the rungs that a focus asks for. */
record Grading(List<Sizing> rungs, Focus focus) {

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

  private double blend(double rung, ToDoubleFunction<Sizing> length) {
    int below = (int) Math.min(rung, rungs.size() - 1);
    double coarse = length.applyAsDouble(rungs.get(below));
    return rung == below || below == rungs.size() - 1
        ? coarse
        : coarse * Math.pow(length.applyAsDouble(rungs.get(below + 1)) / coarse, rung - below);
  }
}
