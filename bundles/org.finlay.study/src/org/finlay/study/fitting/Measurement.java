package org.finlay.study.fitting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.finlay.cache.Solving;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.InputFile;
import org.finlay.network.Network;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.touchstone.LineTable;
import org.finlay.touchstone.NetworkFile;

/**
 * What was measured: a design's S-parameters, those of two lengths of its line, or a table of that
 * line's permittivity and loss.
 *
 * @param lengths of two lines, as expressions; none if they differ by the distance between the
 *     design's first two ports
 */
public record Measurement(List<Path> files, List<String> lengths) {
  Comparison comparison(
      Design design,
      Options options,
      Solving solving,
      Progress progress,
      Consumer<String> warnings) {
    if (files.isEmpty()
        || files.size() > 2
        || !lengths.isEmpty() && (lengths.size() != 2 || files.size() != 2)) {
      throw new DesignException(
          Place.DESIGN, "give one measurement, or two of a line with their two lengths.");
    }
    OptionalDouble millimetres = difference(design);
    Optional<LineTable> table =
        files.size() == 1 ? LineTable.read(InputFile.read(files.get(0))) : Optional.empty();
    if (table.isPresent()) {
      return new LineComparison(design, table.get(), options, progress);
    }
    List<PortSite> ports = Flattening.of(design).ports();
    List<Network> networks = new ArrayList<>();
    for (Path file : files) {
      NetworkFile read = NetworkFile.read(InputFile.read(file));
      read.warnings().forEach(warnings);
      int wanted = files.size() == 1 ? ports.size() : 2;
      if (read.network().portCount() != wanted || files.size() > 1 && read.curves("").size() < 4) {
        throw new InputException(
            file.toString(), 0, "it must give the S-parameters of " + wanted + " ports.");
      }
      networks.add(read.network());
    }
    if (networks.size() == 1) {
      return new NetworkComparison(design, networks.get(0), options, solving, progress);
    }
    if (millimetres.isEmpty() && ports.size() < 2) {
      throw new DesignException(
          Place.DESIGN,
          "give the lengths of the two lines, or a design with two ports that far apart.");
    }
    double difference =
        millimetres.orElseGet(
            () ->
                Math.hypot(
                    ports.get(0).x() - ports.get(1).x(), ports.get(0).y() - ports.get(1).y()));
    if (millimetres.isEmpty()) {
      warnings.accept(
          "the two lines are taken to differ by the design's own length, "
              + Numbers.brief(difference)
              + " mm.");
    }
    return new LineComparison(
        design,
        LineComparison.table(networks.get(0), networks.get(1), difference, design, options),
        options,
        progress);
  }

  private OptionalDouble difference(Design design) {
    double[] millimetres =
        lengths.stream()
            .mapToDouble(
                text ->
                    new Scope(design)
                        .field(new Place(0, "lengths"), "length", text)
                        .atLeast(0)
                        .millimetres())
            .toArray();
    if (millimetres.length == 2 && millimetres[0] == millimetres[1]) {
      throw new DesignException(Place.DESIGN, "the two lengths must differ.");
    }
    return millimetres.length == 2
        ? OptionalDouble.of(Math.abs(millimetres[1] - millimetres[0]))
        : OptionalDouble.empty();
  }
}
