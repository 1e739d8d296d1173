package org.finlay.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finlay.model.design.PortKind;
import org.finlay.rules.Rule;

/** Cavities in a substrate integrated waveguide, parted by irises of vias. */
final class SiwLayout implements FilterLayout {
  /** The band's centre over the guide's cut-off. */
  private static final double ABOVE_CUT_OFF = 1.45;

  private final BlankBoard board;
  private final ViaRows rows;

  /** That of the solid guide that it stands for. */
  private final double width;

  /** The steps of each row, which stay while they can, since a new via would upset the tuning. */
  private final Map<String, Integer> steps = new HashMap<>();

  SiwLayout(BlankBoard board) {
    this.board = board;
    rows = ViaRows.of(board);
    width = ABOVE_CUT_OFF * board.wavelength() / 2;
    Brief.require(
        board.thickness() < 0.45 * board.wavelength(),
        "the laminate is too thick, and carries a second mode. Use one below "
            + LineSizes.rounded(0.45 * board.wavelength())
            + " mm.");
  }

  @Override
  public Knob knob(int place) {
    return new Knob(
        "iris" + place,
        "opening " + FilterLayout.between(place) + ", between its vias' centres",
        rows.closest(),
        0.95 * width,
        Optional.of(Rule.VIA_PITCH));
  }

  /**
   * Marcuvitz's thin iris has the reactance (a / λg) tan²(πd / 2a). Round vias close it further.
   */
  @Override
  public double size(int place, double coupling) {
    return 2
            * width
            / Math.PI
            * Math.atan(Math.sqrt(reactance(place, coupling) * wavelength() / width))
        + 1.4 * rows.diameter();
  }

  @Override
  public double length(int resonator, double before, double after) {
    return wavelength()
            / (2 * Math.PI)
            * (Math.PI
                - Math.atan(2 * reactance(resonator, before)) / 2
                - Math.atan(2 * reactance(1, after)) / 2)
        + 0.7 * rows.diameter();
  }

  @Override
  public double dispersion() {
    return 1 / (1 - Math.pow(ABOVE_CUT_OFF, -2));
  }

  @Override
  public void draw(FilterSheet sheet) {
    int order = sheet.order();
    // Cassivi's correction for walls of vias.
    double half = (width + rows.diameter() * rows.diameter() / (0.95 * rows.pitch())) / 2;
    String wall = sheet.variable("wall", half, "From the middle to the centres of the walls' vias");
    String via = sheet.variable("phi", rows.diameter(), "Diameter of the vias");
    String pitch = sheet.variable("pitch", rows.pitch(), "Between the vias of the feeds");
    String x = order % 2 == 0 ? "0" : sheet.length(order / 2) + "/2";
    String inner = "-" + x;
    for (int place = order / 2; place >= 0; place--) {
      x =
          x.equals("0")
              ? x
              : sheet.variable(
                  "x" + place, x, "From the middle to the iris " + FilterLayout.between(place));
      List<String> signs = x.equals("0") ? List.of("") : List.of("-", "");
      if (!x.equals("0")) {
        int count = steps(sheet.length(place), sheet.value(sheet.length(place)));
        for (int i = 1; i < count; i++) {
          for (String sign : inner.startsWith("-") ? List.of("") : signs) {
            sheet.vias(
                via,
                FilterSheet.signed(sign, x + " - " + sheet.length(place) + "*" + i + "/" + count),
                wall);
          }
        }
      }
      String opening = sheet.knob(place);
      double side = half - sheet.value(opening) / 2;
      // An iris that is too short for two vias has the one that stands in for the wall's.
      int count = side < rows.closest() ? 0 : steps(opening, side);
      for (int i = 0; i <= count; i++) {
        for (String sign : signs) {
          sheet.vias(
              via,
              sign + x,
              i == 0
                  ? opening + "/2"
                  : i == count
                      ? wall
                      : opening + "/2 + (" + wall + " - " + opening + "/2)*" + i + "/" + count);
        }
      }
      inner = x;
      x = place == 0 ? x : (x.equals("0") ? "" : x + " + ") + sheet.length(place - 1);
    }
    double rim = board.limit(Rule.TO_OUTLINE) + rows.diameter();
    int feed = (int) Math.ceil(0.6 * width / rows.pitch());
    for (int i = 1; i <= feed; i++) {
      for (String sign : List.of("-", "")) {
        sheet.vias(via, FilterSheet.signed(sign, x + " + " + i + "*" + pitch), wall);
      }
    }
    String length =
        sheet.variable(
            "length",
            "2*("
                + x
                + " + "
                + feed
                + "*"
                + pitch
                + ") + "
                + sheet.text(Math.max(rows.pitch(), 2.02 * rim - rows.diameter())),
            "Length of the board");
    sheet.outline(length, "2*" + wall + " + " + sheet.text(2 * rim), PortKind.LINE, "0", "0");
  }

  private int steps(String row, double length) {
    return steps.compute(
        row,
        (any, known) ->
            known != null && length / known >= rows.closest() && length / known < 1.3 * rows.pitch()
                ? known
                : rows.steps(length));
  }

  private double wavelength() {
    return board.wavelength() * Math.sqrt(dispersion());
  }

  private double reactance(int place, double coupling) {
    double inverter =
        Math.min(0.8, Math.pow(Math.PI / 2 * dispersion() * coupling, place == 0 ? 0.5 : 1));
    return inverter / (1 - inverter * inverter);
  }
}
