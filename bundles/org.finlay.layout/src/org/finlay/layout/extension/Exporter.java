package org.finlay.layout.extension;

import java.util.Map;
import java.util.function.Consumer;

/** Writes a board in another program's format. Its point is {@code org.finlay.layout.exporters}. */
public interface Exporter {
  /**
   * The bytes of each file, by a name without folders. Finlay writes them, all or none.
   *
   * @param name the design's, with which the files' names should start
   * @param board with any etch compensation in its copper
   * @param warnings hears what the format cannot hold
   */
  Map<String, byte[]> files(String name, BoardView board, Consumer<String> warnings);
}
