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
import org.finlay.openems.OpenEmsScript;
import org.finlay.solver.Fabrication;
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
  /** Beside the formats of the artwork, the one of the whole problem. */
  private static final String OPENEMS = "openems";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "gerber (the default), dxf, gds, svg, kicad (a footprint), kicad-pcb (a board), a plug-in's exporter, or openems: a script that solves the design there.")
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
    String kind =
        choice(
            "--format",
            format,
            Stream.concat(Format.installed().stream().map(Format::id), Stream.of(OPENEMS))
                .toList());
    if (kind.equals(OPENEMS)) {
      if (legend || !mask.equals("none") || !etch.equals("0")) {
        throw misuse("--etch, --mask and --legend are not for openems.");
      }
      return write(OpenEmsScript.of(design, name()));
    }
    Format chosen = new Format(kind);
    Finish finish =
        new Finish(
            Fabrication.etch(design, new Place(0, "--etch"), etch),
            Finish.Mask.valueOf(
                choice(
                        "--mask",
                        mask,
                        Stream.of(Finish.Mask.values())
                            .map(one -> one.name().toLowerCase(Locale.ROOT))
                            .toList())
                    .toUpperCase(Locale.ROOT)),
            legend);
    if (finish.mask() != Finish.Mask.NONE && !chosen.hasMask() || legend && !chosen.hasLegend()) {
      throw misuse("--mask is for gerber, kicad and kicad-pcb, and --legend is for gerber.");
    }
    return write(Fabrication.of(design, name(), chosen, finish));
  }

  private Report write(Fabrication files) throws IOException {
    Fabrication.Written written = files.write(target);
    return Report.wrote(written.files(), written.warnings());
  }

  private String choice(String option, String word, List<String> choices) {
    return choices.stream()
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                misuse(
                    option
                        + " '"
                        + word
                        + "' is not supported. Choose from: "
                        + String.join(", ", choices)
                        + "."));
  }
}
