package org.finlay.ui.analysis;

/**
 * Something to type.
 *
 * @param hint shows while it is empty: what it then stands for, or an example
 */
record Field(String label, String hint, String help) {
  static final Field FREQUENCY = new Field("Frequency", "middle", "79GHz, or 74GHz:84GHz:11");
  static final Field INPUTS =
      new Field("Inputs", "first half", "The ports that make a beam each, as in 1-4");
  static final Field OUTPUTS =
      new Field(
          "Outputs", "second half", "The ports that feed the elements, in their order, as in 5-8");
  static final Field SPACING = new Field("Spacing", "0.5", "Between the elements, in wavelengths");
  static final Field PHASES = new Field("Phases", "0, -45, -90", "Each element's phase in degrees");
  static final Field AMPLITUDES =
      new Field("Amplitudes", "equal", "Each element's relative amplitude");
}
