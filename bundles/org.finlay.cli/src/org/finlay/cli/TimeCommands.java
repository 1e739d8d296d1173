package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.finlay.analysis.Entry;
import org.finlay.analysis.TimeResponse;
import org.finlay.model.file.DesignFile;
import org.finlay.touchstone.Touchstone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that look at a network in time. */
final class TimeCommands {
  private TimeCommands() {}

  /** Reads a span of time and some of a file's traces. */
  private abstract static class Timed extends NetworkAction {
    @Parameters(
        paramLabel = "FILE",
        description = "Touchstone or CSV, with evenly spaced frequencies.")
    Path file;

    @Option(
        names = "--start",
        paramLabel = "TIME",
        description = "As in -50ps or 1.2ns. Default: just before 0.")
    String start;

    @Option(
        names = "--traces",
        paramLabel = "NAME",
        split = ",(?=[Ss])",
        splitSynopsisLabel = ",",
        description = "As in S11,S21. Default: all.")
    List<String> traces = new ArrayList<>();

    final TimeResponse echoes(String stop) {
      return new TimeResponse(
          read(file),
          Entry.each("--traces", traces),
          new Entry("--start", start),
          new Entry("--stop", stop));
    }
  }

  /** Plots the response. */
  @Command(
      name = "time",
      sortOptions = false,
      description = "Plot a network's echoes against time.",
      footer = "%nExample: finlay network time line.s2p --traces S11 --stop 1ns --out echoes.png")
  static final class Time extends Timed {

    @Option(
        names = "--stop",
        paramLabel = "TIME",
        description = "Default: half the time after which the response repeats.")
    String stop;

    @Option(
        names = "--out",
        paramLabel = "FILE",
        required = true,
        description = "A .png, .svg or .csv file.")
    Path output;

    @Override
    Report run() throws IOException {
      return write(output, echoes(stop).plot(DesignFile.nameOf(file)));
    }
  }

  /** Removes echoes. */
  @Command(
      name = "gate",
      sortOptions = false,
      description =
          "Keep only what arrives between two times. Traces that are not named stay as they are.",
      footer =
          "%nExample: finlay network gate measured.s2p --traces S11 --start -100ps --stop 150ps --out gated.s2p")
  static final class Gate extends Timed {
    @Option(
        names = "--stop",
        paramLabel = "TIME",
        required = true,
        description = "Where the gate closes.")
    String stop;

    @Mixin NetworkOutput output;

    @Override
    Report run() throws IOException {
      return write(output, echoes(stop).gated(this::warn), Touchstone.Kind.S);
    }
  }
}
