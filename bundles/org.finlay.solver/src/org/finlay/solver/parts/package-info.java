/**
 * Parts on pads. The field is solved with a port in place of each of their terminals, and {@link
 * org.finlay.solver.parts.Assembly} joins them to the result.
 */
package org.finlay.solver.parts;
