package org.finlay.synthesis;

import java.util.List;
import org.finlay.model.Numbers;
import org.finlay.model.design.Effect;
import org.finlay.model.design.PortKind;

/** Half-wave strips in a staircase, each beside the next for a quarter wave. */
record EdgeCoupledLayout(Strips strips) implements FilterLayout {
  @Override
  public Knob knob(int place) {
    return strips.gapAt(place);
  }

  @Override
  public double size(int place, double coupling) {
    return strips.gap(place == 0 ? strips.feedCoupling(coupling) : Math.PI / 2 * coupling);
  }

  @Override
  public double length(int resonator, double before, double after) {
    return strips.wavelength() / 2 - 2 * strips.fringe();
  }

  @Override
  public double dispersion() {
    return 1.05;
  }

  @Override
  public void draw(FilterSheet sheet) {
    int order = sheet.order();
    String w = sheet.variable("w", strips.width(), "Width of the resonators");
    String feed = sheet.variable("w0", strips.feed(), "Width of the feed lines");
    String step =
        sheet.variable("step", strips.wavelength() / 4, "From one resonator's middle to the next");
    String length =
        sheet.variable(
            "length",
            (order + 1) * strips.wavelength() / 4 + 2 * (strips.margin() + strips.feed()),
            "Length of the board");
    String y = order % 2 == 1 ? "0" : "(" + w + " + " + sheet.knob(order / 2) + ")/2";
    double height = strips.feed() + strips.margin() + order * strips.width() / 2;
    for (int i = (order - 1) / 2; i >= 0; i--) {
      y =
          y.equals("0")
              ? y
              : sheet.variable("y" + (i + 1), y, "From the middle to resonator " + (i + 1));
      for (String sign : y.equals("0") ? List.of("") : List.of("-", "")) {
        sheet.rectangle(
            Effect.AUTO,
            y.equals("0") ? y : sign + Numbers.brief((order - 1) / 2.0 - i) + "*" + step,
            FilterSheet.signed(sign, y),
            sheet.length(i),
            w);
      }
      y = (y.equals("0") ? "" : y + " + ") + w + " + " + sheet.knob(i);
      height += 1.2 * sheet.value(sheet.knob(i));
    }
    y = sheet.variable("y0", y, "From the middle to the strips that feed it");
    String port = y + " + (" + feed + " - " + w + ")/2";
    String tip =
        sheet.variable(
            "tip",
            (order - 1) * strips.wavelength() / 8 + strips.fringe(),
            "From the middle to their ends");
    String neck =
        sheet.variable(
            "neck",
            (order + 1) * strips.wavelength() / 8 + 2 * strips.fringe(),
            "From the middle to where they widen");
    for (String sign : List.of("-", "")) {
      sheet.rectangle(
          Effect.AUTO, sign + "(" + neck + " + " + tip + ")/2", sign + y, neck + " - " + tip, w);
      sheet.rectangle(
          Effect.AUTO,
          sign + "(" + length + "/2 + " + neck + ")/2",
          FilterSheet.signed(sign, port),
          length + "/2 - " + neck,
          feed);
    }
    sheet.outline(
        length,
        sheet.text(Math.ceil(2 * height / strips.margin()) * strips.margin()),
        PortKind.LINE,
        FilterSheet.signed("-", port),
        port);
  }
}
