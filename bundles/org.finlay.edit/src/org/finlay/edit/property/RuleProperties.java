package org.finlay.edit.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.edit.Attributes;
import org.finlay.edit.Lengths;
import org.finlay.edit.Meaning;
import org.finlay.model.Numbers;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Rules;
import org.finlay.rules.Preset;
import org.finlay.rules.Rule;
import org.finlay.rules.RuleSet;

/** What can be set of a design's rules. The first change gives the design its rules element. */
public final class RuleProperties {
  private final Design design;

  public RuleProperties(Design design) {
    this.design = design;
  }

  /** The preset, and each limit. Clearing a limit brings the preset's back. */
  public List<Property> limits() {
    List<Property> properties = new ArrayList<>();
    properties.add(
        new Property(
            "Preset",
            "The kind of process",
            Meaning.WORD,
            Stream.of(Preset.values()).map(Preset::key).toList(),
            () -> text("preset").orElse(Preset.DEFAULT.key()),
            text -> set("preset", text)));
    for (Rule rule : Rule.installed()) {
      if (rule.hasLimit()) {
        boolean ratio = rule == Rule.ASPECT_RATIO;
        properties.add(
            new Property(
                (ratio ? "Greatest " : "Least ") + label(rule).toLowerCase(Locale.ROOT),
                "Empty: that of the preset",
                ratio ? Meaning.RATIO : Meaning.SIZE_OR_ZERO,
                List.of(),
                () ->
                    text(rule.key())
                        .orElseGet(
                            () ->
                                Numbers.brief(
                                    preset().limit(rule)
                                        / (ratio ? 1 : new Lengths(design).millimetresPerUnit()))),
                text -> set(rule.key(), text)));
      }
    }
    return properties;
  }

  public static String label(Rule rule) {
    return rule.title();
  }

  public boolean isChecked(Rule rule) {
    return RuleSet.words(text("ignore").orElse("")).noneMatch(rule.key()::equalsIgnoreCase);
  }

  public void setChecked(Rule rule, boolean checked) {
    set(
        "ignore",
        Stream.concat(
                Rule.installed().stream()
                    .filter(one -> !(one == rule ? checked : isChecked(one)))
                    .map(Rule::key),
                RuleSet.words(text("ignore").orElse("")).filter(RuleSet::isOfMissingPlugin))
            .collect(Collectors.joining(" ")));
  }

  private Preset preset() {
    return Stream.of(Preset.values())
        .filter(one -> one.key().equalsIgnoreCase(text("preset").orElse("").strip()))
        .findFirst()
        .orElse(Preset.DEFAULT);
  }

  private Optional<String> text(String attribute) {
    return Optional.ofNullable(design.getRules()).map(rules -> Attributes.get(rules, attribute));
  }

  private void set(String attribute, String text) {
    Rules rules =
        Objects.requireNonNullElseGet(design.getRules(), DesignFactory.eINSTANCE::createRules);
    new Properties(design).of(rules, attribute).set(text);
    if (design.getRules() == null && !text.isEmpty()) {
      design.setRules(rules);
    }
  }
}
