package org.finlay.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.Layout;
import org.finlay.formats.Reading;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.excellon.DrillFile;
import org.finlay.formats.excellon.ExcellonReader;
import org.finlay.formats.geometry.Merging;
import org.finlay.formats.gerber.GerberLayer;
import org.finlay.formats.gerber.GerberReader;
import org.finlay.formats.gerber.JobFile;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Numbers;
import org.finlay.model.design.Design;
import org.finlay.model.design.Variable;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.InputFile;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.readers.Format;
import org.finlay.readers.ReadOptions;
import org.finlay.readers.board.PluginImporter;
import org.finlay.touchstone.NetworkFile;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Tells what a file holds. */
@Command(
    name = "inspect",
    sortOptions = false,
    description =
        "Tell what a design, KiCad, IPC-2581, Gerber, drill, job, DXF, GDSII, Touchstone or CSV file holds.",
    footer = "%nExample: finlay inspect top.gbr --json")
final class InspectCommand extends ReportingCommand {
  @Parameters(paramLabel = "FILE", description = "Its kind is told from what it holds.")
  Path path;

  @Mixin ReadFlags flags;

  private final List<String> lines = new ArrayList<>();
  private final Map<String, Object> facts = new LinkedHashMap<>();

  static String row(String label, Object value) {
    return String.format(Locale.ROOT, "%-14s %s", label, value);
  }

  @Override
  Report run() {
    ReadOptions options = flags.options(this, List.of(), List.of());
    InputFile file = InputFile.read(path);
    Format format =
        file.name().toLowerCase(Locale.ROOT).endsWith(".finlay") ? Format.DESIGN : Format.of(file);
    if (format != Format.DESIGN && !flags.assignments.isEmpty()) {
      throw misuse("--set needs a design.");
    }
    List<String> warnings =
        switch (format) {
          case DESIGN -> flags.withDesign(path, this::design);
          case GERBER -> new Reading(file).run(() -> gerber(GerberReader.read(file)));
          case EXCELLON -> drills(ExcellonReader.read(file, options.drillFormat()));
          case JOB -> job(JobFile.read(file));
          case DXF, GDSII ->
              new Reading(file)
                  .run(() -> layout(format == Format.DXF ? "dxf" : "gds", options.layout(file)));
          case KICAD, IPC_2581 -> new Reading(file).run(() -> board(ReadOptions.board(file)));
          case LAYER_PAIRS, NETLIST, PLACEMENT, STACK_TABLE ->
              throw file.fault(
                  0, "this only tells of other files. Use finlay import on their folder.");
          case ZIP ->
              throw file.fault(
                  0, "this is an archive. Use finlay import, or unpack it and inspect its files.");
          case OTHER ->
              PluginImporter.of(file)
                  .map(
                      importer ->
                          new Reading(file).run(() -> layout(importer.id(), importer.read(file))))
                  .orElseGet(() -> network(file));
        };
    return new Report(lines, facts, ReadFlags.problems(warnings));
  }

  @Override
  Path subject() {
    return null;
  }

  private List<String> design(Design design) {
    Artwork artwork = Flattening.of(design);
    tell("kind", "Kind", "design");
    facts.put(
        "layers",
        IntStream.range(0, artwork.copper().size())
            .mapToObj(
                i ->
                    layer(
                        artwork.stack().coppers().get(i).name(),
                        "",
                        artwork.copper().get(i).getEnvelopeInternal(),
                        artwork.copper().get(i)))
            .toList());
    tell("holes", "Holes", artwork.holes().size() + artwork.unplatedHoles().size());
    tell("ports", "Ports", artwork.ports().size());
    tellNets(artwork.nets());
    Scope scope = new Scope(design);
    Map<String, Double> values = new LinkedHashMap<>();
    for (Variable variable : design.getVariables()) {
      values.put(
          variable.getName(),
          scope.field(variable, "value", variable.getName()).quantity().value());
      lines.add(row("  " + variable.getName(), variable.getValue()));
    }
    facts.put("variables", values);
    return artwork.warnings().stream().map(warning -> warning.describe(path.toString())).toList();
  }

  private List<String> board(CadBoard board) {
    tell("kind", "Kind", "board");
    List<Map<String, Object>> layers = new ArrayList<>();
    board
        .coppers()
        .forEach(
            (name, marks) -> {
              Geometry area = Merging.image(marks);
              layers.add(layer(name, "", area.getEnvelopeInternal(), area));
            });
    facts.put("layers", layers);
    tell("holes", "Holes", board.drills().stream().mapToInt(drills -> drills.holes().size()).sum());
    tell("slots", "Slots", board.drills().stream().mapToInt(drills -> drills.slots().size()).sum());
    tellNets(
        board.coppers().values().stream()
            .flatMap(List::stream)
            .map(mark -> mark.tag().net())
            .filter(net -> !net.isEmpty())
            .distinct()
            .sorted()
            .toList());
    return board.warnings();
  }

  private void tellNets(List<String> nets) {
    facts.put("nets", nets);
    if (!nets.isEmpty()) {
      lines.add(row("Nets", String.join(", ", nets)));
    }
  }

  private List<String> gerber(GerberLayer layer) {
    Geometry area = layer.area();
    tell("kind", "Kind", "gerber");
    if (!layer.function().isEmpty()) {
      tell("function", "Function", String.join(",", layer.function()));
    }
    tell("polarity", "Polarity", layer.negative() ? "negative" : "positive");
    tellBounds(
        area.isEmpty()
            ? Areas.FACTORY.buildGeometry(layer.lines()).getEnvelopeInternal()
            : area.getEnvelopeInternal());
    facts.put("areaMm2", area.getArea());
    lines.add(row("Area", Numbers.brief(area.getArea()) + " mm²"));
    return layer.warnings();
  }

  private List<String> drills(DrillFile drills) {
    tell("kind", "Kind", "drill");
    tell("holes", "Holes", drills.holes().size());
    tell("slots", "Slots", drills.slots().size());
    List<Double> diameters =
        drills.holes().stream().map(DrillFile.Hit::diameter).distinct().sorted().toList();
    facts.put("diametersMm", diameters);
    lines.add(
        row(
            "Diameters",
            diameters.stream()
                .map(size -> Numbers.brief(size) + " mm")
                .collect(Collectors.joining(", "))));
    Envelope centres = new Envelope();
    drills.holes().forEach(hole -> centres.expandToInclude(hole.x(), hole.y()));
    drills.slots().forEach(slot -> centres.expandToInclude(slot.path().getEnvelopeInternal()));
    tellBounds(centres);
    return drills.warnings();
  }

  private List<String> job(JobFile job) {
    tell("kind", "Kind", "job");
    Map<String, String> functions = new LinkedHashMap<>();
    job.files().forEach((name, use) -> functions.put(name, String.join(",", use.function())));
    functions.forEach((name, function) -> lines.add(row(function, name)));
    facts.put("functions", functions);
    List<Map<String, Object>> stack = new ArrayList<>();
    for (JobFile.Ply ply : job.layers()) {
      Map<String, Object> layer = new TreeMap<>(Map.of("name", ply.name(), "copper", ply.copper()));
      ply.thickness().ifPresent(thickness -> layer.put("thicknessMm", thickness));
      stack.add(layer);
      lines.add(
          row(
              ply.copper() ? "Copper" : "Dielectric",
              ply.name()
                  + (ply.thickness().isPresent()
                      ? ", " + Numbers.brief(ply.thickness().getAsDouble()) + " mm"
                      : "")));
    }
    facts.put("stack", stack);
    return List.of();
  }

  private List<String> layout(String kind, Layout layout) {
    tell("kind", "Kind", kind);
    facts.put(
        "layers",
        layout.layers().stream()
            .map(layer -> layer(layer.name(), layer.cell(), layer.bounds(), layer.area()))
            .toList());
    return layout.warnings();
  }

  private List<String> network(InputFile file) {
    NetworkFile found = NetworkFile.read(file);
    Network network = found.network();
    double[] hertz = network.frequencies();
    tell("kind", "Kind", "network");
    tell("ports", "Ports", network.portCount());
    tell("points", "Points", hertz.length);
    facts.put("firstHz", hertz[0]);
    facts.put("lastHz", hertz[hertz.length - 1]);
    lines.add(
        row(
            "Frequencies",
            Numbers.frequency(hertz[0]) + " to " + Numbers.frequency(hertz[hertz.length - 1])));
    lines.add(
        row(
            "Parameters",
            found.curves("").stream().limit(16).map(Curve::name).collect(Collectors.joining(", "))
                + (found.curves("").size() > 16 ? ", ..." : "")));
    int ports = network.portCount();
    facts.put(
        "first",
        IntStream.range(0, ports)
            .mapToObj(
                to ->
                    IntStream.range(0, ports)
                        .mapToObj(from -> new Curve(network, to, from, ""))
                        .map(
                            curve ->
                                NetworkFile.isGiven(curve)
                                    ? pair(curve.value(0).re(), curve.value(0).im())
                                    : null)
                        .toList())
            .toList());
    facts.put(
        "referenceOhm",
        network.samples().get(0).impedances().stream()
            .map(ohms -> pair(ohms.re(), ohms.im()))
            .toList());
    return found.warnings();
  }

  private static List<Double> pair(double re, double im) {
    return List.of(re, im);
  }

  private Map<String, Object> layer(String name, String cell, Envelope bounds, Geometry area) {
    Map<String, Object> layer = new LinkedHashMap<>(Map.of("name", name));
    if (!cell.isEmpty()) {
      layer.put("cell", cell);
    }
    layer.put("boundsMm", corners(bounds));
    layer.put("areaMm2", area.getArea());
    lines.add(
        row((cell + " " + name).strip(), Numbers.brief(area.getArea()) + " mm², " + reach(bounds)));
    return layer;
  }

  private void tell(String key, String label, Object value) {
    facts.put(key, value);
    lines.add(row(label, value));
  }

  private void tellBounds(Envelope bounds) {
    facts.put("boundsMm", corners(bounds));
    lines.add(row("Bounds", reach(bounds)));
  }

  /** Null if there is nothing to bound. */
  private static List<Double> corners(Envelope box) {
    return box.isNull()
        ? null
        : Stream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
            .map(value -> Math.rint(value * 1e7) / 1e7 + 0.0)
            .toList();
  }

  private static String reach(Envelope box) {
    return box.isNull()
        ? "empty"
        : Numbers.position(box.getMinX(), box.getMinY())
            + " to "
            + Numbers.position(box.getMaxX(), box.getMaxY());
  }
}
