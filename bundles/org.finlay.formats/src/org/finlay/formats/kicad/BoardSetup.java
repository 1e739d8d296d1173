package org.finlay.formats.kicad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finlay.formats.gerber.JobFile;

/** The layers and the stack of a board, as its first lists give them. */
final class BoardSetup {
  static final String FRONT = "F.Cu";
  static final String BACK = "B.Cu";
  private static final Pattern STANDARD = Pattern.compile("F\\.Cu|B\\.Cu|In\\d{1,2}\\.Cu");
  private static final int BACK_NUMBER = 31;

  /**
   * The standard name of each copper layer. Before KiCad 6, items use the one that the designer
   * gave it.
   */
  private final Map<String, String> standard = new HashMap<>();

  private final Map<String, String> titles = new HashMap<>();
  private final List<String> coppers = new ArrayList<>();

  BoardSetup(Node layers) {
    for (Node layer : layers.lists()) {
      String name = layer.word(0);
      if (STANDARD.matcher(name).matches()) {
        standard.put(name, name);
        titles.put(name, layer.word(2).matches("|hide") ? name : layer.word(2));
      } else if (layer.word(1).matches("signal|power|mixed|jumper")
          && layer.name().matches("\\d{1,2}")) {
        int number = Integer.parseInt(layer.name());
        standard.put(
            name, number == 0 ? FRONT : number == BACK_NUMBER ? BACK : "In" + number + ".Cu");
        titles.put(standard.get(name), name);
      }
    }
    standard.values().stream()
        .distinct()
        .sorted(Comparator.comparingInt(BoardSetup::depth))
        .forEach(coppers::add);
    if (coppers.isEmpty()) {
      throw new IllegalArgumentException("the board has no copper layer.");
    }
  }

  /** By their standard names, from top to bottom. */
  List<String> coppers() {
    return coppers;
  }

  /** What the designer calls each. */
  Map<String, String> titles() {
    return titles;
  }

  /** The standard names of the layers that an item is on. */
  List<String> layersOf(Node item) {
    return Stream.concat(item.texts("layer").stream().limit(1), item.texts("layers").stream())
        .flatMap(
            name ->
                switch (name) {
                  case "*.Cu" -> coppers.stream();
                  case "*In.Cu" -> coppers.stream().filter(copper -> copper.startsWith("In"));
                  case "F&B.Cu" -> Stream.of(FRONT, BACK);
                  case "*.Mask", "F&B.Mask" -> Stream.of("F.Mask", "B.Mask");
                  default -> Stream.of(standard.getOrDefault(name, name));
                })
        .distinct()
        .toList();
  }

  /** From a (stackup), or else just the coppers with something between them. */
  List<JobFile.Ply> plies(Optional<Node> stackup) {
    List<JobFile.Ply> plies = new ArrayList<>();
    for (Node layer : stackup.map(stack -> stack.all("layer")).orElse(List.of())) {
      JobFile.Ply.kindOf(layer.text("type"))
          .ifPresent(
              kind ->
                  sublayers(layer)
                      .forEach(
                          part ->
                              plies.add(
                                  new JobFile.Ply(
                                      kind,
                                      layer.word(0),
                                      part.text("material"),
                                      part.number("thickness"),
                                      part.number("epsilon_r"),
                                      part.number("loss_tangent")))));
    }
    if (!plies.stream()
        .filter(JobFile.Ply::copper)
        .map(JobFile.Ply::name)
        .toList()
        .equals(coppers)) {
      plies.clear();
      for (String copper : coppers) {
        plies.add(JobFile.Ply.of(JobFile.Ply.Kind.COPPER, copper));
        plies.add(JobFile.Ply.of(JobFile.Ply.Kind.CORE, ""));
      }
      plies.remove(plies.size() - 1);
    }
    return plies;
  }

  /** Each of a dielectric's sublayers starts with its thickness. */
  private static List<Node> sublayers(Node layer) {
    List<Node> parts = new ArrayList<>();
    for (Node property : layer.lists()) {
      if (parts.isEmpty()
          || property.name().equals("thickness")
              && parts.get(parts.size() - 1).find("thickness").isPresent()) {
        parts.add(new Node(layer.name(), property.line(), List.of(), new ArrayList<>()));
      }
      parts.get(parts.size() - 1).lists().add(property);
    }
    return parts;
  }

  private static int depth(String name) {
    return name.equals(FRONT)
        ? 0
        : name.equals(BACK) ? Integer.MAX_VALUE : Integer.parseInt(name.replaceAll("\\D", ""));
  }
}
