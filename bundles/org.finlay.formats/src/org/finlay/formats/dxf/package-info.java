/**
 * DXF drawings: {@link org.finlay.formats.dxf.DxfReader} and {@link
 * org.finlay.formats.dxf.DxfWriter}.
 */
package org.finlay.formats.dxf;
