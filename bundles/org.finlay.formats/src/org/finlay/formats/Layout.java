package org.finlay.formats;

import java.util.List;
import java.util.stream.Stream;
import org.finlay.formats.geometry.Merging;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * A DXF drawing or a GDSII library, flat and in millimetres.
 *
 * @param warnings each names the file
 */
public record Layout(List<Layer> layers, List<String> warnings) {
  /**
   * All that one layer holds.
   *
   * @param cell the top cell that it belongs to; empty in DXF
   * @param areas its filled shapes, which may overlap
   * @param lines the curves that were drawn, open or closed
   */
  public record Layer(String name, String cell, List<Geometry> areas, List<LineString> lines) {
    /** Works out the filled area. */
    public Geometry area() {
      return Merging.union(areas);
    }

    public Envelope bounds() {
      Envelope bounds = new Envelope();
      Stream.concat(areas.stream(), lines.stream())
          .forEach(shape -> bounds.expandToInclude(shape.getEnvelopeInternal()));
      return bounds;
    }
  }
}
