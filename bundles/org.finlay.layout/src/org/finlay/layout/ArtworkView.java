package org.finlay.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.component.Position;
import org.finlay.layout.extension.BoardView;
import org.finlay.layout.extension.Region;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** An artwork in the plain values that plug-ins are promised. */
public final class ArtworkView implements BoardView {
  private record Drilled(
      Position centre, double diameter, boolean isPlated, String upperLayer, String lowerLayer)
      implements Hole {}

  private final Artwork artwork;
  private final List<Geometry> copper;

  /** The copper may be other than the artwork's own, as after an etch compensation. */
  public ArtworkView(Artwork artwork, List<Geometry> copper) {
    this.artwork = artwork;
    this.copper = copper;
  }

  @Override
  public List<String> layers() {
    return artwork.stack().coppers().stream().map(CopperLayer::name).toList();
  }

  /** The index of a copper layer that a plug-in names. */
  public int index(String layer) {
    int index = layers().indexOf(layer);
    if (index < 0) {
      throw new IllegalArgumentException("there is no copper layer \"" + layer + "\".");
    }
    return index;
  }

  @Override
  public List<Region> copper(String layer) {
    return regions(copper.get(index(layer)));
  }

  @Override
  public List<Region> outline() {
    return regions(artwork.outline());
  }

  @Override
  public List<Hole> holes() {
    List<String> layers = layers();
    List<Hole> holes = new ArrayList<>();
    for (boolean plated : List.of(true, false)) {
      (plated ? artwork.holes() : artwork.unplatedHoles())
          .forEach(
              hole ->
                  holes.add(
                      new Drilled(
                          new Position(hole.x(), hole.y()),
                          hole.diameter(),
                          plated,
                          layers.get(hole.upper()),
                          layers.get(hole.lower()))));
    }
    return holes;
  }

  private static List<Region> regions(Geometry area) {
    return Areas.polygons(area).stream()
        .map(Areas::rings)
        .map(
            rings ->
                new Region(
                    corners(rings.get(0), true),
                    rings.stream().skip(1).map(ring -> corners(ring, false)).toList()))
        .toList();
  }

  private static List<Position> corners(LinearRing ring, boolean anticlockwise) {
    LinearRing turned =
        Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse();
    return Stream.of(turned.getCoordinates())
        .skip(1)
        .map(corner -> new Position(corner.x, corner.y))
        .toList();
  }
}
