package org.finlay.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.finlay.jobs.RequestException;
import org.finlay.jobs.ScriptJob;
import org.finlay.jobs.Workspace;
import org.finlay.solver.Progress;

/** Any command as a job of the server. Its result is what --json prints, and the exit status. */
record CommandJob(List<String> arguments) implements ScriptJob<JsonObject> {
  @Override
  public JsonObject run(Workspace workspace, Progress progress) {
    if (arguments.stream().anyMatch(Objects::isNull)) {
      throw new RequestException(Finlay.BAD_INPUT, "an argument is null.");
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Finlay.run(
            Stream.concat(
                    arguments.stream().filter(word -> !word.equals("--json")), Stream.of("--json"))
                .toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err),
            progress);
    if (status == Finlay.FAILURE && progress.isCancelled()) {
      throw new CancellationException();
    }
    if (status > Finlay.NOT_MET) {
      throw new RequestException(status, err.toString().strip());
    }
    if (!out.toString().startsWith("{")) {
      throw new RequestException(Finlay.BAD_INPUT, "help and the version have no form in JSON.");
    }
    JsonObject result = JsonParser.parseString(out.toString()).getAsJsonObject();
    result.addProperty("exitStatus", status);
    return result;
  }
}
