package org.finlay.ui.studies;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.edit.draft.Fingerprint;
import org.finlay.edit.property.Captions;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.plot.Picture;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.study.Fit;
import org.finlay.study.Grid;

/** A study's fitted model, and the design that it holds for. It does not change. */
final class Tuning {
  /**
   * What the model says of a design.
   *
   * @param network empty if it cannot tell
   */
  record Reading(
      Map<String, Quantity> values, Optional<Network> network, boolean isEstimate, String words) {}

  private final Design design;
  private final Options options;
  private final List<Fit.Known> known;
  private final int driven;
  private final Fit fit;
  private final String fingerprint;
  private final String check;

  private Tuning(Design design, Options options, List<Fit.Known> known, int driven, String check) {
    this.design = design;
    this.options = options;
    this.known = known;
    this.driven = driven;
    this.check = check;
    fit = new Fit(known);
    fingerprint = fingerprint(design);
  }

  /**
   * Empty unless some variable was solved at two values. It plots the waves from one port, which
   * counts from 0.
   */
  static Optional<Tuning> of(Design design, Options options, List<Fit.Known> known, int driven) {
    return Optional.of(known)
        .filter(all -> !all.isEmpty())
        .map(all -> new Tuning(design, options, all, driven, ""))
        .filter(own -> !own.spans().isEmpty());
  }

  List<Fit.Span> spans() {
    return fit.spans();
  }

  /**
   * Values that the model covers, and that lie as near to a design's as they can, but for one that
   * is given.
   */
  Map<String, Quantity> moved(Design edited, Fit.Span span, double share) {
    Map<String, Quantity> values = fit.nearest(values(edited));
    values.put(span.name(), span.at(share));
    return values;
  }

  Reading read(Design edited) {
    try {
      if (fingerprint(edited).equals(fingerprint)) {
        return read(values(edited));
      }
    } catch (DesignException e) {
      return new Reading(Map.of(), Optional.empty(), false, Captions.capitalised(e.getMessage()));
    }
    return new Reading(
        Map.of(),
        Optional.empty(),
        false,
        "The design has changed since the study. Run it again to tune.");
  }

  Picture picture(Network network, boolean isEstimate) {
    return new ScatteringPlot(
        isEstimate ? "Estimate from the fitted model" : "Solved",
        Scale.DB,
        IntStream.range(0, network.portCount())
            .mapToObj(port -> new Curve(network, port, driven, isEstimate ? "estimate" : ""))
            .toList(),
        List.of());
  }

  /** Really solves some values, and gives the model that knows them too. */
  Tuning confirmed(Map<String, Quantity> values, Solving solving, Progress progress)
      throws IOException {
    Network solved =
        solving.solve(new Trial(Grid.applied(design, values), options), progress).network();
    Network estimate = fit.estimate(values);
    return new Tuning(
        design,
        options,
        Stream.concat(known.stream(), Stream.of(new Fit.Known(values, false, solved))).toList(),
        driven,
        Arrays.equals(solved.frequencies(), estimate.frequencies())
            ? String.format(
                Locale.ROOT,
                " The last estimate was within %.3f of its solve in S.",
                Fit.distance(estimate, solved))
            : "");
  }

  private Reading read(Map<String, Quantity> values) {
    if (!Grid.numbers(fit.nearest(values)).equals(Grid.numbers(values))) {
      return new Reading(
          values,
          Optional.empty(),
          false,
          "The design's values lie outside the study's. Move a slider.");
    }
    Optional<Network> solved = fit.solvedAt(values);
    return new Reading(
        values,
        solved.or(() -> Optional.of(fit.estimate(values))),
        solved.isEmpty(),
        (solved.isPresent() ? "These values are solved." : "Estimate: these values are not solved.")
            + check);
  }

  private Map<String, Quantity> values(Design edited) {
    Scope scope = new Scope(edited);
    Map<String, Quantity> values = new LinkedHashMap<>();
    known
        .get(0)
        .variables()
        .keySet()
        .forEach(
            name -> values.put(name, scope.field(Place.DESIGN, "the study's", name).quantity()));
    return values;
  }

  /** Of all but the variables that are tuned. */
  private String fingerprint(Design any) {
    return Fingerprint.of(Grid.applied(any, known.get(0).variables()));
  }
}
