package org.finlay.formats.gerber;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** Carries out the words that stand outside percent signs: G, D and M codes and coordinates. */
final class Operations {
  private static final Pattern FIELD = Pattern.compile("([GDMNXYIJ])([-+]?[\\d.,]{1,20})");
  private static final Pattern FORMAT =
      Pattern.compile("FS([LTD]?)([AI]?)(?:[NG]\\d)*+X(\\d)(\\d)Y(\\d)(\\d)(?:[ZDM]\\d+)*+");

  /** How far an arc's ends may differ in radius without a warning, in millimetres. */
  private static final double CROOKED = 0.1;

  private final Plotter plotter;
  private final Apertures apertures;
  private final Reading reading;
  private MatchResult format;
  private double unit;
  private boolean incremental;
  private int interpolation = 1;
  private int quadrants;
  private int operation = 2;

  Operations(Plotter plotter, Apertures apertures, Reading reading) {
    this.plotter = plotter;
    this.apertures = apertures;
    this.reading = reading;
  }

  void format(String command) {
    Matcher parts = FORMAT.matcher(command);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          InputFile.quote(command) + " is no coordinate format, such as FSLAX46Y46.");
    }
    format = parts.toMatchResult();
    incremental = parts.group(2).equals("I");
  }

  void metric(boolean millimetres) {
    unit = millimetres ? 1 : 25.4;
  }

  /** In millimetres. */
  double unit() {
    if (unit == 0) {
      reading.warn(
          "the file states no unit. Inches are assumed; for millimetres, add %MOMM*% at its start.");
      metric(false);
    }
    return unit;
  }

  /** Carries out a word, and tells whether the file goes on. */
  boolean run(String word) {
    Map<Character, String> ordinates = new HashMap<>();
    Matcher field = FIELD.matcher(word);
    boolean operates = false;
    boolean goesOn = true;
    for (int next = 0; next < word.length(); next = field.end()) {
      if (!field.region(next, word.length()).lookingAt()
          || ordinates.containsKey(word.charAt(next))) {
        throw new IllegalArgumentException(InputFile.quote(word) + " is no Gerber command.");
      }
      switch (word.charAt(next)) {
        case 'G' -> mode(code(field));
        case 'D' -> operates |= choose(code(field));
        case 'M' -> goesOn = goesOn(code(field));
        case 'N' -> {}
        default -> ordinates.put(word.charAt(next), field.group(2));
      }
    }
    if (operates || !ordinates.isEmpty()) {
      operate(ordinates);
    }
    return goesOn;
  }

  private static int code(Matcher field) {
    if (!field.group(2).matches("\\d{1,9}")) {
      throw new IllegalArgumentException(InputFile.quote(field.group()) + " is no Gerber code.");
    }
    return Integer.parseInt(field.group(2));
  }

  private static boolean goesOn(int code) {
    if (code > 2 && code != 30) {
      throw new IllegalArgumentException("the code M" + code + " is not supported.");
    }
    return code == 1;
  }

  private void mode(int code) {
    switch (code) {
      case 0, 1, 2, 3 -> interpolation = Math.max(1, code);
      case 36, 37 -> plotter.region(code == 36);
      case 70, 71 -> metric(code == 71);
      case 74, 75 -> quadrants = code;
      case 90, 91 -> incremental = code == 91;
      case 54, 55 -> {}
      default -> throw new IllegalArgumentException("the code G" + code + " is not supported.");
    }
  }

  private boolean choose(int code) {
    if (code < 1 || code > 3) {
      plotter.select(apertures.get(code));
      return false;
    }
    operation = code;
    return true;
  }

  private void operate(Map<Character, String> ordinates) {
    Coordinate from = plotter.position();
    Coordinate to =
        new Coordinate(
            length(ordinates, 'X') + (incremental || !ordinates.containsKey('X') ? from.x : 0),
            length(ordinates, 'Y') + (incremental || !ordinates.containsKey('Y') ? from.y : 0));
    Vector2D offset = new Vector2D(length(ordinates, 'I'), length(ordinates, 'J'));
    if (operation == 2) {
      plotter.move(to);
    } else if (operation == 3) {
      plotter.flash(to);
    } else if (interpolation == 1 || offset.length() == 0) {
      plotter.line(to);
    } else {
      arc(from, to, offset);
    }
  }

  private void arc(Coordinate from, Coordinate to, Vector2D offset) {
    boolean clockwise = interpolation == 2;
    ToDoubleFunction<Coordinate> deviation =
        centre -> Math.abs(centre.distance(from) - centre.distance(to));
    Coordinate centre = offset.translate(from);
    // A file that names no mode has signed offsets if they make an arc.
    if (quadrants == 74
        || quadrants == 0
            && deviation.applyAsDouble(centre) > CROOKED * Math.min(1, offset.length())) {
      if (from.equals2D(to)) {
        plotter.line(to);
        return;
      }
      centre =
          IntStream.range(0, 4)
              .mapToObj(
                  signs ->
                      new Coordinate(
                          from.x + offset.getX() * (signs % 2 * 2 - 1),
                          from.y + offset.getY() * (signs / 2 * 2 - 1)))
              .filter(
                  candidate ->
                      Math.abs(Contour.sweep(from, to, candidate, clockwise)) < 0.75 * Math.PI)
              .min(Comparator.comparingDouble(deviation))
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the arc turns through over 90 degrees, which needs G75."));
    }
    if (deviation.applyAsDouble(centre) > CROOKED) {
      reading.warn("an arc's ends are not equally far from its centre.");
    }
    plotter.arc(to, centre, Contour.sweep(from, to, centre, clockwise));
  }

  private double length(Map<Character, String> ordinates, char axis) {
    String text = ordinates.get(axis);
    if (text == null) {
      return 0;
    }
    if (format == null) {
      throw new IllegalArgumentException(
          "a coordinate comes before the format (%FS). The obsolete RS-274D is not supported: export RS-274X.");
    }
    int group = axis == 'X' || axis == 'I' ? 3 : 5;
    int digits = text.length() - (Character.isDigit(text.charAt(0)) ? 0 : 1);
    int decimals =
        format.group(1).equals("T")
            ? digits - Integer.parseInt(format.group(group))
            : Integer.parseInt(format.group(group + 1));
    boolean pointed = text.contains(".") || text.contains(",");
    return Limits.length(InputFile.number(text) * unit() / (pointed ? 1 : Math.pow(10, decimals)));
  }
}
