package org.finlay.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.finlay.edit.property.Captions;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.solver.NotEnoughMemoryException;

/** The few things that all parts ask of the workbench. */
public final class Ide {
  private Ide() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  public static Optional<DesignEditor> activeEditor() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .map(IWorkbenchWindow::getActivePage)
        .filter(Objects::nonNull)
        .map(IWorkbenchPage::getActiveEditor)
        .filter(DesignEditor.class::isInstance)
        .map(DesignEditor.class::cast)
        .findFirst();
  }

  public static Optional<OpenDesign> activeDesign() {
    return activeEditor().map(DesignEditor::design);
  }

  /** Brings a view forward, and leaves the keyboard where it is. */
  public static void showView(String id) {
    try {
      IViewPart view = page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
      page().bringToTop(view);
      LowerViews.unfold(view);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void status(String text) {
    activeEditor()
        .ifPresent(
            editor ->
                editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(text));
  }

  /** Tells why something was not done. */
  public static void refuse(String title, String message) {
    MessageDialog.openError(shell(), title, plain(Captions.capitalised(message)));
  }

  /** For a label, which would take an ampersand for the mark of a shortcut. */
  public static String plain(String text) {
    return text.replace("&", "&&");
  }

  /** Runs on the UI thread, unless the IDE has closed by then. */
  public static void later(Runnable task) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
              task.run();
            }
          });
    }
  }

  /**
   * Does some work in a job and hands its result to the UI thread, or tells the user why it failed.
   */
  public static <T> void inBackground(String title, Callable<T> work, Consumer<T> done) {
    Job.createSystem(
            title,
            monitor -> {
              try {
                T result = work.call();
                later(() -> done.accept(result));
              } catch (Exception | OutOfMemoryError e) {
                String message = explain(e);
                later(() -> refuse(title, message));
              }
            })
        .schedule();
  }

  /** A failure in words for the user. One that we did not foresee is logged too. */
  public static String explain(Throwable failure) {
    if (failure instanceof InputException) {
      return failure.getMessage();
    }
    if (failure instanceof DesignException
        || failure instanceof IOException
        || failure instanceof NotEnoughMemoryException
        || failure instanceof ArithmeticException) {
      return Captions.capitalised(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Try a lower accuracy.";
    }
    ILog.of(Ide.class).error("Internal error", failure);
    return "Internal error: " + failure;
  }

  /**
   * Asks for a file to write.
   *
   * @param endings such as ".png"; a name without one of them gets that of the chosen filter
   */
  public static Optional<Path> chooseOutput(String title, Path suggestion, String... endings) {
    FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions(
        Stream.of(endings).map(ending -> "*" + ending).toArray(String[]::new));
    dialog.setFilterPath(suggestion.toAbsolutePath().getParent().toString());
    dialog.setFileName(suggestion.getFileName() + endings[0]);
    String name = dialog.open();
    if (name == null) {
      return Optional.empty();
    }
    Path file =
        Path.of(
            Stream.of(endings).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)
                ? name
                : name + endings[Math.max(0, dialog.getFilterIndex())]);
    return Optional.of(file)
        .filter(
            path ->
                !Files.exists(path)
                    || MessageDialog.openQuestion(
                        shell(), title, plain(path.getFileName() + " exists. Replace it?")));
  }

  /** Asks for files to read. */
  public static List<Path> chooseInputs(String title, String patterns) {
    FileDialog dialog = new FileDialog(shell(), SWT.OPEN | SWT.MULTI);
    dialog.setText(title);
    dialog.setFilterExtensions(patterns, "*");
    dialog.setFilterPath(
        activeDesign()
            .map(design -> design.file().folder())
            .orElse(Path.of("").toAbsolutePath())
            .toString());
    return dialog.open() == null
        ? List.of()
        : Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
  }
}
