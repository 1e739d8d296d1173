package org.finlay.solver;

import java.util.OptionalDouble;
import org.finlay.fem.sweep.SweepProgress;

/** Turns the solver's steps into one rising figure and a time left. */
final class Phases {
  private static final double PREPARATION = 0.2;
  private static final double LEAST_FOR_ESTIMATE = 0.08;
  private static final double STEP = 0.005;

  private final Progress progress;
  private long solveStart;
  private double solved = -1;
  private String prefix = "";

  Phases(Progress progress) {
    this.progress = progress;
  }

  /** Starts the figure again, for a pass of a refinement. */
  synchronized void pass(int number) {
    prefix = "Pass " + number + ": ";
    solved = -1;
  }

  /** A step before the solve, when nothing is known yet of the time that it will take. */
  void preparing(String phase, double share) {
    progress.report(prefix + phase, PREPARATION * share, OptionalDouble.empty());
  }

  /**
   * Follows one of several equal solves.
   *
   * @param factorising the factorisation's expected share of each
   */
  SweepProgress solve(int index, int count, double factorising) {
    if (index == 0) {
      solveStart = System.nanoTime();
    }
    String which = count == 1 ? "" : " (" + (index + 1) + " of " + count + ")";
    return new SweepProgress() {
      @Override
      public void factorised(double share) {
        report("Factorising" + which, (index + factorising * share) / count);
      }

      @Override
      public void converged(double share) {
        report(
            "Sweeping" + which, (index + factorising + 0.95 * (1 - factorising) * share) / count);
      }
    };
  }

  private synchronized void report(String phase, double share) {
    if (share >= solved + STEP) {
      solved = share;
      double elapsed = (System.nanoTime() - solveStart) / 1e9;
      progress.report(
          prefix + phase,
          PREPARATION + (1 - PREPARATION) * share,
          share < LEAST_FOR_ESTIMATE
              ? OptionalDouble.empty()
              : OptionalDouble.of(elapsed * (1 - share) / share));
    }
  }
}
