/**
 * The driven solve: one factorisation and a reduced model give S and the fields across a band.
 * Start at {@link org.finlay.fem.sweep.Sweep}.
 */
package org.finlay.fem.sweep;
