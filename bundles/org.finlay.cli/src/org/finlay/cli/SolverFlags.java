package org.finlay.cli;

import org.finlay.model.design.Accuracy;
import org.finlay.solver.Options;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that runs the solver. */
final class SolverFlags {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--freq",
      paramLabel = "F",
      description = "79GHz, or START:STOP:POINTS as in 65GHz:90GHz:251.")
  String frequencies;

  @Option(names = "--accuracy", paramLabel = "A", description = "draft, normal or fine.")
  Accuracy accuracy;

  @Option(
      names = "--converge",
      paramLabel = "CHANGE",
      description = "Refine the mesh until S changes by less than this, as in 0.02.")
  String converge;

  @Option(
      names = "--setup",
      paramLabel = "NAME",
      description = "The set-up to use. Default: the first.")
  String setup;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = ThreadCount.class,
      description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  Options options(boolean direct, String renormalise, long memoryBytes) {
    return new Options(
        setup, frequencies, accuracy, converge, direct, renormalise, threads, memoryBytes);
  }

  /** Reads a number of threads. */
  static final class ThreadCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int count = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
      if (count < 1 || count > MOST_THREADS) {
        throw new TypeConversionException(
            "'" + text + "' is not a number from 1 to " + MOST_THREADS);
      }
      return count;
    }
  }
}
