package org.finlay.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.MountedPart;

/** A board's parts as an assembly house lists them. */
public final class PartsList {
  private PartsList() {}

  /**
   * A part keeps its name if that is a plain one and its own. Any other gets its kind's letter and
   * a free number.
   */
  public static Map<MountedPart, String> references(Artwork artwork) {
    List<MountedPart> parts = artwork.additions().parts();
    Set<String> wanted = parts.stream().map(MountedPart::name).collect(Collectors.toSet());
    Set<String> used = new HashSet<>();
    Map<String, Integer> counts = new HashMap<>();
    Map<MountedPart, String> references = new LinkedHashMap<>();
    for (MountedPart part : parts) {
      String name = part.name();
      if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,15}") || !used.add(name)) {
        do {
          name = letter(part) + counts.merge(letter(part), 1, Integer::sum);
        } while (wanted.contains(name));
      }
      references.put(part, name);
    }
    return references;
  }

  /**
   * The placement file, with KiCad's columns. Places are the board's own, in millimetres and seen
   * from the top.
   */
  public static String placement(Artwork artwork) {
    StringBuilder text = new StringBuilder("Ref,Val,Package,PosX,PosY,Rot,Side\n");
    references(artwork)
        .forEach(
            (part, name) ->
                text.append(
                        String.join(
                            ",",
                            name,
                            cell(part.valueInWords()),
                            part.size().isEmpty() ? part.pads().size() + " pads" : part.size(),
                            Words.decimal(part.place().x()),
                            Words.decimal(part.place().y()),
                            Words.decimal(part.place().degrees()),
                            part.copper() == 0 ? "top" : "bottom"))
                    .append('\n'));
    return text.toString();
  }

  private static String letter(MountedPart part) {
    if (part.states().size() == 1 && part.states().get(0) instanceof MountedPart.Circuit circuit) {
      return circuit.farads().isPresent() ? "C" : circuit.henries().isPresent() ? "L" : "R";
    }
    return part.states().size() > 1 && part.gap().isPresent() ? "D" : "U";
  }

  /** A spreadsheet would take a leading sign for a formula. */
  private static String cell(String text) {
    return '"'
        + text.replaceAll("\\p{Cc}", " ").replaceFirst("^(?=[-+=@])", "'").replace("\"", "\"\"")
        + '"';
  }
}
