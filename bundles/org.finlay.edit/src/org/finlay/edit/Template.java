package org.finlay.edit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;

/** The designs to start from. */
public enum Template {
  FINLINE("Finline board", "Three copper planes on two laminates, for 79 GHz"),
  MICROSTRIP("Microstrip board", "One thin laminate over a ground plane, for 76.5 GHz"),
  PACKAGE("Eight-layer package", "Eight coppers on a core and six prepregs, for 270 GHz"),
  FR4("Four-layer FR-4", "1.6 mm with 7628 prepreg, solder mask and ENIG, for a few GHz"),
  RO4350B("Four-layer RO4350B", "Two 10 mil cores bonded by RO4450F, with silver, for 24 GHz"),
  EMPTY("Empty", "One copper on one laminate, to build your own stack");

  private final String title;
  private final String description;

  Template(String title, String description) {
    this.title = title;
    this.description = description;
  }

  public String title() {
    return title;
  }

  public String description() {
    return description;
  }

  public Design create() {
    try (InputStream text =
        Template.class.getResourceAsStream(
            "/templates/" + name().toLowerCase(Locale.ROOT) + ".finlay")) {
      return DesignFile.parse(text.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
