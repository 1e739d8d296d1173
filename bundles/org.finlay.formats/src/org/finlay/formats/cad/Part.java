package org.finlay.formats.cad;

import org.finlay.formats.geometry.Tag;

/**
 * A part on a board.
 *
 * @param reference such as C1
 * @param value as its designer wrote it; empty if it has none
 * @param isFitted false if it is marked as not to be placed
 */
public record Part(String reference, String value, boolean isFitted) {
  public Part {
    reference = new Tag("", reference, "").part();
    value = value.replaceAll("\\p{Cc}", " ").strip();
  }
}
