package org.finlay.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.Vary;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;

/** Every combination of some values of a design's variables. */
public final class Grid {
  private static final int MOST_RUNS = 10_000;

  private Grid() {}

  /** From values like "0.4:0.6:3" and "1.1,1.12". The last variable changes fastest. */
  public static List<Map<String, Quantity>> of(Design design, List<Vary> variations) {
    Scope scope = new Scope(design);
    List<Map<String, Quantity>> runs = List.of(Map.of());
    for (Vary variation : variations) {
      Place place = place(variation);
      String name = variable(design, variation, runs.get(0).keySet(), place);
      List<Quantity> values = values(scope, place, variation.getValues());
      if ((long) runs.size() * values.size() > MOST_RUNS) {
        throw new DesignException(
            place,
            "that makes "
                + (long) runs.size() * values.size()
                + " runs, and a study has at most "
                + MOST_RUNS
                + ".");
      }
      runs =
          runs.stream()
              .flatMap(run -> values.stream().map(value -> with(run, name, value)))
              .toList();
    }
    return runs;
  }

  /** A copy of a design with the values of one run. */
  public static Design applied(Design design, Map<String, Quantity> run) {
    Design copy = EcoreUtil.copy(design);
    run.forEach((name, value) -> Scope.assign(copy, name, value.literal(design.getUnit())));
    return copy;
  }

  /** As in "d0 = 0.4, Lp = 1.1". */
  public static String label(Map<String, Quantity> run, String lengthUnit) {
    return run.entrySet().stream()
        .map(variable -> variable.getKey() + " = " + variable.getValue().literal(lengthUnit))
        .collect(Collectors.joining(", "));
  }

  public static Map<String, Double> numbers(Map<String, Quantity> run) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    run.forEach((name, value) -> numbers.put(name, value.value()));
    return numbers;
  }

  static Place place(Vary variation) {
    return new Place(0, "vary " + variation.getVariable() + "=" + variation.getValues());
  }

  /** The name of a variation's variable, which the design must have. */
  static String variable(Design design, Vary variation, Set<String> earlier, Place place) {
    String name = Objects.toString(variation.getVariable(), "").strip();
    Scope.assign(EcoreUtil.copy(design), name, "0");
    if (Objects.toString(variation.getValues(), "").isBlank() || earlier.contains(name)) {
      throw new DesignException(
          place, "give each variable once, with its values after an equals sign.");
    }
    return name;
  }

  /** From one expression to another, which must measure the same. */
  static Quantity span(Scope scope, Place place, String from, String to) {
    Stream.of(from, to).forEach(end -> scope.field(place, "the value", end));
    return scope.field(place, "the range", "(" + to + ") - (" + from + ")").quantity();
  }

  /** Without the last digits that rounding leaves. */
  static double tidy(double value) {
    return new BigDecimal(value, new MathContext(12)).doubleValue();
  }

  private static List<Quantity> values(Scope scope, Place place, String text) {
    String[] range = text.split(":", -1);
    if (range.length == 1) {
      if (!text.contains(";")
          && text.matches("(.*,)? *-?0,\\d+,.*|.*, *-?0,\\d+")
          && !isCounting(text)) {
        throw new DesignException(
            place, "these may be decimal commas. Part the values by semicolons.");
      }
      return Stream.of(text.split(text.contains(";") ? ";" : ",(?![^(]*\\))"))
          .map(value -> scope.field(place, "the value", value).quantity())
          .toList();
    }
    if (range.length != 3) {
      throw new DesignException(place, "a range is START:STOP:POINTS.");
    }
    int count = scope.field(place, "points", range[2]).atLeast(2).count(MOST_RUNS);
    double start = scope.field(place, "start", range[0]).quantity().value();
    Quantity span = span(scope, place, range[0], range[1]);
    return IntStream.range(0, count)
        .mapToObj(i -> new Quantity(tidy(start + span.value() * i / (count - 1)), span.dimension()))
        .toList();
  }

  private static Map<String, Quantity> with(
      Map<String, Quantity> run, String name, Quantity value) {
    Map<String, Quantity> longer = new LinkedHashMap<>(run);
    longer.put(name, value);
    return longer;
  }

  /**
   * Whole numbers that only rise, as in 0,1,2,3. With decimal commas, the digits after them would
   * break that order.
   */
  private static boolean isCounting(String text) {
    List<String> words = List.of(text.strip().split(" *, *"));
    return words.stream().allMatch(word -> word.matches("0|-?[1-9]\\d{0,8}"))
        && IntStream.range(1, words.size())
            .allMatch(i -> Integer.parseInt(words.get(i - 1)) < Integer.parseInt(words.get(i)));
  }
}
