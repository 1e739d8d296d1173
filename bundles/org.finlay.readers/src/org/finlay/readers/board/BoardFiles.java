package org.finlay.readers.board;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.finlay.formats.Layout;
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

/**
 * All that some files, folders or archives say about one board.
 *
 * @param name what messages call the whole
 * @param warnings those that belong to no one sheet
 */
public record BoardFiles(
    String name, List<Sheet> sheets, List<Drills> drills, JobFile job, List<String> warnings) {
  private static final String GDS_OUTLINE = "250/0";

  /** Nobody takes these for layers, so leaving them out needs no warning. */
  private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(svg|pdf|png|jpe?g|md|html?)");

  /** A drill file by its names: the short one, and the one in messages. */
  public record Drills(String name, String file, DrillFile content) {}

  /** Reads them, or throws an {@link InputException}. */
  public static BoardFiles read(List<Path> paths, ReadOptions options) {
    List<Sources.Source> sources = Sources.of(paths);
    List<InputFile> jobs =
        sources.stream()
            .map(Sources.Source::file)
            .filter(file -> Format.of(file) == Format.JOB)
            .toList();
    if (jobs.size() > 1) {
      throw jobs.get(1).fault(0, "this is a second job file. Import one board at a time.");
    }
    BoardFiles board =
        new BoardFiles(
            paths.get(0).toString(),
            new ArrayList<>(),
            new ArrayList<>(),
            jobs.isEmpty() ? JobFile.NONE : JobFile.read(jobs.get(0)),
            new ArrayList<>());
    List<String> gerbers =
        sources.stream()
            .map(Sources.Source::file)
            .filter(file -> Format.of(file) == Format.GERBER)
            .map(InputFile::shortName)
            .toList();
    int project = projectLength(gerbers);
    List<String> strangers = new ArrayList<>();
    List<FileImporter> importers = FileImporter.installed();
    for (Sources.Source source : sources) {
      InputFile file = source.file();
      Optional<FileImporter> importer =
          importers.stream()
              .filter(one -> !one.readsWholeBoards() || source.named() || gerbers.isEmpty())
              .filter(one -> one.recognises(file))
              .findFirst();
      if (importer.isPresent()) {
        importer.get().add(board, file, options, project);
      } else if (Format.of(file) != Format.JOB && !DOCUMENT.matcher(file.name()).matches()) {
        strangers.add(file.shortName());
      }
    }
    if (board.sheets.isEmpty()) {
      throw new InputException(board.name, 0, "there is no Gerber, DXF or GDSII layer to import.");
    }
    if (!strangers.isEmpty()) {
      board.warnings.add(
          board.say(
              "not read, as they are no Gerber, drill or job files: "
                  + String.join(", ", strangers)
                  + "."));
    }
    return board;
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
    JobFile.Use use = layer.function().isEmpty() ? job.files().get(file.shortName()) : null;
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
    JobFile.Use use = content.function().isEmpty() ? job.files().get(file.shortName()) : null;
    drills.add(
        new Drills(
            file.shortName(),
            file.name(),
            use == null
                ? content
                : new DrillFile(
                    content.holes(), content.slots(), use.function(), content.warnings())));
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
