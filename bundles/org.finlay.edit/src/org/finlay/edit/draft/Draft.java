package org.finlay.edit.draft;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.layout.FlatteningCache;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.DesignException;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.locationtech.jts.geom.Coordinate;

/**
 * All that an editor shows of a design that may have faults.
 *
 * @param artwork of what can be drawn; empty if the stack or the outline is at fault
 * @param check works out what the review finds and the violations of the design rules, which the
 *     picture need not wait for
 * @param digest works out the fingerprint
 * @param pins the names of the pins of each item of the edited design
 * @param original gives the element of the edited design that one in the artwork was copied from,
 *     and null for any other
 */
public record Draft(
    Optional<Artwork> artwork,
    Marks marks,
    Snaps snaps,
    List<Finding> findings,
    Supplier<List<Finding>> check,
    Supplier<String> digest,
    Function<Element, List<String>> pins,
    UnaryOperator<Element> original) {
  public static final Draft NONE =
      new Draft(
          Optional.empty(),
          new Marks(List.of()),
          new Snaps(List.of(), List.of()),
          List.of(),
          List::of,
          () -> "",
          element -> List.of(),
          element -> null);

  /**
   * A fault or a warning.
   *
   * @param element of the edited design; null if it is about the whole
   * @param spot its place on the board, if it has one
   */
  public record Finding(
      Problem problem, boolean isError, Element element, Optional<Coordinate> spot) {}

  /**
   * The review looks for further faults in a design that flattens, and throws the first. The cache
   * is that of the design's last draft.
   */
  public static Draft of(
      Snapshot snapshot, FlatteningCache cache, BiConsumer<Design, Artwork> review) {
    Set<Finding> findings = new LinkedHashSet<>();
    BiConsumer<Problem, Boolean> note =
        (problem, isError) -> findings.add(finding(snapshot, problem, isError, null));
    Artwork artwork = null;
    boolean whole = false;
    try {
      artwork =
          Flattening.of(snapshot.design(), fault -> note.accept(fault.problem(), true), cache);
      whole = findings.isEmpty();
    } catch (DesignException e) {
      note.accept(e.problem(), true);
    }
    Optional<Artwork> drawn = Optional.ofNullable(artwork);
    boolean isWhole = whole;
    Supplier<String> digest = new Lazy<>(() -> Fingerprint.of(snapshot.design(), drawn, isWhole));
    if (artwork == null) {
      return new Draft(
          Optional.empty(),
          NONE.marks,
          NONE.snaps,
          List.copyOf(findings),
          NONE.check,
          digest,
          NONE.pins,
          NONE.original);
    }
    artwork.warnings().forEach(warning -> note.accept(warning, false));
    List<Mark> marks = Marking.of(snapshot, artwork);
    return new Draft(
        Optional.of(artwork),
        new Marks(marks),
        Snaps.of(artwork, marks, snapshot),
        List.copyOf(findings),
        whole ? check(snapshot, artwork, review) : NONE.check,
        digest,
        element -> pins(drawn.orElseThrow(), snapshot, element),
        snapshot::original);
  }

  /** The same as {@link Fingerprint#of} gives; empty before the first draft. */
  public String fingerprint() {
    return digest.get();
  }

  private static List<String> pins(Artwork artwork, Snapshot snapshot, Element element) {
    return artwork.poses().stream()
        .filter(pose -> snapshot.original(pose.item()) == element)
        .limit(1)
        .flatMap(pose -> pose.pins().stream())
        .map(Pin::name)
        .toList();
  }

  /** An element that is already at fault, such as a port on nothing, is not listed twice. */
  private static Supplier<List<Finding>> check(
      Snapshot snapshot, Artwork artwork, BiConsumer<Design, Artwork> review) {
    return () -> {
      List<Finding> faults = new ArrayList<>();
      try {
        review.accept(snapshot.design(), artwork);
      } catch (DesignException e) {
        faults.add(finding(snapshot, e.problem(), true, null));
      }
      Set<Element> faulty =
          faults.stream()
              .map(Finding::element)
              .filter(Objects::nonNull)
              .collect(Collectors.toSet());
      List<Finding> found;
      try {
        found =
            DesignRules.check(artwork, RuleSet.of(snapshot.design())).stream()
                .map(
                    violation ->
                        finding(
                            snapshot,
                            violation.problem(),
                            false,
                            new Coordinate(violation.x(), violation.y())))
                .toList();
      } catch (DesignException e) {
        found = List.of(finding(snapshot, e.problem(), true, null));
      }
      return Stream.concat(
              faults.stream(),
              found.stream().filter(finding -> !faulty.contains(finding.element())))
          .distinct()
          .toList();
    };
  }

  private static Finding finding(
      Snapshot snapshot, Problem problem, boolean isError, Coordinate spot) {
    return new Finding(
        problem, isError, snapshot.original(problem.place().origin()), Optional.ofNullable(spot));
  }
}
