package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.file.DesignFile;
import org.finlay.readers.board.BoardFiles;
import org.finlay.readers.board.Importer;
import org.finlay.readers.board.LayerChoice;
import org.finlay.readers.board.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a design of other programs' files. */
@Command(
    name = "import",
    sortOptions = false,
    description =
        "Make a design of a KiCad or IPC-2581 board, of Gerber and drill files, or of a DXF or GDSII file.",
    footer = "%nExample: finlay import fab.zip --crop 10,5,30,15 --out filter.finlay")
final class ImportCommand extends ReportingCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files, folders or zip archives.")
  List<Path> paths;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The .finlay file to write.")
  Path output;

  @Mixin ImportFlags flags;

  @Override
  Report run() throws IOException {
    ending(output, ".finlay");
    ImportFlags.Outcome outcome = flags.run(this, paths, output);
    DesignFile.save(outcome.imported().design(), output);
    return report(outcome.files(), outcome.choice(), outcome.imported());
  }

  @Override
  Path subject() {
    return null;
  }

  private Report report(BoardFiles files, LayerChoice choice, Importer.Imported imported) {
    Artwork artwork = imported.artwork();
    List<String> lines = new ArrayList<>();
    List<Map<String, Object>> coppers = new ArrayList<>();
    for (int i = 0; i < imported.sources().size(); i++) {
      String name = artwork.stack().coppers().get(i).name();
      lines.add(InspectCommand.row(name, imported.sources().get(i)));
      coppers.add(new TreeMap<>(Map.of("name", name, "source", imported.sources().get(i))));
    }
    choice.outline().ifPresent(sheet -> lines.add(InspectCommand.row("Outline", sheet.name())));
    int count = artwork.holes().size() + artwork.unplatedHoles().size();
    lines.add(InspectCommand.row("Holes", count));
    lines.add(InspectCommand.row("Nets", artwork.nets().size()));
    if (!artwork.lumps().isEmpty()) {
      lines.add(
          InspectCommand.row(
              "R, L and C",
              artwork.lumps().size() + ", all taken as fitted; --not-fitted leaves some out"));
    }
    List<String> unused =
        files.sheets().stream()
            .filter(sheet -> !choice.used().contains(sheet))
            .map(Sheet::name)
            .toList();
    if (!unused.isEmpty()) {
      lines.add(InspectCommand.row("Left out", String.join(", ", unused)));
    }
    lines.add("Wrote " + output);
    return new Report(
        lines,
        new TreeMap<>(
            Map.of(
                "files",
                List.of(output.toAbsolutePath().toString()),
                "layers",
                coppers,
                "holes",
                count)),
        ReadFlags.problems(imported.warnings()));
  }
}
