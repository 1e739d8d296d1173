package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.synthesis.FilterBrief;
import org.finlay.synthesis.FilterSynthesis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Synthesises a band-pass filter on a design's stack. */
@Command(
    name = "filter",
    sortOptions = false,
    description =
        "Make a tuned band-pass filter on the stack, and within the rules, of a design. It exits with 1 if the return loss is not met.",
    footer =
        "%nExample: finlay filter stack.finlay --type hairpin --band 9.5GHz:10.5GHz --order 3 --out filter.finlay")
final class FilterCommand extends DesignCommand {
  @Option(
      names = "--type",
      paramLabel = "TYPE",
      required = true,
      description = "edge-coupled, hairpin, siw or finline.")
  String type;

  @Option(
      names = "--band",
      paramLabel = "LOW:HIGH",
      required = true,
      description = "The pass band, as in 9.5GHz:10.5GHz.")
  String band;

  @Option(
      names = "--order",
      paramLabel = "N",
      required = true,
      description = "Its resonators: 2 to 9.")
  int order;

  @Option(
      names = "--return-loss",
      paramLabel = "DB",
      description = "The least in the band. Default: 15dB.")
  String returnLoss = "15dB";

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The copper of its lines. Default: the first that suits them.")
  String layer;

  @Option(
      names = "--accuracy",
      paramLabel = "A",
      description = "Of the last solves: draft, normal or fine (the default).")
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
    FilterBrief.Type kind =
        Stream.of(FilterBrief.Type.values())
            .filter(own -> own.key().equalsIgnoreCase(type))
            .findFirst()
            .orElseThrow(
                () ->
                    misuse("--type '" + type + "' must be edge-coupled, hairpin, siw or finline."));
    FilterSynthesis.Outcome outcome =
        FilterSynthesis.of(
            design,
            FilterBrief.of(design, kind, band, order, returnLoss, Optional.ofNullable(layer)),
            cache.open(),
            Options.defaults().at(accuracy),
            progress);
    DesignFile.save(outcome.design(), output);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("design", output.toAbsolutePath().toString());
    json.put("met", outcome.met());
    json.put("solves", outcome.solves());
    json.put("returnLossDb", outcome.returnLoss());
    json.put("lossDb", outcome.loss());
    return new Report(
        List.of(outcome.design().getDescription(), outcome.describe(), "Wrote " + output),
        json,
        outcome.warnings().stream().map(warning -> new Problem(Place.DESIGN, warning)).toList(),
        outcome.met() ? 0 : Finlay.NOT_MET);
  }
}
