package org.finlay.ui.analysis;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.finlay.analysis.Beams;
import org.finlay.edit.property.Captions;

/** The ways to show beams. */
enum BeamStyle {
  RECTANGULAR,
  POLAR,
  SQUINT;

  static List<String> titles() {
    return Stream.of(values())
        .map(style -> Captions.capitalised(style.name().toLowerCase(Locale.ROOT)))
        .toList();
  }

  Outcome of(Beams beams) {
    return Outcome.of(
        this == SQUINT
            ? beams.squint()
            : beams.plot(
                "",
                (input, beam) ->
                    String.format(
                        Locale.ROOT,
                        "Port %d: %.1f°, %.1f dBi",
                        input,
                        // Rounded first, so that broadside is never -0.0°.
                        Math.round(10 * beam.direction()) / 10.0,
                        beam.gain(beam.direction())),
                this == POLAR),
        beams.list());
  }
}
