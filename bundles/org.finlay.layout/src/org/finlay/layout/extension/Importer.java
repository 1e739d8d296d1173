package org.finlay.layout.extension;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads another program's drawing. Its point is {@code org.finlay.layout.importers}. */
public interface Importer {
  /** Whether this is a file of its kind. It is asked only about files that Finlay cannot read. */
  boolean recognises(String fileName, byte[] content);

  /**
   * The filled areas of each layer, by the layer's name. They may overlap. Names such as Top,
   * Bottom and Outline tell what a layer is for, and the user can say otherwise.
   *
   * @param warnings hears what is left out or assumed
   */
  Map<String, List<Region>> layers(byte[] content, Consumer<String> warnings);
}
