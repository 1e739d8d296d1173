package org.finlay.cli;

import java.util.List;
import org.finlay.analysis.Entry;
import org.finlay.analysis.EntryException;
import org.finlay.network.MixedMode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Reads the ports that an option names. */
final class Ports {
  private Ports() {}

  /** The values of a repeated --pair. */
  static List<MixedMode.Pair> pairs(CommandSpec spec, List<String> texts, int count) {
    try {
      return Entry.pairs(Entry.each("--pair", texts), count);
    } catch (EntryException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage());
    }
  }
}
