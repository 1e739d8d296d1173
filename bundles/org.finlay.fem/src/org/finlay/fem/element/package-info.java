/**
 * Second-order Nédélec prisms on a mesh: their matrices, their numbering, the gauge for low
 * frequencies, and what they miss of a field. Start at {@link org.finlay.fem.element.Elements}.
 */
package org.finlay.fem.element;
