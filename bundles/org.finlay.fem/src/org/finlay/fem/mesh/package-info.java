/**
 * Turns a structure into prisms: one triangulation for all layers, graded toward metal edges and
 * extruded. Start at {@link org.finlay.fem.mesh.Mesher}.
 */
package org.finlay.fem.mesh;
