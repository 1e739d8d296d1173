/**
 * The finite-element solver. {@link org.finlay.fem.FieldProblem} is the way in: it meshes a
 * structure, and solves each band of a sweep in its even and odd parts. Lengths are millimetres,
 * and time goes as exp(jωt).
 */
package org.finlay.fem;
