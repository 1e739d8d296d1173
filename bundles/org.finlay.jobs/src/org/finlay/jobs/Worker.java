package org.finlay.jobs;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.finlay.solver.Progress;

/** Does the jobs that come from a {@link Connection}, one at a time, until its input ends. */
public final class Worker implements Runnable, Progress {
  /** JSON-RPC's code for an error of the application's own. */
  private static final int FAILED = -32_000;

  private final Lines lines;
  private final List<Class<? extends SolverJob<?>>> kinds;
  private final JobJson json = new JobJson();
  private final Workspace workspace = new Workspace();
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private volatile boolean cancelled;

  public Worker(InputStream in, OutputStream out, List<Class<? extends SolverJob<?>>> kinds) {
    lines = new Lines(in, out);
    this.kinds = kinds;
  }

  /** A job that is under way when the input ends is cancelled, and not waited for. */
  @Override
  public void run() {
    lines.listen(
        message -> {
          cancelled = message.get("method").getAsString().equals(Lines.CANCEL);
          if (!cancelled) {
            thread.execute(() -> serve(message));
          }
        });
    cancelled = true;
    thread.shutdown();
  }

  @Override
  public void report(String phase, double done, OptionalDouble secondsLeft) {
    send(
        Lines.call(
            Optional.empty(),
            Lines.PROGRESS,
            json.write(new Lines.Step(phase, done, secondsLeft), Lines.Step.class)));
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  private void serve(JsonObject request) {
    Optional<JsonElement> id = Optional.of(request.get("id"));
    try {
      SolverJob<?> job =
          json.readJob(request.get("params"), kind(request.get("method").getAsString()));
      send(
          Lines.message(
              id, "result", json.write(job.run(workspace, this), JobJson.resultType(job))));
    } catch (IOException | RuntimeException | Error e) {
      Failure failure = Failure.of(e);
      if (failure.kind() == Failure.Kind.INTERNAL) {
        e.printStackTrace();
      }
      JsonObject error = new JsonObject();
      error.addProperty("code", FAILED);
      error.addProperty("message", failure.problem().toString());
      error.add("data", json.write(failure, Failure.class));
      send(Lines.message(id, "error", error));
    }
  }

  private Class<? extends SolverJob<?>> kind(String method) {
    return kinds.stream()
        .filter(kind -> kind.getSimpleName().equals(method))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("there is no job \"" + method + "\"."));
  }

  private void send(JsonObject message) {
    try {
      lines.send(message);
    } catch (IOException e) {
      // Nobody is listening any more.
      cancelled = true;
    }
  }
}
