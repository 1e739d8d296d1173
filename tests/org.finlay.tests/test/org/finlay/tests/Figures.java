package org.finlay.tests;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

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
    return Programs.run(
            folder,
            Stream.concat(
                    Stream.of(
                        Designs.ROOT.resolve("finlay"),
                        "simulate",
                        Designs.file(example),
                        "--json"),
                    Stream.of(options))
                .toArray())
        .json();
  }

  private void add(String measure, double value, Object most, Object least) throws IOException {
    Files.write(
        Path.of("target", name + ".tsv"),
        List.of(measure + "\t" + value + "\t" + most + "\t" + least),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
