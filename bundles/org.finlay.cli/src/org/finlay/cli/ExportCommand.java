package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.solver.Fabrication;
import org.finlay.solver.OpenEmsScript;
import org.finlay.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a design's fabrication files. */
@Command(
    name = "export",
    sortOptions = false,
    description = "Write a design's fabrication package, or its artwork for another program.",
    footer = "%nExample: finlay export finline.finlay --format gerber --out fab.zip")
final class ExportCommand extends DesignCommand {
  /** The formats of the artwork, and the one of the whole problem. */
  private enum Target {
    GERBER,
    DXF,
    GDS,
    SVG,
    KICAD,
    OPENEMS
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "gerber (the default), dxf, gds, svg, kicad, or openems: a script that solves the design there.")
  String format = "gerber";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A folder, or a file that ends in .zip. Default: results.")
  Path target = Path.of("results");

  @Option(
      names = "--etch",
      paramLabel = "LENGTH",
      description = "Move each edge of the copper outward by this, for the etch to take.")
  String etch = "0";

  @Option(
      names = "--mask",
      paramLabel = "WHERE",
      description = "Solder mask: none (the default, as simulated), planes or full.")
  String mask = "none";

  @Option(names = "--legend", description = "Print the ports' numbers.")
  boolean legend;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    Target kind = choice("--format", format, Target.values());
    if (kind == Target.OPENEMS) {
      if (legend || !mask.equals("none") || !etch.equals("0")) {
        throw misuse("--etch, --mask and --legend are not for openems.");
      }
      return write(OpenEmsScript.of(design, name()));
    }
    Format chosen = Format.valueOf(kind.name());
    Finish finish =
        new Finish(
            Fabrication.etch(design, new Place(0, "--etch"), etch),
            choice("--mask", mask, Finish.Mask.values()),
            legend);
    if (finish.mask() != Finish.Mask.NONE && !chosen.hasMask() || legend && !chosen.hasLegend()) {
      throw misuse("--mask is for gerber and kicad, and --legend is for gerber.");
    }
    return write(Fabrication.of(design, name(), chosen, finish));
  }

  private Report write(Fabrication files) throws IOException {
    Fabrication.Written written = files.write(target);
    return Report.wrote(written.files(), written.warnings());
  }

  private <T extends Enum<T>> T choice(String option, String word, T[] choices) {
    List<String> words =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw misuse(
          option
              + " '"
              + word
              + "' is not supported. Choose from: "
              + String.join(", ", words)
              + ".");
    }
    return choices[index];
  }
}
