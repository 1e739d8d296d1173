package org.finlay.jobs;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.finlay.solver.Progress;

/** The caller's end of the streams to a {@link Worker}. Calls block, and take turns. */
public final class Connection {
  private static final int POLL_MILLISECONDS = 50;

  /** The worker is gone. */
  public static final class Lost extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private final Lines lines;
  private final JobJson json = new JobJson();
  private final BlockingQueue<Optional<JsonObject>> messages = new LinkedBlockingQueue<>();
  private int requests;

  public Connection(InputStream in, OutputStream out) {
    lines = new Lines(in, out);
    Thread listener = new Thread(this::listen, "Finlay worker's messages");
    listener.setDaemon(true);
    listener.start();
  }

  /**
   * Gives a job's result, or throws what it threw. A place in either leads to the element of the
   * design that the job, or the last one with a design, was given. After an interruption the
   * connection is of no further use.
   */
  public synchronized <T> T run(SolverJob<T> job, Progress progress)
      throws IOException, InterruptedException {
    send(json.request(++requests, job));
    JsonObject message = next(progress);
    while (!message.has("id")) {
      Lines.Step step = json.read(message.get("params"), Lines.Step.class);
      progress.report(
          step.phase(),
          step.done(),
          step.secondsLeft() == null
              ? OptionalDouble.empty()
              : OptionalDouble.of(step.secondsLeft()));
      message = next(progress);
    }
    return json.result(message, job);
  }

  private void listen() {
    try {
      lines.listen(line -> Lines.fromWorker(line).map(Optional::of).ifPresent(messages::add));
    } finally {
      messages.add(Optional.empty());
    }
  }

  private void send(JsonObject message) throws Lost {
    try {
      lines.send(message);
    } catch (IOException e) {
      throw new Lost();
    }
  }

  private JsonObject next(Progress progress) throws Lost, InterruptedException {
    Optional<JsonObject> message = null;
    while (message == null) {
      if (progress.isCancelled()) {
        send(Lines.call(Optional.empty(), Lines.CANCEL, new JsonObject()));
      }
      message = messages.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }
    if (message.isEmpty()) {
      messages.add(message);
      throw new Lost();
    }
    return message.get();
  }
}
