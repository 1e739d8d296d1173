/**
 * Cheap models of costly solves, which know nothing of designs. The {@link
 * org.finlay.surrogate.Optimiser} improves any {@link org.finlay.surrogate.Objective}, and a {@link
 * org.finlay.surrogate.RationalSpline} gives S between solves.
 */
package org.finlay.surrogate;
