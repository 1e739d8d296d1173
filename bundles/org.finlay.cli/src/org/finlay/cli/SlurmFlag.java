package org.finlay.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Solving;
import org.finlay.slurm.ClusterSolving;
import picocli.CommandLine.Option;

/** The option of the commands whose solves can go to a cluster. */
final class SlurmFlag {
  @Option(
      names = "--slurm",
      description =
          "Send the solves to Slurm, and wait for them. The nodes must share the folder that keeps them.")
  boolean wanted;

  /** Solves through a cache, here or on the cluster. */
  Solving solving(Path cache, OptionalInt cores) {
    return wanted ? new ClusterSolving(cache, cores) : new SolveCache(cache, Version.number());
  }
}
