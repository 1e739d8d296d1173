package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finlay.fem.field.Radiator;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.structure.Wall;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.Problem;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Builds the solver's structure from a board's artwork. */
public final class Scene {
  private static final int VIA_SIDES = 8;

  /** The upper and lower copper that a via joins, and its size. */
  private record Barrel(int upper, int lower, double radius) {}

  private final Artwork artwork;
  private final Heights heights;
  private final Map<Face, Wall> walls;
  private final Map<PortSite, SideFeed> feeds = new LinkedHashMap<>();
  private final Map<BoardSide, Double> extensions = new LinkedHashMap<>();
  private final List<LeadWall> leadWalls = new ArrayList<>();
  private final Optional<FreeSpace> space;
  private final Box box;
  private final Guides guides;
  private final List<PortSite> waveSites;
  private final List<PortFace> ports;
  private final List<Gap> gaps;
  private final Shorts shorts;

  /**
   * Finds the ports and the box.
   *
   * @param sides the walls on the left, right, front and back
   * @param hertz the middle of the band
   * @param radiation whether the board ends at its outline, in free space
   */
  public Scene(Artwork drawn, Map<Face, Wall> sides, double hertz, boolean radiation) {
    Envelope board = drawn.outline().getEnvelopeInternal();
    artwork =
        drawn.withCopper(
            drawn.copper().stream().map(layer -> BoardSide.reaching(layer, board)).toList());
    StackUp stack = artwork.stack();
    heights = new Heights(stack);
    walls = new EnumMap<>(sides);
    walls.put(Face.TOP, stack.metalAbove() ? Wall.METAL : Wall.OPEN);
    walls.put(Face.BOTTOM, stack.metalBelow() ? Wall.METAL : Wall.OPEN);
    Connectivity connectivity = new Connectivity(artwork);
    SideFeed.allOf(artwork, heights, connectivity).forEach(feed -> feeds.put(feed.site(), feed));
    shorts = new Shorts(artwork, connectivity);
    Box body =
        new Box(
            new Point3(board.getMinX(), board.getMinY(), 0),
            new Point3(board.getMaxX(), board.getMaxY(), heights.total()));
    space =
        radiation
            ? Optional.of(new FreeSpace(body, walls, feeds.values(), Vacuum.wavelength(hertz)))
            : Optional.empty();
    Surroundings surroundings =
        new Surroundings(artwork, heights.total(), Vacuum.wavelength(hertz));
    Box found =
        new Box(
            new Point3(0, 0, -surroundings.reach(false)),
            new Point3(0, 0, heights.total() + surroundings.reach(true)));
    for (BoardSide side : BoardSide.around(board)) {
      boolean fed = feeds.values().stream().anyMatch(feed -> feed.side().face() == side.face());
      List<LeadWall> rows =
          fed ? LeadWall.at(side, artwork.holes(), Vacuum.wavelength(hertz)) : List.of();
      leadWalls.addAll(rows);
      boolean continues = walls.get(side.face()) == Wall.OPEN || !rows.isEmpty();
      extensions.put(
          side,
          space.isPresent()
              ? space.get().extension(side.face())
              : continues ? surroundings.extension(side, !rows.isEmpty()) : 0);
      found = found.with(side.face(), side.position(-extensions.get(side)));
    }
    box = space.isPresent() ? space.get().around(found) : found;
    Box clear = space.map(free -> free.clear(box)).orElse(box);
    guides = new Guides(artwork, heights, box);
    gaps = new Gaps(artwork, heights).all();
    waveSites = artwork.ports().stream().filter(site -> site.bridge().isEmpty()).toList();
    ports =
        waveSites.stream()
            .map(site -> site.isOnSide() ? feeds.get(site).on(clear) : guides.port(site))
            .toList();
    guides.requireEnds();
  }

  public Structure structure() {
    StackUp stack = artwork.stack();
    List<Solid> solids = new ArrayList<>();
    solids.add(
        new Solid(
            Areas.FACTORY.toGeometry(box.footprint()),
            stack.metalBelow() ? 0 : box.low().z(),
            stack.metalAbove() ? heights.total() : box.high().z(),
            Insulator.AIR));
    space.ifPresent(free -> solids.addAll(free.shells()));
    Geometry board = continued(artwork.outline());
    for (StackLayer layer : stack.layers()) {
      if (layer instanceof CopperLayer copper) {
        solids.add(solid(board, layer, layer, insulator(copper.fill())));
        // Copper of no thickness is an idealisation: it keeps the loss of thick copper.
        ConductorMaterial material = copper.material();
        Metal foil =
            copper.thickness() > 0
                ? new Metal(
                    material.conductivity(),
                    material.roughness(),
                    copper.thickness(),
                    Metal.Form.FOIL)
                : block(material);
        solids.add(
            solid(
                continued(artwork.copper().get(stack.coppers().indexOf(copper))),
                layer,
                layer,
                foil));
      } else {
        solids.add(solid(board, layer, layer, insulator(((DielectricLayer) layer).material())));
      }
    }
    Metal housing = block(stack.housing());
    plating()
        .forEach(
            (span, areas) ->
                solids.add(
                    solid(
                        Areas.union(areas),
                        stack.coppers().get(span.lower()),
                        stack.coppers().get(span.upper()),
                        new Metal(
                            housing.conductivity(),
                            housing.roughness(),
                            span.radius(),
                            Metal.Form.BARREL))));
    if (!artwork.unplatedHoles().isEmpty()) {
      solids.add(
          new Solid(
              Areas.union(
                  artwork.unplatedHoles().stream()
                      .<Geometry>map(
                          hole -> Areas.disc(hole.x(), hole.y(), hole.diameter(), 2 * VIA_SIDES))
                      .toList()),
              0,
              heights.total(),
              Insulator.AIR));
    }
    solids.addAll(guides.pockets(this::continued));
    return new Structure(
        box, housing, solids, walls, ports, gaps, space.map(free -> free.layer(box)));
  }

  /** Empty unless the board stands in free space. */
  public Optional<Radiator> radiator() {
    return space.map(FreeSpace::radiator);
  }

  /** The design's ports in the structure's order: the wave ports, and then the lumped ones. */
  public List<PortSite> sites() {
    return Stream.concat(
            waveSites.stream(), artwork.ports().stream().filter(site -> site.bridge().isPresent()))
        .toList();
  }

  public List<Problem> warnings(double lowestHertz) {
    return space.flatMap(free -> free.warning(lowestHertz)).stream().toList();
  }

  /** How a port is joined to its ground, in words that follow "it"; empty if it is not. */
  public Optional<String> shortOf(PortSite site) {
    return Optional.ofNullable(feeds.get(site)).flatMap(shorts::of);
  }

  /** The vias and their lead-in walls, by their kind. */
  private Map<Barrel, List<Geometry>> plating() {
    Map<Barrel, List<Geometry>> areas = new LinkedHashMap<>();
    Function<Hole, List<Geometry>> span =
        hole ->
            areas.computeIfAbsent(
                new Barrel(
                    hole.upper(),
                    hole.lower(),
                    Math.rint(hole.diameter() / Structure.GRID) * Structure.GRID / 2),
                key -> new ArrayList<>());
    artwork
        .holes()
        .forEach(
            hole ->
                span.apply(hole).add(Areas.disc(hole.x(), hole.y(), hole.diameter(), VIA_SIDES)));
    leadWalls.forEach(
        wall -> span.apply(wall.first()).add(wall.footprint(extensions.get(wall.side()))));
    return areas;
  }

  private Geometry continued(Geometry area) {
    Geometry result = area;
    for (Map.Entry<BoardSide, Double> extension : extensions.entrySet()) {
      result = extension.getKey().continued(result, extension.getValue());
    }
    return result;
  }

  private Solid solid(Geometry footprint, StackLayer lowest, StackLayer highest, Medium medium) {
    return new Solid(footprint, heights.bottom(lowest), heights.top(highest), medium);
  }

  static Insulator insulator(DielectricMaterial material) {
    return new Insulator(material.permittivity(), material.lossTangent(), material.statedHertz());
  }

  private static Metal block(ConductorMaterial material) {
    return Metal.block(material.conductivity(), material.roughness());
  }
}
