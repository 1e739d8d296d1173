/**
 * Turns a board's artwork into the field solver's structure: the box around it, its solids, and
 * each port's signal and ground. Start at {@link org.finlay.solver.scene.Scene}.
 */
package org.finlay.solver.scene;
