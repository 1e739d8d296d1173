package org.finlay.tests;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * A valid but awkward board: a through line, and shapes that touch, nearly touch, cross at odd
 * angles or thin out to slivers. They stay clear of the ports at the left and the right.
 */
final class RandomLayout {
  private static final double[] GAPS = {0, 0, 1e-6, 3e-5, 1e-4, 5e-4, 0.002, 0.01};
  private static final double[] ANGLES = {0, 0, 90, 45, 30, 0.01, 0.3, 89.9};

  private final Random random;
  private final StringBuilder items = new StringBuilder();

  private RandomLayout(long seed) {
    // Neighbouring seeds would give nearly the same first numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** The text between the tags of a design. */
  static String of(long seed, int features) {
    RandomLayout layout = new RandomLayout(seed);
    IntStream.range(0, features).forEach(i -> layout.addFeature());
    return """
    <stack below='metal'><copper name='Top' thickness='%s'/>
    <substrate name='Core' thickness='0.2' material='RO3003'/>
    <copper name='Ground' thickness='0.018' plane='true'/></stack>
    <outline width='4' height='2'/>
    <rectangle layer='Top' width='4' height='0.4'/>
    %s<wavePort x='-2' layer='Top'/><wavePort x='2' layer='Top'/>
    <setup start='20 GHz' accuracy='draft' front='metal' back='metal'/>
    """
        .formatted(layout.pick(new double[] {0, 0.018}), layout.items);
  }

  private void addFeature() {
    double x = place(0.5);
    double y = place(0.9);
    double width = size();
    double height = size();
    double angle = random.nextInt(3) == 0 ? 360 * random.nextDouble() : pick(ANGLES);
    Vector2D along = new Vector2D(1, 0).rotate(Math.toRadians(angle));
    Coordinate centre = new Coordinate(x, y);
    switch (random.nextInt(8)) {
      case 0 -> {
        rectangle(centre, width, height, angle);
        rectangle(along.multiply(width + pick(GAPS)).translate(centre), width, size(), angle);
      }
      case 1 -> {
        rectangle(centre, width, height, angle);
        Vector2D diagonal =
            along.multiply(width + pick(GAPS)).add(along.rotateByQuarterCircle(1).multiply(height));
        rectangle(diagonal.translate(centre), width, height, angle);
      }
      case 2 -> {
        Coordinate end = along.multiply(width).translate(centre);
        double thickness = pick(new double[] {0.001, 0.003, 0.02});
        Coordinate apex =
            along
                .multiply(width * random.nextDouble())
                .add(along.rotateByQuarterCircle(1).multiply(thickness))
                .translate(centre);
        add("<polygon layer='Top' effect='%s'>%s</polygon>", effect(), points(centre, end, apex));
      }
      case 3 ->
          rectangle(new Coordinate(x, 0.2 + height / 2 + pick(GAPS)), width, height, pick(ANGLES));
      case 4 -> via(x, pick(new double[] {0.2, -0.2, 1, -1, 0.2 + width / 2}), width);
      case 5 -> {
        rectangle(centre, width, height, angle);
        Coordinate edge = along.multiply(width / 2).translate(centre);
        via(edge.x, edge.y, size());
      }
      case 6 ->
          add(
              "<circle layer='Top' x='%s' y='%s' diameter='%s' effect='%s'/>",
              x, 0.2 + (random.nextBoolean() ? 1 : -1) * (width / 2 + pick(GAPS)), width, effect());
      default -> {
        Coordinate turn = along.multiply(width).translate(centre);
        Coordinate back =
            along
                .rotate(Math.toRadians(pick(new double[] {179, 170, 90, 1})))
                .multiply(0.3)
                .translate(turn);
        add(
            "<path layer='Top' width='%s' ends='%s' effect='%s'>%s</path>",
            pick(new double[] {0.005, 0.05, 0.1}),
            random.nextBoolean() ? "round" : "flat",
            effect(),
            points(centre, turn, back));
      }
    }
  }

  private void rectangle(Coordinate centre, double width, double height, double angle) {
    add(
        "<rectangle layer='Top' x='%s' y='%s' width='%s' height='%s' rotation='%s' effect='%s'/>",
        centre.x, centre.y, width, height, angle, effect());
  }

  private void via(double x, double y, double diameter) {
    add("<via x='%s' y='%s' diameter='%s'/>", x, y, diameter);
  }

  private static String points(Coordinate... corners) {
    return Stream.of(corners)
        .map(at -> "<point x='" + at.x + "' y='" + at.y + "'/>")
        .collect(Collectors.joining());
  }

  private void add(String pattern, Object... values) {
    items.append(pattern.formatted(values)).append('\n');
  }

  private String effect() {
    return random.nextInt(4) == 0 ? "clear" : "add";
  }

  /** Half of the values lie on a coarse grid, so that separate features meet exactly too. */
  private double place(double reach) {
    double value = reach * (2 * random.nextDouble() - 1);
    return random.nextBoolean() ? Math.rint(10 * value) / 10 : value;
  }

  private double size() {
    return 0.3 + place(0.2);
  }

  private double pick(double[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
