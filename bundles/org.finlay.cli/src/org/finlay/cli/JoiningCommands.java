package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.finlay.analysis.Entry;
import org.finlay.analysis.Joining;
import org.finlay.touchstone.Touchstone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that make one network of several. */
final class JoiningCommands {
  private JoiningCommands() {}

  /** Joins networks. */
  @Command(
      name = "cascade",
      sortOptions = false,
      description =
          "Join networks in a chain, the second half of each one's ports to the first half of the next's, or as --connect says.",
      footer =
          "%nExample: finlay network cascade hybrid.s4p load.s1p --connect 1.4=2.1 --out splitter.s3p")
  static final class Cascade extends NetworkAction {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Touchstone or CSV.")
    List<Path> files;

    @Option(
        names = "--connect",
        paramLabel = "F.P=F.P",
        description =
            "Join port P of file F to another. Repeatable. The free ports keep their order.")
    List<String> connections = new ArrayList<>();

    @Mixin NetworkOutput output;

    @Override
    Report run() throws IOException {
      return write(
          output,
          new Joining(read(files), this::warn)
              .cascade(Entry.each("--connect", connections), "Say how to join it with --connect."),
          Touchstone.Kind.S);
    }
  }

  /** Takes fixtures off. */
  @Command(
      name = "deembed",
      sortOptions = false,
      description = "Take the fixtures off a network that is the chain LEFT, itself, RIGHT.",
      footer = "%nExample: finlay network deembed measured.s2p --left launch.s2p --out filter.s2p")
  static final class Deembed extends NetworkAction {
    @Parameters(paramLabel = "FILE", description = "Touchstone or CSV.")
    Path file;

    @Option(names = "--left", paramLabel = "FILE", description = "The fixture before it.")
    Path left;

    @Option(
        names = "--right",
        paramLabel = "FILE",
        description = "The fixture after it, with its first ports inward.")
    Path right;

    @Mixin NetworkOutput output;

    @Override
    Report run() throws IOException {
      if (left == null && right == null) {
        throw misuse("give --left, --right or both.");
      }
      List<Path> files = Stream.of(file, left, right).filter(Objects::nonNull).toList();
      return write(
          output, new Joining(read(files), this::warn).deembedded(left != null), Touchstone.Kind.S);
    }
  }

  /** Builds an N-port from two-ports. */
  @Command(
      name = "assemble",
      sortOptions = false,
      description =
          "Make one network of two-port measurements, each taken with the other ports matched.",
      footer = "%nExample: finlay network assemble 1,2=a.s2p 1,3=b.s2p 2,3=c.s2p --out tee.s3p")
  static final class Assemble extends NetworkAction {

    @Parameters(
        paramLabel = "P,Q=FILE",
        arity = "1..*",
        description = "A measurement from port P to port Q.")
    List<String> measurements;

    @Mixin NetworkOutput output;

    @Override
    Report run() throws IOException {
      List<Entry> pairs = new ArrayList<>();
      List<Path> files = new ArrayList<>();
      for (String measurement : measurements) {
        String[] parts = measurement.split("=", 2);
        if (parts.length != 2) {
          throw misuse("'" + measurement + "' must be like 1,5=file.s2p.");
        }
        pairs.add(new Entry("the measurement", parts[0]));
        files.add(Path.of(parts[1]));
      }
      return write(
          output, new Joining(read(files), this::warn).assembled(pairs), Touchstone.Kind.S);
    }
  }
}
