package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.finlay.model.design.Design;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.MixedMode;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.network.Summary;
import org.finlay.results.Convergence;
import org.finlay.solver.Options;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.SolveRecord;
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

  @Mixin BudgetFlags budget;

  @Option(
      names = "--losses",
      description = "Also write where the power goes at every frequency, as NAME-losses.csv.")
  boolean losses;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results.")
  Path folder = Path.of("results");

  @Override
  Report run(Design design, Progress progress) throws IOException {
    Options options =
        solver.options(design, sweep == SweepKind.DIRECT, renormalise, budget.memoryBytes(this));
    if (blocks.isWanted(this)) {
      return blocks.run(this, design, options, progress);
    }
    long start = System.nanoTime();
    try (Simulation simulation = new Simulation(design, options, progress)) {
      List<MixedMode.Pair> mixed = Ports.pairs(spec, pairs, simulation.portCount());
      Report report = budget.dryRun ? BudgetFlags.forecast(simulation) : solve(simulation, mixed);
      budget.addCost(report, name(), simulation, start);
      report.warnings().addAll(0, simulation.warnings());
      return report;
    }
  }

  private Report solve(Simulation simulation, List<MixedMode.Pair> mixed) throws IOException {
    OutputFiles.requireWritable(folder);
    Network network = simulation.solve();
    SolveRecord record = simulation.record();
    SolvedNetwork solved = record.result(network).mixed(mixed);
    List<String> lines =
        new ArrayList<>(record.convergence().map(Convergence::table).orElse(List.of()));
    record.convergence().map(Convergence::verdict).ifPresent(lines::add);
    lines.addAll(Summary.of(solved));
    List<PowerBudget> budgets = simulation.budgets(false);
    lines.add(
        String.format(Locale.ROOT, "%-20s %s", "Lost from port 1", budgets.get(0).describe()));

    Map<String, Object> json = new LinkedHashMap<>();
    json.put("losses", budgets.stream().map(SolveOutputs::row).toList());
    json.put("record", SolveOutputs.json(record));
    SolveOutputs outputs = new SolveOutputs(folder, name(), solved).plotted();
    if (losses) {
      outputs.add(simulation.budgets(true));
    }
    record.convergence().ifPresent(outputs::add);
    return outputs.write(
        new Report(
            lines,
            json,
            new ArrayList<>(),
            record.convergence().map(Convergence::isMet).orElse(true) ? 0 : Finlay.NOT_MET));
  }
}
