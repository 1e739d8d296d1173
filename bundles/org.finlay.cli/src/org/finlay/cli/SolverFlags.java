package org.finlay.cli;

import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.solver.Memory;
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
      description = "79GHz, or START:STOP:POINTS as in 0Hz:40GHz:401 or 1MHz:10GHz:41:log.")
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

  /** The options of a fast sweep on the whole of this machine's memory. */
  Options options(Design design) {
    return options(design, false, null, Memory.installedBytes());
  }

  /** The same for a command that finds its own frequencies. */
  Options withoutFrequencies(Design design) {
    return options(design, null, false, null, Memory.installedBytes());
  }

  /** Reads the flags, in which the design's variables may stand. */
  Options options(Design design, boolean direct, String renormalise, long memoryBytes) {
    return options(design, frequencies(design, frequencies), direct, renormalise, memoryBytes);
  }

  private Options options(
      Design design, Frequencies sweep, boolean direct, String renormalise, long memoryBytes) {
    Scope scope = new Scope(design);
    return new Options(
        setup,
        sweep,
        accuracy,
        converge == null ? null : Options.readConverge(scope, new Place(0, "--converge"), converge),
        direct,
        renormalise == null
            ? null
            : scope
                .field(new Place(0, "--renormalize"), "impedance", renormalise)
                .positive()
                .ohms(),
        threads,
        memoryBytes);
  }

  /** Reads --freq. It is null if it was not given, which needs a set-up in the design. */
  static Frequencies frequencies(Design design, String text) {
    if (text == null && design.getSetups().isEmpty()) {
      throw new DesignException(
          Place.DESIGN, "there are no frequencies to solve. Add a <setup>, or give --freq.");
    }
    return text == null ? null : Frequencies.parse(new Scope(design), new Place(0, "--freq"), text);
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
