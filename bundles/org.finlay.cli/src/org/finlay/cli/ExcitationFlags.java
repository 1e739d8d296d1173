package org.finlay.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.finlay.analysis.Entry;
import org.finlay.analysis.Excitation;
import org.finlay.analysis.Source;
import picocli.CommandLine.Option;

/** The options that say how an antenna is driven. */
final class ExcitationFlags {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port that is driven, or several in turn, as in 1-4. Default: 1.")
  String ports;

  @Option(
      names = "--phases",
      paramLabel = "DEG",
      description = "Drive all ports at once, with these phases, as in 0,-45,-90,-135.")
  String phases;

  @Option(
      names = "--amplitudes",
      paramLabel = "A",
      description = "The same, with these relative amplitudes. Default: equal.")
  String amplitudes;

  @Option(
      names = "--feed",
      paramLabel = "FILE",
      description =
          "Drive all ports through this network, such as a Butler matrix's Touchstone file.")
  Path feed;

  @Option(
      names = "--inputs",
      paramLabel = "LIST",
      description = "Its ports that make a beam each. Default: all but its outputs.")
  String inputs;

  @Option(
      names = "--outputs",
      paramLabel = "LIST",
      description = "Its ports that meet the antenna's, in their order. Default: its last.")
  String outputs;

  /** For an antenna with so many ports, at some frequencies. */
  List<Excitation> read(
      ReportingCommand command, int count, double[] hertz, Consumer<String> warnings) {
    boolean weighted = phases != null || amplitudes != null;
    if (Stream.of(ports != null, weighted, feed != null).filter(given -> given).count() > 1) {
      throw command.misuse("give only one of --port, --feed, and --phases or --amplitudes.");
    }
    if (feed != null) {
      return Excitation.fed(
          Source.read(feed, warnings),
          new Entry("--inputs", inputs),
          new Entry("--outputs", outputs),
          count,
          hertz);
    }
    if (inputs != null || outputs != null) {
      throw command.misuse("--inputs and --outputs need --feed.");
    }
    if (weighted) {
      return List.of(
          Excitation.weights(
              new Entry("--phases", phases), new Entry("--amplitudes", amplitudes), count));
    }
    return new Entry("--port", ports)
        .orElse("1").ports(count).stream().map(port -> Excitation.port(port, count)).toList();
  }
}
