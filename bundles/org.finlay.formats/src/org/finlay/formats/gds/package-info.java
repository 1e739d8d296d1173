/**
 * GDSII libraries: {@link org.finlay.formats.gds.GdsReader} and {@link
 * org.finlay.formats.gds.GdsWriter}.
 */
package org.finlay.formats.gds;
