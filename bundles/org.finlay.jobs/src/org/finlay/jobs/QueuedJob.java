package org.finlay.jobs;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;

/** A job whose request and answer are files, for a {@link Worker} that runs later or elsewhere. */
public final class QueuedJob<T> {
  private final JobJson json = new JobJson();
  private final SolverJob<T> job;
  private final String request;

  public QueuedJob(SolverJob<T> job) {
    this.job = job;
    request = json.request(1, job) + "\n";
  }

  /** The worker's whole input. */
  public String request() {
    return request;
  }

  /** Gives the result in its output, or throws what the job threw. Empty if it got to neither. */
  public Optional<T> result(String output) throws IOException {
    Optional<JsonObject> answer =
        output
            .lines()
            .flatMap(line -> Lines.fromWorker(line).stream())
            .filter(message -> message.has("id"))
            .findFirst();
    return answer.isEmpty() ? Optional.empty() : Optional.of(json.result(answer.get(), job));
  }
}
