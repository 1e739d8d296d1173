package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finlay.analysis.Entry;
import org.finlay.analysis.StepImpedance;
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

  /** Gives the impedance along a line. */
  @Command(
      name = "tdr",
      sortOptions = false,
      description = "Give the impedance that a step finds behind a port, against time or distance.",
      footer = "%nExample: finlay network tdr line.s2p --rise 20ps --out impedance.png")
  static final class Tdr extends NetworkAction {
    @Parameters(paramLabel = "FILE", description = "Touchstone or CSV, from 0 Hz or near it.")
    Path file;

    @Option(names = "--port", paramLabel = "N", description = "Default: 1.")
    String port;

    @Option(
        names = "--rise",
        paramLabel = "TIME",
        description = "From 10 to 90 %%, as in 20ps. Default: as fast as the band allows.")
    String rise;

    @Option(
        names = "--stop",
        paramLabel = "TIME",
        description = "Default: a little after the last echo.")
    String stop;

    @Option(
        names = "--permittivity",
        paramLabel = "X",
        description =
            "The line's effective one, for distances. Default: the file's, if it has one.")
    String permittivity;

    @Option(names = "--distance", description = "Plot against distance.")
    boolean distance;

    @Option(
        names = "--raw",
        description = "Leave in the echoes between steps, as an instrument does.")
    boolean raw;

    @Option(names = "--out", paramLabel = "FILE", description = "A .png, .svg or .csv file.")
    Path output;

    @Override
    Report run() throws IOException {
      StepImpedance found =
          StepImpedance.of(
              read(file),
              new Entry("--port", port),
              new Entry("--rise", rise),
              new Entry("--stop", stop),
              new Entry("--permittivity", permittivity),
              raw,
              this::warn);
      List<String> lines = new ArrayList<>(found.lines());
      Map<String, Object> values = new LinkedHashMap<>();
      values.put("timeS", found.seconds());
      values.put("ohms", found.ohms());
      values.put("distanceMm", found.millimetres().orElse(null));
      if (output != null) {
        Report written = write(output, found.plot(DesignFile.nameOf(file), distance));
        lines.addAll(written.lines());
        values.putAll(written.json());
      }
      return new Report(lines, values, warnings);
    }
  }
}
