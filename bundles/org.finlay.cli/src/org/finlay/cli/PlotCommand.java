package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.InputFile;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Curve;
import org.finlay.plot.FrequencyAxis;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.touchstone.NetworkFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plots Touchstone files. */
@Command(
    name = "plot",
    sortOptions = false,
    description = "Plot one Touchstone or CSV file, or several laid over each other.",
    footer =
        "%nExample: finlay plot solved.s2p measured.s2p --traces S11 --scale smith --out match.svg")
final class PlotCommand extends ReportingCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Touchstone 1 or 2, or CSV.")
  List<Path> files;

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "db (the default), phase, delay, smith, or of reflections vswr or impedance.")
  Scale scale = Scale.DB;

  @Option(
      names = "--traces",
      paramLabel = "NAME",
      split = ",(?=[Ss])",
      splitSynopsisLabel = ",",
      description = "As in S11,S21. Default: the waves from port 1.")
  List<String> traces = new ArrayList<>();

  @Option(
      names = "--axis",
      paramLabel = "KIND",
      description = "Of frequency: linear, log, or auto (the default), which follows the sweep.")
  FrequencyAxis axis = FrequencyAxis.AUTO;

  @Option(
      names = "--error-band",
      description = "Shade the estimated error of the files that Finlay solved.")
  boolean errorBand;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "A .png, .svg or .csv file.")
  Path output;

  @Override
  Report run() throws IOException {
    ending(output, ".png", ".svg", ".csv");
    List<Curve> curves = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Path file : files) {
      NetworkFile found = NetworkFile.read(InputFile.read(file));
      warnings.addAll(found.warnings());
      boolean unique =
          files.stream()
                  .filter(other -> Objects.equals(other.getFileName(), file.getFileName()))
                  .count()
              == 1;
      String source = files.size() == 1 ? "" : (unique ? file.getFileName() : file).toString();
      List<Curve> wanted =
          traces.isEmpty()
              ? found.usual(source)
              : found.curves(source).stream()
                  .filter(curve -> traces.stream().anyMatch(curve.name()::equalsIgnoreCase))
                  .toList();
      curves.addAll(errorBand ? found.solved().banded(wanted) : wanted);
    }
    if (!curves.isEmpty() && curves.stream().noneMatch(scale::shows)) {
      throw misuse(
          "that --scale shows reflections, such as S11, and there is none among the traces.");
    }
    if (errorBand && (scale == Scale.VSWR || scale == Scale.IMPEDANCE)) {
      warnings.add("that scale has no error band.");
    } else if (errorBand && scale == Scale.DELAY) {
      warnings.add("a group delay has no error band.");
    } else if (errorBand && curves.stream().allMatch(curve -> curve.errors().isEmpty())) {
      warnings.add("there is no error band: only files that Finlay solved hold an estimate.");
    }
    for (String trace : traces) {
      if (curves.stream().map(Curve::name).noneMatch(trace::equalsIgnoreCase)) {
        throw misuse("--traces '" + trace + "' is in none of the files.");
      }
    }
    OutputFiles.write(
        Map.of(
            output,
            new ScatteringPlot(
                    files.size() == 1 ? DesignFile.nameOf(files.get(0)) : "",
                    scale,
                    axis,
                    curves,
                    List.of())
                .bytes(output)));
    return Report.wrote(List.of(output), ReadFlags.problems(warnings));
  }

  @Override
  Path subject() {
    return null;
  }
}
