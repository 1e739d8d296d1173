package org.finlay.formats.gerber;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
 * @param thickness that of the board
 */
public record JobFile(Map<String, Use> files, List<Ply> layers, OptionalDouble thickness) {
  public static final JobFile NONE = new JobFile(Map.of(), List.of(), OptionalDouble.empty());

  /** A file's function and polarity. */
  public record Use(List<String> function, boolean negative) {}

  /** A layer of the stack. A text that is not stated is empty. */
  public record Ply(
      Kind kind,
      String name,
      String material,
      OptionalDouble thickness,
      OptionalDouble permittivity,
      OptionalDouble lossTangent) {
    /** A prepreg flows into the gaps of the copper beside it. */
    public enum Kind {
      COPPER,
      CORE,
      PREPREG
    }

    /** One of which nothing else is known. */
    public static Ply of(Kind kind, String name) {
      return new Ply(
          kind, name, "", OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /**
     * From the words that programs have for a layer's type; empty for masks, legends and the like.
     */
    public static Optional<Kind> kindOf(String type) {
      String words = type.toLowerCase(Locale.ROOT);
      return Optional.ofNullable(
          isCoating(type)
              ? null
              : words.matches(".*(copper|conductor|condf|signal|plane|mixed|power).*")
                  ? Kind.COPPER
                  : words.matches(".*(preg|bond|adh).*")
                      ? Kind.PREPREG
                      : words.matches(".*(core|diel|substrate|laminate).*") ? Kind.CORE : null);
    }

    /** Whether such words mean something that is printed or plated on the board. */
    public static boolean isCoating(String type) {
      return type.matches("(?is).*(mask|silk|paste|legend|overlay|finish|cover).*");
    }

    public Ply named(String other) {
      return new Ply(kind, other, material, thickness, permittivity, lossTangent);
    }

    public boolean copper() {
      return kind == Kind.COPPER;
    }
  }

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
                                  Ply.kindOf(text(layer, "Type")).orElseThrow(),
                                  text(layer, "Name"),
                                  text(layer, "Material"),
                                  number(layer, "Thickness"),
                                  number(layer, "DielectricConstant"),
                                  number(layer, "LossTangent")))
                      .toList(),
                  job.get("GeneralSpecs") instanceof JsonObject general
                      ? number(general, "BoardThickness")
                      : OptionalDouble.empty());
            });
  }

  /** From the stackup.json of gerber2ems, whose lengths are millimetres. */
  public static List<Ply> readStack(InputFile file) {
    return new Reading(file)
        .run(
            () ->
                objects(parse(file), "layers").stream()
                    .flatMap(
                        layer ->
                            Ply.kindOf(text(layer, "type")).stream()
                                .map(
                                    kind ->
                                        new Ply(
                                            kind,
                                            text(layer, "name"),
                                            text(layer, "material"),
                                            number(layer, "thickness"),
                                            number(layer, "epsilon"),
                                            number(layer, "lossTangent"))))
                    .toList());
  }

  private static JsonObject parse(InputFile file) {
    try {
      return JsonParser.parseString(file.text()).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      Matcher line = Pattern.compile("at line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
      throw file.fault(
          line.find() ? Integer.parseInt(line.group(1)) : 0,
          "the file is not a well-formed JSON object.");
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
