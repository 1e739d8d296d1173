package org.finlay.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Rules;
import org.finlay.model.design.Setup;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;

/**
 * A design's rules, worked out.
 *
 * @param topHertz the highest frequency of its set-ups; 0 if it has none
 */
public record RuleSet(Map<Rule, Double> limits, Set<Rule> ignored, double topHertz) {
  public RuleSet {
    limits = Map.copyOf(limits);
    ignored = Set.copyOf(ignored);
  }

  /** The rules of a design, or a {@link DesignException} for the first that is of no use. */
  public static RuleSet of(Design design) {
    Scope scope = new Scope(design, fault -> {});
    Rules rules =
        Objects.requireNonNullElseGet(design.getRules(), DesignFactory.eINSTANCE::createRules);
    Preset preset = preset(rules);
    Map<Rule, Double> limits = new HashMap<>();
    for (Rule rule : Rule.installed()) {
      if (rule.hasLimit()) {
        String text = (String) rules.eGet(rules.eClass().getEStructuralFeature(rule.key()));
        limits.put(
            rule,
            text == null ? preset.limit(rule) : value(rule, scope.field(rules, rule.key(), text)));
      }
    }
    double topHertz = 0;
    for (Setup setup : design.getSetups()) {
      Field top =
          setup.getStop() == null
              ? scope.field(setup, "start", setup.getStart())
              : scope.field(setup, "stop", setup.getStop());
      topHertz = Math.max(topHertz, top.atLeast(0).hertz());
    }
    return new RuleSet(limits, ignored(rules), topHertz);
  }

  /** Rules that ask only for a least width of gaps and slots. */
  public static RuleSet clearance(double least) {
    Set<Rule> checked = Set.of(Rule.GAP, Rule.SLOT);
    return new RuleSet(
        Rule.installed().stream()
            .collect(Collectors.toMap(rule -> rule, rule -> checked.contains(rule) ? least : 0)),
        Rule.installed().stream()
            .filter(rule -> !checked.contains(rule))
            .collect(Collectors.toSet()),
        0);
  }

  /** The names in a list of rules. */
  public static Stream<String> words(String list) {
    return Stream.of(list.split("[\\s,;]+")).filter(word -> !word.isEmpty());
  }

  /** Whether a word names a plug-in's rule that is not installed. A design may still ignore it. */
  public static boolean isOfMissingPlugin(String word) {
    return word.matches(".+\\..+")
        && Rule.installed().stream().noneMatch(rule -> rule.key().equalsIgnoreCase(word));
  }

  private static Preset preset(Rules rules) {
    return rules.getPreset() == null
        ? Preset.DEFAULT
        : named(rules, "preset", rules.getPreset().strip(), List.of(Preset.values()), Preset::key);
  }

  private static Set<Rule> ignored(Rules rules) {
    return words(Objects.requireNonNullElse(rules.getIgnore(), ""))
        .filter(word -> !isOfMissingPlugin(word))
        .map(word -> named(rules, "rule", word, Rule.installed(), Rule::key))
        .collect(Collectors.toSet());
  }

  public double limit(Rule rule) {
    return limits.get(rule);
  }

  private static double value(Rule rule, Field field) {
    return rule == Rule.ASPECT_RATIO ? field.positive().number() : field.atLeast(0).millimetres();
  }

  private static <T> T named(
      Rules rules, String kind, String word, List<T> choices, Function<T, String> key) {
    return choices.stream()
        .filter(choice -> key.apply(choice).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new DesignException(
                    rules,
                    "there is no "
                        + kind
                        + " \""
                        + word
                        + "\". Choose from: "
                        + choices.stream().map(key).collect(Collectors.joining(", "))
                        + "."));
  }
}
