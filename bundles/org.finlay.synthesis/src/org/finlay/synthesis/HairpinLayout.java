package org.finlay.synthesis;

import java.util.List;
import java.util.Optional;
import org.finlay.model.design.Effect;
import org.finlay.model.design.PortKind;
import org.finlay.rules.Rule;

/**
 * Half-wave strips that are folded to a U, and open up and down in turn. A resonator's length is
 * that of its middle line.
 *
 * @param isTapped whether the feed lines join the outer arms, which couples more than a gap can
 */
record HairpinLayout(Strips strips, boolean isTapped) implements FilterLayout {
  /** It is tapped if the tap for some inverse of an external Q lies well on an arm. */
  static HairpinLayout of(Strips strips, double inverseQ) {
    HairpinLayout tapped = new HairpinLayout(strips, true);
    Brief.require(
        tapped.arm() > 3 * strips.width(),
        "the strips are too wide to fold. Use a thinner laminate, or an edge-coupled filter.");
    return new HairpinLayout(strips, tapped.size(0, inverseQ) > 1.15 * tapped.knob(0).least());
  }

  @Override
  public Optional<FilterLayout> otherFeed() {
    return Optional.of(new HairpinLayout(strips, !isTapped));
  }

  @Override
  public Knob knob(int place) {
    return place > 0 || !isTapped
        ? strips.gapAt(place)
        : new Knob(
            "tap",
            "way from the middle of the outer resonators to their taps",
            pitch() / 2,
            pitch() / 2 + 0.8 * arm(),
            Optional.empty());
  }

  @Override
  public double size(int place, double coupling) {
    if (place == 0 && isTapped) {
      return strips.wavelength()
          / (2 * Math.PI)
          * Math.asin(
              Math.min(0.95, Math.sqrt(Math.PI / 2 * coupling * Strips.FEED_OHMS / strips.ohms())));
    }
    double overlap = Math.sin(2 * Math.PI * arm() / strips.wavelength());
    return strips.gap(
        (place == 0 ? strips.feedCoupling(coupling) : Math.PI / 2 * coupling) / overlap);
  }

  @Override
  public double length(int resonator, double before, double after) {
    return 1.02 * strips.wavelength() / 2 - 2 * strips.fringe() + strips.width();
  }

  @Override
  public double dispersion() {
    return 1;
  }

  @Override
  public void draw(FilterSheet sheet) {
    int order = sheet.order();
    String w = sheet.variable("w", strips.width(), "Width of the resonators");
    String feed = sheet.variable("w0", strips.feed(), "Width of the feed lines");
    String pitch = sheet.variable("pitch", pitch(), "Between the middles of a resonator's arms");
    String x =
        order % 2 == 1 ? "0" : "(" + pitch + " + " + w + " + " + sheet.knob(order / 2) + ")/2";
    double reach = order * (pitch() + strips.width()) / 2 + strips.margin() + 2 * strips.feed();
    String arm = "";
    for (int i = (order - 1) / 2; i >= 0; i--) {
      x =
          x.equals("0")
              ? x
              : sheet.variable("x" + (i + 1), x, "From the middle to resonator " + (i + 1));
      arm =
          sheet.variable(
              "arm" + (i + 1),
              "(" + sheet.length(i) + " - " + pitch + " + " + w + ")/2",
              "Height of resonator " + (i + 1));
      for (int own : i == order - 1 - i ? List.of(i) : List.of(i, order - 1 - i)) {
        String middle = FilterSheet.signed(own == i ? "-" : "", x);
        sheet.rectangle(
            Effect.AUTO,
            middle,
            (own % 2 == 0 ? "-(" : "(") + arm + " - " + w + ")/2",
            pitch + " + " + w,
            w);
        sheet.rectangle(Effect.AUTO, middle + " - " + pitch + "/2", "0", w, arm);
        sheet.rectangle(Effect.AUTO, middle + " + " + pitch + "/2", "0", w, arm);
      }
      x = i == 0 ? x : (x.equals("0") ? "" : x + " + ") + pitch + " + " + w + " + " + sheet.knob(i);
      reach += i == 0 && isTapped ? 0 : 1.2 * sheet.value(sheet.knob(i));
    }
    String length =
        sheet.variable(
            "length",
            Math.ceil(2 * reach / strips.margin()) * strips.margin(),
            "Length of the board");
    String end =
        sheet.variable(
            "end",
            x + " + " + pitch + "/2" + (isTapped ? "" : " + " + w + " + " + sheet.knob(0)),
            "From the middle to where the feed lines end");
    String y =
        sheet.variable(
            "y0",
            isTapped
                ? sheet.knob(0) + " - (" + pitch + " + " + arm + " - " + w + ")/2"
                : arm + "/2 + " + feed + "/2 + " + w,
            "Where the first feed line runs");
    String otherY = (order % 2 == 0 ? "-" : "") + y;
    for (String sign : List.of("-", "")) {
      String own = sign.isEmpty() ? otherY : y;
      sheet.rectangle(
          Effect.AUTO,
          sign + "(" + length + "/2 + " + end + ")/2",
          own,
          length + "/2 - " + end,
          feed);
      if (!isTapped) {
        sheet.rectangle(
            Effect.AUTO,
            sign + end,
            (own.equals(y) ? "(" : "-(") + feed + " + " + w + ")/2",
            w,
            arm + " + " + feed + " + " + w);
      }
    }
    sheet.outline(
        length,
        sheet.text(arm() + 2 * (strips.margin() + strips.feed() + strips.width())),
        PortKind.LINE,
        y,
        otherY);
  }

  /** Its arms stand apart, or they would couple to each other. */
  private double pitch() {
    return strips.width()
        + Math.max(
            strips.board().limit(Rule.SLOT),
            Math.min(2 * strips.board().thickness(), 0.05 * strips.wavelength()));
  }

  private double arm() {
    return (length(0, 0, 0) - pitch()) / 2;
  }
}
