package org.finlay.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.finlay.circuit.BlockModel;
import org.finlay.cli.ReportingCommand.Report;
import org.finlay.model.design.Design;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.MixedMode;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.network.Summary;
import org.finlay.solver.Memory;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.SolverVersion;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the simulate command does with --blocks. */
final class BlockSolve {
  @Option(
      names = "--blocks",
      description =
          "Solve each distinct component alone, and join them at their pins. Writes NAME-blocks.sNp.")
  boolean wanted;

  @Mixin BlockCache cache;
  @Mixin SlurmFlag slurm;

  boolean isWanted(SimulateCommand command) {
    if (slurm.wanted && !wanted) {
      throw command.misuse("--slurm goes with --blocks. Send a whole solve with sbatch itself.");
    }
    return wanted;
  }

  Report run(SimulateCommand command, Design design, Options options, Progress progress)
      throws IOException {
    for (String flag : List.of("--dry-run", "--losses")) {
      if (command.spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw command.misuse(flag + " is for a whole solve, and not for --blocks.");
      }
    }
    long start = System.nanoTime();
    BlockModel assembly = new BlockModel(design);
    List<MixedMode.Pair> pairs = Ports.pairs(command.spec, command.pairs, design.getPorts().size());
    OutputFiles.requireWritable(command.folder);
    OutputFiles.requireWritable(cache.folder);
    BlockModel.Solution solution =
        assembly.solve(options, slurm.solving(cache.folder, command.cores()), progress);
    Network network = MixedMode.of(solution.network(), pairs);
    double seconds = Math.rint((System.nanoTime() - start) / 1e6) / 1e3;
    List<String> lines = new ArrayList<>(Summary.of(network));
    lines.add(
        0,
        String.format(Locale.ROOT, "%s: %s, %.1f s", command.name(), solution.describe(), seconds));
    lines.add(
        "Only a whole solve estimates its error: blocks leave out the coupling between them.");
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("ports", network.portCount());
    json.put("unknowns", null);
    json.put("blocks", solution.blocks());
    json.put("solves", solution.solved());
    json.put("seconds", seconds);
    json.put("peakMemoryBytes", Memory.peakBytes().stream().boxed().findFirst().orElse(null));
    return new SolveOutputs(
            command.folder,
            command.name() + "-blocks",
            SolvedNetwork.of(network)
                .withNotes(
                    List.of(
                        "Solver: Finlay " + SolverVersion.NUMBER,
                        "Joined from " + solution.blocks() + " blocks")))
        .plotted()
        .write(new Report(lines, json, new ArrayList<>(solution.warnings())));
  }
}
