package org.finlay.readers.board;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.finlay.formats.Layout;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.excellon.DrillFile;
import org.finlay.formats.excellon.ExcellonReader;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.gerber.GerberLayer;
import org.finlay.formats.gerber.GerberReader;
import org.finlay.formats.gerber.JobFile;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.finlay.readers.Format;
import org.finlay.readers.ReadOptions;
import org.finlay.readers.ReadProgress;
import org.locationtech.jts.geom.LineString;

/** All that some files, folders or archives say about one board. */
public final class BoardFiles {
  /** Reading takes about this share of an import. */
  static final double SHARE = 0.3;

  private static final String GDS_OUTLINE = "250/0";

  /** Nobody takes these for layers, so leaving them out needs no warning. */
  private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(svg|pdf|png|jpe?g|md|html?)");

  /** A drill file by its names: the short one, and the one in messages. */
  public record Drills(String name, String file, DrillFile content) {}

  private final String name;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Drills> drills = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final SideFiles side;

  private BoardFiles(String name, SideFiles side) {
    this.name = name;
    this.side = side;
  }

  /** Reads them, or throws an {@link InputException}. */
  public static BoardFiles read(List<Path> paths, ReadOptions options, ReadProgress progress) {
    List<Sources.Source> sources = Sources.of(paths);
    Map<InputFile, Format> formats = new LinkedHashMap<>();
    sources.forEach(source -> formats.put(source.file(), Format.of(source.file())));
    BoardFiles board =
        new BoardFiles(paths.get(0).toString(), new SideFiles(formats, options.notFitted()));
    List<String> gerbers =
        formats.keySet().stream()
            .filter(file -> formats.get(file) == Format.GERBER)
            .map(InputFile::shortName)
            .toList();
    int project = projectLength(gerbers);
    List<String> strangers = new ArrayList<>();
    List<FileImporter> importers = FileImporter.installed();
    for (Sources.Source source : sources) {
      InputFile file = source.file();
      progress.report(
          "Reading " + file.shortName(), SHARE * sources.indexOf(source) / sources.size());
      Optional<FileImporter> importer =
          importers.stream()
              .filter(one -> !one.readsWholeBoards() || source.named() || gerbers.isEmpty())
              .filter(one -> one.recognises(file))
              .findFirst();
      if (importer.isPresent()) {
        importer.get().add(board, file, options, project);
      } else if (!SideFiles.reads(formats.get(file)) && !DOCUMENT.matcher(file.name()).matches()) {
        strangers.add(file.shortName());
      }
    }
    if (board.side.isFromBoard()
        && board.sheets.stream().map(sheet -> sheet.file().split(Sheet.LAYER)[0]).distinct().count()
            > 1) {
      throw new InputException(
          board.name,
          0,
          "a KiCad or IPC-2581 board holds all its layers. Import it alone, or the other files without it.");
    }
    if (board.sheets.isEmpty()) {
      throw new InputException(
          board.name,
          0,
          "there is no Gerber, DXF or GDSII layer to import, and no KiCad or IPC-2581 board.");
    }
    if (!strangers.isEmpty()) {
      board.warnings.add(
          board.say(
              "not read, as they are no Gerber, drill or job files: "
                  + String.join(", ", strangers)
                  + "."));
    }
    options.spans().keySet().stream()
        .filter(given -> board.drills.stream().map(Drills::name).noneMatch(given::equalsIgnoreCase))
        .findFirst()
        .ifPresent(
            given -> {
              throw new InputException(
                  board.name,
                  0,
                  "--span names " + InputFile.quote(given) + ", which is none of its drill files.");
            });
    if (!board.side.unknownParts().isEmpty()) {
      throw new InputException(
          board.name,
          0,
          "--not-fitted names parts that the board does not have: "
              + String.join(", ", board.side.unknownParts())
              + ".");
    }
    return board;
  }

  /** What messages call the whole. */
  public String name() {
    return name;
  }

  public List<Sheet> sheets() {
    return Collections.unmodifiableList(sheets);
  }

  List<Drills> drills() {
    return drills;
  }

  SideFiles side() {
    return side;
  }

  /** Those that belong to no one sheet. */
  List<String> warnings() {
    return warnings;
  }

  String say(String words) {
    return name + ": " + words;
  }

  /**
   * How many letters of the files' names are the project's, whose words tell nothing of a layer.
   */
  private static int projectLength(List<String> names) {
    return names.size() < 3
        ? 0
        : Pattern.compile("[-_. ]")
            .matcher(names.get(0))
            .results()
            .mapToInt(MatchResult::end)
            .filter(
                end ->
                    names.stream()
                        .allMatch(name -> name.startsWith(names.get(0).substring(0, end))))
            .max()
            .orElse(0);
  }

  void gerber(InputFile file, int project) {
    GerberLayer layer = GerberReader.read(file);
    JobFile.Use use = layer.function().isEmpty() ? side.use(file.shortName()).orElse(null) : null;
    List<String> function = use == null ? layer.function() : use.function();
    // Altium draws the planes that end in .gp1, .gp2 and so on as negatives.
    boolean plane =
        function.isEmpty() && !layer.negative() && file.name().matches("(?i).*\\.gp\\d+");
    List<String> said = new ArrayList<>(layer.warnings());
    if (plane) {
      said.add(
          file.name()
              + ": by its name it is a plane, so what it draws is read as gaps. If it is not, rename it.");
    }
    Role role = Role.of(function, file.shortName().substring(project));
    sheets.add(
        new Sheet(
            file.shortName(),
            file.name(),
            role == Role.UNKNOWN ? Role.of(function, file.shortName()) : role,
            function,
            layer.marks(),
            layer.lines(),
            layer.negative() || plane || use != null && use.negative(),
            said));
  }

  void drill(InputFile file, ReadOptions options) {
    DrillFile content = ExcellonReader.read(file, options.drillFormat());
    warnings.addAll(content.warnings());
    List<String> stated =
        content.function().isEmpty()
            ? side.use(file.shortName()).map(JobFile.Use::function).orElse(List.of())
            : content.function();
    List<String> given = options.spans().get(file.shortName());
    List<String> function = given == null ? stated : List.of("Plated", given.get(0), given.get(1));
    drills.add(
        new Drills(
            file.shortName(),
            file.name(),
            new DrillFile(content.holes(), content.slots(), function, content.warnings())));
  }

  void cad(InputFile file, CadBoard board) {
    side.take(file, board);
    warnings.addAll(board.warnings());
    int number = 0;
    for (Map.Entry<String, List<Mark>> layer : board.coppers().entrySet()) {
      addLayer(
          file, layer.getKey(), List.of("Copper", "L" + ++number), layer.getValue(), List.of());
    }
    addLayer(file, "F.Mask", List.of("Soldermask", "Top"), board.openings(true), List.of());
    addLayer(file, "B.Mask", List.of("Soldermask", "Bot"), board.openings(false), List.of());
    addLayer(file, "Edge.Cuts", List.of("Profile"), List.of(), board.edges());
    board.drills().forEach(holes -> drills.add(new Drills("", file.name(), holes)));
  }

  private void addLayer(
      InputFile file,
      String layer,
      List<String> function,
      List<Mark> marks,
      List<LineString> lines) {
    sheets.add(
        new Sheet(
            layer,
            file.name() + Sheet.LAYER + layer,
            Role.of(function, layer),
            function,
            marks,
            lines,
            false,
            List.of()));
  }

  void layout(InputFile file, Layout layout) {
    List<String> cells = layout.layers().stream().map(Layout.Layer::cell).distinct().toList();
    if (cells.size() > 1) {
      throw file.fault(
          0, "it has several top cells. Choose one with --cell: " + String.join(", ", cells) + ".");
    }
    warnings.addAll(layout.warnings());
    boolean own =
        layout.layers().stream()
            .anyMatch(layer -> layer.name().equals(GDS_OUTLINE) && !layer.cell().isEmpty());
    for (Layout.Layer layer : layout.layers()) {
      List<String> function = own ? function(layer.name()) : List.of();
      Role role = Role.of(function, layer.name());
      // A program that writes a file for each layer may leave the layers unnamed.
      boolean byFile = role == Role.UNKNOWN && layout.layers().size() == 1;
      boolean taken = sheets.stream().anyMatch(sheet -> sheet.name().equals(layer.name()));
      sheets.add(
          new Sheet(
              taken ? file.shortName() + ":" + layer.name() : layer.name(),
              file.name() + Sheet.LAYER + layer.name(),
              byFile && Role.of(List.of(), file.shortName()).kind() != Role.Kind.OTHER
                  ? Role.of(List.of(), file.shortName())
                  : role,
              function,
              layer.areas().stream()
                  .flatMap(area -> Areas.polygons(area).stream())
                  .map(area -> Mark.of(true, area))
                  .toList(),
              layer.lines(),
              false,
              List.of()));
    }
  }

  /** What a GDSII layer is for, in the numbering of Finlay's own export. */
  private static List<String> function(String layer) {
    String[] parts = layer.split("/");
    int number = Integer.parseInt(parts[0]);
    if (layer.equals(GDS_OUTLINE)) {
      return List.of("Profile");
    }
    if (number == 200) {
      return List.of("NonPlated");
    }
    if (number > 100 && number < 200) {
      return List.of("Plated", Integer.toString(number - 100), parts[1]);
    }
    return number > 0 && number < 100 && parts[1].equals("0")
        ? List.of("Copper", "L" + number)
        : List.of();
  }
}
