/**
 * A whole board as a CAD program has it, in a {@link org.finlay.formats.cad.CadBoard}, and the
 * tables that such programs write beside their Gerber files.
 */
package org.finlay.formats.cad;
