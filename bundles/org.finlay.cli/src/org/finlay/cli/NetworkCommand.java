package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.finlay.analysis.Entry;
import org.finlay.network.Network;
import org.finlay.touchstone.Touchstone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Operations on S-parameter files. Those that give the same network in another form are here. */
@Command(
    name = "network",
    description = "Convert, join, gate and check S-parameter files.",
    subcommands = {
      NetworkCommand.Convert.class,
      NetworkCommand.Renormalise.class,
      JoiningCommands.Cascade.class,
      JoiningCommands.Deembed.class,
      JoiningCommands.Assemble.class,
      TimeCommands.Time.class,
      TimeCommands.Gate.class,
      TimeCommands.Tdr.class,
      FigureCommands.Check.class,
      FigureCommands.Coupler.class,
      FigureCommands.Transition.class
    },
    footer = "%nExample: finlay network cascade feed.s2p filter.s2p --out both.s2p")
final class NetworkCommand {
  /** Gives other parameters, ports or frequencies. */
  @Command(
      name = "convert",
      sortOptions = false,
      description =
          "Write a network as S, Z or Y, in mixed mode, at other frequencies or with fewer ports.",
      footer =
          "%nExample: finlay network convert pair.s4p --pair 1,2 --pair 3,4 --ports 1,3 --out differential.s2p")
  static final class Convert extends NetworkAction {
    @Parameters(paramLabel = "FILE", description = "Touchstone or CSV.")
    Path file;

    @Option(names = "--to", paramLabel = "KIND", description = "s (the default), z or y.")
    Touchstone.Kind kind = Touchstone.Kind.S;

    @Option(
        names = "--freq",
        paramLabel = "F",
        description = "Interpolate to 79GHz or 65GHz:90GHz:251.")
    String frequencies;

    @Option(
        names = "--pair",
        paramLabel = "P,N",
        description =
            "Give two ports as a differential mode at P and a common one at N. Repeatable.")
    List<String> pairs = new ArrayList<>();

    @Option(
        names = "--ports",
        paramLabel = "LIST",
        description = "Then keep these, in this order. The rest are matched.")
    String kept;

    @Mixin NetworkOutput output;

    @Override
    Report run() throws IOException {
      Network network =
          read(file)
              .converted(
                  new Entry("--freq", frequencies),
                  Entry.each("--pair", pairs),
                  new Entry("--ports", kept));
      return write(output, network, kind);
    }
  }

  /** Refers the ports to other impedances. */
  @Command(
      name = "renormalize",
      sortOptions = false,
      description = "Refer a network to other impedances.",
      footer =
          "%nExample: finlay network renormalize amplifier.s2p --to 50,12.5-j3 --out matched.s2p")
  static final class Renormalise extends NetworkAction {
    @Parameters(paramLabel = "FILE", description = "Touchstone or CSV.")
    Path file;

    @Option(
        names = "--to",
        paramLabel = "OHMS",
        description = "One impedance, or one for each port. Default: 50.")
    String targets = "50";

    @Mixin NetworkOutput output;

    @Override
    Report run() throws IOException {
      return write(output, read(file).renormalised(new Entry("--to", targets)), Touchstone.Kind.S);
    }
  }
}
