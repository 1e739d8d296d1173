package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.cache.SolveCache;
import org.finlay.circuit.BlockModel;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.SolverVersion;
import picocli.CommandLine.Option;

/** The option of the commands that solve components one at a time. */
final class BlockCache {
  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Where solved blocks are kept. Default: blocks, in your Finlay folder.")
  Path folder = BlockModel.usualCache();

  SolveCache open() throws IOException {
    OutputFiles.requireWritable(folder);
    return new SolveCache(folder, SolverVersion.NUMBER);
  }
}
