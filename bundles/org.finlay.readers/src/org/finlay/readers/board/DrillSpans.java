package org.finlay.readers.board;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.InputException;

/**
 * Finds the layers that each drill file's holes reach: as the file or a side file states them, or
 * else by its name.
 */
final class DrillSpans {
  /** KiCad's and Finlay's own, which leave no doubt. */
  private static final Pattern NAMED =
      Pattern.compile(
          "(?i)(?<![a-z\\d])(?:L(\\d{1,2})\\W?_?L(\\d{1,2})|(front|in\\d{1,2})-(in\\d{1,2}|back))(?!\\d)");

  /** Allegro's board-1-4.drl and EAGLE's drill_1_16.xln, but also a board's revision or date. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)[-_]([1-9]\\d?)[-_]([1-9]\\d?)(?:-np)?\\.\\w+$");

  /** Altium counts up the ending for each further pair of layers. */
  private static final Pattern PARTIAL =
      Pattern.compile("(?i).*(blind|buried|micro.?via|laser|\\.(tx|dr)\\d$).*");

  private static final Pattern BACK_DRILL = Pattern.compile("(?i).*(back.?drill|-bd-).*");
  private static final int EAGLE_BOTTOM = 16;
  private static final int[] THROUGH = {1, Role.BOTTOM};

  private final List<BoardFiles.Drills> all;
  private final int coppers;
  private final Consumer<String> warnings;

  DrillSpans(List<BoardFiles.Drills> all, int coppers, Consumer<String> warnings) {
    this.all = all;
    this.coppers = coppers;
    this.warnings = warnings;
  }

  /** The numbers of the first and the last layer; empty for a file whose holes are no vias. */
  Optional<int[]> of(BoardFiles.Drills drills) {
    List<String> function = drills.content().function();
    if (BACK_DRILL.matcher(drills.name()).matches()) {
      warnings.accept(
          drills.file()
              + ": by its name it holds back-drills, which are left out. The vias keep their stubs.");
      return Optional.empty();
    }
    if (function.size() > 2
        && (function.get(1) + "," + function.get(2)).matches("\\d{1,3},\\d{1,3}")) {
      return Optional.of(
          function.contains("PTH") ? THROUGH : numbers(function.subList(1, 3).stream()));
    }
    Matcher named = NAMED.matcher(drills.name());
    return Optional.of(
        named.find()
            ? numbers(IntStream.rangeClosed(1, 4).mapToObj(named::group).filter(Objects::nonNull))
            : guessed(drills));
  }

  private int[] guessed(BoardFiles.Drills drills) {
    Matcher numbered = NUMBERED.matcher(drills.name());
    boolean isPartial = PARTIAL.matcher(drills.name()).matches();
    if (coppers <= 2) {
      return THROUGH;
    }
    if (numbered.find()) {
      int[] span =
          IntStream.of(numbers(Stream.of(numbered.group(1), numbered.group(2))))
              .map(
                  end ->
                      end > coppers && end <= EAGLE_BOTTOM
                          ? Math.max(1, coppers - (EAGLE_BOTTOM - end))
                          : end)
              .toArray();
      if (span[0] == 1 && span[1] >= coppers) {
        return THROUGH;
      }
      // A board that has blind vias has other holes too.
      boolean counts = all.size() > 1 || isPartial;
      warnings.accept(
          drills.file()
              + (counts
                  ? ": by its name, its holes join layers " + span[0] + " and " + span[1]
                  : ": whatever its name says, its holes are taken to go through the board")
              + ". Set that with --span.");
      return counts ? span : THROUGH;
    }
    if (isPartial) {
      throw new InputException(
          drills.file(),
          0,
          "its holes seem to be blind or buried, but nothing tells which layers they join. Say so with --span "
              + drills.name()
              + "=1-2, or the like.");
    }
    return THROUGH;
  }

  private static int[] numbers(Stream<String> ends) {
    return ends.map(end -> end.toLowerCase(Locale.ROOT))
        .mapToInt(
            end ->
                end.equals("front")
                    ? 1
                    : end.equals("back")
                        ? Role.BOTTOM
                        : end.startsWith("in")
                            ? Integer.parseInt(end.substring(2)) + 1
                            : Integer.parseInt(end))
        .sorted()
        .toArray();
  }
}
