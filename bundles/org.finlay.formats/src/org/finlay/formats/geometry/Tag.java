package org.finlay.formats.geometry;

/**
 * What a piece of copper belongs to. A name that is not known is empty.
 *
 * @param part the reference of its footprint, such as C1
 * @param pad the number of its pad in that footprint
 */
public record Tag(String net, String part, String pad) {
  public static final Tag NONE = new Tag("", "", "");

  /** The names may hold any text, and lose what no design can hold. */
  public Tag {
    net = plain(net);
    part = plain(part);
    pad = plain(pad);
  }

  public static Tag ofNet(String net) {
    return new Tag(net, "", "");
  }

  public boolean isPad() {
    return !part.isEmpty() && !pad.isEmpty();
  }

  private static String plain(String name) {
    return name.chars().anyMatch(Character::isISOControl)
        ? name.replaceAll("\\p{Cc}", " ").strip()
        : name.strip();
  }
}
