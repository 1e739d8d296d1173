package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the reading of a large board through the launcher, for tests/benchmarks/run. It is not one
 * of the tests.
 */
class ImportBenchmark {
  @TempDir Path folder;

  @Test
  void measure() throws Exception {
    assumeTrue(System.getenv("FINLAY_CORPUS") != null, "FINLAY_CORPUS is not set");
    Figures figures = new Figures("import");
    Path radar = Path.of(System.getenv("FINLAY_CORPUS"), "kicad/radar_v4.kicad_pcb");
    double start = Math.min(seconds("--version"), seconds("--version"));
    double once = seconds("import", radar, "--out", "radar.finlay");
    figures.atMost("Importing the radar board, against the launcher's start", once / start, 5);
    figures.atMost("Opening it", seconds("inspect", "radar.finlay") / start, 5);
    figures.atMost("Checking it", seconds("check", "radar.finlay") / start, 5);
    figures.atMost(
        "Importing ten of it, against one",
        seconds("import", tenfold(radar), "--out", "ten.finlay") / once,
        12);
  }

  private double seconds(Object... arguments) throws Exception {
    long start = System.nanoTime();
    Programs.Outcome outcome =
        Programs.run(
            folder,
            Stream.concat(Stream.of(Designs.ROOT.resolve("finlay")), Stream.of(arguments))
                .toArray());
    assertTrue(outcome.status() < 2, outcome.err());
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * Ten copies one under another, without their outlines. Only a footprint's own place is on the
   * board.
   */
  private Path tenfold(Path board) throws IOException {
    List<String> items =
        List.of(Files.readString(board).strip().replaceFirst("\\)$", "").split("\\R(?=  \\()"));
    Pattern drawn = Pattern.compile("(?s)  \\((module|segment|via|zone) .*");
    Pattern point = Pattern.compile("\\((at|start|end|xy) (\\S+) ([-\\d.]+)");
    StringBuilder text =
        new StringBuilder(
            items.stream()
                .filter(item -> !drawn.matcher(item).matches() && !item.startsWith("  (gr_"))
                .collect(Collectors.joining("\n")));
    for (int copy = 0; copy < 10; copy++) {
      double shift = 50 * copy;
      Function<MatchResult, String> moved =
          found ->
              "("
                  + found.group(1)
                  + " "
                  + found.group(2)
                  + " "
                  + (Double.parseDouble(found.group(3)) + shift);
      items.stream()
          .filter(drawn.asMatchPredicate())
          .forEach(
              item ->
                  text.append('\n')
                      .append(
                          item.startsWith("  (module")
                              ? point.matcher(item).replaceFirst(moved)
                              : point.matcher(item).replaceAll(moved)));
    }
    return Files.writeString(folder.resolve("ten.kicad_pcb"), text.append(")\n"));
  }
}
