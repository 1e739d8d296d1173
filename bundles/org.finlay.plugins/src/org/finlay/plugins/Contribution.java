package org.finlay.plugins;

import java.util.Locale;
import org.finlay.layout.ExtensionPoint;

/**
 * One thing that a plug-in adds.
 *
 * @param id a material's is its name
 * @param className empty for a material
 */
public record Contribution(ExtensionPoint point, String id, String className) {
  /**
   * No two things that are installed may have the same. Users type all but components' in any case.
   */
  String key() {
    return point + " " + (point == ExtensionPoint.COMPONENTS ? id : id.toLowerCase(Locale.ROOT));
  }

  /** As messages call its id. */
  String describe() {
    return (point == ExtensionPoint.MATERIALS ? "material" : point.tags().get(0) + " id")
        + " \""
        + id
        + "\"";
  }
}
