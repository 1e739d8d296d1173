package org.finlay.ui;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.finlay.model.file.OutputFiles;
import org.finlay.model.file.UserFolder;

/**
 * What one run of the IDE leaves in the user's folder for the next: its open designs, its window,
 * and a log of its errors.
 */
final class LastRun {
  private static final long LONGEST_LOG = 1 << 20;

  private LastRun() {}

  /** Those that were open when it was last quit, and are still there. */
  static List<Path> designs() {
    return Preference.REOPEN.isOn()
        ? RecentFiles.read(UserFolder.path().resolve("open-files"))
        : List.of();
  }

  static Optional<ViewLayout> layout() {
    return window("views").flatMap(ViewLayout::parse);
  }

  /** Puts the window where it was, unless that is no longer on a screen. */
  static void place(Shell shell) {
    window("bounds")
        .filter(text -> text.matches("(-?\\d{1,5} ){4}\\w+"))
        .map(text -> text.split(" "))
        .ifPresent(
            words -> {
              int[] numbers = Stream.of(words).limit(4).mapToInt(Integer::parseInt).toArray();
              Rectangle bounds = new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]);
              if (words[4].equals("maximised")) {
                shell.setMaximized(true);
              } else if (Stream.of(shell.getDisplay().getMonitors())
                  .anyMatch(
                      monitor ->
                          monitor
                              .getBounds()
                              .contains(bounds.x + bounds.width / 2, bounds.y + 20))) {
                shell.setBounds(bounds);
              }
            });
  }

  /** When the IDE is about to close. */
  static void keep() {
    keepDesigns();
    Rectangle bounds = Ide.shell().getBounds();
    String text =
        "bounds="
            + bounds.x
            + " "
            + bounds.y
            + " "
            + bounds.width
            + " "
            + bounds.height
            + (Ide.shell().getMaximized() ? " maximised" : " normal")
            + "\nviews="
            + ViewLayout.now().text()
            + "\n";
    try {
      OutputFiles.write(
          Map.of(UserFolder.path().resolve("window"), text.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      Ide.status("The window's layout is not kept: " + e.getMessage());
    }
  }

  private static Optional<String> window(String key) {
    try {
      return Files.readAllLines(UserFolder.path().resolve("window")).stream()
          .filter(line -> Preference.LAYOUT.isOn() && line.startsWith(key + "="))
          .map(line -> line.substring(key.length() + 1))
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static void keepDesigns() {
    RecentFiles.write(
        UserFolder.path().resolve("open-files"),
        Stream.of(Ide.page().getEditorReferences())
            .map(reference -> reference.getEditor(false))
            .filter(DesignEditor.class::isInstance)
            .flatMap(editor -> ((DesignEditor) editor).design().file().path().stream()));
  }

  /** The platform's own log goes with its temporary workspace. */
  static void keepLog() {
    Platform.addLogListener(
        (status, bundle) -> {
          StringWriter text = new StringWriter();
          text.append(Instant.now() + " " + bundle + ": " + status.getMessage() + "\n");
          Optional.ofNullable(status.getException())
              .ifPresent(thrown -> thrown.printStackTrace(new PrintWriter(text)));
          Path log = UserFolder.path().resolve("ide.log");
          try {
            Files.createDirectories(log.getParent());
            Files.writeString(
                log,
                text.toString(),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                log.toFile().length() > LONGEST_LOG
                    ? StandardOpenOption.TRUNCATE_EXISTING
                    : StandardOpenOption.APPEND);
          } catch (IOException e) {
            System.err.print(text);
          }
        });
  }
}
