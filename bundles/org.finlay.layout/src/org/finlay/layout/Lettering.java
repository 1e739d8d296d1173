package org.finlay.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.design.PathEnd;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Finlay's own font of single strokes, so that text is the same on every machine. */
public final class Lettering {
  /** The usual width of a stroke, as a share of the height of the capitals. */
  static final double USUAL_PEN = 0.15;

  private static final int LONGEST = 500;

  /** In steps of the grid. */
  private static final int WIDTH = 4;

  private static final int ADVANCE = 6;
  private static final int BASELINE = 2;
  private static final int CAPITALS = 6;

  /**
   * Each line has a character, and its strokes between semicolons. A stroke passes through points
   * of a grid, each as the digits of its x and its y.
   */
  private static final Map<Integer, String> GLYPHS =
      """
      A 02 06 28 46 42;04 44
      B 02 08 38 47 46 35 05;35 44 43 32 02
      C 47 38 18 07 03 12 32 43
      D 02 08 28 46 44 22 02
      E 48 08 02 42;05 35
      F 48 08 02;05 35
      G 47 38 18 07 03 12 32 43 45 25
      H 02 08;42 48;05 45
      I 18 38;28 22;12 32
      J 48 43 32 12 03
      K 02 08;48 04;15 42
      L 08 02 42
      M 02 08 25 48 42
      N 02 08 42 48
      O 12 03 07 18 38 47 43 32 12
      P 02 08 38 47 46 35 05
      Q 12 03 07 18 38 47 43 32 12;24 41
      R 02 08 38 47 46 35 05;25 42
      S 47 38 18 07 06 15 35 44 43 32 12 03
      T 08 48;28 22
      U 08 03 12 32 43 48
      V 08 22 48
      W 08 12 25 32 48
      X 02 48;08 42
      Y 08 25 48;25 22
      Z 08 48 02 42
      a 16 36 45 42;44 14 03 12 42
      b 08 02 32 43 45 36 06
      c 46 16 05 03 12 42
      d 48 42 12 03 05 16 46
      e 04 44 45 36 16 05 03 12 32
      f 12 17 28 38;06 36
      g 42 12 03 05 16 46 41 30 10
      h 08 02;06 36 45 42
      i 16 26 22;28
      j 26 36 31 20 10;38
      k 08 02;36 03;14 32
      l 18 28 23 32
      m 02 06 36 45 42;26 22
      n 02 06 36 45 42
      o 12 03 05 16 36 45 43 32 12
      p 00 06 36 45 43 32 02
      q 40 46 16 05 03 12 42
      r 12 16;14 36 46
      s 46 16 05 14 34 43 32 02
      t 18 13 22 32;06 36
      u 06 03 12 42 46
      v 06 22 46
      w 06 12 25 32 46
      x 02 46;06 42
      y 06 22;46 10 00
      z 06 46 02 42
      0 12 03 07 18 38 47 43 32 12;03 47
      1 17 28 22;12 32
      2 07 18 38 47 46 02 42
      3 07 18 38 47 46 35 25;35 44 43 32 12 03
      4 32 38 04 44
      5 48 08 06 36 45 43 32 12 03
      6 38 28 06 03 12 32 43 44 35 05
      7 08 48 12
      8 15 06 07 18 38 47 46 35 15 04 03 12 32 43 44 35
      9 12 22 44 47 38 18 07 06 15 45
      . 22
      , 23 22 11
      : 23;26
      ; 26;23 22 11
      - 05 45
      + 05 45;23 27
      = 04 44;06 46
      _ 01 41
      / 02 48
      ( 38 16 14 32
      ) 18 36 34 12
      [ 38 18 12 32
      ] 18 38 32 12
      < 47 05 43
      > 07 45 03
      ! 28 24;22
      ? 07 18 38 47 46 25 24;22
      # 12 18;32 38;04 44;06 46
      % 02 48;07;43
      * 23 27;04 46;06 44
      ' 28 26
      " 18 16;38 36
      & 42 16 17 28 37 04 03 12 22 44
      @ 34 14 16 36 33 44 47 38 18 07 03 12 32
      ° 17 28 37 26 17
      µ 00 06;03 12 32 43;46 42
      Ω 02 12 13 05 07 18 38 47 45 33 32 42
      ± 06 46;24 28;02 42
      """
          .lines()
          .collect(Collectors.toMap(line -> line.codePointAt(0), line -> line.substring(2)));

  private Lettering() {}

  /** One line of text about the origin, whose capitals have a size, without the pen's own width. */
  public static Geometry of(String text, double size, double pen) {
    Shapes.requireSize(size, "the size of a text");
    // The Greek mu and the ohm sign look like the micro sign and the omega.
    int[] letters =
        text.strip().replace('\u03bc', 'µ').replace('\u2126', 'Ω').codePoints().toArray();
    if (letters.length == 0 || letters.length > LONGEST) {
      throw new IllegalArgumentException("a text has from 1 to " + LONGEST + " characters.");
    }
    double step = size / CAPITALS;
    double left = -((letters.length - 1) * ADVANCE + WIDTH) / 2.0;
    List<Geometry> strokes = new ArrayList<>();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] == ' ') {
        continue;
      }
      if (!GLYPHS.containsKey(letters[i])) {
        throw new IllegalArgumentException(
            "the font has no \""
                + Character.toString(letters[i])
                + "\". It has A to Z, a to z, digits and "
                + GLYPHS.keySet().stream()
                    .sorted()
                    .map(Character::toString)
                    .filter(sign -> !sign.matches("\\p{Alnum}"))
                    .collect(Collectors.joining(" ")));
      }
      double start = left + i * ADVANCE;
      for (String stroke : GLYPHS.get(letters[i]).split(";")) {
        List<Coordinate> points =
            Stream.of(stroke.split(" "))
                .map(
                    node ->
                        new Coordinate(
                            (start + node.charAt(0) - '0') * step,
                            (node.charAt(1) - '0' - BASELINE - CAPITALS / 2) * step))
                .toList();
        strokes.add(
            points.size() == 1
                ? Shapes.circle(points.get(0).x, points.get(0).y, pen)
                : Shapes.path(points, pen, PathEnd.ROUND));
      }
    }
    return Areas.union(strokes);
  }
}
