package org.finlay.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.finlay.ui.CommandTable;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;

/**
 * Opens the import dialog on other programs' files, and the dialog that cuts nets out of a board.
 */
public final class ImportCommands extends CommandTable {
  public ImportCommands() {
    define("import", () -> true, () -> open(Ide.chooseInputs("Import", "*")));
    define(
        "extract",
        (OpenDesign design) ->
            design.artwork().filter(board -> !board.nets().isEmpty()).isPresent(),
        design -> new ExtractDialog(design).open());
    define(
        "importFolder",
        () -> true,
        () -> {
          DirectoryDialog dialog = new DirectoryDialog(Ide.shell());
          dialog.setText("Import a Folder");
          open(Stream.ofNullable(dialog.open()).map(Path::of).toList());
        });
  }

  private static void open(List<Path> paths) {
    if (!paths.isEmpty()) {
      new ImportDialog(Ide.shell(), paths).open();
    }
  }
}
