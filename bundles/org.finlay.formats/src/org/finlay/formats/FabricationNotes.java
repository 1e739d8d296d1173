package org.finlay.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Finishing;

/** What a board house is told in words, in the drawing and in the job file alike. */
public final class FabricationNotes {
  private FabricationNotes() {}

  public static List<String> of(Order order) {
    Artwork artwork = order.artwork();
    Finishing finishing = artwork.stack().finishing();
    Specification.Tolerances limits = order.specification().tolerances();
    List<String> notes = new ArrayList<>();
    notes.add(
        order
            .surfaceFinish()
            .map(
                name ->
                    "Finish: "
                        + name
                        + ", with "
                        + finishing.platings().stream()
                            .map(
                                coat ->
                                    micrometres(coat.thickness()) + " of " + coat.material().name())
                            .collect(Collectors.joining(" under "))
                        + ".")
            .orElse("Finish: none. Leave the copper bare, or use an organic preservative."));
    Surface.both(order)
        .forEach(
            surface ->
                notes.add(
                    (surface.isTop() ? "Top: " : "Bottom: ")
                        + (surface.isMasked()
                            ? "solder mask as in its file."
                            : "no solder mask.")));
    notes.add(
        "Tolerances: line widths ±"
            + micrometres(limits.etch())
            + ", holes ±"
            + micrometres(limits.hole())
            + ", thickness ±"
            + Words.decimal(100 * limits.thickness())
            + " %, impedances ±"
            + Words.decimal(100 * limits.impedance())
            + " %.");
    notes.add(
        order.finish().etch() == 0
            ? "The copper files show the finished copper, with no etch compensation."
            : "Each edge in the copper files is moved outward by "
                + Words.decimal(order.finish().etch())
                + " mm for the etch. Do not compensate again.");
    notes.add("A via's diameter is that of the drill, outside its plating.");
    finishing
        .viaPlating()
        .ifPresent(
            wall -> notes.add("Plate the vias with at least " + micrometres(wall) + " of copper."));
    notes.addAll(machining(order));
    return notes;
  }

  private static List<String> machining(Order order) {
    Artwork artwork = order.artwork();
    List<String> notes = new ArrayList<>();
    artwork.holes().stream()
        .flatMap(via -> via.lands().backDrills().stream())
        .distinct()
        .forEach(
            back ->
                notes.add(
                    "Back-drill "
                        + Words.decimal(back.diameter())
                        + " mm from the "
                        + side(back.above())
                        + ". Do not cut L"
                        + (back.copper() + 1)
                        + ", and leave a stub of "
                        + Words.decimal(back.stub())
                        + " mm."));
    if (artwork.cuts().size() > order.routed().size()) {
      notes.add("Cut-outs are in the profile.");
    }
    Cavity.allOf(artwork)
        .forEach(
            cavity ->
                notes.add(
                    "Mill "
                        + cavity.label()
                        + " from the "
                        + side(cavity.isTop())
                        + ", "
                        + Words.decimal(cavity.depth())
                        + " mm deep."));
    if (artwork.additions().bodies().stream()
        .anyMatch(body -> body.metal().isPresent() && body.kind() != Body.Kind.FITTING)) {
      notes.add(
          "Plate the milled walls and edges that the file plated-walls marks, and no others.");
    } else if (!artwork.cuts().isEmpty()) {
      notes.add("Cut-outs and slots are not plated.");
    }
    return notes;
  }

  private static String side(boolean above) {
    return above ? "top" : "bottom";
  }

  private static String micrometres(double millimetres) {
    return Words.decimal(1e3 * millimetres) + " µm";
  }
}
