package org.finlay.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.finlay.model.Numbers;
import org.finlay.model.design.Effect;
import org.finlay.model.design.PortKind;
import org.finlay.rules.Rule;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.Progress;

/**
 * Lengths of a wide slot, parted by strips of the fin that cross it, between two rows of vias. Even
 * the thinnest strip passes too little for the ports of any but a narrow band. There, a quarter
 * wave of a narrower slot takes its place.
 */
final class FinlineLayout implements FilterLayout {
  private final BlankBoard board;
  private final ViaRows rows;

  /** From the middle to the vias' centres. */
  private final double wall;

  private final double slot;
  private final double wavelength;
  private final boolean hasNecks;

  /** Takes the inverse of the external Q that is wanted. */
  FinlineLayout(BlankBoard board, double hertz, double inverseQ, Progress progress) {
    this.board = board;
    board.requireFinlineFits();
    rows = ViaRows.of(board);
    wall = 0.2 * board.wavelength() + rows.diameter() / 3;
    slot =
        LineSizes.rounded(
            Math.min(
                0.27 * board.wavelength(),
                2 * wall - rows.diameter() - 2.4 * board.limit(Rule.ANNULAR_RING)));
    board.requireAtLeast(Rule.SLOT, slot, "its slot");
    wavelength =
        new LineCalculator(
                board.blank(),
                LineCalculator.Kind.FINLINE,
                board.layer(),
                wall - slot / 2 - rows.diameter() / 3,
                hertz,
                progress)
            .at(slot)
            .mode()
            .wavelengthMm();
    hasNecks = strip(0, inverseQ) < 1.5 * board.limit(Rule.WIDTH);
  }

  @Override
  public Knob knob(int place) {
    if (place == 0 && hasNecks) {
      return new Knob(
          "neck",
          "slot of the necks at the ports",
          board.limit(Rule.SLOT),
          0.9 * slot,
          Optional.of(Rule.SLOT));
    }
    return new Knob(
        "strip" + place,
        "strip " + FilterLayout.between(place),
        board.limit(Rule.WIDTH),
        wavelength,
        Optional.of(Rule.WIDTH));
  }

  @Override
  public double size(int place, double coupling) {
    return place == 0 && hasNecks ? slot * Math.pow(4 * coupling, 0.7) : strip(place, coupling);
  }

  @Override
  public double length(int resonator, double before, double after) {
    return wavelength / 2 - (resonator == 0 && hasNecks ? 0.42 : 0.63) * slot;
  }

  @Override
  public double dispersion() {
    return Math.pow(wavelength / board.wavelength(), 2) * wavelength / 2 / length(1, 0, 0);
  }

  @Override
  public void draw(FilterSheet sheet) {
    int order = sheet.order();
    String width = sheet.variable("g", slot, "Width of the slot");
    String outer =
        hasNecks
            ? sheet.variable("quarter", 0.2 * wavelength, "Length of the necks")
            : sheet.knob(0);
    IntFunction<String> wide = place -> place == 0 ? outer : sheet.knob(place);
    String x =
        order % 2 == 0
            ? "0"
            : "(" + sheet.length(order / 2) + " + " + wide.apply(order / 2) + ")/2";
    double span =
        IntStream.range(0, order)
            .mapToDouble(
                i -> sheet.value(sheet.length(i)) + (i == 0 ? 0 : sheet.value(sheet.knob(i))))
            .sum();
    int pairs = (int) Math.ceil((span + 1.4 * wavelength) / 2 / rows.pitch());
    double rim = board.limit(Rule.TO_OUTLINE) + rows.diameter();
    String length =
        sheet.variable(
            "length",
            (2 * pairs - 1) * rows.pitch() + Math.max(rows.pitch(), 2.02 * rim - rows.diameter()),
            "Length of the board");
    sheet.rectangle(Effect.CLEAR, "0", "0", length, width);
    for (int place = order / 2; place >= 0; place--) {
      x =
          x.equals("0")
              ? x
              : sheet.variable(
                  "x" + place, x, "From the middle to the coupling " + FilterLayout.between(place));
      for (String sign : x.equals("0") ? List.of("") : List.of("-", "")) {
        sheet.rectangle(Effect.ADD, sign + x, "0", wide.apply(place), width);
        if (place == 0 && hasNecks) {
          sheet.rectangle(Effect.CLEAR, sign + x, "0", outer, sheet.knob(0));
        }
      }
      x =
          place == 0
              ? x
              : (x.equals("0") ? "" : x + " + ")
                  + sheet.length(place - 1)
                  + " + ("
                  + wide.apply(place)
                  + " + "
                  + wide.apply(place - 1)
                  + ")/2";
    }
    String via = sheet.variable("phi", rows.diameter(), "Diameter of the vias");
    String pitch = sheet.variable("pitch", rows.pitch(), "Between the vias");
    String side = sheet.variable("wall", wall, "From the middle to the vias' centres");
    for (int i = -pairs; i < pairs; i++) {
      sheet.vias(via, Numbers.brief(i + 0.5) + "*" + pitch, side);
    }
    sheet.outline(length, "2*" + side + " + " + sheet.text(2 * rim), PortKind.SLOT, "0", "0");
  }

  private double inverter(int place, double coupling) {
    return Math.pow(
        Math.PI / 2 * Math.pow(wavelength / board.wavelength(), 2) * coupling,
        place == 0 ? 0.5 : 1);
  }

  /** Beside a strip the guide is half as high, and cut off. */
  private double strip(int place, double coupling) {
    double decay =
        2 * Math.PI * Math.sqrt(Math.pow(board.thickness(), -2) - Math.pow(board.wavelength(), -2));
    return Math.log1p(Math.pow(0.4 / inverter(place, coupling), 3)) / (3 * (decay + 1.4 / slot));
  }
}
