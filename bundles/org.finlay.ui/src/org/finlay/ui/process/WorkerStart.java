package org.finlay.ui.process;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.finlay.jobs.SolverJob;
import org.finlay.jobs.Worker;
import org.finlay.plugins.Plugins;

/** The child's end: it does jobs until its standard input ends. */
public final class WorkerStart implements Runnable {
  private static final Path OOM_SCORE = Path.of("/proc/self/oom_score_adj");

  @Override
  public void run() {
    System.setOut(System.err);
    volunteerToBeKilled();
    // The IDE has told the user of those that cannot be loaded.
    Plugins.loadAndWarn();
    new Worker(System.in, new FileOutputStream(FileDescriptor.out), SolverJob.KINDS).run();
  }

  /** When the machine's memory runs out, Linux should pick this process and not the IDE. */
  private static void volunteerToBeKilled() {
    try {
      if (Files.exists(OOM_SCORE)) {
        Files.writeString(OOM_SCORE, "1000");
      }
    } catch (IOException e) {
      // Some containers forbid it. The largest process is then picked, which is this one too.
      return;
    }
  }
}
