package org.finlay.formats.gerber;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.formats.Reading;
import org.finlay.model.file.InputFile;

/**
 * What a Gerber job file says of the other files, and of the stack.
 *
 * @param files what each is for, by its name without folders
 * @param layers the copper and the dielectrics from top to bottom; empty if it has no stack
 */
public record JobFile(Map<String, Use> files, List<Ply> layers) {
  public static final JobFile NONE = new JobFile(Map.of(), List.of());

  /** A file's function and polarity. */
  public record Use(List<String> function, boolean negative) {}

  /** A layer of the stack. A text that is not stated is empty. */
  public record Ply(
      boolean copper,
      String name,
      String material,
      OptionalDouble thickness,
      OptionalDouble permittivity,
      OptionalDouble lossTangent) {}

  /** The job, or an {@link org.finlay.model.InputException}. */
  public static JobFile read(InputFile file) {
    return new Reading(file)
        .run(
            () -> {
              JsonObject job = parse(file);
              Map<String, Use> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
              for (JsonObject entry : objects(job, "FilesAttributes")) {
                String function = text(entry, "FileFunction");
                files.put(
                    text(entry, "Path").replaceFirst("(?s).*[/\\\\]", ""),
                    new Use(
                        function.isEmpty() ? List.of() : List.of(function.split("\\s*,\\s*")),
                        text(entry, "FilePolarity").equalsIgnoreCase("Negative")));
              }
              return new JobFile(
                  files,
                  objects(job, "MaterialStackup").stream()
                      .filter(layer -> text(layer, "Type").matches("(?i)Copper|Dielectric"))
                      .map(
                          layer ->
                              new Ply(
                                  text(layer, "Type").equalsIgnoreCase("Copper"),
                                  text(layer, "Name"),
                                  text(layer, "Material"),
                                  number(layer, "Thickness"),
                                  number(layer, "DielectricConstant"),
                                  number(layer, "LossTangent")))
                      .toList());
            });
  }

  private static JsonObject parse(InputFile file) {
    try {
      return JsonParser.parseString(file.text()).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      Matcher line = Pattern.compile("at line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
      throw file.fault(
          line.find() ? Integer.parseInt(line.group(1)) : 0,
          "the job file is not a well-formed JSON object.");
    }
  }

  private static List<JsonObject> objects(JsonObject job, String key) {
    if (!job.has(key)) {
      return List.of();
    }
    if (!(job.get(key) instanceof JsonArray list)
        || !list.asList().stream().allMatch(JsonElement::isJsonObject)) {
      throw new IllegalArgumentException("the value of " + key + " must be a list of objects.");
    }
    return list.asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static String text(JsonObject object, String key) {
    return object.get(key) instanceof JsonPrimitive value
        ? value.getAsString().replaceAll("\\p{Cc}", " ").strip()
        : "";
  }

  /** KiCad writes some numbers as texts. */
  private static OptionalDouble number(JsonObject object, String key) {
    return text(object, key).isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(InputFile.number(text(object, key)));
  }
}
