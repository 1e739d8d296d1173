package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.finlay.fem.field.Radiator;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.structure.Wall;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Builds the solver's structure from a board's artwork. */
public final class Scene {
  private final Artwork artwork;
  private final Heights heights;
  private final Map<Face, Wall> walls;
  private final Map<PortSite, SideFeed> feeds = new LinkedHashMap<>();
  private final List<UprightCoax> coaxes;
  private final List<EdgeConnector> connectors;

  /** How far the board is carried on beyond each side. */
  private final Map<BoardSide, Double> extensions = new LinkedHashMap<>();

  /** What each open side needs of that. */
  private final Map<Face, Double> margins = new EnumMap<>(Face.class);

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
    this(drawn, sides, hertz, radiation, Map.of());
  }

  /** The scene of a board that differs a little from another's, with the same margins around it. */
  public Scene(Artwork drawn, Map<Face, Wall> sides, double hertz, Scene like) {
    this(drawn, sides, hertz, like.space.isPresent(), like.margins);
  }

  private Scene(
      Artwork drawn,
      Map<Face, Wall> sides,
      double hertz,
      boolean radiation,
      Map<Face, Double> given) {
    margins.putAll(given);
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
    coaxes = UprightCoax.allOf(artwork, heights);
    coaxes.forEach(coax -> coax.check(artwork, radiation));
    connectors = EdgeConnector.allOf(artwork, heights);
    connectors.forEach(connector -> connector.check(artwork));
    shorts = new Shorts(artwork, connectivity);

    Map<Face, Place> fed = new EnumMap<>(Face.class);
    feeds.values().forEach(feed -> fed.putIfAbsent(feed.side().face(), feed.site().source()));
    connectors.forEach(
        connector -> fed.putIfAbsent(connector.side().face(), connector.site().source()));
    Box body = body(board);
    space =
        radiation
            ? Optional.of(new FreeSpace(body, walls, fed, Vacuum.wavelength(hertz)))
            : Optional.empty();
    Box found = surround(body, Vacuum.wavelength(hertz));
    box = space.isPresent() ? space.get().around(found) : found;
    Box clear = space.map(free -> free.clear(box)).orElse(box);
    guides = new Guides(artwork, heights, box);
    gaps = new Gaps(artwork, heights).all();
    Map<PortSite, PortFace> faces = new HashMap<>();
    feeds.forEach((site, feed) -> faces.put(site, feed.on(clear)));
    coaxes.forEach(coax -> faces.put(coax.site(), coax.port(box)));
    connectors.forEach(connector -> faces.put(connector.site(), connector.port(box)));
    waveSites = artwork.ports().stream().filter(site -> site.bridge().isEmpty()).toList();
    ports =
        waveSites.stream()
            .map(site -> faces.containsKey(site) ? faces.get(site) : guides.port(site))
            .toList();
    guides.requireEnds();
  }

  public Structure structure() {
    StackUp stack = artwork.stack();
    double bottom = stack.metalBelow() ? 0 : box.low().z();
    double top = stack.metalAbove() ? heights.total() : box.high().z();
    List<Solid> solids = new ArrayList<>();
    solids.add(new Solid(Areas.FACTORY.toGeometry(box.footprint()), bottom, top, Insulator.AIR));
    space.ifPresent(free -> solids.addAll(free.shells()));
    solids.addAll(new Laminates(artwork, heights, this::continued).solids());
    Map<LeadWall, Geometry> rows = new LinkedHashMap<>();
    leadWalls.forEach(wall -> rows.put(wall, wall.footprint(extensions.get(wall.side()))));
    solids.addAll(new Barrels(artwork, heights).solids(rows, coaxes));
    solids.addAll(bodies());
    solids.addAll(guides.pockets(this::continued));
    List<Prisms> lines = List.of(new Prisms(), new Prisms(), new Prisms());
    coaxes.forEach(coax -> coax.addTo(lines, box, stack));
    connectors.forEach(connector -> connector.addTo(lines, box, stack));
    lines.forEach(prisms -> solids.addAll(prisms.solids()));
    solids.addAll(new Probes(artwork, heights).solids());
    return new Structure(
        box,
        Media.block(stack.housing()),
        solids,
        walls,
        ports,
        gaps,
        space.map(free -> free.layer(box)));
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

  /** The board's rectangle, as high and as deep as what is fitted to it. */
  private Box body(Envelope board) {
    DoubleSummaryStatistics levels =
        Stream.of(
                DoubleStream.of(0, heights.total()),
                artwork.additions().bodies().stream()
                    .filter(body -> body.kind() == Body.Kind.FITTING)
                    .flatMapToDouble(
                        body -> DoubleStream.of(heights.of(body.one()), heights.of(body.other()))),
                connectors.stream()
                    .flatMapToDouble(one -> DoubleStream.of(one.bottom(), one.top())))
            .flatMapToDouble(all -> all)
            .summaryStatistics();
    return new Box(
        new Point3(
            board.getMinX(), board.getMinY(), artwork.stack().metalBelow() ? 0 : levels.getMin()),
        new Point3(
            board.getMaxX(),
            board.getMaxY(),
            artwork.stack().metalAbove() ? heights.total() : levels.getMax()));
  }

  /**
   * The box round the body. It notes how far the board goes on at each side, and the walls that
   * lead its fences in.
   */
  private Box surround(Box body, double wavelength) {
    Surroundings surroundings = new Surroundings(artwork, heights.total(), wavelength);
    Box found =
        body.with(Face.BOTTOM, body.low().z() - surroundings.reach(false))
            .with(Face.TOP, body.high().z() + surroundings.reach(true));
    for (BoardSide side : BoardSide.around(body.footprint())) {
      boolean fed = feeds.values().stream().anyMatch(feed -> feed.side().face() == side.face());
      List<LeadWall> rows = fed ? LeadWall.at(side, artwork.holes(), wavelength) : List.of();
      leadWalls.addAll(rows);
      boolean continues = walls.get(side.face()) == Wall.OPEN || !rows.isEmpty();
      double extension =
          space.isPresent()
              ? space.get().extension(side.face())
              : continues
                  ? margins.computeIfAbsent(
                      side.face(), face -> surroundings.extension(side, !rows.isEmpty()))
                  : 0;
      double ending = fed ? 0 : beyond(side);
      extensions.put(side, ending > 0 ? 0 : extension);
      found = found.with(side.face(), side.position(-Math.max(extension, ending)));
    }
    return found;
  }

  /**
   * The room that a connector or a plated edge takes beyond a side, at which the board then ends;
   * else 0.
   */
  private double beyond(BoardSide side) {
    return DoubleStream.concat(
            connectors.stream()
                .filter(one -> one.side().face() == side.face())
                .mapToDouble(one -> Surroundings.lead(one.coax())),
            artwork.additions().bodies().stream()
                .filter(body -> body.kind() == Body.Kind.EDGE)
                .mapToDouble(body -> 4 * artwork.stack().finishing().wall()))
        .max()
        .orElse(0);
  }

  /** Cavities, then their plating, and then what is fitted. */
  private List<Solid> bodies() {
    Map<Integer, Prisms> stages = new TreeMap<>();
    for (Body body : artwork.additions().bodies()) {
      stages
          .computeIfAbsent(
              2 * body.kind().ordinal() + (body.metal().isPresent() ? 0 : 1), stage -> new Prisms())
          .add(
              body.kind() == Body.Kind.FITTING ? body.footprint() : continued(body.footprint()),
              heights.of(body.one()),
              heights.of(body.other()),
              body.metal().<Medium>map(Media::block).orElse(Insulator.AIR));
    }
    return stages.values().stream().flatMap(prisms -> prisms.solids().stream()).toList();
  }

  private Geometry continued(Geometry area) {
    Geometry result = area;
    for (UprightCoax coax : coaxes) {
      result = coax.fitted(result);
    }
    for (Map.Entry<BoardSide, Double> extension : extensions.entrySet()) {
      result = extension.getKey().continued(result, extension.getValue());
    }
    return result;
  }
}
