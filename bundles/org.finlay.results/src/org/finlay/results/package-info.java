/**
 * What a solve shows beside its network: a {@link org.finlay.results.Slice} of a field, a {@link
 * org.finlay.results.RadiationPattern}, and the {@link org.finlay.results.Convergence} of a
 * refinement. They are plain values, so they can be plotted or sent without the solver.
 */
package org.finlay.results;
