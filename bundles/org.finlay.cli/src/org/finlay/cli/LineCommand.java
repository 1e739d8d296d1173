package org.finlay.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.finlay.model.design.Design;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a port's mode. */
@Command(
    name = "line",
    sortOptions = false,
    description = "Give the wavelength, impedances and loss of the line at a port.",
    footer = "%nExample: finlay line microstrip-line.finlay --set w=0.38 --freq 77GHz")
final class LineCommand extends DesignCommand {
  @Mixin SolverFlags solver;

  @Option(names = "--port", paramLabel = "N", description = "Default: 1.")
  int port = 1;

  @Override
  Report run(Design design, Progress progress) {
    try (Simulation simulation =
        new Simulation(design, solver.options(design, false, null, Long.MAX_VALUE), progress)) {
      List<LinePoint> points = simulation.line(port);
      List<String> lines =
          new ArrayList<>(
              List.of("      GHz   eps_eff  lambda/mm      dB/cm   Zpv/ohm   Zpi/ohm   Zvi/ohm"));
      for (LinePoint point : points) {
        lines.add(
            String.format(
                Locale.ROOT,
                "%9.4f %9.4f %10.6g %10.4g %9.2f %9.2f %9.2f",
                point.frequencyHz() / 1e9,
                point.epsEff(),
                point.wavelengthMm(),
                point.lossDbPerCm(),
                point.zpvOhm(),
                point.zpiOhm(),
                point.zviOhm()));
      }
      return new Report(
          lines,
          Map.of("points", points.stream().map(LineCommand::json).toList()),
          simulation.warnings());
    }
  }

  private static Map<String, Double> json(LinePoint point) {
    Map<String, Double> keys = new LinkedHashMap<>();
    keys.put("frequencyHz", point.frequencyHz());
    keys.put("epsEff", point.epsEff());
    keys.put("wavelengthMm", point.wavelengthMm());
    keys.put("lossDbPerCm", point.lossDbPerCm());
    keys.put("zpvOhm", point.zpvOhm());
    keys.put("zpiOhm", point.zpiOhm());
    keys.put("zviOhm", point.zviOhm());

    return keys;
  }
}
