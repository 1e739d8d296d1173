package org.finlay.ui.importing;

import java.util.Locale;

/** What the user may type besides the layers and the stack. */
enum Setting {
  CROP("Crop", "xmin, ymin, xmax, ymax in mm"),
  DRILL_FORMAT("Drill format", "as the files say, or inch,2.4,lz"),
  DRILL_OFFSET("Drill offset", "x, y in mm"),
  SPAN("Drill spans", "as the files say, or blind.drl=1-2; buried.drl=2-3"),
  NOT_FITTED("Not fitted", "parts to leave out, as in R4; C7"),
  GAP("DXF gap", "10 um"),
  UNIT("DXF unit", "as the file says, or mil"),
  CELL("GDSII cell", "the top cell");

  private final String label;
  private final String hint;

  Setting(String label, String hint) {
    this.label = label;
    this.hint = hint;
  }

  String label() {
    return label;
  }

  String hint() {
    return hint;
  }

  /** A message of the readers, with the dialog's names for the command line's options. */
  static String reworded(String message) {
    String words = message.replaceAll("with --(layers|outline)", "under Layers");
    for (Setting setting : values()) {
      words =
          words.replace(
              "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-'),
              "\"" + setting.label + "\"");
    }
    return words;
  }
}
