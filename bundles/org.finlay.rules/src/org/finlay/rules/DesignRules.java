package org.finlay.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.finlay.layout.ArtworkView;
import org.finlay.layout.Extension;
import org.finlay.layout.ExtensionPoint;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.extension.DesignRule;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;

/** Checks artwork against a set of rules. */
public final class DesignRules {
  private DesignRules() {}

  /** The violations, in the order of the rules. */
  public static List<Violation> check(Artwork artwork, RuleSet rules) {
    Inspection board = new Inspection(artwork, rules);
    Nets nets = new Nets(board);
    List<Extension> installed = ExtensionPoint.RULES.installed();
    Set<String> ran = new HashSet<>();
    for (Extension rule : installed) {
      if (rules.ignored().contains(Rule.of(rule.id()))) {
        continue;
      }
      if (!rule.isBuiltIn()) {
        checkByPlugin(rule, board);
      } else if (ran.add(rule.attributes().get("class"))) {
        rule.create(BuiltInChecks.Check.class, Place.DESIGN).run(board, nets);
      }
    }
    List<String> order = installed.stream().map(Extension::id).toList();
    return board.violations().stream()
        .sorted(Comparator.comparingInt(violation -> order.indexOf(violation.rule().key())))
        .toList();
  }

  /** What it finds reaches the inspection only if it ends well. */
  private static void checkByPlugin(Extension rule, Inspection board) {
    record Found(int copper, Coordinate at, String message) {}
    ArtworkView view = new ArtworkView(board.artwork(), board.artwork().copper());
    List<Found> found =
        rule.call(
            DesignRule.class,
            code -> {
              List<Found> all = new ArrayList<>();
              code.check(
                  view,
                  (layer, at, message) ->
                      all.add(
                          new Found(
                              view.index(layer), new Coordinate(at.x(), at.y()), message.strip())));
              return List.copyOf(all);
            });
    for (Found one : found) {
      board.report(
          Rule.of(rule.id()), one.copper, one.at, board.drawnAt(one.copper, one.at), one.message);
    }
  }
}
