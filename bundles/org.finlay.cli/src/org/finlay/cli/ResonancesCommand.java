package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.OutputFiles;
import org.finlay.results.Resonance;
import org.finlay.solver.Progress;
import org.finlay.solver.Resonances;
import org.finlay.solver.field.Cut;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the modes of a board. */
@Command(
    name = "resonances",
    sortOptions = false,
    description =
        "Find the resonances near a frequency, with their Q by cause. The design needs no port.",
    footer =
        "%nExample: finlay resonances patch-antenna.finlay --near 24GHz --count 1 --out mode.png")
final class ResonancesCommand extends DesignCommand {
  @Option(
      names = "--near",
      paramLabel = "F",
      required = true,
      description = "Where to search, as in 24GHz.")
  String near;

  @Option(names = "--count", paramLabel = "N", description = "How many to find. Default: 3.")
  int count = 3;

  @Mixin SolverFlags solver;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Draw a mode's field, as .png or .svg.")
  Path output;

  @Option(
      names = "--mode",
      paramLabel = "N",
      description = "The one to draw. Default: 1, the nearest.")
  int drawn = 1;

  @Mixin FieldFlags view;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    if (solver.frequencies != null || solver.converge != null) {
      throw misuse("--freq and --converge are not for this command. Give --near and --accuracy.");
    }
    if (output != null) {
      ending(output, ".png", ".svg");
    }
    if (drawn < 1 || drawn > Math.max(1, count)) {
      throw misuse("--mode must be from 1 to --count.");
    }
    Cut cut = view.cut(this, design, Flattening.of(design));
    double hertz = new Scope(design).field(new Place(0, "--near"), "frequency", near).hertz();
    Resonances found =
        new Resonances(design, hertz, count, solver.withoutFrequencies(design), progress);
    List<Resonance> modes = found.modes();
    List<Problem> warnings = new ArrayList<>(found.warnings());
    Map<Path, byte[]> files = new LinkedHashMap<>();
    if (output != null && drawn <= modes.size()) {
      draw(view.picture(found.slice(drawn - 1, view.shown, cut)), output, files, warnings);
    }
    OutputFiles.write(files);
    Report wrote = Report.wrote(List.copyOf(files.keySet()), warnings);
    Map<String, Object> json = new LinkedHashMap<>(wrote.json());
    json.put("modes", modes.stream().map(ResonancesCommand::figures).toList());
    json.put("coupling", modes.size() > 1 ? modes.get(0).coupling(modes.get(1)) : null);
    return new Report(
        Stream.concat(Resonance.describe(modes).stream(), wrote.lines().stream()).toList(),
        json,
        warnings);
  }

  private static Map<String, Double> figures(Resonance mode) {
    Map<String, Double> keys = new LinkedHashMap<>();
    keys.put("frequencyHz", mode.hertz());
    keys.put("q", mode.q());
    mode.byCause().forEach((cause, q) -> keys.put(cause + "Q", q));
    keys.put("externalQ", mode.externalQ());
    keys.put("loadedQ", mode.loadedQ());
    keys.put("inAir", mode.inAir());
    return keys;
  }
}
