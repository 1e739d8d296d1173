package org.finlay.model.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The reading of one file: where it has got to, and its warnings. Below a reader, bad input is an
 * {@link IllegalArgumentException} with words for the user, to which this adds the place.
 */
public class FileReading {
  private static final int MOST_WARNINGS = 50;
  private final InputFile file;
  private final Map<String, int[]> linesAndCounts = new LinkedHashMap<>();
  private int line;

  public FileReading(InputFile file) {
    this.file = file;
  }

  /** A line of 0 stands for the file as a whole. */
  public void at(int number) {
    line = number;
  }

  public int line() {
    return line;
  }

  public void eachLine(String text, Consumer<String> action) {
    line = 0;
    text.lines()
        .forEach(
            each -> {
              line++;
              action.accept(each);
            });
  }

  public <T> T run(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw file.fault(line, e.getMessage());
    }
  }

  /** The same words are given once, with their first line. */
  public void warn(String words) {
    boolean room = linesAndCounts.size() < MOST_WARNINGS || linesAndCounts.containsKey(words);
    linesAndCounts
        .computeIfAbsent(
            room ? words : "further warnings are left out.", key -> new int[] {line, 0})[1]++;
  }

  /** Each names the file. */
  public List<String> warnings() {
    return linesAndCounts.entrySet().stream()
        .map(
            entry ->
                file.fault(entry.getValue()[0], entry.getKey()).getMessage()
                    + (entry.getValue()[1] > 1 ? " (" + entry.getValue()[1] + " times)" : ""))
        .toList();
  }
}
