package org.finlay.layout.artwork;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.model.Problem;
import org.locationtech.jts.geom.Geometry;

/**
 * A design's flat result, in millimetres. The canvas, the exporters and the mesher all work from
 * it, and none may change its geometries.
 *
 * @param outline the board seen from above, without its cut-outs and slots
 * @param copper the metal left on each copper layer
 * @param pieces what was drawn to arrive at that, in order
 * @param holes the plated ones
 * @param cuts what was taken out of the outline
 * @param labels the nets named on pins, ports and planes; pieces and holes carry their own
 * @param poses where each component, group and copy came to stand
 */
public record Artwork(
    StackUp stack,
    Geometry outline,
    List<Geometry> copper,
    @NotSolved List<Piece> pieces,
    List<Hole> holes,
    List<Hole> unplatedHoles,
    List<Lump> lumps,
    @NotSolved List<KeepOut> keepOuts,
    List<Guide> guides,
    @NotSolved List<Pin> pins,
    List<PortSite> ports,
    @NotSolved List<Problem> warnings,
    @NotSolved List<Cut> cuts,
    @NotSolved List<Print> prints,
    @NotSolved List<NetLabel> labels,
    @NotSolved List<Pose> poses,
    Additions additions) {
  public Artwork {
    copper = List.copyOf(copper);
    pieces = List.copyOf(pieces);
    holes = List.copyOf(holes);
    unplatedHoles = List.copyOf(unplatedHoles);
    lumps = List.copyOf(lumps);
    keepOuts = List.copyOf(keepOuts);
    guides = List.copyOf(guides);
    pins = List.copyOf(pins);
    ports = List.copyOf(ports);
    warnings = List.copyOf(warnings);
    cuts = List.copyOf(cuts);
    prints = List.copyOf(prints);
    labels = List.copyOf(labels);
    poses = List.copyOf(poses);
  }

  /** One that no design has drawn. */
  public static Artwork plain(
      StackUp stack,
      Geometry outline,
      List<Geometry> copper,
      List<Hole> holes,
      List<PortSite> ports,
      Additions additions) {
    return new Artwork(
        stack, outline, copper, List.of(), holes, List.of(), List.of(), List.of(), List.of(),
        List.of(), ports, List.of(), List.of(), List.of(), List.of(), List.of(), additions);
  }

  /** The same board with other copper. */
  public Artwork withCopper(List<Geometry> layers) {
    return with(layers, holes, ports, additions);
  }

  /** The same board with other vias, and the same copper. */
  public Artwork withHoles(List<Hole> vias) {
    return with(copper, vias, ports, additions);
  }

  /** The same board without its parts, and with some more ports in their place. */
  public Artwork unpopulated(List<PortSite> terminals) {
    return with(
        copper,
        holes,
        Stream.concat(ports.stream(), terminals.stream()).toList(),
        new Additions(additions.masks(), additions.bodies(), List.of()));
  }

  private Artwork with(
      List<Geometry> layers, List<Hole> vias, List<PortSite> sites, Additions added) {
    return new Artwork(
        stack,
        outline,
        layers,
        pieces,
        vias,
        unplatedHoles,
        lumps,
        keepOuts,
        guides,
        pins,
        sites,
        warnings,
        cuts,
        prints,
        labels,
        poses,
        added);
  }

  /** What its lumped parts, its mounted ones and its lumped ports span. */
  public List<Bridge> bridges() {
    return Stream.of(
            lumps.stream().map(Lump::bridge),
            additions.parts().stream().flatMap(part -> part.gap().stream()),
            ports.stream().flatMap(port -> port.bridge().stream()))
        .flatMap(all -> all)
        .toList();
  }

  /** Its dielectrics, from top to bottom. There is air beside them, as in each cut-out. */
  public List<MaterialRegion> regions() {
    return stack.layers().stream()
        .map(
            layer ->
                new MaterialRegion(
                    layer instanceof CopperLayer copper
                        ? copper.fill()
                        : ((DielectricLayer) layer).material(),
                    outline,
                    layer))
        .toList();
  }

  /** The names of its nets, in alphabetical order. {@link Connectivity} tells what each joins. */
  public List<String> nets() {
    return Stream.of(
            pieces.stream().map(Piece::net),
            holes.stream().map(Hole::net),
            labels.stream().map(NetLabel::net))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  /** The mask, paste or legend of one side, if the design has such a layer. */
  public Optional<Print> print(Print.Kind kind, boolean above) {
    return prints.stream()
        .filter(print -> print.kind() == kind && print.above() == above)
        .findFirst();
  }
}
