package org.finlay.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.design.Design;
import org.locationtech.jts.geom.Coordinate;

/**
 * A small loss-free board under a lid, as strips that run from ports on its sides to a few
 * junctions. It can be turned, mirrored, renumbered, and joined to another.
 *
 * @param strips the corners of each one's centre line, with its width as their z
 * @param ports where each stands: on a side, or as a lumped port inside
 */
record RandomBoard(
    double width, double height, List<List<Coordinate>> strips, List<Coordinate> ports) {
  /** Where a side's ports may stand, as shares of its length. */
  private static final double[] PLACES = {-0.24, 0, 0.24};

  /** With some ports anywhere. One in five is a lumped one. */
  static RandomBoard of(SplittableRandom random, int ports) {
    List<Integer> places = new ArrayList<>(IntStream.range(0, 4 * PLACES.length).boxed().toList());
    Collections.shuffle(places, new Random(random.nextLong()));
    return of(
        random,
        places.subList(0, ports),
        random.nextDouble(3.5, 4.5),
        random.nextDouble(3.5, 4.5),
        true);
  }

  /** With some ports on the left and then some on the right, and a run of plain line to each. */
  static RandomBoard through(SplittableRandom random, int left, int right) {
    return of(
        random,
        IntStream.concat(
                IntStream.range(0, left).map(i -> 4 * i + 2),
                IntStream.range(0, right).map(i -> 4 * i))
            .boxed()
            .toList(),
        7,
        3,
        false);
  }

  private static RandomBoard of(
      SplittableRandom random, List<Integer> places, double width, double height, boolean isFree) {
    List<Coordinate> junctions =
        Stream.generate(
                () -> new Coordinate(random.nextDouble(-0.3, 0.3), random.nextDouble(-0.3, 0.3)))
            .limit(2)
            .toList();
    List<List<Coordinate>> strips = new ArrayList<>();
    List<Coordinate> ports = new ArrayList<>();
    for (int place : places) {
      boolean alongX = place % 2 == 0;
      double side = (place % 4 < 2 ? 0.5 : -0.5) * (alongX ? width : height);
      double along =
          (PLACES[place / 4] + (isFree ? random.nextDouble(-0.03, 0.03) : 0))
              * (alongX ? height : width);
      double size = isFree ? random.nextDouble(0.3, 0.5) : 0.4;
      boolean isLumped = isFree && random.nextInt(5) == 0;
      DoubleFunction<Coordinate> at =
          share ->
              alongX
                  ? new Coordinate(share * side, along, size)
                  : new Coordinate(along, share * side, size);
      Coordinate junction = junctions.get(random.nextInt(junctions.size()));
      strips.add(
          List.of(
              at.apply(isLumped ? 0.85 : 1),
              at.apply(isFree ? 0.55 : 0.3),
              new Coordinate(junction.x, junction.y, size)));
      ports.add(at.apply(isLumped ? 0.75 : 1));
    }
    return new RandomBoard(width, height, strips, ports);
  }

  RandomBoard turned() {
    return moved(at -> new Coordinate(-at.y, at.x, at.z), height, width);
  }

  RandomBoard mirrored() {
    return moved(at -> new Coordinate(-at.x, at.y, at.z), width, height);
  }

  RandomBoard renumbered(List<Integer> order) {
    return new RandomBoard(width, height, strips, order.stream().map(ports::get).toList());
  }

  /** With another of its height on its right. The ports where they meet are gone. */
  RandomBoard joined(RandomBoard right) {
    double whole = width + right.width;
    List<RandomBoard> halves =
        List.of(
            moved(at -> new Coordinate(at.x - right.width / 2, at.y, at.z), whole, height),
            right.moved(at -> new Coordinate(at.x + width / 2, at.y, at.z), whole, height));
    return new RandomBoard(
        whole,
        height,
        halves.stream().flatMap(half -> half.strips.stream()).toList(),
        halves.stream()
            .flatMap(half -> half.ports.stream())
            .filter(at -> Math.abs(at.x) > whole / 2 - 1e-9)
            .toList());
  }

  /** Its walls are all closed. */
  Design design(String symmetry) {
    StringBuilder items = new StringBuilder();
    for (List<Coordinate> strip : strips) {
      items.append("<path layer='Top' width='%s'>".formatted(strip.get(0).z));
      strip.forEach(at -> items.append("<point x='%s' y='%s'/>".formatted(at.x, at.y)));
      items.append("</path>");
    }
    for (Coordinate at : ports) {
      boolean onSide = Math.abs(at.x) > width / 2 - 1e-9 || Math.abs(at.y) > height / 2 - 1e-9;
      items.append(
          (onSide ? "<wavePort" : "<lumpedPort to='Ground' width='0.2' height='0.2'")
              + " layer='Top' x='%s' y='%s' impedance='50'/>".formatted(at.x, at.y));
    }
    return Designs.of(
        """
        <dielectric name='clear' permittivity='3'/><conductor name='ideal' conductivity='1e16'/>
        <stack above='metal' below='metal' housing='ideal'><substrate name='Air' thickness='0.6' material='air'/>
        <copper name='Top' thickness='0.035' material='ideal'/><substrate name='Core' thickness='0.2' material='clear'/>
        <copper name='Ground' thickness='0.035' material='ideal' plane='true'/></stack>
        <outline width='%s' height='%s'/>%s
        <setup start='10 GHz' accuracy='draft' symmetry='%s' left='metal' right='metal' front='metal' back='metal'/>
        """
            .formatted(width, height, items, symmetry));
  }

  private RandomBoard moved(UnaryOperator<Coordinate> motion, double newWidth, double newHeight) {
    return new RandomBoard(
        newWidth,
        newHeight,
        strips.stream().map(strip -> strip.stream().map(motion).toList()).toList(),
        ports.stream().map(motion).toList());
  }
}
