package org.finlay.formats.cad;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.formats.gerber.JobFile;
import org.finlay.model.file.InputFile;

/**
 * Reads Altium's .LDP, which lists for each drill file the layers that it reaches, by the endings
 * of their files.
 */
public final class LayerPairs {
  private static final Pattern SET =
      Pattern.compile("(?i)DrillFile=([^|]*)\\|\\s*DrillLayers=([^|]*)");

  private LayerPairs() {}

  /** The function of each drill file and each copper layer among some files, by their names. */
  public static Map<String, JobFile.Use> read(InputFile file, List<String> names) {
    Map<String, List<String>> sets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    file.text()
        .lines()
        .map(SET::matcher)
        .filter(Matcher::find)
        .forEach(
            set ->
                sets.put(
                    set.group(1).strip(),
                    List.of(set.group(2).strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*"))));
    List<String> stack =
        sets.values().stream()
            .filter(layers -> layers.contains("gtl") && layers.contains("gbl"))
            .max(Comparator.comparingInt(List::size))
            .orElseGet(
                () ->
                    names.stream()
                        .map(LayerPairs::ending)
                        .filter(ending -> ending.matches("g[tb]l|gp?\\d{1,2}"))
                        .distinct()
                        .sorted(Comparator.comparingInt(LayerPairs::depth))
                        .toList());
    Map<String, JobFile.Use> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      if (stack.contains(ending(name))) {
        // The planes are drawn as negatives.
        uses.put(
            name,
            new JobFile.Use(
                List.of("Copper", "L" + (stack.indexOf(ending(name)) + 1)),
                ending(name).startsWith("gp")));
      }
    }
    sets.forEach(
        (name, layers) -> {
          IntSummaryStatistics span = layers.stream().mapToInt(stack::indexOf).summaryStatistics();
          if (layers.isEmpty() || span.getMin() < 0) {
            throw file.fault(
                0,
                "the holes of "
                    + InputFile.quote(name)
                    + " reach a layer that the board does not have.");
          }
          uses.put(
              name,
              new JobFile.Use(
                  List.of(
                      name.matches("(?i).*non.?plated.*") ? "NonPlated" : "Plated",
                      Integer.toString(span.getMin() + 1),
                      Integer.toString(span.getMax() + 1)),
                  false));
        });
    return uses;
  }

  private static String ending(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private static int depth(String ending) {
    return ending.equals("gtl")
        ? 0
        : ending.equals("gbl") ? Integer.MAX_VALUE : Integer.parseInt(ending.replaceAll("\\D", ""));
  }
}
