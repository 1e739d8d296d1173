package org.finlay.readers.board;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.formats.cad.Placement;
import org.finlay.layout.Flattening;
import org.finlay.layout.FlatteningCache;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.Numbers;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Drilling;
import org.finlay.model.design.Item;
import org.finlay.model.design.Mask;
import org.finlay.model.design.Shape;
import org.finlay.model.design.Side;
import org.finlay.model.design.Variable;
import org.finlay.model.expression.Rewriting;
import org.finlay.readers.ReadProgress;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes a design of a board's files. */
public final class Importer {
  private final BoardFiles files;
  private final LayerChoice choice;
  private final Blank blank;
  private final ReadProgress progress;
  private final Design design;
  private final Notation notation;
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * A design that flattens without a fault.
   *
   * @param sources for each copper layer, the name of its sheet; empty if it has none
   */
  public record Imported(
      Design design, Artwork artwork, List<String> sources, List<String> warnings) {}

  private Importer(BoardFiles files, LayerChoice choice, Blank blank, ReadProgress progress) {
    this.progress = progress;
    this.files = files;
    this.choice = choice;
    this.blank =
        new Blank(EcoreUtil.copy(blank.design()), blank.outline(), blank.masks(), blank.warnings());
    design = this.blank.design();
    notation = new Notation(design);
    Stream.of(files.warnings(), choice.warnings(), blank.warnings()).forEach(warnings::addAll);
    choice.used().forEach(sheet -> warnings.addAll(sheet.warnings()));
  }

  /**
   * The design, or an {@link InputException}.
   *
   * @param crop the part of the board to keep
   * @param drillShift what moves the drill files onto the layers; if empty, it is sought
   */
  public static Imported run(
      BoardFiles files,
      LayerChoice choice,
      Blank blank,
      Optional<Envelope> crop,
      Optional<Vector2D> drillShift,
      ReadProgress progress) {
    try {
      return new Importer(files, choice, blank, progress).board(crop, drillShift);
    } catch (DesignException | IllegalArgumentException | TopologyException e) {
      throw new InputException(files.name(), 0, "the board makes no design: " + e.getMessage());
    }
  }

  private Imported board(Optional<Envelope> crop, Optional<Vector2D> drillShift) {
    Sheet[] sheets = stacked();
    Edge edge = edge();
    Geometry outline = cut(edge.board(), crop);
    Tracing tracing = new Tracing(notation, outline, warnings::add);
    Envelope extent = edge.board().getEnvelopeInternal();
    Vector2D shift = drillShift.orElseGet(() -> soughtShift(extent));
    ViaPads pads = new ViaPads(notation, sheets);
    List<Item> holes = holes(sheets, pads, edge, outline, shift);
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < sheets.length; i++) {
      Copper layer = blank.coppers().get(i);
      progress.report(
          "Tracing " + layer.getName(), BoardFiles.SHARE * (1 + (double) i / sheets.length));
      if (sheets[i] == null) {
        warnings.add(
            files.say(
                "no file gives the layer "
                    + layer.getName()
                    + ", which is left "
                    + (layer.isPlane() ? "full." : "empty.")));
      } else {
        shapes.addAll(
            tracing.shapes(sheets[i], pads.rest(sheets[i]), layer, blank.outline().isPresent()));
      }
    }
    Footprints footprints =
        new Footprints(
            notation,
            files.side(),
            sheets,
            blank.coppers().stream().map(Copper::getName).toList(),
            outline);
    footprints.addListed(
        List.of(shift, new Vector2D(), new Vector2D(extent.getMinX(), extent.getMinY())));
    List<Item> items =
        footprints.items(shapes, tracing::partOf, words -> warnings.add(files.say(words)));
    items.addAll(holes);
    choice.masks().forEach(sheet -> items.addAll(mask(sheet, tracing)));
    blank.masks().stream()
        .filter(
            mask ->
                design.getStack().getCoatings().stream()
                    .noneMatch(own -> own.getSide() == mask.getSide()))
        .forEach(
            mask ->
                warnings.add(
                    files.say(
                        "no file gives the mask " + mask.getName() + ", so that side is bare.")));
    design.getItems().addAll(0, items);
    dropIdleVariables();
    return new Imported(
        design,
        finished(tracing),
        Stream.of(sheets).map(sheet -> sheet == null ? "" : sheet.name()).toList(),
        List.copyOf(warnings));
  }

  /** None on a side that has a metal cover, or a mask already. */
  private List<Shape> mask(Sheet sheet, Tracing tracing) {
    boolean above = sheet.role().number() != Role.BOTTOM;
    if ((above ? design.getStack().getAbove() : design.getStack().getBelow()) == Cover.METAL
        || design.getStack().getCoatings().stream()
            .anyMatch(other -> other.getSide() == Side.ABOVE == above)) {
      return List.of();
    }
    Optional<Mask> known =
        blank.masks().stream().filter(own -> own.getSide() == Side.ABOVE == above).findFirst();
    Mask mask = known.map(EcoreUtil::copy).orElseGet(DesignFactory.eINSTANCE::createMask);
    mask.setName(Blank.free(above ? "Mask above" : "Mask below", design.getStack().getLayers()));
    mask.setSide(above ? Side.ABOVE : Side.BELOW);
    mask.setThickness(known.map(Mask::getThickness).orElse("0"));
    design.getStack().getCoatings().add(mask);
    return tracing.openings(sheet, mask);
  }

  /**
   * Adds the nets and the ports that only the finished copper can give. A design that lent its
   * stack has its own.
   */
  private Artwork finished(Tracing tracing) {
    progress.report("Merging the copper", 2 * BoardFiles.SHARE);
    FlatteningCache cache = new FlatteningCache();
    Artwork artwork = tracing.flattened(cache);
    List<String> ports =
        files.side().placements().stream()
            .filter(Placement::isPort)
            .map(placement -> placement.part().reference())
            .toList();
    if (blank.outline().isPresent()
        || !artwork.nets().isEmpty() && files.side().placements().isEmpty()) {
      return artwork;
    }
    progress.report("Finding the nets", 0.9);
    NetNames.addTo(design, artwork);
    if (!ports.isEmpty()) {
      MarkedPorts.addTo(notation, artwork, ports, words -> warnings.add(files.say(words)));
    }
    return tracing.flattened(cache);
  }

  /**
   * The sheet of each copper layer, or null. Fewer sheets go where their numbers say, or else from
   * the top.
   */
  private Sheet[] stacked() {
    List<Sheet> coppers = choice.coppers();
    Sheet[] sheets = new Sheet[blank.coppers().size()];
    if (coppers.isEmpty()) {
      throw new InputException(
          files.name(),
          0,
          "no layer is copper. List the copper with --layers, from: "
              + LayerChoice.names(files.sheets())
              + ".");
    }
    if (coppers.size() > sheets.length) {
      throw new InputException(
          files.name(),
          0,
          "the stack has room for "
              + sheets.length
              + " of the copper layers "
              + LayerChoice.names(coppers)
              + ". Choose with --layers.");
    }
    List<String> names =
        blank.coppers().stream().map(layer -> layer.getName().toLowerCase(Locale.ROOT)).toList();
    int next = 0;
    for (int i = 0; i < coppers.size(); i++) {
      Sheet sheet = coppers.get(i);
      int named = names.indexOf(sheet.name().toLowerCase(Locale.ROOT));
      int wanted =
          named >= 0
              ? named
              : sheet.role().kind() == Role.Kind.COPPER ? sheet.role().number() - 1 : next;
      next = Math.max(next, Math.min(wanted, sheets.length - coppers.size() + i));
      sheets[next++] = sheet;
    }
    return sheets;
  }

  private Edge edge() {
    if (choice.outline().isPresent()) {
      return Edge.of(choice.outline().get(), warnings::add);
    }
    if (blank.outline().isPresent()) {
      return new Edge(Areas.polygons(outline()).get(0), List.of());
    }
    Envelope box = new Envelope();
    choice.coppers().forEach(sheet -> box.expandToInclude(sheet.bounds()));
    if (box.getArea() == 0) {
      throw new InputException(
          files.name(), 0, "the copper layers are empty, and there is no outline.");
    }
    warnings.add(files.say("no file gives the outline, so it is the rectangle around the copper."));
    return Edge.around(box);
  }

  /** Gives the design its outline, unless it has the same already. */
  private Geometry cut(Polygon board, Optional<Envelope> crop) {
    List<Polygon> parts =
        Areas.polygons(
            Areas.intersection(board, crop.map(Areas.FACTORY::toGeometry).orElse(board)));
    if (parts.size() != 1) {
      Envelope box = board.getEnvelopeInternal();
      throw new InputException(
          files.name(),
          0,
          (parts.isEmpty() ? "the crop misses" : "the crop leaves several pieces of")
              + " the board, which reaches from "
              + Numbers.position(box.getMinX(), box.getMinY())
              + " to "
              + Numbers.position(box.getMaxX(), box.getMaxY())
              + ".");
    }
    Polygon wanted = parts.get(0);
    if (blank.outline().isPresent()
        && OverlayNGRobust.overlay(outline(), wanted, OverlayNG.SYMDIFFERENCE)
            .buffer(-5e-4)
            .isEmpty()) {
      return outline();
    }
    design.setOutline(DesignFactory.eINSTANCE.createOutline());
    Envelope box = wanted.getEnvelopeInternal();
    if (Fitting.isBox(wanted)) {
      notation
          .at(design.getOutline(), box.centre().x, box.centre().y)
          .setWidth(notation.length(box.getWidth()));
      design.getOutline().setHeight(notation.length(box.getHeight()));
      return outline();
    }
    try {
      return outline(Fitting.rounded(wanted.getExteriorRing(), true));
    } catch (DesignException unfit) {
      return outline(Fitting.plain(wanted.getExteriorRing(), true));
    }
  }

  private Geometry outline(List<Corner> corners) {
    design.getOutline().getPoints().clear();
    corners.forEach(corner -> design.getOutline().getPoints().add(notation.point(corner)));
    return outline();
  }

  private Geometry outline() {
    return Flattening.of(design, fault -> {}).outline();
  }

  private List<Item> holes(
      Sheet[] sheets, ViaPads pads, Edge edge, Geometry outline, Vector2D drillShift) {
    int[] numbers = new int[sheets.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] =
          sheets[i] != null
                  && !sheets[i].function().isEmpty()
                  && sheets[i].role().kind() == Role.Kind.COPPER
              ? sheets[i].role().number()
              : i + 1;
    }
    Holes holes =
        new Holes(
            notation,
            pads,
            outline,
            blank.coppers().stream().map(Copper::getName).toList(),
            numbers,
            warnings::add);
    DrillSpans spans = new DrillSpans(files.drills(), sheets.length, warnings::add);
    files
        .drills()
        .forEach(drills -> spans.of(drills).ifPresent(span -> holes.add(drills, span, drillShift)));
    long astray =
        centres()
            .map(drillShift::translate)
            .filter(centre -> !edge.board().getEnvelopeInternal().contains(centre))
            .count();
    if (astray > 0) {
      warnings.add(
          files.say(
              "holes that lie off the board are left out: "
                  + astray
                  + ". Check --drill-format and --drill-offset."));
    }
    choice.holes().stream()
        .map(sheet -> Holes.drawn(sheet, warnings::add))
        .forEach(
            drills -> spans.of(drills).ifPresent(span -> holes.add(drills, span, new Vector2D())));
    for (Polygon window : edge.windows()) {
      Optional<Fitting.Disc> disc =
          Fitting.disc(window).filter(round -> edge.board().contains(window));
      Coordinate centre = window.getEnvelopeInternal().centre();
      if (disc.isPresent()) {
        holes.bore(new Coordinate(disc.get().x(), disc.get().y()), disc.get().diameter());
      } else if (!edge.board().contains(window) || !holes.cut(window)) {
        warnings.add(
            choice
                .outline()
                .orElseThrow()
                .say(
                    "a design has one outline, so the loop about "
                        + Numbers.position(centre.x, centre.y)
                        + " is left out."));
      }
    }
    return holes.items();
  }

  private Stream<Coordinate> centres() {
    return files.drills().stream()
        .flatMap(drills -> drills.content().holes().stream())
        .map(hole -> new Coordinate(hole.x(), hole.y()));
  }

  /** Drill files are often measured from the board's corner when the layers are not. */
  private Vector2D soughtShift(Envelope board) {
    Vector2D corner = new Vector2D(board.getMinX(), board.getMinY());
    if (centres().findAny().isEmpty()
        || centres().anyMatch(board::contains)
        || !centres().map(corner::translate).allMatch(board::contains)) {
      return new Vector2D();
    }
    warnings.add(
        files.say(
            "all holes lie off the board, so they are measured from its lower left corner at "
                + Numbers.position(corner.getX(), corner.getY())
                + ". Set another origin with --drill-offset."));
    return corner;
  }

  /** A variable that only shaped the copper would now change nothing. */
  private void dropIdleVariables() {
    Set<String> words = new HashSet<>();
    Deque<EObject> waiting = new ArrayDeque<>(design.eContents());
    waiting.removeIf(
        part -> part instanceof Variable || part instanceof Shape || part instanceof Drilling);
    while (!waiting.isEmpty()) {
      EObject part = waiting.pop();
      waiting.addAll(part.eContents());
      part.eClass().getEAllAttributes().stream()
          .filter(attribute -> !attribute.getName().matches("name|description|.*[cC]omments"))
          .map(part::eGet)
          .filter(String.class::isInstance)
          .flatMap(text -> Rewriting.variables((String) text).stream())
          .filter(words::add)
          .forEach(
              word ->
                  design.getVariables().stream()
                      .filter(variable -> variable.getName().equals(word))
                      .forEach(waiting::add));
    }
    design.getVariables().removeIf(variable -> !words.contains(variable.getName()));
  }
}
