package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.finlay.analysis.Beams;
import org.finlay.analysis.Entry;
import org.finlay.analysis.Source;
import org.finlay.model.file.DesignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the beams of a linear array that a network feeds. */
@Command(
    name = "beams",
    sortOptions = false,
    description =
        "Give the beams of a line of isotropic elements, fed by a network's outputs or by typed waves.",
    footer = {
      "%nExample: finlay beams butler.s8p --inputs 1-4 --outputs 5-8 --freq 79GHz --out beams.png",
      "Example: finlay beams --phases 0,-55,-85,-160"
    })
final class BeamsCommand extends NetworkAction {

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "Touchstone or CSV.")
  Path file;

  @Option(
      names = "--inputs",
      paramLabel = "LIST",
      description = "As in 1-4. Default: the first half of the ports.")
  String inputs;

  @Option(
      names = "--outputs",
      paramLabel = "LIST",
      description = "In the elements' order. Default: the second half.")
  String outputs;

  @Option(
      names = "--freq",
      paramLabel = "F",
      description =
          "Default: the middle one. With 74GHz:84GHz:11, also each beam's squint about the middle.")
  String frequencies;

  @Option(
      names = "--spacing",
      paramLabel = "D",
      description = "Between the elements, in wavelengths at that frequency. Default: 0.5.")
  String spacing;

  @Option(
      names = "--phases",
      paramLabel = "DEG",
      split = ",",
      description = "In place of a file: each element's phase.")
  List<String> phases = new ArrayList<>();

  @Option(
      names = "--amplitudes",
      paramLabel = "A",
      split = ",",
      description = "Their relative amplitudes. Default: equal.")
  List<String> amplitudes = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Plot the patterns as .png or .svg, or write them as .csv.")
  Path output;

  @Option(names = "--polar", description = "Plot on a half circle.")
  boolean polar;

  @Option(names = "--squint", description = "Plot the beams' directions against the frequency.")
  boolean squint;

  @Override
  Report run() throws IOException {
    if ((file == null) == phases.isEmpty() || file != null && !amplitudes.isEmpty()) {
      throw misuse("give either a file, or --phases and perhaps --amplitudes.");
    }
    Entry apart = new Entry("--spacing", spacing);
    Beams beams =
        file == null
            ? Beams.typed(
                new Entry("--phases", String.join(",", phases)),
                new Entry("--amplitudes", String.join(",", amplitudes)),
                apart)
            : fed(read(file).at(new Entry("--freq", frequencies)), apart);
    List<String> lines = new ArrayList<>(beams.lines());
    if (output != null) {
      lines.addAll(
          write(
                  output,
                  squint
                      ? beams.squint()
                      : beams.plot(
                          file == null ? "" : DesignFile.nameOf(file),
                          (input, beam) -> "Input " + input,
                          polar))
              .lines());
    }
    return new Report(lines, Map.of("beams", beams.rows()), warnings);
  }

  private Beams fed(Source band, Entry apart) {
    return Beams.fed(
        band, band.middle(), new Entry("--inputs", inputs), new Entry("--outputs", outputs), apart);
  }
}
