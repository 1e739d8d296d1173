package org.finlay.readers.board;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a layer is for.
 *
 * @param number of a copper layer or a mask, from 1 at the top; {@link #BOTTOM} for the last of an
 *     unknown count
 */
public record Role(Kind kind, int number) {
  static final int BOTTOM = Integer.MAX_VALUE;

  /** The numbers of an inner ground and of another inner layer, where nothing tells their order. */
  static final int GROUND = BOTTOM - 3;

  static final int INNER = BOTTOM - 2;
  static final Role UNKNOWN = new Role(Kind.UNKNOWN, 0);

  /** Legends, pastes and drawings are all other. */
  public enum Kind {
    COPPER,
    OUTLINE,
    HOLES,
    MASK,
    OTHER,
    UNKNOWN
  }

  /**
   * A name's words, and the role that they show. Group 1 counts copper layers, from the role's
   * number.
   */
  private record Rule(Pattern words, Role role) {
    Rule(String words, Kind kind, int number) {
      this(Pattern.compile("(?<![a-z\\d])(?:" + words + ")(?![a-z\\d])"), new Role(kind, number));
    }
  }

  /**
   * The first that fits counts, so endings come before the words that any project's name may have.
   */
  private static final List<Rule> RULES =
      List.of(
          new Rule("(?:gtl|cmp)$", Kind.COPPER, 1),
          new Rule("(?:gbl|sol)$", Kind.COPPER, BOTTOM),
          new Rule("(?:gts|stc|smt)$", Kind.MASK, 1),
          new Rule("(?:gbs|sts|smb)$", Kind.MASK, BOTTOM),
          new Rule(
              "(?:g[tb][sopa]|gp[tb]|g[dg]\\d+|st[cs]|pl[cs]|cr[cs]|s[ms][tb]|sp[tb])$",
              Kind.OTHER,
              0),
          new Rule("(?:gko|gm1?|gml|dim|oln)$", Kind.OUTLINE, 0),
          new Rule("f cu", Kind.COPPER, 1),
          new Rule("b cu", Kind.COPPER, BOTTOM),
          new Rule("in(\\d{1,2}) cu|inner ?(?:layer ?)?(\\d{1,2})", Kind.COPPER, 1),
          new Rule("(?:g(\\d{1,2})l|gl(\\d{1,2})|ly(\\d{1,2}))$", Kind.COPPER, 0),
          new Rule("gp?(\\d{1,2})$", Kind.COPPER, 1),
          new Rule("[a-z]*paste[a-z]*", Kind.OTHER, 0),
          new Rule("(?:f|top) ?(?:solder ?)?mask(?:layer)?|(?:solder)?mask ?top", Kind.MASK, 1),
          new Rule(
              "(?:b|bot(?:tom)?) ?(?:solder ?)?mask(?:layer)?|(?:solder)?mask ?bot(?:tom)?",
              Kind.MASK,
              BOTTOM),
          new Rule(
              "place ?bound|keep ?out|keep ?in|test ?points?|stencil|glue|assy|asm|ass?t|refdes|ss[tb]|sil?k",
              Kind.OTHER,
              0),
          new Rule(
              "[a-z]*(?:mask|silk|legend|overlay|assembly|adhes|courtyard|crtyd)[a-z]*|gm\\d+|[fb] fab|fab(?= [a-z]+$)|map|user|drawing|dimensions|defpoints",
              Kind.OTHER,
              0),
          new Rule("edge cuts|(?:board)?outline|profile|contour|border|boardedge", Kind.OUTLINE, 0),
          new Rule("drills?|holes?|vias?|n?pth|(?:un|non)?plated", Kind.HOLES, 0),
          new Rule("l(\\d{1,2})|(?:layer|copper) ?(\\d{1,2})", Kind.COPPER, 0),
          new Rule("(?:in|mid ?(?:layer)?) ?(\\d{1,2})", Kind.COPPER, 1),
          new Rule("top(?:layer|copper)?|front", Kind.COPPER, 1),
          new Rule("bot(?:tom)?(?:layer|copper)?|back", Kind.COPPER, BOTTOM),
          new Rule("(?:[ad]?gnd|ground)\\d?(?= [a-z]+$)", Kind.COPPER, GROUND),
          new Rule(
              "(?:pwr|power|vcc|vdd|plane|sig(?:nal)?|int)\\d?(?= [a-z]+$)", Kind.COPPER, INNER));

  /** From the fields of a Gerber file function, or if there are none, from the name. */
  static Role of(List<String> function, String name) {
    if (function.isEmpty()) {
      return named(name);
    }
    String number = function.size() > 1 ? function.get(1) : "";
    return switch (function.get(0).toUpperCase(Locale.ROOT)) {
      case "COPPER" ->
          number.matches("[Ll]\\d{1,3}")
              ? new Role(Kind.COPPER, Math.max(1, Integer.parseInt(number.substring(1))))
              : named(name);
      case "SOLDERMASK" -> new Role(Kind.MASK, number.matches("(?i)bot.*") ? BOTTOM : 1);
      case "PROFILE" -> new Role(Kind.OUTLINE, 0);
      case "PLATED", "NONPLATED" -> new Role(Kind.HOLES, 0);
      default -> new Role(Kind.OTHER, 0);
    };
  }

  private static Role named(String name) {
    String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]+", " ").strip();
    for (Rule rule : RULES) {
      Matcher found = rule.words().matcher(words);
      if (found.find()) {
        int count =
            IntStream.rangeClosed(1, found.groupCount())
                .mapToObj(found::group)
                .filter(Objects::nonNull)
                .mapToInt(Integer::parseInt)
                .sum();
        return new Role(rule.role().kind(), Math.max(1, rule.role().number() + count));
      }
    }
    return UNKNOWN;
  }
}
