package org.finlay.jobs;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;

/** One end of a pair of streams that carry JSON-RPC 2.0 in UTF-8, a message to a line. */
final class Lines {
  static final String PROGRESS = "progress";
  static final String CANCEL = "cancel";

  private static final String START = "{\"jsonrpc\"";

  /** The parameters of the notice of a request's progress. The time left may be null. */
  record Step(JsonElement id, String phase, double done, Double secondsLeft) {}

  private final BufferedReader in;
  private final Writer out;

  Lines(InputStream in, OutputStream out) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
  }

  /** A message with one member, and a number unless it is a notice. */
  static JsonObject message(Optional<JsonElement> id, String member, JsonElement value) {
    JsonObject message = new JsonObject();
    message.addProperty("jsonrpc", "2.0");
    id.ifPresent(own -> message.add("id", own));
    message.add(member, value);
    return message;
  }

  static JsonObject call(Optional<JsonElement> id, String method, JsonElement parameters) {
    JsonObject message = message(id, "method", new JsonPrimitive(method));
    message.add("params", parameters);
    return message;
  }

  /**
   * The message on a line of a worker's output. Native code may print there too, and a process may
   * die in the middle of a message, so all else goes to the standard error.
   */
  static Optional<JsonObject> fromWorker(String line) {
    int start = line.indexOf(START);
    String stray = start < 0 ? line : line.substring(0, start);
    if (!stray.isBlank()) {
      System.err.println(stray);
    }
    try {
      return start < 0
          ? Optional.empty()
          : Optional.of(JsonParser.parseString(line.substring(start)).getAsJsonObject());
    } catch (JsonParseException cut) {
      return Optional.empty();
    }
  }

  synchronized void send(JsonObject message) throws IOException {
    out.write(message + "\n");
    out.flush();
  }

  /** Only a write tells whether a pipe still has a reader. JSON allows a blank before a message. */
  synchronized boolean isHeard() {
    try {
      out.write(' ');
      out.flush();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Hands on each line that is not blank, until the input ends. */
  void listen(Consumer<String> listener) {
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!line.isBlank()) {
          listener.accept(line);
        }
      }
    } catch (IOException e) {
      // The other end has died, which ends the input as well.
      return;
    }
  }
}
