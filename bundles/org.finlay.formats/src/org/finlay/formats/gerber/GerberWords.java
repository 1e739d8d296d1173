package org.finlay.formats.gerber;

import java.util.regex.Pattern;
import org.finlay.formats.Reading;
import org.finlay.model.file.InputFile;

/** Cuts a Gerber file into its words, which end in an asterisk. */
final class GerberWords {
  private static final Pattern COMMENT = Pattern.compile("(?is)G0*4(?!\\d).*");
  private final String text;
  private final Reading reading;
  private int next;
  private int line = 1;
  private boolean extended;

  GerberWords(String text, Reading reading) {
    this.text = text;
    this.reading = reading;
  }

  static boolean isComment(String word) {
    return COMMENT.matcher(word).matches();
  }

  /** Whether the last word stood between percent signs. */
  boolean isExtended() {
    return extended;
  }

  /** The next word without its line breaks, or null at the end of the file. */
  String next() {
    while (skipSpace() && text.charAt(next) == '%') {
      extended = !extended;
      next++;
    }
    return next < text.length() ? word() : null;
  }

  /** The next word before the closing percent sign, or null if there is none. */
  String nextOfCommand() {
    return skipSpace() && text.charAt(next) != '%' ? word() : null;
  }

  String rest() {
    return text.substring(next);
  }

  private boolean skipSpace() {
    while (next < text.length()
        && (text.charAt(next) <= ' '
            || text.charAt(next) == '*'
            || Character.isSpaceChar(text.charAt(next)))) {
      advance();
    }
    return next < text.length();
  }

  private String word() {
    reading.at(line);
    StringBuilder word = new StringBuilder();
    // Some programs leave out the last asterisk of an extended command.
    while (next < text.length()
        && text.charAt(next) != '*'
        && !(extended && text.charAt(next) == '%')) {
      char letter = advance();
      if (letter >= ' ') {
        word.append(Character.isSpaceChar(letter) ? ' ' : letter);
      }
    }
    String found = word.toString().strip();
    if (next == text.length() && !found.matches("(?i)M0?2")) {
      throw new IllegalArgumentException(
          "the file ends in the middle of " + InputFile.quote(found) + ".");
    }
    return found;
  }

  private char advance() {
    char letter = text.charAt(next++);
    if (letter == '\n' || letter == '\r' && !text.startsWith("\n", next)) {
      line++;
    }
    return letter;
  }
}
