package org.finlay.rules;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.finlay.layout.Extension;
import org.finlay.layout.ExtensionPoint;

/**
 * A design rule, Finlay's own or a plug-in's. The extension point says which there are, and what
 * checks each. There is one object for each key.
 */
public final class Rule {
  private static final Map<String, Rule> BY_KEY = new ConcurrentHashMap<>();

  public static final Rule WIDTH = of("width");
  public static final Rule GAP = of("gap");
  public static final Rule SLOT = of("slot");
  public static final Rule DRILL = of("drill");
  public static final Rule VIA_PITCH = of("viaPitch");
  public static final Rule HOLE_TO_COPPER = of("holeToCopper");
  public static final Rule ANNULAR_RING = of("annularRing");
  public static final Rule ASPECT_RATIO = of("aspectRatio");
  public static final Rule TO_OUTLINE = of("toOutline");
  public static final Rule HOLE_OVERLAP = of("holeOverlap");
  public static final Rule KEEP_OUT = of("keepOut");
  public static final Rule FENCE_LEAK = of("fenceLeak");
  public static final Rule FLOATING_COPPER = of("floatingCopper");
  public static final Rule PORT_ON_NOTHING = of("portOnNothing");
  public static final Rule NET_OPEN = of("netOpen");
  public static final Rule NET_SHORT = of("netShort");

  /** Those with a limit that a design can set, in the order of a preset's numbers. */
  static final List<Rule> LIMITED =
      List.of(
          WIDTH,
          GAP,
          SLOT,
          DRILL,
          VIA_PITCH,
          HOLE_TO_COPPER,
          ANNULAR_RING,
          ASPECT_RATIO,
          TO_OUTLINE);

  private final String key;

  private Rule(String key) {
    this.key = key;
  }

  static Rule of(String key) {
    return BY_KEY.computeIfAbsent(key, Rule::new);
  }

  /** Finlay's own, and then those of plug-ins. */
  public static List<Rule> installed() {
    return ExtensionPoint.RULES.installed().stream().map(rule -> of(rule.id())).toList();
  }

  /** Its name in a design and in a report. A rule's limit is the attribute of that name. */
  public String key() {
    return key;
  }

  /** What people read. */
  public String title() {
    return ExtensionPoint.RULES.find(key).map(Extension::name).orElse(key);
  }

  /** Whether it has a limit that a design can set. */
  public boolean hasLimit() {
    return LIMITED.contains(this);
  }

  @Override
  public String toString() {
    return key;
  }
}
