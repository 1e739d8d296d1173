package org.finlay.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The commands on files and on the window. */
public final class FileCommands extends CommandTable {
  public FileCommands() {
    define("new", () -> true, () -> new NewDesignDialog(Ide.shell()).open());
    define("open", () -> true, () -> Ide.chooseInputs("Open", "*.finlay").forEach(Designs::open));
    define(
        "close",
        () -> Ide.page() != null && Ide.page().getActiveEditor() != null,
        () -> Ide.page().closeEditor(Ide.page().getActiveEditor(), true));
    define(
        "save",
        design -> design.file().isDirty() || design.file().path().isEmpty(),
        design -> design.file().save());
    define("saveAs", design -> true, design -> design.file().saveAs());
    define(
        "quit",
        () -> true,
        () -> {
          LastRun.keep();
          PlatformUI.getWorkbench().close();
        });
    define("preferences", () -> true, () -> new PreferencesDialog().open());
    define("manual", () -> true, Manual::showForContext);
    define("start", () -> true, StartPage::show);
    define(
        "reset",
        () -> true,
        () -> {
          Ide.page().resetPerspective();
          LowerViews.countProblems();
        });
    define(
        "about",
        () -> true,
        () ->
            MessageDialog.openInformation(
                Ide.shell(),
                "About Finlay",
                "Finlay "
                    + FrameworkUtil.getBundle(FileCommands.class).getVersion()
                    + "\n\nLayout and full-wave simulation of microwave and millimetre-wave boards."));
  }
}
