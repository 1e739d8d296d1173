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
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * One end of a pair of streams that carry JSON-RPC 2.0, a message to a line. Native code may print
 * in between, so lines that are no messages go to the standard error.
 */
final class Lines {
  static final String PROGRESS = "progress";
  static final String CANCEL = "cancel";
  private static final String START = "{\"jsonrpc\"";

  /** The parameters of the notice of progress. */
  record Step(String phase, double done, OptionalDouble secondsLeft) {}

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

  synchronized void send(JsonObject message) throws IOException {
    out.write("\n" + message + "\n");
    out.flush();
  }

  /** Hands on each message, until the other end is gone. */
  void listen(Consumer<JsonObject> listener) {
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith(START)) {
          listener.accept(JsonParser.parseString(line).getAsJsonObject());
        } else if (!line.isEmpty()) {
          System.err.println(line);
        }
      }
    } catch (IOException | JsonParseException e) {
      // A process that dies closes its stream, perhaps in the middle of a message.
      return;
    }
  }
}
