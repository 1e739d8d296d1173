package org.finlay.ui;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.finlay.model.file.UserFolder;

/**
 * What one run of the IDE leaves in the user's folder for the next: its open designs, and a log of
 * its errors.
 */
final class LastRun {
  private static final long LONGEST_LOG = 1 << 20;

  private LastRun() {}

  /** Those that were open when it was last quit, and are still there. */
  static List<Path> designs() {
    return RecentFiles.read(UserFolder.path().resolve("open-files"));
  }

  static void keepDesigns() {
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
