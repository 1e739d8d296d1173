/**
 * KiCad's boards: {@link org.finlay.formats.kicad.KicadReader} and {@link
 * org.finlay.formats.kicad.KicadWriter}. Their y points down.
 */
package org.finlay.formats.kicad;
