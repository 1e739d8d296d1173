package org.finlay.jobs;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.finlay.model.design.Design;

/** Makes a job of a request's parameters, and names any that is unknown, missing or malformed. */
final class Parameters {
  private Parameters() {}

  static SolverJob<?> read(JsonObject given, Class<? extends SolverJob<?>> kind, JobJson json) {
    List<RecordComponent> parts = List.of(kind.getRecordComponents());
    List<String> names = parts.stream().map(RecordComponent::getName).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw fault(kind, name, "is unknown. Known: " + String.join(", ", names) + ".");
      }
    }
    Object[] values =
        parts.stream().map(part -> value(given.get(part.getName()), part, json)).toArray();
    try {
      Constructor<? extends SolverJob<?>> maker =
          kind.getDeclaredConstructor(
              Stream.of(kind.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      maker.setAccessible(true);
      return maker.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Our own callers give every parameter, though some may be null. */
  private static Object value(JsonElement given, RecordComponent part, JobJson json) {
    Class<?> kind = part.getDeclaringRecord();
    boolean absent = given == null || given.isJsonNull() && ScriptJob.class.isAssignableFrom(kind);
    if (absent && !part.isAnnotationPresent(ScriptJob.Omissible.class)) {
      throw fault(kind, part.getName(), "is missing.");
    }
    try {
      return absent ? null : json.read(given, part.getGenericType());
    } catch (JsonParseException | InvalidPathException e) {
      throw fault(kind, part.getName(), "must be " + wanted(part.getType()) + ".");
    }
  }

  private static String wanted(Class<?> type) {
    if (type == Design.class) {
      return "a file's path, or an object with its text";
    }
    return type == Path.class ? "a path" : "a " + type.getSimpleName().toLowerCase(Locale.ROOT);
  }

  private static RequestException fault(Class<?> kind, String name, String cause) {
    return new RequestException(
        RequestException.BAD_PARAMETERS,
        JobJson.method(kind) + ": the parameter \"" + name + "\" " + cause);
  }
}
