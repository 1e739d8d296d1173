package org.finlay.synthesis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.finlay.model.Frequencies;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;

/**
 * What a band-pass filter is to be.
 *
 * @param returnLoss the least in its band, in decibels
 * @param layer the copper of its lines; empty for the first that suits them
 */
public record FilterBrief(
    Type type, Brief.Band band, int order, double returnLoss, Optional<String> layer) {
  public static final int MOST_ORDER = 9;

  /** Of a sweep over the band or about it. */
  static final int POINTS = 241;

  /** How its resonators are made. */
  public enum Type {
    EDGE_COUPLED,
    HAIRPIN,
    SIW,
    FINLINE;

    /** As a user types it. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isStrip() {
      return this == EDGE_COUPLED || this == HAIRPIN;
    }
  }

  /** Throws a {@link DesignException} for what cannot be made on any stack. */
  public FilterBrief {
    Brief.require(
        order >= 2 && order <= MOST_ORDER,
        "a filter's order is from 2 to " + MOST_ORDER + ", not " + order + ".");
    Brief.require(returnLoss >= 6 && returnLoss <= 25, "the return loss must be from 6 to 25 dB.");
    double width = (band.high() - band.low()) / Math.sqrt(band.low() * band.high());
    int most = type.isStrip() ? 30 : 15;
    Brief.require(
        width >= 0.005 && width <= most / 100.0,
        "the band must rise, and be from 0.5 to " + most + " % wide for this type.");
  }

  /** From texts as a user types them, such as 9.5GHz:10.5GHz and 15dB. */
  public static FilterBrief of(
      Design design, Type type, String band, int order, String returnLoss, Optional<String> layer) {
    Brief.require(!band.isBlank(), "the band must be like 9.5GHz:10.5GHz.");
    return new FilterBrief(
        type,
        Brief.Band.of(design, new Place(0, "band"), band, 0),
        order,
        Math.abs(
            new Scope(design)
                .field(Place.DESIGN, "return loss", returnLoss.replaceFirst("(?i)\\s*dB\\s*$", ""))
                .number()),
        layer);
  }

  double centre() {
    return Math.sqrt(band.low() * band.high());
  }

  /** The band's width over its centre. */
  double width() {
    return (band.high() - band.low()) / centre();
  }

  /** The same for the filter's ripples, which reach a little further. */
  double rippleWidth() {
    return 1.08 * width();
  }

  /** The low-pass frequency, which is ±1 where the ripples end. */
  double omega(double hertz) {
    return (hertz / centre() - centre() / hertz) / rippleWidth();
  }

  double hertz(double omega) {
    double half = omega * rippleWidth() / 2;
    return centre() * (half + Math.hypot(1, half));
  }

  /** A sweep to some Ω on each side, as far as a waveguide has one mode. */
  Frequencies window(double omega) {
    double most = type.isStrip() ? 1.5 : 1.17;
    DoubleUnaryOperator round = at -> new BigDecimal(at, new MathContext(4)).doubleValue();
    return Frequencies.linear(
        round.applyAsDouble(Math.max(centre() / most, hertz(-omega))),
        round.applyAsDouble(Math.min(centre() * most, hertz(omega))),
        POINTS);
  }

  String describe() {
    return "A band-pass filter, "
        + type.key().replace("siw", "SIW")
        + ", of order "
        + order
        + ", for "
        + Numbers.frequency(band.low())
        + " to "
        + Numbers.frequency(band.high())
        + " with "
        + Numbers.brief(returnLoss)
        + " dB of return loss.";
  }
}
