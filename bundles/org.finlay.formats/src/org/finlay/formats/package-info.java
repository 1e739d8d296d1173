/**
 * Other programs' files. A format that is both read and written has a package with its reader and
 * its writer. {@link org.finlay.formats.Format} is the way in for writing. An {@link
 * org.finlay.formats.Order} is the board with its finish, and {@link org.finlay.formats.Loop} finds
 * arcs again in its chords. A drawing is read into a {@link org.finlay.formats.Layout}.
 */
package org.finlay.formats;
