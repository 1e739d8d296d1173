package org.finlay.formats;

import java.util.function.Supplier;
import org.finlay.model.file.FileReading;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.TopologyException;

/** The reading of a layout's file, in which shapes that cannot be merged are bad input too. */
public final class Reading extends FileReading {
  private final InputFile file;

  public Reading(InputFile file) {
    super(file);
    this.file = file;
  }

  @Override
  public <T> T run(Supplier<T> reader) {
    try {
      return super.run(reader);
    } catch (TopologyException e) {
      throw file.fault(0, "its shapes cannot be merged: " + e.getMessage() + ".");
    }
  }
}
