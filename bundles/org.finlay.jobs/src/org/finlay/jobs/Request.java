package org.finlay.jobs;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a worker's input, checked against JSON-RPC 2.0.
 *
 * @param id empty for a notice, which gets no answer
 */
record Request(Optional<JsonElement> id, String method, JsonElement parameters) {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();
  private static final Pattern COLUMN = Pattern.compile("column \\d+");

  /** The object on a line, or a {@link RequestException}. */
  static JsonObject object(String line) {
    JsonElement json;
    try {
      json = STRICT.fromJson(line, JsonElement.class);
    } catch (JsonParseException e) {
      Matcher column = COLUMN.matcher(String.valueOf(e.getMessage()));
      throw new RequestException(
          RequestException.NOT_JSON,
          "the line is not JSON"
              + (column.find() ? " at " + column.group() : "")
              + ". Send each request whole on one line.");
    }
    if (json instanceof JsonObject object) {
      return object;
    }
    throw new RequestException(
        RequestException.NO_REQUEST, "a request is a JSON object. Send one on each line.");
  }

  /** The id of a message, if it is one that an answer can repeat. */
  static Optional<JsonElement> idOf(JsonObject message) {
    return Optional.ofNullable(message.get("id"))
        .filter(id -> id.isJsonNull() || id instanceof JsonPrimitive word && !word.isBoolean());
  }

  static Request of(JsonObject message) {
    if (!new JsonPrimitive("2.0").equals(message.get("jsonrpc"))) {
      throw new RequestException(
          RequestException.NO_REQUEST, "a request must have \"jsonrpc\": \"2.0\".");
    }
    if (message.has("id") && idOf(message).isEmpty()) {
      throw new RequestException(
          RequestException.NO_REQUEST, "a request's id must be a number or a string.");
    }
    if (message.get("method") instanceof JsonPrimitive method && method.isString()) {
      return new Request(
          idOf(message),
          method.getAsString(),
          message.has("params") ? message.get("params") : new JsonObject());
    }
    throw new RequestException(
        RequestException.NO_REQUEST, "a request must name its method in a string.");
  }

  /** The parameters by their names, or a {@link RequestException}. */
  JsonObject named() {
    if (parameters instanceof JsonObject object) {
      return object;
    }
    throw new RequestException(
        RequestException.BAD_PARAMETERS, "params must be an object, with each by its name.");
  }
}
