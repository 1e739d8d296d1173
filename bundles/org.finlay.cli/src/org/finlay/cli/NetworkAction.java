package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.finlay.analysis.Source;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Network;
import org.finlay.plot.Picture;
import org.finlay.touchstone.Touchstone;

/**
 * What the commands on S-parameter files share: reading them, their ports and frequencies, and
 * writing the result.
 */
abstract class NetworkAction extends ReportingCommand {

  final List<Problem> warnings = new ArrayList<>();
  private boolean hasNoise;

  @Override
  final Path subject() {
    return null;
  }

  final Source read(Path file) {
    Source source = Source.read(file, this::warn);
    hasNoise |= !source.noise().isEmpty();
    return source;
  }

  final List<Source> read(List<Path> files) {
    return files.stream().map(this::read).toList();
  }

  final Report write(NetworkOutput target, Network network, Touchstone.Kind kind)
      throws IOException {
    if (hasNoise) {
      warn("noise data are left out. Only a cascade keeps them.");
    }
    return write(target, new Source("", network), kind);
  }

  /** The same with its noise data. */
  final Report write(NetworkOutput target, Source source, Touchstone.Kind kind) throws IOException {
    Network network = source.network();
    Path output = target.file;
    ending(output, Touchstone.ending(network), kind.ending(network));
    OutputFiles.write(Map.of(output, source.touchstone(kind)));
    Source.commentedReferences(network, kind)
        .ifPresent(
            words ->
                warn(output + " " + words + " `finlay network renormalize` refers it to 50 ohms."));
    return Report.wrote(List.of(output), warnings);
  }

  final Report write(Path output, Picture picture) throws IOException {
    ending(output, ".png", ".svg", ".csv");
    OutputFiles.write(Map.of(output, picture.bytes(output)));
    return Report.wrote(List.of(output), warnings);
  }

  final void warn(String text) {
    warnings.add(new Problem(Place.DESIGN, text));
  }
}
