package org.finlay.tests;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Network;
import org.finlay.touchstone.TouchstoneReader;

/**
 * A solve in a process of its own.
 *
 * @param seconds from the launcher's start to its end
 */
record TimedSolve(JsonObject report, double seconds) {
  private static final Duration LONGEST = Duration.ofMinutes(30);

  /** The launcher of this checkout. */
  static final List<Object> PRESENT = List.of(Designs.ROOT.resolve("finlay"));

  /** Writes its results to a folder. The launcher may have another command in front of it. */
  static TimedSolve of(List<Object> launcher, Path design, Path folder, String... options)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(launcher);
    command.addAll(List.of("simulate", design, "--json", "--out", folder));
    command.addAll(List.of(options));
    long start = System.nanoTime();
    JsonObject report = Programs.run(LONGEST, Designs.ROOT, command.toArray()).json();
    return new TimedSolve(report, (System.nanoTime() - start) / 1e9);
  }

  /**
   * The answer that all solvers are judged against: that at the finest preset. It is kept until the
   * design's file changes.
   */
  static Network converged(Path design) throws IOException, InterruptedException {
    Path folder = Designs.ROOT.resolve(".build/converged").resolve(DesignFile.nameOf(design));
    Path solved = folder.resolve("solved.finlay");
    if (!Files.exists(solved) || Files.mismatch(design, solved) >= 0) {
      of(PRESENT, design, folder, "--accuracy", "fine");
      Files.copy(design, solved, StandardCopyOption.REPLACE_EXISTING);
    }
    int ports = DesignFile.load(design).getPorts().size();
    return TouchstoneReader.read(folder.resolve(DesignFile.nameOf(design) + ".s" + ports + "p"));
  }

  /** What it has written. */
  Network network() throws IOException {
    return TouchstoneReader.read(Path.of(report.get("touchstone").getAsString()));
  }

  double gigabytes() {
    return report.get("peakMemoryBytes").getAsDouble() / 1e9;
  }

  double statedError() {
    return report.getAsJsonObject("record").get("estimatedError").getAsDouble();
  }

  /** Of a dry run: how long the whole process would take. */
  double forecastSeconds() {
    return seconds + report.get("forecastSeconds").getAsDouble();
  }
}
