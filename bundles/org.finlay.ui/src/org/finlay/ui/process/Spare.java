package org.finlay.ui.process;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.finlay.jobs.Forget;
import org.finlay.plugins.Plugins;
import org.finlay.solver.Progress;

/**
 * Keeps one child that has done its work for the next solve, which then needs neither to start Java
 * nor to compile the solver again. A child that has grown large, or that waits for long, is ended,
 * since only that gives all its memory back.
 */
public final class Spare {
  private static final long MOST_BYTES = 1_500_000_000;
  private static final int IDLE_MINUTES = 5;

  /** All that follows happens on this one thread, so a child that was just returned is found. */
  private static final ScheduledExecutorService KEEPER =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "Finlay's spare solver");
            thread.setDaemon(true);
            return thread;
          });

  private static Optional<Child> waiting = Optional.empty();
  private static long returns;

  private Spare() {}

  /** The child that waits, if it has the plug-ins that are installed now; else a new one. */
  public static Child take() throws IOException {
    List<String> plugins = pluginFiles();
    Optional<Child> warm =
        CompletableFuture.supplyAsync(
                () -> {
                  Optional<Child> fit =
                      waiting.filter(child -> child.isAlive() && child.plugins().equals(plugins));
                  if (fit.isEmpty()) {
                    dismiss();
                  }
                  waiting = Optional.empty();
                  return fit;
                },
                KEEPER)
            .join();
    return warm.isPresent() ? warm.get() : new Child(plugins);
  }

  /** Takes back a child that no job is using. It does not block. */
  public static void giveBack(Child child) {
    KEEPER.execute(
        () -> {
          if (!isWorthKeeping(child)) {
            child.end();
            return;
          }
          dismiss();
          waiting = Optional.of(child);
          long number = ++returns;
          KEEPER.schedule(
              () -> {
                if (returns == number) {
                  dismiss();
                }
              },
              IDLE_MINUTES,
              TimeUnit.MINUTES);
        });
  }

  private static boolean isWorthKeeping(Child child) {
    try {
      return child.isAlive() && child.run(new Forget(), Progress.NONE) <= MOST_BYTES;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return false;
    }
  }

  private static void dismiss() {
    waiting.ifPresent(Child::end);
    waiting = Optional.empty();
  }

  private static List<String> pluginFiles() {
    return Stream.ofNullable(Plugins.folder().toFile().listFiles(File::isFile))
        .flatMap(Stream::of)
        .map(file -> file + " " + file.length() + " " + file.lastModified())
        .sorted()
        .toList();
  }
}
