package org.finlay.tests;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** What a benchmark has measured, in the file that tests/benchmarks/run prints. */
record Figures(String name) {
  void add(String measure, double value) throws IOException {
    add(measure, value, "", "");
  }

  void atMost(String measure, double value, Number limit) throws IOException {
    add(measure, value, limit, "");
  }

  void atLeast(String measure, double value, Number limit) throws IOException {
    add(measure, value, "", limit);
  }

  /** A solve through the launcher, in a process of its own. */
  static JsonObject simulate(Path folder, String example, String... options) throws Exception {
    return TimedSolve.of(TimedSolve.PRESENT, Designs.file(example), folder, options).report();
  }

  private void add(String measure, double value, Object most, Object least) throws IOException {
    Files.write(
        Path.of("target", name + ".tsv"),
        List.of(measure + "\t" + value + "\t" + most + "\t" + least),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
