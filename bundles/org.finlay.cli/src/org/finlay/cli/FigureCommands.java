package org.finlay.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.finlay.analysis.Entry;
import org.finlay.analysis.FigureTable;
import org.finlay.analysis.PassivityCheck;
import org.finlay.analysis.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that read figures off a network. */
final class FigureCommands {
  private FigureCommands() {}

  /** Tests a network against physics. */
  @Command(
      name = "check",
      description = "Say whether a network is passive and reciprocal. It exits with 1 if not.",
      footer = "%nExample: finlay network check measured.s4p --tolerance 0.01")
  static final class Check extends NetworkAction {
    @Parameters(paramLabel = "FILE", description = "Touchstone or CSV.")
    Path file;

    @Option(names = "--tolerance", paramLabel = "X", description = "In units of S. Default: 0.001.")
    String tolerance;

    @Override
    Report run() {
      PassivityCheck found = PassivityCheck.of(read(file), new Entry("--tolerance", tolerance));
      return new Report(
          found.lines(),
          new TreeMap<>(
              Map.of(
                  "passive",
                  found.isPassive(),
                  "reciprocal",
                  found.isReciprocal(),
                  "gain",
                  found.gain(),
                  "asymmetry",
                  found.asymmetry())),
          warnings,
          found.isPassive() && found.isReciprocal() ? 0 : Finlay.NOT_MET);
    }
  }

  /** Gives a coupler's figures. */
  @Command(
      name = "coupler",
      sortOptions = false,
      description = "Give a coupler's loss, coupling, isolation, directivity and balance.",
      footer = "%nExample: finlay network coupler hybrid.s4p --freq 79GHz")
  static final class Coupler extends NetworkAction {
    @Parameters(paramLabel = "FILE", description = "Touchstone or CSV.")
    Path file;

    @Option(
        names = "--ports",
        paramLabel = "LIST",
        description = "The input, through, coupled and isolated ports. Default: 1-4.")
    String order;

    @Option(
        names = "--freq",
        paramLabel = "F",
        description = "79GHz or 74GHz:84GHz:11. Default: the middle one.")
    String frequencies;

    @Override
    Report run() {
      FigureTable table =
          FigureTable.ofCoupler(
              read(file).at(new Entry("--freq", frequencies)).network(),
              new Entry("--ports", order));
      return new Report(table.lines(), Map.of("points", table.points()), warnings);
    }
  }

  /** Separates a transition's loss from its line's. */
  @Command(
      name = "transition",
      sortOptions = false,
      description =
          "Find one transition's loss from two lines of different lengths, each between two of them.",
      footer =
          "%nExample: finlay network transition long.s2p short.s2p --lengths 3cm,2cm --freq 76.5GHz")
  static final class Transition extends NetworkAction {
    @Parameters(paramLabel = "FILE", arity = "2", description = "The two measurements.")
    List<Path> files;

    @Option(
        names = "--lengths",
        paramLabel = "LENGTH",
        split = ",",
        required = true,
        description = "Of their lines. A bare one is in mm.")
    List<String> lengths;

    @Option(
        names = "--freq",
        paramLabel = "F",
        description = "79GHz or 74GHz:84GHz:11. Default: the middle one.")
    String frequencies;

    @Override
    Report run() {
      List<Source> lines =
          Source.aligned(read(files), this::warn).stream()
              .map(line -> line.at(new Entry("--freq", frequencies)))
              .toList();
      FigureTable table =
          FigureTable.ofTransition(lines, new Entry("--lengths", String.join(",", lengths)));
      return new Report(table.lines(), Map.of("points", table.points()), warnings);
    }
  }
}
