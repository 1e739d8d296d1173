/**
 * Pictures of results and of boards. A {@link org.finlay.plot.Picture} paints the same for a window
 * as for a PNG or SVG file.
 */
package org.finlay.plot;
