package org.finlay.formats.excellon;

import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.formats.Reading;
import org.finlay.model.file.InputFile;

/**
 * Finds a drill file's number format: from what it states, and else from the look of its numbers.
 */
final class FormatSurvey {
  private static final Pattern DIGITS =
      Pattern.compile("FORMAT\\s*+[=:]?[\\s{]*+(\\d[.:]\\d)(?!\\d)");
  private static final Pattern OMITTED =
      Pattern.compile("(?:SUPPRESS|OMIT)\\w*+[\\s:=]*+(LEADING|TRAILING)");
  private static final Pattern ORDINATE = Pattern.compile("[XY][-+]?([\\d.]++)");
  private static final Pattern DIAMETER = Pattern.compile("^T\\d[^C]*+C(\\d*+\\.\\d++|\\d++)");

  /** No drill is thinner in millimetres, and nearly every board has one thinner in inches. */
  private static final double FINEST_DRILL = 0.1;

  /** A drill of this many inches would be over 6 mm. */
  private static final double SMALL_DRILL = 0.26;

  private final IntSummaryStatistics lengths = new IntSummaryStatistics();
  private final DoubleSummaryStatistics diameters = new DoubleSummaryStatistics();
  private DrillFormat stated = DrillFormat.UNKNOWN;
  private DrillFormat remarked = DrillFormat.UNKNOWN;
  private boolean pointed;
  private boolean guessedDigits;
  private boolean leadingZero;
  private boolean trailingZero;

  /** Both are in upper case, and the command has no spaces. */
  void see(String command, String comment) {
    Matcher digits = DIGITS.matcher(comment);
    if (digits.find()) {
      remarked = remarked.or(DrillFormat.parse(digits.group(1)));
    }
    Matcher omitted = OMITTED.matcher(comment);
    if (omitted.find()) {
      remarked = remarked.or(DrillFormat.parse(omitted.group(1).equals("LEADING") ? "TZ" : "LZ"));
    }
    if (comment.contains("HOLESIZE") || comment.contains("FORMAT")) {
      if (comment.matches(".*\\b(MM|METRIC)\\b.*")) {
        remarked = remarked.or(DrillFormat.parse("MM"));
      } else if (comment.matches(".*\\b(MILS|INCH)\\b.*")) {
        remarked = remarked.or(DrillFormat.parse("INCH"));
      }
    }
    if (command.matches("(METRIC|INCH)(,.*)?")) {
      stated = stated.or(DrillFormat.parse(command));
    } else if (command.matches("M7[12]")) {
      stated = stated.or(DrillFormat.parse(command.equals("M71") ? "MM" : "INCH"));
    }
    DIAMETER
        .matcher(command)
        .results()
        .forEach(found -> diameters.accept(InputFile.number(found.group(1))));
    if (command.matches("[XYGRTM][-+.\\d].*")) {
      ORDINATE.matcher(command).results().forEach(found -> ordinate(found.group(1)));
    }
  }

  private void ordinate(String digits) {
    if (digits.contains(".")) {
      pointed = true;
    } else if (!digits.matches("0+")) {
      lengths.accept(digits.length());
      leadingZero |= digits.startsWith("0");
      trailingZero |= digits.endsWith("0");
    }
  }

  /**
   * The whole format. What the user has given comes first, and a guess that matters is warned of.
   */
  DrillFormat format(DrillFormat given, int places, Reading reading) {
    DrillFormat known = given.or(stated).or(remarked);
    boolean metric =
        known.metric() != null
            ? known.metric()
            : diameters.getMin() >= FINEST_DRILL && diameters.getMax() >= SMALL_DRILL;
    boolean even = lengths.getMin() == lengths.getMax();
    DrillFormat format =
        pointed && known.whole() == null && !leadingZero
            // Among numbers with points, one without is whole.
            ? new DrillFormat(metric, 4, 0, false)
            : known.or(
                guess(
                        metric,
                        even,
                        known.leadingZeros() == null ? leadingZero : known.leadingZeros())
                    .shifted(places));
    guessedDigits = known.whole() == null && !pointed;
    boolean zerosClear =
        known.leadingZeros() != null
            || known.whole() != null
                && even
                && lengths.getMax() == known.whole() + known.decimals();
    if (known.metric() == null && diameters.getCount() > 0
        || lengths.getCount() > 0 && (known.whole() == null || !zerosClear)) {
      reading.warn(
          "the file does not state all of its number format. It is read as "
              + format
              + "; if the holes are misplaced, set it with --drill-format.");
    }
    return format;
  }

  boolean guessedDigits() {
    return guessedDigits;
  }

  private DrillFormat guess(boolean metric, boolean even, boolean leadingKept) {
    int longest = Math.min(9, lengths.getMax());
    int whole = (metric ? 3 : 2) + (longest > (metric && leadingKept ? 6 : 7) ? 1 : 0);
    boolean padded = even && leadingZero && trailingZero && longest > 4;
    return new DrillFormat(
        metric,
        whole,
        padded ? longest - whole : Math.max(metric ? 3 : 4, Math.max(0, longest) - whole),
        leadingKept);
  }
}
