package org.finlay.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Curve;
import org.finlay.network.MixedMode;
import org.finlay.network.Network;
import org.finlay.network.Summary;
import org.finlay.network.Touchstone;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.solver.Memory;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a design, and writes its Touchstone file and plot. */
@Command(
    name = "simulate",
    sortOptions = false,
    description = "Solve a design, and write its S-parameters and a plot of them.",
    footer = "%nExample: finlay simulate finline.finlay --set g=0.12 --freq 70GHz:90GHz:101")
final class SimulateCommand extends DesignCommand {
  private static final Pattern SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?([KMGT])(?:I?B)?");

  /** The ways to solve a band. */
  enum SweepKind {
    FAST,
    DIRECT
  }

  @Mixin SolverFlags solver;

  @Mixin BlockSolve blocks;

  @Option(
      names = "--sweep",
      paramLabel = "KIND",
      description = "fast (the default), or direct: a factorisation per frequency.")
  SweepKind sweep = SweepKind.FAST;

  @Option(
      names = "--renormalize",
      paramLabel = "OHMS",
      description = "Refer all ports to this resistance.")
  String renormalise;

  @Option(
      names = "--pair",
      paramLabel = "P,N",
      description = "Give two ports as a differential mode at P and a common one at N. Repeatable.")
  List<String> pairs = new ArrayList<>();

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "Refuse a solve that needs more, as in 8G. Default: all that is installed.")
  String memory;

  @Option(
      names = "--dry-run",
      description = "Check and mesh the design and forecast the memory, but do not solve.")
  boolean dryRun;

  @Option(
      names = "--losses",
      description = "Also write where the power goes at every frequency, as NAME-losses.csv.")
  boolean losses;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results.")
  Path folder = Path.of("results");

  @Override
  Report run(Design design, Progress progress) throws IOException {
    if (blocks.wanted) {
      return blocks.run(
          this,
          design,
          solver.options(sweep == SweepKind.DIRECT, renormalise, memoryBytes()),
          progress);
    }
    long start = System.nanoTime();
    try (Simulation simulation =
        new Simulation(
            design,
            solver.options(sweep == SweepKind.DIRECT, renormalise, memoryBytes()),
            progress)) {
      List<String> lines = new ArrayList<>();
      List<Problem> warnings = new ArrayList<>();
      Map<String, Object> json = new LinkedHashMap<>();
      List<MixedMode.Pair> mixed = Ports.pairs(spec, pairs, simulation.portCount());
      long bytes;
      if (dryRun) {
        simulation.check();
        json.put("touchstone", null);
        bytes = simulation.forecastBytes();
      } else {
        OutputFiles.requireWritable(folder);
        Network network = MixedMode.of(simulation.solve(), mixed);
        lines.addAll(Summary.of(network));
        List<PowerBudget> budgets = simulation.budgets(false);
        lines.add(
            String.format(Locale.ROOT, "%-20s %s", "Lost from port 1", budgets.get(0).describe()));
        json.put("losses", budgets.stream().map(SimulateCommand::row).toList());
        write(name(), network, losses ? simulation.budgets(true) : List.of(), warnings)
            .forEach(
                (key, path) -> {
                  json.put(key, path.toAbsolutePath().toString());
                  lines.add("Wrote " + path);
                });
        bytes = Memory.peakBytes().orElseGet(simulation::forecastBytes);
      }
      double seconds = Math.rint((System.nanoTime() - start) / 1e6) / 1e3;
      json.put("ports", simulation.portCount());
      json.put("unknowns", simulation.unknownCount());
      json.put("seconds", seconds);
      json.put("peakMemoryBytes", bytes);
      String cost = dryRun ? "would need about " : String.format(Locale.ROOT, "%.1f s, ", seconds);
      lines.add(
          0,
          name()
              + ": "
              + simulation.unknownCount()
              + " unknowns, "
              + cost
              + Memory.describe(bytes));
      warnings.addAll(0, simulation.warnings());
      return new Report(lines, json, warnings);
    }
  }

  /** Writes the outputs, and gives their paths by their JSON keys. */
  Map<String, Path> write(
      String stem, Network network, List<PowerBudget> budgets, List<Problem> warnings)
      throws IOException {
    Map<String, Path> paths =
        new LinkedHashMap<>(
            Map.of("touchstone", folder.resolve(stem + Touchstone.ending(network))));
    Map<Path, byte[]> files =
        new LinkedHashMap<>(
            Map.of(
                paths.get("touchstone"),
                Touchstone.of(network).getBytes(StandardCharsets.US_ASCII)));
    Path plot = folder.resolve(stem + ".png");
    if (draw(
        new ScatteringPlot(stem, Scale.DB, Curve.usual(network, ""), List.of()),
        plot,
        files,
        warnings)) {
      paths.put("plot", plot);
    }
    if (!budgets.isEmpty()) {
      paths.put("lossTable", folder.resolve(name() + "-losses.csv"));
      StringBuilder table =
          new StringBuilder(String.join(",", row(budgets.get(0)).keySet()) + "\n");
      budgets.forEach(
          budget ->
              table.append(
                  row(budget).values().stream()
                      .map(Number::toString)
                      .collect(Collectors.joining(",", "", "\n"))));
      files.put(paths.get("lossTable"), table.toString().getBytes(StandardCharsets.US_ASCII));
    }
    OutputFiles.write(files);
    return paths;
  }

  private static Map<String, Number> row(PowerBudget budget) {
    Map<String, Number> row = new LinkedHashMap<>();
    row.put("frequencyHz", budget.hertz());
    row.put("port", budget.port());
    row.put("total", budget.missing());
    row.put("conductor", budget.conductor());
    row.put("dielectric", budget.dielectric());
    row.put("leakage", budget.leakage());
    row.put("resistors", budget.lumped());
    return row;
  }

  private long memoryBytes() {
    if (memory == null) {
      return Memory.installedBytes();
    }
    Matcher size = SIZE.matcher(memory.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw misuse("--memory '" + memory + "' must be a size like 8G or 500M.");
    }
    return (long)
        (Double.parseDouble(size.group(1)) * Math.pow(1024, 1 + "KMGT".indexOf(size.group(2))));
  }
}
