package org.finlay.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.finlay.edit.property.Captions;
import org.finlay.plugins.Plugins;

/**
 * Starts the IDE, on the files that the launcher names or else on the start page and the last run's
 * designs.
 */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws InterruptedException {
    // The launcher script hides each argument from Equinox behind a colon.
    List<Path> files =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .filter(argument -> argument.startsWith(":") || argument.endsWith(".finlay"))
            .map(argument -> Path.of(argument.replaceFirst("^:", "")))
            .toList();
    List<String> warnings = Plugins.loadAndWarn();
    Display display = PlatformUI.createDisplay();
    LastRun.keepLog();
    Theme.choose();
    Perspective.startAs(LastRun.layout());
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(files, warnings));
      return EXIT_OK;
    } finally {
      display.dispose();
      Recovery.finish();
    }
  }

  @Override
  public void stop() {}

  private static final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private final List<String> warnings;

    Advisor(List<Path> files, List<String> warnings) {
      this.files = files;
      this.warnings = warnings;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
      return "finlay.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
      Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
      window.setInitialSize(new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
      window.setTitle("Finlay");
      return new WorkbenchWindowAdvisor(window) {
        @Override
        public void postWindowCreate() {
          LastRun.place(window.getWindow().getShell());
        }

        @Override
        public boolean preWindowShellClose() {
          LastRun.keep();
          return true;
        }
      };
    }

    @Override
    public void postStartup() {
      Perspective.raiseViews();
      Ide.page().addPartListener(new LowerViews());
      LowerViews.countProblems();
      LowerViews.keepFitted();
      if (files.isEmpty()) {
        StartPage.show();
      }
      Ide.later(
          () -> {
            // A file that is named and also recovered opens once, with its changes.
            Recovery.offer();
            (files.isEmpty() ? LastRun.designs() : files).forEach(Designs::open);
            if (!warnings.isEmpty()) {
              new Notice(warnings).open();
            }
          });
    }
  }

  /** Tells of the plug-ins that are not loaded, while the IDE goes on behind it. */
  private static final class Notice extends MessageDialog {
    Notice(List<String> warnings) {
      super(
          Ide.shell(),
          "Plug-ins",
          null,
          Ide.plain(
              warnings.stream().map(Captions::capitalised).collect(Collectors.joining("\n\n"))
                  + "\n\nPlug-ins are installed and removed in the File menu."),
          WARNING,
          0,
          "OK");
      setShellStyle(SWT.DIALOG_TRIM);
      setBlockOnOpen(false);
    }
  }
}
