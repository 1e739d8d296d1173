package org.finlay.fem.mesh;

/**
 * Estimates of the energy that a mesh misses, on a common scale.
 *
 * @param ofTriangles for want of smaller triangles, summed over the layers
 * @param ofEdges for want of thinner cells beside sharp edges, by the same triangles
 * @param ofLayers for want of thinner layers, summed over the triangles
 */
public record MeshErrors(double[] ofTriangles, double[] ofEdges, double[] ofLayers) {}
