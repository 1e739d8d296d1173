/**
 * What is solved, with no trace of the design that it came from: upright solids in a box, its
 * walls, its ports, and its symmetries. Start at {@link org.finlay.fem.structure.Structure}.
 */
package org.finlay.fem.structure;
