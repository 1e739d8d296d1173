/**
 * Gerber X2 layers and job files. {@link org.finlay.formats.gerber.GerberReader} reads a layer, and
 * {@link org.finlay.formats.gerber.GerberSet} writes the whole fabrication package.
 */
package org.finlay.formats.gerber;
