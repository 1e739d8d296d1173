package org.finlay.cli;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.finlay.solver.Progress;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Shows progress on standard error: one line that rewrites itself on a terminal, and an occasional
 * line in a log. A log gets nothing before the solve has begun, so that bad input is one message.
 * In a server it all goes to the client instead.
 */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final long LOG_INTERVAL = TimeUnit.SECONDS.toNanos(5);

  private final PrintWriter err;
  private final boolean terminal = Boolean.getBoolean("finlay.terminal");
  private final Progress client;
  private double lastDone;
  private String lastPhase = "";
  private long lastTime = System.nanoTime();
  private int shownLength;

  ConsoleProgress(CommandSpec command) {
    err = command.commandLine().getErr();
    client = ((Finlay) command.root().userObject()).client;
  }

  @Override
  public synchronized void report(String phase, double done, OptionalDouble secondsLeft) {
    String line = Progress.describe(phase, secondsLeft) + " [" + Math.round(100 * done) + " %]";
    lastDone = done;
    if (client != null) {
      client.report(phase, done, secondsLeft);
    } else if (terminal) {
      show(line);
    } else if (System.nanoTime() - lastTime > LOG_INTERVAL
        || secondsLeft.isPresent() && !phase.equals(lastPhase)) {
      err.println(line);
      lastPhase = secondsLeft.isPresent() ? phase : "";
      lastTime = System.nanoTime();
    }
  }

  /** An interrupt ends the whole process at once, and outputs are written whole or not at all. */
  @Override
  public boolean isCancelled() {
    return client != null && client.isCancelled();
  }

  @Override
  public synchronized void close() {
    if (shownLength > 0) {
      show("");
    }
  }

  /** A line that stays. */
  synchronized void say(String line) {
    if (client != null) {
      client.report(line, lastDone, OptionalDouble.empty());
    } else {
      close();
      err.println(line);
    }
  }

  private void show(String line) {
    err.print(line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
    err.flush();
    shownLength = line.length();
  }
}
