package org.finlay.cli;

import org.finlay.solver.SolverVersion;
import picocli.CommandLine.IVersionProvider;

/** Gives the versions of Finlay and Java. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"finlay " + number(), "Java " + Runtime.version()};
  }

  static String number() {
    return SolverVersion.NUMBER;
  }
}
