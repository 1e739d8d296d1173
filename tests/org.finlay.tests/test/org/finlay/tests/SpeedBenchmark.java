package org.finlay.tests;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.finlay.network.Network;
import org.finlay.study.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times this checkout beside the first release, which tests/benchmarks/run has built, and judges
 * both against one converged answer.
 */
class SpeedBenchmark {
  private static final List<Object> RELEASE =
      List.of(Designs.ROOT.resolve(".build/release/finlay"));
  private static final boolean IS_QUICK = System.getenv("FINLAY_QUICK") != null;

  private static final List<String> QUICK = List.of("wg-microstrip", "finline-hybrid", "wilkinson");
  private static final List<String> SUITE =
      List.of(
          "wg-microstrip",
          "finline-hybrid",
          "microstrip-lowpass",
          "edge-coupled",
          "patch-column",
          "slot-antenna",
          "wilkinson",
          "via-transition",
          "finger-filter");

  /** The release is slowest on these, and they have a higher goal. */
  private static final Set<String> DEAREST =
      Set.of("microstrip-lowpass", "finger-filter", "via-transition");

  /** At normal the release needs over ten minutes for this one, so its draft stands in. */
  private static final String TOO_SLOW = "via-transition";

  private final Figures figures = new Figures("speed");
  @TempDir Path folder;

  @Test
  void suite() throws Exception {
    List<String> names = IS_QUICK ? QUICK : SUITE;
    double speed = 1;
    double memory = 1;
    for (String name : names) {
      Path design =
          Files.exists(Designs.file(name)) ? Designs.file(name) : Designs.stored("speed/" + name);
      Network converged = TimedSolve.converged(design);
      TimedSolve before =
          name.equals(TOO_SLOW)
              ? solve(name + ", release at draft", RELEASE, design, "--accuracy", "draft")
              : solve(name + ", release", RELEASE, design);
      double allowed = Fit.distance(before.network(), converged);
      TimedSolve now = solve(name + ", now", TimedSolve.PRESENT, design);
      figures.add(name + ", release, error in S (thousandths)", 1e3 * allowed);
      figures.atMost(
          name + ", now, error in S (thousandths)",
          1e3 * Fit.distance(now.network(), converged),
          (float) (1e3 * allowed));
      figures.atLeast(
          name + ", speed against the release",
          before.seconds() / now.seconds(),
          DEAREST.contains(name) ? 8 : 2.5);
      forecast(name, design, now);
      speed *= before.seconds() / now.seconds();
      memory *= now.gigabytes() / before.gigabytes();
    }
    figures.atLeast(
        "Speed against the release, geometric mean", Math.pow(speed, 1.0 / names.size()), 5);
    figures.atMost(
        "Memory against the release, geometric mean", Math.pow(memory, 1.0 / names.size()), 1 / 3f);
  }

  @Test
  void butlerMatrix() throws Exception {
    assumeFalse(IS_QUICK);
    Path design = Designs.file("butler-4x4");
    TimedSolve before = solve("butler-4x4, release", RELEASE, design);
    TimedSolve now = solve("butler-4x4, now", TimedSolve.PRESENT, design);
    figures.atLeast("butler-4x4, speed against the release", before.seconds() / now.seconds(), 3);
    figures.atMost("butler-4x4, memory (GB)", now.gigabytes(), 3);
    forecast("butler-4x4", design, now);
    figures.atLeast(
        "butler-4x4 (million unknowns)", now.report().get("unknowns").getAsDouble() / 1e6, 1);
    JsonObject record = now.report().getAsJsonObject("record");
    double inFactors =
        record.get("factorSeconds").getAsDouble() + record.get("solveSeconds").getAsDouble();
    figures.atMost(
        "butler-4x4, time outside the factorisation and the block solves (%)",
        100 * (1 - inFactors / now.report().get("seconds").getAsDouble()), 25);
    double foreseen = TimedSolve.of(TimedSolve.PRESENT, design, folder, "--dry-run").gigabytes();
    figures.atMost(
        "butler-4x4, error of the memory forecast (%)",
        100 * Math.abs(foreseen / now.gigabytes() - 1), 20);
  }

  /** At the coarsest preset that states an error within the goal, or else at the default. */
  @Test
  void importedCoupon() throws Exception {
    assumeFalse(IS_QUICK);
    assumeTrue(System.getenv("FINLAY_CORPUS") != null, "FINLAY_CORPUS is not set");
    Path design = Path.of(System.getenv("FINLAY_CORPUS"), "boards/imported-meander.finlay");
    TimedSolve now =
        solve("imported-meander at draft", TimedSolve.PRESENT, design, "--accuracy", "draft");
    if (now.statedError() > 0.03) {
      now = solve("imported-meander at normal", TimedSolve.PRESENT, design);
    }
    figures.atMost("imported-meander, stated error (thousandths)", 1e3 * now.statedError(), 30);
    figures.atMost("imported-meander, memory (GB)", now.gigabytes(), 4);
    figures.atMost(
        "imported-meander, time against the release's wg-microstrip",
        now.seconds() / TimedSolve.of(RELEASE, Designs.file("wg-microstrip"), folder).seconds(),
        3);
  }

  @Test
  void decadeAndCores() throws Exception {
    assumeFalse(IS_QUICK);
    Path design = Designs.file("microstrip-lowpass");
    double decade = TimedSolve.of(TimedSolve.PRESENT, design, folder).seconds();
    figures.atMost(
        "microstrip-lowpass, a decade against one frequency",
        decade / TimedSolve.of(TimedSolve.PRESENT, design, folder, "--freq", "6.6GHz").seconds(),
        2.5);
    List<Object> held = List.of("taskset", "-c", 0, TimedSolve.PRESENT.get(0));
    figures.atLeast(
        "microstrip-lowpass, two cores against one",
        TimedSolve.of(held, design, folder).seconds() / decade,
        1.7);
  }

  private TimedSolve solve(String what, List<Object> launcher, Path design, String... options)
      throws Exception {
    TimedSolve solve = TimedSolve.of(launcher, design, folder, options);
    figures.add(
        String.format(
            Locale.ROOT,
            "%s: %d unknowns, %.2f GB (s)",
            what,
            solve.report().get("unknowns").getAsInt(),
            solve.gigabytes()),
        solve.seconds());
    return solve;
  }

  private void forecast(String name, Path design, TimedSolve solve) throws Exception {
    double ratio =
        TimedSolve.of(TimedSolve.PRESENT, design, folder, "--dry-run").forecastSeconds()
            / solve.seconds();
    figures.atMost(
        name + ", forecast too " + (ratio < 1 ? "low" : "high") + " by a factor of",
        Math.max(ratio, 1 / ratio),
        1.5);
  }
}
