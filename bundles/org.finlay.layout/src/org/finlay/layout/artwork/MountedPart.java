package org.finlay.layout.artwork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.finlay.model.Numbers;
import org.finlay.model.Place;

/**
 * A part on its pads. The field is solved without it.
 *
 * @param name its reference designator; empty if it has none
 * @param size the name of a chip's size; empty if it has pads of its own
 * @param place its centre and its turn, as the rectangle round its pads
 * @param gap between the pads of a part that has two
 * @param states what it can be, of which it is one now
 * @param state counted from 0
 */
public record MountedPart(
    @NotSolved String name,
    @NotSolved String size,
    @NotSolved Bridge place,
    List<Bridge> pads,
    Optional<Bridge> gap,
    List<Value> states,
    int state,
    Place source) {
  /** What a part is to the circuit. */
  public sealed interface Value permits Circuit, Measured {}

  /** A resistor, an inductor and a capacitor. An empty one is left out. */
  public record Circuit(
      OptionalDouble ohms, OptionalDouble henries, OptionalDouble farads, boolean series)
      implements Value {}

  /**
   * A file of S-parameters.
   *
   * @param text empty if it could not be read
   * @param fault why not
   */
  public record Measured(@NotSolved String file, String text, @NotSolved String fault)
      implements Value {}

  public MountedPart {
    pads = List.copyOf(pads);
    states = List.copyOf(states);
  }

  public int copper() {
    return place.copper();
  }

  /** Its present value, as a list of parts has it. */
  public String valueInWords() {
    if (states.get(state) instanceof Measured measured) {
      return measured.file().replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "");
    }
    Circuit circuit = (Circuit) states.get(state);
    List<String> words = new ArrayList<>();
    circuit.ohms().ifPresent(ohms -> words.add(Numbers.brief(ohms) + "R"));
    circuit.henries().ifPresent(henries -> words.add(Numbers.brief(henries * 1e9) + "nH"));
    circuit.farads().ifPresent(farads -> words.add(Numbers.brief(farads * 1e12) + "pF"));
    return String.join(" ", words);
  }
}
