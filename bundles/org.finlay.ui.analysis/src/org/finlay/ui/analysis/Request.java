package org.finlay.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.finlay.analysis.Entry;
import org.finlay.analysis.EntryException;
import org.finlay.analysis.Joining;
import org.finlay.analysis.Source;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Summary;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.touchstone.Touchstone;

/**
 * All that the Networks view holds at one moment.
 *
 * @param style the index of the way to plot
 * @param warnings takes those of the operation
 */
record Request(
    List<Source> listed, Function<Field, Entry> entries, int style, List<String> warnings) {
  static final Field NETWORKS =
      new Field("Networks", "1,2", "By their numbers in the list, in order. One may come twice");

  Entry entry(Field field) {
    return entries.apply(field);
  }

  /** Those that a field names by their numbers. */
  List<Source> sources(Field field) {
    if (listed.isEmpty()) {
      throw new EntryException(
          "add Touchstone or CSV files, or the latest run, to work on them here.");
    }
    return entry(field).indices("network", listed.size()).stream().map(listed::get).toList();
  }

  List<Source> sources(Field field, int count) {
    List<Source> named = sources(field);
    if (named.size() != count) {
      throw entry(field).fault("must name " + (count == 1 ? "one network." : count + " networks."));
    }
    return named;
  }

  Source source() {
    return sources(NETWORKS, 1).get(0);
  }

  Joining joining(List<Source> sources) {
    return new Joining(sources, warnings::add);
  }

  BeamStyle beamStyle() {
    return BeamStyle.values()[style];
  }

  /** A new network, with the waves from its first port. */
  Outcome made(Network network) {
    return made(new Source("", network));
  }

  Outcome made(Source source) {
    return made(source, Curve.usual(source.network(), ""));
  }

  Outcome made(Source source, List<Curve> curves) {
    Network network = source.network();
    List<String> lines = new ArrayList<>();
    Summary.figures(Source.finite(network, Touchstone.Kind.S))
        .forEach((name, value) -> lines.add(name + "\n  " + value));
    Source.commentedReferences(network, Touchstone.Kind.S)
        .ifPresent(
            words ->
                lines.add(
                    "\nA file of these S-parameters "
                        + words
                        + " Renormalise refers it to 50 ohms."));
    return new Outcome(
        Optional.of(new ScatteringPlot("", Scale.values()[style], curves, List.of())),
        "",
        lines,
        Optional.of(source));
  }
}
