package org.finlay.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.cli.ReportingCommand.Report;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.solver.FeatureCost;
import org.finlay.solver.Memory;
import org.finlay.solver.Simulation;
import picocli.CommandLine.Option;

/** The options that limit a solve's memory, or forecast its cost in place of solving. */
final class BudgetFlags {
  private static final Pattern SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?([KMGT])(?:I?B)?");

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description =
          "The most to use, as in 8G; factors beyond it go to disk. Default: 90 %% of what is free.")
  String memory;

  @Option(
      names = "--dry-run",
      description =
          "Check and mesh the design and forecast the memory and the time, but do not solve.")
  boolean dryRun;

  long memoryBytes(ReportingCommand command) {
    if (memory == null) {
      return Memory.installedBytes();
    }
    Matcher size = SIZE.matcher(memory.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw command.misuse("--memory '" + memory + "' must be a size like 8G or 500M.");
    }
    return (long)
        (Double.parseDouble(size.group(1)) * Math.pow(1024, 1 + "KMGT".indexOf(size.group(2))));
  }

  static Report forecast(Simulation simulation) {
    simulation.check();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("touchstone", null);
    double seconds = simulation.forecastSeconds();
    long disk = simulation.forecastDiskBytes();
    json.put("forecastSeconds", seconds);
    json.put("diskBytes", disk);
    List<String> lines =
        new ArrayList<>(
            List.of(
                String.format(
                        Locale.ROOT, "Solving would take about %.0f s more", Math.max(1, seconds))
                    + (disk > 0 ? ", with " + Memory.describe(disk) + " on disk" : "")
                    + (simulation.refines()
                        ? ". That is the first pass of the refinement."
                        : ".")));
    List<FeatureCost> costs = simulation.costs();
    json.put("costs", costs);
    lines.add("The unknowns go to these features, which finlay fields --show unknowns draws:");
    costs.forEach(cost -> lines.add(cost.describe()));
    List<Problem> warnings = new ArrayList<>();
    simulation.shortage().ifPresent(reason -> warnings.add(new Problem(Place.DESIGN, reason)));
    json.put("fits", warnings.isEmpty());
    return new Report(lines, json, warnings);
  }

  /**
   * Heads a report with what a simulation took, or would take.
   *
   * @param start its {@link System#nanoTime}
   */
  void addCost(Report report, String name, Simulation simulation, long start) {
    double seconds = Math.rint((System.nanoTime() - start) / 1e6) / 1e3;
    long bytes =
        dryRun
            ? simulation.forecastBytes()
            : Memory.peakBytes().orElseGet(simulation::forecastBytes);
    report.json().put("ports", simulation.portCount());
    report.json().put("unknowns", simulation.unknownCount());
    report.json().put("seconds", seconds);
    report.json().put("peakMemoryBytes", bytes);
    String cost = dryRun ? "would need about " : String.format(Locale.ROOT, "%.1f s, ", seconds);
    report
        .lines()
        .add(
            0,
            name
                + ": "
                + simulation.unknownCount()
                + " unknowns, "
                + cost
                + Memory.describe(bytes));
  }
}
