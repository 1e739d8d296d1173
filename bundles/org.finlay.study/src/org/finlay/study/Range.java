package org.finlay.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.Vary;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;

/**
 * The values that an optimiser may give a variable. A share runs from 0 at the least to 1 at the
 * most.
 *
 * @param grid the step that its values are rounded to
 */
public record Range(String name, double start, Quantity least, double most, double grid) {
  /** From values like "1.0:1.3", or with a grid "1.0:1.3:0.005". */
  public static List<Range> of(Design design, List<Vary> variations) {
    Scope scope = new Scope(design);
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (Vary variation : variations) {
      Place place = Grid.place(variation);
      String name = Grid.variable(design, variation, ranges.keySet(), place);
      ranges.put(
          name,
          of(
              scope,
              place,
              name,
              scope.field(place, name, name).quantity().value(),
              variation.getValues()));
    }
    return List.copyOf(ranges.values());
  }

  static Range of(Scope scope, Place place, String name, double start, String values) {
    String[] parts = values.split(":", -1);
    if (parts.length != 2 && parts.length != 3) {
      throw new DesignException(place, "a range is MIN:MAX, or MIN:MAX:GRID.");
    }
    double least = scope.field(place, "MIN", parts[0]).quantity().value();
    Quantity span = Grid.span(scope, place, parts[0], parts[1]);
    double grid =
        parts.length == 3
            ? scope.field(place, "GRID", parts[2]).quantity().value()
            : fineGrid(span.value());
    if (!(span.value() > 0 && grid > 0 && grid <= span.value() / 2)) {
      throw new DesignException(
          place, "MAX must be above MIN, and a grid above 0 and at most half the range.");
    }
    return new Range(
        name, start, new Quantity(least, span.dimension()), least + span.value(), grid);
  }

  /** The power of ten that cuts a span into at least a thousand steps. */
  static double fineGrid(double span) {
    return Math.pow(10, Math.floor(Math.log10(span / 1000)));
  }

  public double share(double value) {
    return (value - least.value()) / (most - least.value());
  }

  /** The value on the grid, and within the range, that is nearest to a share. */
  public Quantity at(double share) {
    double steps = Math.rint((least.value() + share * (most - least.value())) / grid);
    steps =
        Math.max(
            Math.ceil(least.value() / grid - 1e-9),
            Math.min(Math.floor(most / grid + 1e-9), steps));
    return new Quantity(Grid.tidy(steps * grid), least.dimension());
  }
}
