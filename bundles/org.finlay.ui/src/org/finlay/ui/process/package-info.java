/**
 * The second Java in which the IDE solves: how it is started on the same bundles, and how its death
 * is told. {@link org.finlay.ui.SolverProcess} is the way in.
 */
package org.finlay.ui.process;
