package org.finlay.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.IntStream;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Spacing;
import org.finlay.model.expression.Dimension;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;

/**
 * The frequencies of a sweep, in hertz. A sweep of one point has its stop at its start.
 *
 * <p>The readers take expressions in a design's variables, and throw a {@link DesignException} at
 * the place that they are given.
 */
public record Frequencies(double start, double stop, int points, Spacing spacing) {
  private static final int MOST_POINTS = 100_000;

  /** Fewer than a Touchstone file keeps, so that a point is the same when it is read back. */
  private static final MathContext DIGITS = new MathContext(12);

  /** The least ratio of neighbours in a logarithmic sweep that those digits tell apart, less 1. */
  private static final double LEAST_STEP = 1e-10;

  public Frequencies {
    if (!(start >= 0 && stop >= start && Double.isFinite(stop))
        || points < 1
        || points > MOST_POINTS
        || (points == 1) != (start == stop)
        || spacing == Spacing.LOG && start == 0) {
      throw new IllegalArgumentException(
          "There is no "
              + spacing
              + " sweep of "
              + points
              + " points from "
              + start
              + " to "
              + stop
              + " Hz.");
    }
  }

  public static Frequencies single(double hertz) {
    return new Frequencies(hertz, hertz, 1, Spacing.LINEAR);
  }

  /** Evenly spaced points; one alone if the band has no width. */
  public static Frequencies linear(double start, double stop, int points) {
    return start == stop ? single(start) : new Frequencies(start, stop, points, Spacing.LINEAR);
  }

  /** Reads a text that uses no variables. */
  public static Frequencies parse(String text) {
    return parse(new Scope(DesignFactory.eINSTANCE.createDesign()), Place.DESIGN, text);
  }

  /** Reads one frequency, START:STOP:POINTS, or the same followed by :log or :linear. */
  public static Frequencies parse(Scope scope, Place place, String text) {
    String[] parts = text.split(":", -1);
    if (parts.length == 1) {
      return single(hertz(scope, place, "start", text));
    }
    if (parts.length != 3 && parts.length != 4) {
      throw new DesignException(
          place, "\"" + text + "\" must be like 79GHz, 65GHz:90GHz:251 or 1MHz:10GHz:41:log.");
    }
    return read(
        scope,
        place,
        parts[0],
        parts[1],
        parts[2],
        parts.length == 3 ? Spacing.LINEAR : spacing(place, parts[3]));
  }

  /** Reads a set-up's own sweep. It must have a start. */
  public static Frequencies of(Scope scope, Setup setup) {
    Place place = Place.of(setup);
    return setup.getStop() == null
        ? single(hertz(scope, place, "start", setup.getStart()))
        : read(
            scope, place, setup.getStart(), setup.getStop(), setup.getPoints(), setup.getSpacing());
  }

  /** Every point, rising. The first and the last are the start and the stop exactly. */
  public double[] hertz() {
    return IntStream.range(0, points).mapToDouble(this::point).toArray();
  }

  private double point(int index) {
    if (index == 0 || index == points - 1) {
      return index == 0 ? start : stop;
    }
    return spacing == Spacing.LINEAR
        ? start + (stop - start) * index / (points - 1)
        : new BigDecimal(start * Math.pow(stop / start, (double) index / (points - 1)), DIGITS)
            .doubleValue();
  }

  private static Frequencies read(
      Scope scope, Place place, String start, String stop, String points, Spacing spacing) {
    double first = hertz(scope, place, "start", start);
    double last = hertz(scope, place, "stop", stop);
    int count = scope.field(place, "points", points).atLeast(1).count(MOST_POINTS);
    if (spacing == Spacing.LOG && first == 0) {
      throw new DesignException(
          place, "a logarithmic sweep cannot start at 0 Hz. Start above it, or sweep linearly.");
    }
    if (last == first) {
      return single(first);
    }
    if (count == 1) {
      throw new DesignException(place, "a sweep from start to stop needs at least 2 points.");
    }
    if (last < first) {
      throw new DesignException(
          place, "stop \"" + stop + "\" must be above start \"" + start + "\".");
    }
    if (spacing == Spacing.LINEAR
        ? last - first < count - 1
        : Math.log(last / first) < LEAST_STEP * count) {
      throw new DesignException(
          place,
          count
              + " points are too close together between \""
              + start
              + "\" and \""
              + stop
              + "\". Take fewer, or widen the band.");
    }
    return new Frequencies(first, last, count, spacing);
  }

  /** Zero is the one frequency that needs no unit. */
  private static double hertz(Scope scope, Place place, String name, String text) {
    Field field = scope.field(place, name, text);
    boolean bareZero = field.quantity().dimension() == Dimension.PLAIN && field.number() == 0;
    // Adding zero turns -0 into 0.
    return bareZero ? 0 : field.atLeast(0).hertz() + 0.0;
  }

  private static Spacing spacing(Place place, String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "linear" -> Spacing.LINEAR;
      case "log" -> Spacing.LOG;
      default ->
          throw new DesignException(place, "spacing \"" + text + "\" must be linear or log.");
    };
  }
}
