package org.finlay.solver.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.finlay.fem.field.FarField;
import org.finlay.fem.field.Probe;
import org.finlay.fem.field.Radiator;
import org.finlay.fem.field.Volume;
import org.finlay.fem.operator.Losses;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.sweep.Superposition;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.results.RadiationPattern;
import org.finlay.results.Slice;
import org.finlay.solver.scene.Heights;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** The mesh of a run and, once it is solved, its fields. They outlive the run. */
public final class Fields {
  /** How far off a metal its surface is read. */
  private static final double SKIN = 1e-7;

  private final Artwork artwork;
  private final Heights heights;
  private final IntFunction<Volume> volumes;
  private final double[] hertz;
  private final List<Superposition> solutions;
  private final Optional<Radiator> radiator;
  private final BiFunction<Integer, Integer, SmallMatrix> incident;
  private final BiFunction<Integer, Integer, Losses> heat;

  /**
   * Without solutions, only the mesh can be shown.
   *
   * @param volumes the cells that carry a field at each point
   * @param solutions one for each band
   * @param incident for a point and a port, the field solver's waves that bring one watt to its
   *     reference plane
   * @param heat for the same, what takes that power
   */
  public Fields(
      Artwork artwork,
      double[] hertz,
      IntFunction<Volume> volumes,
      List<Superposition> solutions,
      Optional<Radiator> radiator,
      BiFunction<Integer, Integer, SmallMatrix> incident,
      BiFunction<Integer, Integer, Losses> heat) {
    this.heat = heat;
    this.radiator = radiator;
    this.incident = incident;
    this.artwork = artwork;
    this.volumes = volumes;
    this.hertz = hertz;
    this.solutions = solutions;
    heights = new Heights(artwork.stack());
  }

  /** A mesh alone, for one frequency. */
  public Fields(Artwork artwork, double hertz, Volume volume) {
    this(artwork, new double[] {hertz}, point -> volume, List.of(), Optional.empty(), null, null);
  }

  public Artwork artwork() {
    return artwork;
  }

  public double[] frequencies() {
    return hertz.clone();
  }

  public boolean isSolved() {
    return !solutions.isEmpty();
  }

  /** The field for one watt into a port, at one of the frequencies. Both count from 0. */
  public Probe probe(int point, int port) {
    return volumes.apply(point).probe(unknowns(point, port), at(point).hertz(point));
  }

  /** The far field when a port is driven, at one of the frequencies. Both count from 0. */
  public RadiationPattern pattern(int point, int port) {
    requirePort(port);
    Radiator antenna =
        radiator.orElseThrow(
            () ->
                new DesignException(
                    Place.DESIGN,
                    "a pattern needs the board in free space. Turn radiation on in the set-up, and simulate again."));
    Losses losses = heat.apply(point, port);
    Volume volume = volumes.apply(point);
    double solved = at(point).hertz(point);
    Probe radiated = at(point).lines().unguided(volume, unknowns(point, port), solved);
    return Sampling.pattern(
        new FarField(antenna, volume, radiated, solved),
        hertz[point],
        port + 1,
        losses.conductor() + losses.dielectric() + losses.lumped());
  }

  /** Throws unless the design has a port, counted from 0. */
  public void requirePort(int port) {
    if (port < 0 || port >= artwork.ports().size()) {
      throw new DesignException(
          Place.DESIGN,
          "there is no port "
              + (port + 1)
              + ". The ports are 1 to "
              + artwork.ports().size()
              + ".");
    }
  }

  /** Throws if there can be no such picture. That is worth knowing before a solve. */
  public void require(Shown shown, Cut cut, int port) {
    requirePort(port);
    require(shown, cut);
  }

  /** The same for a field that no port drives. */
  public void require(Shown shown, Cut cut) {
    Box box = volumes.apply(0).box();
    StackLayer layer = cut.axis() == 2 ? layer(cut.layer()) : null;
    if (layer == null
        && (cut.position() < box.low().along(cut.axis())
            || cut.position() > box.high().along(cut.axis()))) {
      throw new DesignException(Place.DESIGN, "the cut " + cut.describe() + " misses the board.");
    }
    if (shown == Shown.UNKNOWNS && layer == null) {
      throw new DesignException(
          Place.DESIGN,
          "unknowns are shown from above, for all layers together. Choose any layer for the cut.");
    }
    if (shown == Shown.CURRENT && !(layer instanceof CopperLayer)) {
      throw new DesignException(
          Place.DESIGN, "surface current flows on a copper layer. Choose one for the cut.");
    }
  }

  public Slice slice(Shown shown, Cut cut, int point, int port) {
    requirePort(port);
    return slice(
        shown,
        cut,
        point,
        () -> probe(point, port),
        Numbers.frequency(hertz[point]) + ", 1 W into port " + (port + 1));
  }

  /** The same for any field on the mesh of a point, with some words for what it is. */
  public Slice slice(Shown shown, Cut cut, int point, Supplier<Probe> field, String caption) {
    require(shown, cut);
    Box box = volumes.apply(0).box();
    Face face = Face.of(cut.axis(), false);
    StackLayer layer = cut.axis() == 2 ? layer(cut.layer()) : null;
    double position = layer == null ? cut.position() : height(layer, shown);
    Envelope window = new Envelope(face.project(box.low()), face.project(box.high()));
    List<LineSegment> edges =
        cut.axis() == 2 ? Edges.fromAbove(artwork) : Edges.across(artwork, cut.axis(), position);
    if (shown == Shown.MESH) {
      return new Slice(
          "Mesh " + cut.describe(),
          "",
          cut.axis(),
          window,
          Optional.empty(),
          volumes.apply(0).lines(cut.axis(), position),
          edges);
    }
    if (shown == Shown.UNKNOWNS) {
      return new Slice(
          "Unknowns in all layers",
          shown.unit(),
          2,
          window,
          Optional.of(Sampling.raster(volumes.apply(point).density(), 0, 2, position, window)),
          List.of(),
          edges);
    }
    if (layer != null) {
      window = window.intersection(artwork.outline().getEnvelopeInternal());
    }
    Probe probe = shown == Shown.CURRENT ? current(layer, field.get()) : field.get();
    return new Slice(
        shown.title() + " " + cut.describe() + ", " + caption,
        shown.unit(),
        cut.axis(),
        window,
        Optional.of(Sampling.raster(probe, shown == Shown.H ? 6 : 0, cut.axis(), position, window)),
        List.of(),
        edges);
  }

  /** The cells and the field at their corners, as a file for ParaView. */
  public byte[] vtk(int point, int port) {
    VtkFile file = new VtkFile(hertz[point]);
    volumes.apply(point).visit(unknowns(point, port), at(point).hertz(point), file);
    return file.bytes();
  }

  private Superposition at(int point) {
    return solutions.stream()
        .filter(solved -> solved.band().holds(point))
        .findFirst()
        .orElseThrow();
  }

  private List<double[]> unknowns(int point, int port) {
    return at(point).fields(point, incident.apply(point, port));
  }

  /**
   * Copper has no field inside, so it is shown on its surface: the upper, but for the top layer.
   */
  private double height(StackLayer layer, Shown shown) {
    if (layer instanceof DielectricLayer || shown == Shown.CURRENT) {
      return (heights.bottom(layer) + heights.top(layer)) / 2;
    }
    return layer.equals(artwork.stack().layers().get(0))
        ? heights.bottom(layer) - SKIN
        : heights.top(layer) + SKIN;
  }

  private StackLayer layer(String name) {
    List<StackLayer> layers = artwork.stack().layers();
    return layers.stream()
        .filter(layer -> layer.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new DesignException(
                    Place.DESIGN,
                    "there is no layer \""
                        + name
                        + "\". Choose from: "
                        + layers.stream().map(StackLayer::name).collect(Collectors.joining(", "))
                        + "."));
  }

  /** J = z × (H above - H below), wherever the layer has metal. */
  private Probe current(StackLayer layer, Probe field) {
    double[] side = new double[Probe.VALUES];
    return (spot, values) -> {
      if (field.read(spot, side)) {
        return false;
      }
      Arrays.fill(values, 0);
      for (int sign = -1; sign <= 1; sign += 2) {
        if (field.read(
            spot.with(2, (sign > 0 ? heights.top(layer) : heights.bottom(layer)) + sign * SKIN),
            side)) {
          Complex.at(side, 4).times(-sign).addTo(values, 0);
          Complex.at(side, 3).times(sign).addTo(values, 1);
        }
      }
      return true;
    };
  }
}
