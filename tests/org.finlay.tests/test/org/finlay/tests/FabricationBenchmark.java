package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the check and the export of many vias, for tests/benchmarks/run. It is not one of the
 * tests.
 */
class FabricationBenchmark {
  private static final int RUNS = 12;

  @TempDir Path folder;

  @Test
  void measure() throws Exception {
    Figures figures = new Figures("fabrication");
    for (String command : List.of("check", "export")) {
      Path small = board(100, 100);
      Path large = board(400, 250);
      double many = Double.POSITIVE_INFINITY;
      double few = Double.POSITIVE_INFINITY;
      // In turn, so that the compiler has warmed to both.
      for (int run = 0; run < RUNS; run++) {
        many = Math.min(many, seconds(command, large));
        few = Math.min(few, seconds(command, small));
      }
      figures.atMost("finlay " + command + ", 100 000 vias (s of processor)", many, 10);
      figures.atMost("finlay " + command + ", 100 000 vias against 10 000", many / few, 12);
    }
  }

  /** Three planes, with a slot beside every tenth row of vias. */
  private Path board(int columns, int rows) throws IOException {
    String slots =
        IntStream.range(1, rows / 10)
            .mapToObj(
                i ->
                    "<rectangle layer='Fin' y='"
                        + (10 * i - rows / 2)
                        + "*0.6' width='"
                        + columns
                        + "*0.6' height='0.1'/>")
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve(columns + ".finlay"),
        """
        <design format='1'>
          <stack>
            <copper name='Top' thickness='0.018' plane='true'/><substrate name='Upper' thickness='0.8' material='RO3003'/>
            <copper name='Fin' thickness='0.018' plane='true'/><substrate name='Lower' thickness='0.8' material='RO3003'/>
            <copper name='Bottom' thickness='0.018' plane='true'/>
          </stack>
          <outline width='%1$s*0.6 + 2' height='%2$s*0.6 + 2'/>
          <viaArray columns='%1$s' rows='%2$s' pitch='0.6' diameter='0.3'/>%3$s
          <setup start='79 GHz'/>
        </design>
        """
            .formatted(columns, rows, slots));
  }

  /** The processor time of a whole command, which other work on the machine changes little. */
  private double seconds(String command, Path design) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Programs.Outcome outcome =
        command.equals("check")
            ? Programs.finlay(command, design)
            : Programs.finlay(command, design, "--out", folder.resolve("fab"));
    assertEquals(0, outcome.status(), outcome.err());
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }
}
