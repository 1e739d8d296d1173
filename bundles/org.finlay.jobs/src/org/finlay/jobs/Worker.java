package org.finlay.jobs;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.finlay.solver.Progress;

/**
 * Does the jobs that come as JSON-RPC, one at a time and in their order. It serves the IDE's {@link
 * Connection}, scripts and a cluster's tasks alike. No request makes it end.
 */
public final class Worker implements Runnable {
  private static final int PROBE_MILLISECONDS = 250;

  private final Lines lines;
  private final List<Class<? extends SolverJob<?>>> kinds;
  private final JobJson json = new JobJson();
  private final Workspace workspace = new Workspace();
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Set<Call> unfinished = ConcurrentHashMap.newKeySet();
  private final Relay relay = new Relay();

  public Worker(InputStream in, OutputStream out, List<Class<? extends SolverJob<?>>> kinds) {
    lines = new Lines(in, out);
    this.kinds = kinds;
  }

  /**
   * Ends once the input has ended and all is answered. If nobody reads the output either, as when
   * the caller was killed, it cancels what is left and does not wait for it.
   */
  @Override
  public void run() {
    lines.listen(this::take);
    thread.shutdown();
    try {
      boolean awaited = true;
      while (awaited) {
        awaited =
            !thread.awaitTermination(PROBE_MILLISECONDS, TimeUnit.MILLISECONDS) && isAwaited();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    unfinished.forEach(Call::cancel);
  }

  /** No blank follows the last answer, where it would make a line that holds no message. */
  private boolean isAwaited() {
    synchronized (lines) {
      return !unfinished.isEmpty() && lines.isHeard();
    }
  }

  private void take(String line) {
    Optional<JsonElement> id = Optional.of(JsonNull.INSTANCE);
    try {
      JsonObject message = Request.object(line);
      id = Request.idOf(message).or(() -> Optional.of(JsonNull.INSTANCE));
      Request request = Request.of(message);
      id = request.id();
      if (request.method().equals(Lines.CANCEL)) {
        cancel(request.named().get("id"));
        answer(id, "result", JsonNull.INSTANCE);
      } else {
        Call call = new Call(request, kind(request.method()));
        unfinished.add(call);
        thread.execute(call);
      }
    } catch (RequestException e) {
      answer(id, "error", error(e));
    }
  }

  /** Cancels the request with an id, or all if that is null. */
  private void cancel(JsonElement id) {
    unfinished.stream()
        .filter(call -> id == null || call.request.id().equals(Optional.of(id)))
        .forEach(Call::cancel);
  }

  private Class<? extends SolverJob<?>> kind(String method) {
    return kinds.stream()
        .filter(kind -> JobJson.method(kind).equals(method))
        .findFirst()
        .orElseThrow(
            () ->
                new RequestException(
                    RequestException.NO_METHOD,
                    kinds.stream()
                        .filter(ScriptJob.class::isAssignableFrom)
                        .map(kind -> JobJson.method(kind) + ", ")
                        .collect(
                            Collectors.joining(
                                "",
                                "there is no method \"" + method + "\". Choose from: ",
                                Lines.CANCEL + "."))));
  }

  private JsonObject error(Throwable thrown) {
    Failure failure = Failure.of(thrown);
    if (failure.kind() == Failure.Kind.INTERNAL) {
      thrown.printStackTrace();
    }
    JsonObject error = new JsonObject();
    error.addProperty(
        "code", thrown instanceof RequestException known ? known.code() : failure.code());
    error.addProperty("message", failure.describe());
    error.add("data", json.write(failure, Failure.class));
    return error;
  }

  private void answer(Optional<JsonElement> id, String member, JsonElement value) {
    if (id.isPresent()) {
      send(Lines.message(id, member, value));
    }
  }

  private void send(JsonObject message) {
    try {
      lines.send(message);
    } catch (IOException e) {
      // Nobody is listening any more.
      unfinished.forEach(Call::cancel);
    }
  }

  /**
   * The progress of whichever request is running. A simulation keeps the progress of the job that
   * prepared it, and must still be cancelled through the job that solves it.
   */
  private static final class Relay implements Progress {
    private volatile Progress running = Progress.NONE;

    @Override
    public void report(String phase, double done, OptionalDouble secondsLeft) {
      running.report(phase, done, secondsLeft);
    }

    @Override
    public boolean isCancelled() {
      return running.isCancelled();
    }
  }

  /** A request from its arrival to its answer. */
  private final class Call implements Runnable, Progress {
    private final Request request;
    private final Class<? extends SolverJob<?>> kind;
    private volatile boolean cancelled;

    Call(Request request, Class<? extends SolverJob<?>> kind) {
      this.request = request;
      this.kind = kind;
    }

    void cancel() {
      cancelled = true;
    }

    @Override
    public void run() {
      try {
        SolverJob<?> job = json.readJob(request.named(), kind);
        if (cancelled) {
          throw new CancellationException();
        }
        relay.running = this;
        finish("result", json.write(job.run(workspace, relay), JobJson.resultType(job)));
      } catch (IOException | RuntimeException | Error e) {
        finish("error", error(e));
      }
    }

    private void finish(String member, JsonElement value) {
      synchronized (lines) {
        answer(request.id(), member, value);
        unfinished.remove(this);
      }
    }

    @Override
    public void report(String phase, double done, OptionalDouble secondsLeft) {
      Double seconds = secondsLeft.isPresent() ? secondsLeft.getAsDouble() : null;
      request
          .id()
          .map(id -> json.write(new Lines.Step(id, phase, done, seconds), Lines.Step.class))
          .ifPresent(step -> send(Lines.call(Optional.empty(), Lines.PROGRESS, step)));
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }
}
