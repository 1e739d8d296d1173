package org.finlay.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** Keeps a copy of each design that has unsaved changes, and offers those that a crash left. */
public final class Recovery {
  /** A crash loses the changes of at most this long. */
  private static final int DELAY_MILLISECONDS = 1000;

  private static final int RECOVER = 0;
  private static final int DISCARD = 1;

  private interface Step {
    void run() throws IOException;
  }

  /** One thread, so that a copy is never written after it was removed. */
  private static final ExecutorService DISK = Executors.newSingleThreadExecutor();

  /** Made for the first copy. It belongs to the disk's thread. */
  private static RecoveryFolder folder;

  /** Whether the last copy could not be written. It belongs to the disk's thread too. */
  private static boolean failing;

  private final OpenDesign design;
  private final String id = UUID.randomUUID().toString();
  private boolean due;
  private boolean closed;

  private Recovery(OpenDesign design) {
    this.design = design;
  }

  /** Follows a design until it is closed. */
  static void guard(OpenDesign design) {
    Recovery recovery = new Recovery(design);
    design.whenEdited(recovery::updateSoon);
    design.whenSaved(recovery::update);
    design.whenClosed(
        () -> {
          recovery.closed = true;
          recovery.update();
        });
    recovery.update();
  }

  /** Asks the user about the work that earlier runs left, if there is any. */
  public static void offer() {
    try {
      List<RecoveryFolder> folders = RecoveryFolder.abandoned();
      try {
        offer(folders.stream().flatMap(left -> left.copies().stream()).toList());
      } finally {
        folders.forEach(left -> onDisk(left::close));
      }
    } catch (IOException e) {
      Ide.refuse("Recover", "cannot look for unsaved work in " + e.getMessage());
    }
  }

  /** Waits until the copies of the closed designs are gone. */
  static void finish() throws InterruptedException {
    onDisk(
        () -> {
          if (folder != null) {
            folder.close();
          }
        });
    DISK.shutdown();
    DISK.awaitTermination(10, TimeUnit.SECONDS);
  }

  private static void offer(List<Path> files) {
    Map<Path, UnsavedCopy> copies = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        copies.put(file, UnsavedCopy.read(file));
      } catch (IOException e) {
        Ide.refuse("Recover", e.getMessage());
      }
    }
    if (copies.isEmpty()) {
      return;
    }
    String names =
        copies.values().stream()
            .map(copy -> copy.file() == null ? copy.name() : copy.file().toString())
            .collect(Collectors.joining("\n"));
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            Ide.shell(),
            "Recover",
            Ide.plain(
                "Finlay ended with unsaved changes in:\n\n"
                    + names
                    + "\n\nRecovering opens them. No file changes until you save."),
            SWT.NONE,
            "&Recover",
            "&Discard",
            "Ask &Next Time");
    if (answer == RECOVER) {
      // The old copy goes only once this run has its own, so a second crash loses nothing either.
      copies.forEach(
          (file, copy) -> {
            Designs.recover(copy);
            onDisk(
                () -> {
                  if (!failing) {
                    Files.delete(file);
                  }
                });
          });
    } else if (answer == DISCARD) {
      copies.keySet().forEach(file -> onDisk(() -> Files.delete(file)));
    }
  }

  private void updateSoon() {
    if (!due) {
      due = true;
      Display.getCurrent().timerExec(DELAY_MILLISECONDS, this::update);
    }
  }

  private void update() {
    due = false;
    if (closed || !design.file().isDirty()) {
      onDisk(
          () -> {
            if (folder != null) {
              Files.deleteIfExists(folder.copy(id));
            }
          });
      return;
    }
    UnsavedCopy copy = design.file().unsavedCopy();
    onDisk(
        () -> {
          failing = true;
          if (folder == null) {
            folder = RecoveryFolder.create();
          }
          copy.write(folder.copy(id));
          failing = false;
        });
  }

  private static void onDisk(Step step) {
    if (!DISK.isShutdown()) {
      DISK.execute(
          () -> {
            try {
              step.run();
            } catch (IOException e) {
              Ide.later(
                  () -> Ide.status("Unsaved changes would not survive a crash: " + e.getMessage()));
            }
          });
    }
  }
}
