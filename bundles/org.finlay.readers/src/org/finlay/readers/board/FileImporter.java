package org.finlay.readers.board;

import java.util.List;
import org.finlay.layout.ExtensionPoint;
import org.finlay.model.Place;
import org.finlay.model.file.InputFile;
import org.finlay.readers.ReadOptions;

/** Adds files of one kind to a board. The extension point says which kinds there are. */
interface FileImporter {
  boolean recognises(InputFile file);

  /** Whether its file is a whole board, which beside Gerber files is the same board again. */
  boolean readsWholeBoards();

  /**
   * Adds a file.
   *
   * @param project how many letters at the start of its name are those of all the board's files
   */
  void add(BoardFiles board, InputFile file, ReadOptions options, int project);

  /** Finlay's own, and then those of plug-ins. */
  static List<FileImporter> installed() {
    return ExtensionPoint.IMPORTERS.installed().stream()
        .map(
            one ->
                one.isBuiltIn()
                    ? one.create(FileImporter.class, Place.DESIGN)
                    : new PluginImporter(one))
        .toList();
  }
}
