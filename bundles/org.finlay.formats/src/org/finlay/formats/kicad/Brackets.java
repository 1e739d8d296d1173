package org.finlay.formats.kicad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Limits;

/**
 * Reads the lists of an S-expression one by one, so that only one of them is in memory at a time.
 */
final class Brackets {
  private static final int MOST_PARTS = 1_500_000;

  private final String text;
  private final Reading reading;
  private final Map<String, String> names = new HashMap<>();
  private int next;
  private int line = 1;
  private int parts;

  /** Enters the outermost list, which must have some name. */
  Brackets(String text, String name, Reading reading) {
    this.text = text;
    this.reading = reading;
    if (text.isBlank() || peek() != '(' || !opened().equals(name)) {
      throw new IllegalArgumentException("the file does not start with (" + name + ".");
    }
  }

  /** Empty at the end of the outermost list. */
  Optional<Node> next() {
    while (peek() != '(' && peek() != ')') {
      word();
    }
    parts = 0;
    return peek() == ')' ? Optional.empty() : Optional.of(list(1));
  }

  private Node list(int depth) {
    Limits.requireShallow(depth);
    int start = line;
    String name = names.computeIfAbsent(opened(), Function.identity());
    List<String> words = new ArrayList<>(2);
    List<Node> lists = new ArrayList<>(0);
    while (peek() != ')') {
      if (++parts > MOST_PARTS) {
        throw new IllegalArgumentException("an item has more words than the limit of 1.5 million.");
      }
      if (peek() == '(') {
        lists.add(list(depth + 1));
      } else {
        words.add(word());
      }
    }
    next++;
    if (names.size() > MOST_PARTS) {
      names.clear();
    }
    return new Node(name, start, words, lists);
  }

  /** Passes a bracket, and gives the word after it. */
  private String opened() {
    next++;
    return peek() == '(' || peek() == ')' ? "" : word();
  }

  private String word() {
    if (peek() == '"') {
      return quoted();
    }
    int start = next;
    while (next < text.length()
        && !isSpace(text.charAt(next))
        && text.charAt(next) != '('
        && text.charAt(next) != ')') {
      next++;
    }
    return text.substring(start, next);
  }

  private String quoted() {
    StringBuilder word = new StringBuilder();
    for (next++; next < text.length() && text.charAt(next) != '"'; ) {
      char letter = advance();
      if (letter == '\\' && next < text.length()) {
        letter = advance();
        letter = letter == 'n' ? '\n' : letter;
      }
      word.append(letter);
    }
    if (next++ >= text.length()) {
      throw new IllegalArgumentException("a quotation mark is not closed.");
    }
    return word.toString();
  }

  private char peek() {
    while (next < text.length() && isSpace(text.charAt(next))) {
      advance();
    }
    reading.at(line);
    if (next >= text.length()) {
      throw new IllegalArgumentException(
          "the file ends before its brackets close, and may have been cut short.");
    }
    return text.charAt(next);
  }

  private static boolean isSpace(char letter) {
    return letter <= ' ' || letter > '~' && Character.isSpaceChar(letter);
  }

  private char advance() {
    char letter = text.charAt(next++);
    line += letter == '\n' || letter == '\r' && !text.startsWith("\n", next) ? 1 : 0;
    return letter;
  }
}
