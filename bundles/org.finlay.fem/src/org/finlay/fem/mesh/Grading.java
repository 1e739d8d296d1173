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
    return rungs.get(rungs.size() - 1).density().edgeLayers();
  }

  /** How far one of them reaches from an edge near a point; 0 if there is none there. */
  double edgeLayer(int layer, Coordinate point) {
    double rung = focus.ofEdge(point);
    MeshDensity nearest = rungs.get((int) Math.min(rungs.size() - 1, Math.round(rung))).density();
    return layer < nearest.edgeLayers()
        ? Math.pow(nearest.layerRatio(), layer) * blend(rung, sizing -> sizing.edgeLayer(point))
        : 0;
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
