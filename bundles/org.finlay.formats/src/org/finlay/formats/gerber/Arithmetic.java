package org.finlay.formats.gerber;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.InputFile;

/** Evaluates an expression of an aperture macro, in upper case and without spaces. X multiplies. */
final class Arithmetic {
  private static final Pattern OPERAND =
      Pattern.compile("\\$(\\d{1,9})|(\\d++\\.?+\\d*+|\\.\\d++)(E[-+]?\\d+)?");
  private final String text;
  private final Map<Integer, Double> variables;
  private int next;

  private Arithmetic(String text, Map<Integer, Double> variables) {
    this.text = text;
    this.variables = variables;
  }

  /** A variable that has no value is 0, as the format demands. */
  static double value(String text, Map<Integer, Double> variables) {
    Arithmetic parser = new Arithmetic(text, variables);
    double value = parser.sum(0);
    if (parser.next < text.length() || !Double.isFinite(value)) {
      throw parser.fault();
    }
    return value;
  }

  private double sum(int depth) {
    double value = product(depth);
    while (true) {
      if (take('+')) {
        value += product(depth);
      } else if (take('-')) {
        value -= product(depth);
      } else {
        return value;
      }
    }
  }

  private double product(int depth) {
    double value = factor(depth);
    while (true) {
      if (take('X')) {
        value *= factor(depth);
      } else if (take('/')) {
        value /= factor(depth);
      } else {
        return value;
      }
    }
  }

  private double factor(int depth) {
    Limits.requireShallow(depth);
    if (take('-')) {
      return -factor(depth + 1);
    }
    if (take('+')) {
      return factor(depth + 1);
    }
    if (take('(')) {
      double value = sum(depth + 1);
      if (!take(')')) {
        throw fault();
      }
      return value;
    }
    Matcher operand = OPERAND.matcher(text).region(next, text.length());
    if (!operand.lookingAt()) {
      throw fault();
    }
    next = operand.end();
    return operand.group(1) == null
        ? Double.parseDouble(operand.group())
        : variables.getOrDefault(Integer.valueOf(operand.group(1)), 0.0);
  }

  private boolean take(char symbol) {
    boolean found = next < text.length() && text.charAt(next) == symbol;
    next += found ? 1 : 0;
    return found;
  }

  private IllegalArgumentException fault() {
    return new IllegalArgumentException(
        "the macro's expression " + InputFile.quote(text) + " has no value.");
  }
}
