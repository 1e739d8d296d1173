package org.finlay.formats.excellon;

import java.util.Locale;
import org.finlay.model.file.InputFile;

/**
 * How a drill file's numbers are written. Each part is null while it is unknown.
 *
 * @param whole the digits before the point that is left out
 * @param leadingZeros whether those are kept (LZ), so that digits count from the left
 */
public record DrillFormat(Boolean metric, Integer whole, Integer decimals, Boolean leadingZeros) {
  public static final DrillFormat UNKNOWN = new DrillFormat(null, null, null, null);

  /** From the words of Excellon's own header, such as "inch,2.4,lz". Any may be left out. */
  public static DrillFormat parse(String text) {
    DrillFormat format = UNKNOWN;
    for (String word : text.strip().toUpperCase(Locale.ROOT).split("[,;\\s]+")) {
      format = word(word).or(format);
    }
    return format;
  }

  private static DrillFormat word(String word) {
    if (word.matches("0{1,9}\\.0{1,9}")) {
      return digits(word.indexOf('.'), word.length() - word.indexOf('.') - 1);
    }
    if (word.matches("\\d[.:]\\d")) {
      return digits(word.charAt(0) - '0', word.charAt(2) - '0');
    }
    return switch (word) {
      case "MM", "METRIC" -> new DrillFormat(true, null, null, null);
      case "IN", "INCH" -> new DrillFormat(false, null, null, null);
      case "LZ", "TZ" -> new DrillFormat(null, null, null, word.equals("LZ"));
      default ->
          throw new IllegalArgumentException(
              InputFile.quote(word)
                  + " is no part of a drill format. Give inch or mm, digits such as 2.4, and lz or tz for the zeros that are kept.");
    };
  }

  private static DrillFormat digits(int whole, int decimals) {
    return new DrillFormat(null, whole, decimals, null);
  }

  /** With the unknown parts taken from another. */
  DrillFormat or(DrillFormat other) {
    return new DrillFormat(
        metric == null ? other.metric : metric,
        whole == null ? other.whole : whole,
        decimals == null ? other.decimals : decimals,
        leadingZeros == null ? other.leadingZeros : leadingZeros);
  }

  DrillFormat shifted(int places) {
    return new DrillFormat(metric, whole + places, decimals - places, leadingZeros);
  }

  /** In the file's unit. */
  double value(String number) {
    int length = number.replaceFirst("^[-+]", "").length();
    return InputFile.number(number)
        / (number.contains(".") ? 1 : Math.pow(10, leadingZeros ? length - whole : decimals));
  }

  @Override
  public String toString() {
    return (metric ? "mm," : "inch,") + whole + "." + decimals + (leadingZeros ? ",lz" : ",tz");
  }
}
