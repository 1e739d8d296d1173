package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.finlay.layout.Flattening;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.synthesis.Brief;
import org.finlay.synthesis.ButlerSynthesis;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Synthesises a Butler matrix on a design's stack. */
@Command(
    name = "butler",
    sortOptions = false,
    description = "Make a tuned Butler matrix on the stack, and within the rules, of a design.",
    footer = "%nExample: finlay butler finline.finlay --freq 79GHz --size 4 --out matrix.finlay")
final class ButlerCommand extends DesignCommand {
  @Option(
      names = "--freq",
      paramLabel = "F",
      required = true,
      description = "The frequency of its beams, as in 79GHz.")
  String frequency;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "Its inputs: 2, 4 (the default), 8 or 16.")
  int size = 4;

  @Option(
      names = "--band",
      paramLabel = "LOW:HIGH",
      description = "The band to tune over, as in 74GHz:82.5GHz. Default: 5 %% to each side.")
  String band = "";

  @Option(
      names = "--line",
      paramLabel = "KIND",
      description = "finline or microstrip. Default: what suits the stack.")
  Brief.Line line;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The copper of its lines. Default: the first that suits them.")
  String layer;

  @Option(
      names = "--ends",
      paramLabel = "KIND",
      description = "ports (the default); waveguides, for finline; or patches, for microstrip.")
  Brief.Ends ends = Brief.Ends.PORTS;

  @Option(
      names = "--spacing",
      paramLabel = "D",
      description =
          "Between the waveguides or patches, in wavelengths. Default: 0.5, or as close as they fit.")
  Double spacing;

  @Option(
      names = "--accuracy",
      paramLabel = "A",
      description = "Of the tuning solves: draft (the default), normal or fine.")
  Accuracy accuracy;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The design to write.")
  Path output;

  @Mixin BlockCache cache;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    requireNewDesign(output);
    double hertz = Brief.hertz(design, new Place(0, "--freq"), frequency);
    Brief brief =
        new Brief(
            size,
            hertz,
            Brief.Band.of(design, new Place(0, "--band"), band, hertz),
            line == null ? Brief.Line.suiting(design) : line,
            Optional.ofNullable(layer),
            ends,
            Optional.ofNullable(spacing));
    ButlerSynthesis.Outcome outcome =
        ButlerSynthesis.of(design, brief, cache.open(), Options.defaults().at(accuracy), progress);
    DesignFile.save(outcome.design(), output);
    Envelope board = Flattening.of(outcome.design()).outline().getEnvelopeInternal();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("design", output.toAbsolutePath().toString());
    json.put("widthMm", board.getWidth());
    json.put("heightMm", board.getHeight());
    json.put("solves", outcome.solves());
    return new Report(
        List.of(
            outcome.design().getDescription(),
            String.format(
                Locale.ROOT,
                "%.2f by %.2f mm, within the design rules, from %d new solves",
                board.getWidth(),
                board.getHeight(),
                outcome.solves()),
            "Wrote " + output),
        json,
        List.of());
  }
}
