package org.finlay.formats.ipc2581;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.finlay.formats.gerber.JobFile;
import org.finlay.model.file.InputFile;

/** The layers that a file lists, and the stack that they make. */
final class LayerTable {
  private final Map<String, Tree> layers = new LinkedHashMap<>();
  private final Map<String, Tree> specs = new HashMap<>();
  private final List<Tree> stacked = new ArrayList<>();
  private OptionalDouble thickness = OptionalDouble.empty();

  /** Takes a Layer, a Spec or a Stackup. Only the first stack counts. */
  void add(Tree item) {
    if (item.name().equals("Layer")) {
      layers.put(item.text("name"), item);
    } else if (item.name().equals("Spec")) {
      specs.put(item.text("name"), item);
    } else if (stacked.isEmpty()) {
      item.all("StackupGroup").flatMap(group -> group.all("StackupLayer")).forEach(stacked::add);
      stacked.sort(Comparator.comparingDouble(layer -> layer.number("sequence", 0)));
      thickness = positive(item.number("overallThickness", 0), 1);
    }
  }

  /** Its layerFunction; empty if there is no such layer. */
  String function(String layer) {
    return text(layer, "layerFunction").toUpperCase(Locale.ROOT);
  }

  String text(String layer, String attribute) {
    return layers.containsKey(layer) ? layers.get(layer).text(attribute) : "";
  }

  /** The first or the last layer that a drill layer's holes reach; empty if it does not say. */
  String end(String layer, boolean first) {
    return layers.containsKey(layer)
        ? layers.get(layer).text("Span", first ? "fromLayer" : "toLayer")
        : "";
  }

  OptionalDouble thickness(double unit) {
    return positive(thickness.orElse(0), unit);
  }

  /** From top to bottom: in the stack's order, or if that lacks a copper, in the list's. */
  List<JobFile.Ply> plies(double unit) {
    List<JobFile.Ply> listed =
        layers.keySet().stream()
            .flatMap(name -> kind(name).map(kind -> JobFile.Ply.of(kind, name)).stream())
            .toList();
    List<JobFile.Ply> plies =
        stacked.stream()
            .flatMap(
                layer ->
                    kind(layer.text("layerOrGroupRef"))
                        .map(kind -> ply(kind, layer, unit))
                        .stream())
            .toList();
    return plies.stream().filter(JobFile.Ply::copper).count()
            < listed.stream().filter(JobFile.Ply::copper).count()
        ? listed
        : plies;
  }

  private Optional<JobFile.Ply.Kind> kind(String layer) {
    return function(layer)
            .matches("CONDUCTOR|CONDF.*|PLANE|SIGNAL|MIXED|DIEL(BASE|CORE|PREG|ADHV|BONDPLY)")
        ? JobFile.Ply.kindOf(function(layer))
        : Optional.empty();
  }

  private JobFile.Ply ply(JobFile.Ply.Kind kind, Tree layer, double unit) {
    String name = layer.text("layerOrGroupRef");
    // KiCad 9 refers to SPEC_NAME, but calls the specification NAME_1.
    List<Tree> own =
        Stream.concat(
                Stream.concat(layer.all("SpecRef"), layers.get(name).all("SpecRef"))
                    .map(reference -> reference.text("id")),
                Stream.of(name + "_1", name))
            .map(specs::get)
            .filter(Objects::nonNull)
            .toList();
    return new JobFile.Ply(
        kind,
        name,
        property(own, "MATERIAL", "text"),
        positive(layer.number("thickness", 0), unit),
        number(property(own, "DIELECTRIC_CONSTANT", "value")),
        number(property(own, "LOSS_TANGENT", "value")));
  }

  private static String property(List<Tree> specs, String type, String attribute) {
    return specs.stream()
        .flatMap(spec -> spec.children().stream())
        .filter(part -> part.text("type").equals(type))
        .map(part -> part.text("Property", attribute))
        .findFirst()
        .orElse("");
  }

  private static OptionalDouble number(String text) {
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(InputFile.number(text));
  }

  private static OptionalDouble positive(double value, double unit) {
    return value > 0 ? OptionalDouble.of(value * unit) : OptionalDouble.empty();
  }
}
