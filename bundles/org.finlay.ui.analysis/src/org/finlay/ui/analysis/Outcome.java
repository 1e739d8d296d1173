package org.finlay.ui.analysis;

import java.util.List;
import java.util.Optional;
import org.finlay.analysis.Source;
import org.finlay.plot.Picture;

/**
 * What a view has worked out.
 *
 * @param otherwise what stands in place of a picture
 * @param network one that can be saved, or worked on further
 */
record Outcome(
    Optional<Picture> picture, String otherwise, List<String> lines, Optional<Source> made) {
  static Outcome of(Picture picture, List<String> lines) {
    return new Outcome(Optional.of(picture), "", lines, Optional.empty());
  }

  static Outcome saying(String words) {
    return new Outcome(Optional.empty(), words, List.of(), Optional.empty());
  }
}
