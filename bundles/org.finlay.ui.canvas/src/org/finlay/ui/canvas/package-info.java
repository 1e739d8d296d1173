/**
 * The Layout page. {@link org.finlay.ui.canvas.LayoutCanvas} paints a design's draft through one
 * {@link org.finlay.ui.canvas.Camera}, and its tools turn gestures into the edits of {@code
 * org.finlay.edit}.
 */
package org.finlay.ui.canvas;
