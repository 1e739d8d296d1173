/**
 * Writes artwork for fabrication and for other programs. {@link org.finlay.formats.Format} is the
 * way in. An {@code Order} is the board with its finish, and {@code Loop} finds arcs again in its
 * chords.
 */
package org.finlay.formats;
