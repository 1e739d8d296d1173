package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.file.DesignFile;
import org.finlay.readers.ReadOptions;
import org.finlay.readers.board.Importer;
import org.finlay.readers.extraction.BoardNets;
import org.finlay.readers.extraction.Extraction;
import org.finlay.readers.extraction.Reuse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Cuts nets out of a board. */
@Command(
    name = "extract",
    sortOptions = false,
    description = "Cut nets out of a board, as a design with ports and a set-up.",
    footer = "%nExample: finlay extract radar.kicad_pcb --net RF1 --out rf.finlay")
final class ExtractCommand extends ReportingCommand {
  @Parameters(paramLabel = "FILE", description = "A design, or whatever finlay import takes.")
  Path path;

  @Option(
      names = "--net",
      paramLabel = "NAME",
      required = true,
      arity = "1..*",
      description =
          "The nets. The other half of a pair comes along, and so do nets beyond series parts.")
  List<String> nets;

  @Option(
      names = "--margin",
      paramLabel = "LENGTH",
      description = "How much of the board to keep around them. Default: 2mm.")
  String margin;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description =
          "The .finlay file to write. If it is an earlier cut of these nets, its stack, ports and settings are kept.")
  Path output;

  @Option(names = "--fresh", description = "Keep nothing of an earlier cut.")
  boolean fresh;

  @Mixin ImportFlags flags;

  @Override
  Report run() throws IOException {
    ending(output, ".finlay");
    if (Files.exists(path) && Files.exists(output) && Files.isSameFile(path, output)) {
      throw misuse("--out would replace the board. Choose another file.");
    }
    double reach =
        parsed("--margin", margin, text -> ReadOptions.length("the margin", text))
            .orElse(Extraction.USUAL_MARGIN);
    List<String> warnings = new ArrayList<>();
    Extraction.Extracted cut;
    try {
      cut = Extraction.of(new BoardNets(board(warnings)), nets, reach);
    } catch (DesignException e) {
      throw new InputException(path.toString(), e.problem().place().line(), e.problem().toString());
    }
    if (!fresh && Files.exists(output)) {
      Extraction.Extracted made = cut;
      cut =
          new ReadFlags()
              .withDesign(
                  output,
                  earlier ->
                      Reuse.areAlike(earlier, made.design()) ? Reuse.merged(earlier, made) : made);
    }
    DesignFile.save(cut.design(), output);
    cut.warnings().forEach(words -> warnings.add(path + ": " + words));
    List<String> lines = new ArrayList<>(cut.notes());
    for (int port = 0; port < cut.ports().size(); port++) {
      lines.add(InspectCommand.row("Port " + (port + 1), cut.ports().get(port)));
    }
    lines.add("Wrote " + output);
    return new Report(
        lines,
        new TreeMap<>(
            Map.of(
                "design",
                output.toAbsolutePath().toString(),
                "ports",
                cut.ports().size(),
                "portPlaces",
                cut.ports())),
        ReadFlags.problems(warnings));
  }

  @Override
  Path subject() {
    return null;
  }

  private Artwork board(List<String> warnings) throws IOException {
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".finlay")) {
      if (!flags.notFitted.isEmpty() || flags.like != null || flags.crop != null) {
        throw misuse("--not-fitted, --like and --crop are for a board that is yet to be imported.");
      }
      return flags.flags.withDesign(path, Flattening::of);
    }
    Importer.Imported imported = flags.run(this, List.of(path), output).imported();
    warnings.addAll(imported.warnings());
    return imported.artwork();
  }
}
