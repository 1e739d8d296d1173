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
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Spot;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.structure.Wall;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.ConductorMaterial;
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
  private final Map<Bridge, Gap> gaps = new LinkedHashMap<>();

  /**
   * Finds the ports and the box.
   *
   * @param sides the walls on the left, right, front and back
   * @param hertz the middle of the band
   * @param radiation whether the board ends at its outline, in free space
   */
  public Scene(Artwork artwork, Map<Face, Wall> sides, double hertz, boolean radiation) {
    this.artwork = artwork;
    StackUp stack = artwork.stack();
    heights = new Heights(stack);
    walls = new EnumMap<>(sides);
    walls.put(Face.TOP, stack.metalAbove() ? Wall.METAL : Wall.OPEN);
    walls.put(Face.BOTTOM, stack.metalBelow() ? Wall.METAL : Wall.OPEN);
    artwork.ports().stream()
        .filter(PortSite::isOnSide)
        .forEach(site -> feeds.put(site, SideFeed.of(site, artwork, heights)));
    Envelope board = artwork.outline().getEnvelopeInternal();
    Box body =
        new Box(
            new Spot(board.getMinX(), board.getMinY(), 0),
            new Spot(board.getMaxX(), board.getMaxY(), heights.total()));
    space =
        radiation
            ? Optional.of(new FreeSpace(body, walls, feeds.values(), Vacuum.wavelength(hertz)))
            : Optional.empty();
    Surroundings surroundings =
        new Surroundings(artwork, heights.total(), Vacuum.wavelength(hertz));
    Box found =
        new Box(
            new Spot(0, 0, -surroundings.reach(false)),
            new Spot(0, 0, heights.total() + surroundings.reach(true)));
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
    artwork
        .ports()
        .forEach(
            site ->
                site.bridge()
                    .ifPresent(
                        bridge ->
                            gaps.put(bridge, Gaps.of(bridge, site.source(), artwork, heights))));
    artwork
        .lumps()
        .forEach(
            lump ->
                gaps.put(lump.bridge(), Gaps.of(lump.bridge(), lump.source(), artwork, heights)));
    waveSites = artwork.ports().stream().filter(site -> site.bridge().isEmpty()).toList();
    ports =
        waveSites.stream()
            .map(
                site ->
                    site.isOnSide()
                        ? feeds.get(site).on(clear, List.copyOf(feeds.values()))
                        : guides.port(site))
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
        double foil = copper.thickness() > 0 ? copper.thickness() : Double.POSITIVE_INFINITY;
        solids.add(
            solid(
                continued(artwork.copper().get(stack.coppers().indexOf(copper))),
                layer,
                layer,
                metal(copper.material(), foil)));
      } else {
        solids.add(solid(board, layer, layer, insulator(((DielectricLayer) layer).material())));
      }
    }
    Metal housing = metal(stack.housing(), Double.POSITIVE_INFINITY);
    plating()
        .forEach(
            (span, areas) ->
                solids.add(
                    solid(
                        Areas.union(areas),
                        stack.coppers().get(span.get(1)),
                        stack.coppers().get(span.get(0)),
                        housing)));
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
        box,
        housing,
        solids,
        walls,
        ports,
        List.copyOf(gaps.values()),
        space.map(free -> free.layer(box)));
  }

  /** Empty unless the board stands in free space. */
  public Optional<Radiator> radiator() {
    return space.map(FreeSpace::radiator);
  }

  /** The design's ports that are the structure's, which has no lumped ones among them. */
  public List<PortSite> waveSites() {
    return waveSites;
  }

  public Gap gap(Bridge bridge) {
    return gaps.get(bridge);
  }

  public List<Problem> warnings(double lowestHertz) {
    Stream<Problem> coupled =
        feeds.values().stream()
            .filter(
                feed -> feeds.values().stream().anyMatch(other -> feed.isCoupledTo(other, artwork)))
            .map(
                feed ->
                    new Problem(
                        feed.site().source(),
                        "its strip is coupled to the next port's. For exact results, put two ports between them, of the kinds \"pair\" and \"common\"."));
    return Stream.concat(coupled, space.flatMap(free -> free.warning(lowestHertz)).stream())
        .toList();
  }

  /** For each of the design's ports, the distance from its face inward to its reference plane. */
  public double[] leads() {
    return artwork.ports().stream()
        .mapToDouble(
            site -> site.bridge().isPresent() ? 0 : ports.get(waveSites.indexOf(site)).lead())
        .toArray();
  }

  /** The vias and their lead-in walls, by the upper and lower copper that they join. */
  private Map<List<Integer>, List<Geometry>> plating() {
    Map<List<Integer>, List<Geometry>> areas = new LinkedHashMap<>();
    Function<Hole, List<Geometry>> span =
        hole ->
            areas.computeIfAbsent(List.of(hole.upper(), hole.lower()), key -> new ArrayList<>());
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

  private static Metal metal(ConductorMaterial material, double thickness) {
    return new Metal(material.conductivity(), material.roughness(), thickness);
  }
}
