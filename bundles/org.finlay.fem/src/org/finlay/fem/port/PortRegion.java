package org.finlay.fem.port;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Facet;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Filling;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.structure.Wall;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** A connected part of a face of the box, the ports that share it, and what lies beyond its rim. */
public final class PortRegion {
  /**
   * A side of a facet that lies on the region's rim.
   *
   * @param metal the conductor there, or null at a wall
   * @param wall the wall there; open also where the window ends
   */
  record Rim(int facet, Facet.Side side, Metal metal, Wall wall) {}

  private record Tile(CellFace place, Facet facet) {}

  /** The facets on one face of the box. */
  private record Tiling(List<Tile> tiles, Map<List<Point3>, List<Tile>> bySide) {
    static Tiling of(Elements elements, Face boxFace) {
      Tiling tiling = new Tiling(new ArrayList<>(), new HashMap<>());
      PrismMesh mesh = elements.mesh();
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        for (int face = 0; face < PrismMesh.FACES; face++) {
          if (mesh.beyond(cell, face) < 0 && mesh.boxFace(cell, face) == boxFace) {
            Tile tile = new Tile(new CellFace(cell, face), elements.facet(cell, face));
            tiling.tiles.add(tile);
            for (Facet.Side side : tile.facet().sides()) {
              tiling
                  .bySide
                  .computeIfAbsent(ends(tile.facet(), side), key -> new ArrayList<>())
                  .add(tile);
            }
          }
        }
      }
      return tiling;
    }
  }

  /** Far less than any step that a slope is taken over. */
  private static final double SAME_PLACE = 2e-7;

  private final PrismMesh mesh;
  private final Tiling tiling;
  private final List<Integer> ports;
  private final Set<CellFace> places;
  private final List<Tile> tiles;

  private PortRegion(PrismMesh mesh, Tiling tiling, List<Integer> ports, Set<CellFace> places) {
    this.mesh = mesh;
    this.tiling = tiling;
    this.ports = ports.stream().sorted().toList();
    this.places = places;
    tiles = tiling.tiles().stream().filter(tile -> places.contains(tile.place())).toList();
  }

  /** The regions of all the wave ports of a meshed structure. */
  public static List<PortRegion> allOf(Elements elements) {
    PrismMesh mesh = elements.mesh();
    Map<Face, Tiling> tilings = new EnumMap<>(Face.class);
    List<PortRegion> regions = new ArrayList<>();
    for (int index = 0; index < mesh.structure().ports().size(); index++) {
      PortFace port = mesh.structure().ports().get(index);
      Tiling tiling = tilings.computeIfAbsent(port.face(), face -> Tiling.of(elements, face));
      Set<CellFace> places = flooded(mesh, tiling, port);
      if (places.isEmpty()) {
        throw new StructureException(index, "metal fills the place where its field should be.");
      }
      List<Integer> sharing = new ArrayList<>(List.of(index));
      for (PortRegion earlier : List.copyOf(regions)) {
        if (!Collections.disjoint(places, earlier.places)) {
          regions.remove(earlier);
          places.addAll(earlier.places);
          sharing.addAll(earlier.ports);
        }
      }
      regions.add(new PortRegion(mesh, tiling, sharing, places));
    }
    return regions;
  }

  public List<CellFace> faces() {
    return tiles.stream().map(Tile::place).toList();
  }

  /** The numbers in the structure of the ports that share it, rising. */
  public List<Integer> ports() {
    return ports;
  }

  /** From the face inward to the nearest of its ports' reference planes. */
  public double lead() {
    return ports.stream().mapToDouble(index -> port(index).lead()).min().orElseThrow();
  }

  /** Whether another has the same facets in the same media, but for a shift of them all. */
  boolean isLike(PortRegion other) {
    List<Point3> own = tiles.stream().flatMap(tile -> tile.facet().corners().stream()).toList();
    List<Point3> theirs =
        other.tiles.stream().flatMap(tile -> tile.facet().corners().stream()).toList();
    return Math.abs(lead() - other.lead()) < SAME_PLACE
        && IntStream.range(0, 3 * own.size())
            .allMatch(
                i ->
                    Math.abs(
                            own.get(i / 3).along(i % 3)
                                - theirs.get(i / 3).along(i % 3)
                                - own.get(0).along(i % 3)
                                + theirs.get(0).along(i % 3))
                        < SAME_PLACE)
        && IntStream.range(0, tiles.size()).allMatch(i -> filling(i).equals(other.filling(i)))
        && rim().stream()
            .map(Rim::metal)
            .toList()
            .equals(other.rim().stream().map(Rim::metal).toList());
  }

  PortFace port(int index) {
    return mesh.structure().ports().get(index);
  }

  Face face() {
    return port(ports.get(0)).face();
  }

  List<Facet> facets() {
    return tiles.stream().map(Tile::facet).toList();
  }

  Filling filling(int facet) {
    return (Filling) mesh.medium(tiles.get(facet).place().cell());
  }

  /** The rectangle around it, in the face's coordinates. */
  Envelope extent() {
    Envelope extent = new Envelope();
    tiles.forEach(
        tile ->
            tile.facet()
                .corners()
                .forEach(corner -> extent.expandToInclude(face().project(corner))));
    return extent;
  }

  List<Rim> rim() {
    List<Rim> rim = new ArrayList<>();
    for (int i = 0; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      for (Facet.Side side : tile.facet().sides()) {
        List<Point3> ends = ends(tile.facet(), side);
        Tile other =
            tiling.bySide().get(ends).stream()
                .filter(found -> found != tile)
                .findAny()
                .orElse(null);
        if (other == null) {
          Wall wall = mesh.structure().walls().get(boxFaceAt(ends));
          rim.add(new Rim(i, side, wall == Wall.METAL ? mesh.structure().housing() : null, wall));
        } else if (mesh.medium(other.place().cell()) instanceof Metal metal) {
          boolean isUpright = face().axis() == 2 || ends.get(0).z() != ends.get(1).z();
          boolean isAbove = mesh.layerOf(tile.place().cell()) > mesh.layerOf(other.place().cell());
          rim.add(new Rim(i, side, isUpright ? metal.side() : metal.face(isAbove), Wall.METAL));
        } else if (!places.contains(other.place())) {
          rim.add(new Rim(i, side, null, Wall.OPEN));
        }
      }
    }
    return rim;
  }

  static List<Point3> ends(Facet facet, Facet.Side side) {
    return List.of(facet.corners().get(side.start()), facet.corners().get(side.end()));
  }

  /**
   * The facets within a port's window that its voltage lines cross, and all that are joined to
   * those.
   */
  private static Set<CellFace> flooded(PrismMesh mesh, Tiling tiling, PortFace port) {
    Face face = port.face();
    Envelope window =
        new Envelope(face.project(port.window().low()), face.project(port.window().high()));
    Deque<Tile> open = new ArrayDeque<>();
    for (PortFace.Line line : port.lines()) {
      LineSegment seen = new LineSegment(face.project(line.from()), face.project(line.to()));
      tiling.tiles().stream()
          .filter(tile -> VoltageLine.clip(seen, tile.facet(), face).isPresent())
          .forEach(open::add);
    }
    Set<CellFace> places = new HashSet<>();
    while (!open.isEmpty()) {
      Tile tile = open.poll();
      int cell = tile.place().cell();
      if (mesh.medium(cell) instanceof Filling
          && window.contains(face.project(mesh.centre(cell)))
          && places.add(tile.place())) {
        tile.facet()
            .sides()
            .forEach(side -> open.addAll(tiling.bySide().get(ends(tile.facet(), side))));
      }
    }
    return places;
  }

  /** The face of the box that meets the region's face along a side. */
  private Face boxFaceAt(List<Point3> ends) {
    int u = face().axisU();
    int v = face().axisV();
    int axis =
        Math.abs(ends.get(0).along(u) - ends.get(1).along(u))
                < Math.abs(ends.get(0).along(v) - ends.get(1).along(v))
            ? u
            : v;
    return Face.of(axis, ends.get(0).along(axis) > mesh.structure().box().middle(axis));
  }
}
