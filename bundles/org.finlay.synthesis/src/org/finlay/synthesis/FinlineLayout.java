package org.finlay.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.model.Numbers;
import org.finlay.model.design.Effect;
import org.finlay.model.design.PortKind;
import org.finlay.rules.Rule;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.Progress;

/**
 * Lengths of a wide slot, parted by strips of the fin that cross it, between two rows of vias. Even
 * the thinnest strip passes little, so the feeds are narrow slots, whose low impedance half a wave
 * of the wide one brings to the outer strips. That about doubles the widest band.
 */
final class FinlineLayout implements FilterLayout {
  private final BlankBoard board;
  private final ViaRows rows;

  /** From the middle to the vias' centres. */
  private final double wall;

  private final double slot;
  private final double wavelength;

  FinlineLayout(BlankBoard board, double hertz, Progress progress) {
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
  }

  @Override
  public Knob knob(int place) {
    return new Knob(
        "strip" + place,
        "strip " + FilterLayout.between(place),
        board.limit(Rule.WIDTH),
        wavelength,
        Optional.of(Rule.WIDTH));
  }

  /** Beside a strip the guide is half as high, and cut off. */
  @Override
  public double size(int place, double coupling) {
    double decay =
        2 * Math.PI * Math.sqrt(Math.pow(board.thickness(), -2) - Math.pow(board.wavelength(), -2));
    return Math.log1p(Math.pow(0.36 / inverter(place, place == 0 ? coupling / 2 : coupling), 3))
        / (3 * (decay + 1.4 / slot));
  }

  @Override
  public double length(int resonator, double before, double after) {
    return wavelength / 2 - 0.7 * slot;
  }

  @Override
  public double dispersion() {
    return Math.pow(wavelength / board.wavelength(), 2) * wavelength / 2 / length(0, 0, 0);
  }

  @Override
  public void draw(FilterSheet sheet) {
    int order = sheet.order();
    String width = sheet.variable("g", slot, "Width of the slot");
    String x =
        order % 2 == 0
            ? "0"
            : "(" + sheet.length(order / 2) + " + " + sheet.knob(order / 2) + ")/2";
    double span =
        IntStream.range(0, order)
                .mapToDouble(i -> sheet.value(sheet.length(i)) + sheet.value(sheet.knob(i)))
                .sum()
            + sheet.value(sheet.knob(0));
    int pairs = (int) Math.ceil((span + 1.6 * wavelength) / 2 / rows.pitch());
    double rim = board.limit(Rule.TO_OUTLINE) + rows.diameter();
    String length =
        sheet.variable(
            "length",
            (2 * pairs - 1) * rows.pitch() + Math.max(rows.pitch(), 2.02 * rim - rows.diameter()),
            "Length of the board");
    sheet.rectangle(
        Effect.CLEAR,
        "0",
        "0",
        length,
        sheet.variable(
            "g0",
            Math.max(LineSizes.rounded(0.036 * board.wavelength()), 1.05 * board.narrowest()),
            "Width of the feeds' slot"));
    String lead =
        sheet.variable(
            "lead", wavelength / 2 - 0.5 * slot, "Length of the wide slot before the outer strips");
    sheet.rectangle(
        Effect.CLEAR,
        "0",
        "0",
        "2*"
            + lead
            + " + "
            + sheet.knob(0)
            + IntStream.range(0, order)
                .mapToObj(i -> " + " + sheet.length(i) + " + " + sheet.knob(i + 1))
                .collect(Collectors.joining()),
        width);
    for (int place = order / 2; place >= 0; place--) {
      x =
          x.equals("0")
              ? x
              : sheet.variable(
                  "x" + place, x, "From the middle to the strip " + FilterLayout.between(place));
      for (String sign : x.equals("0") ? List.of("") : List.of("-", "")) {
        sheet.rectangle(Effect.ADD, sign + x, "0", sheet.knob(place), width);
      }
      x =
          place == 0
              ? x
              : (x.equals("0") ? "" : x + " + ")
                  + sheet.length(place - 1)
                  + " + ("
                  + sheet.knob(place)
                  + " + "
                  + sheet.knob(place - 1)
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
}
