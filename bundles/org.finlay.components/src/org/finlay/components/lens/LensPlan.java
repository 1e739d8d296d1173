package org.finlay.components.lens;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.finlay.components.formula.LineConstants;
import org.finlay.components.line.MicrostripProfile;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.Position;

/** The sizes of a Rotman lens in millimetres, about the middle of its axis. */
final class LensPlan {
  /**
   * Without a focal length, the array contour ends at this η at most. Its errors grow fast beyond.
   */
  private static final double WIDEST = 0.6;

  /**
   * How far a side wall bulges, in lengths of itself. Its ports then face the waves that run along
   * it.
   */
  private static final double BULGE = 0.15;

  private final int beams;
  private final int elements;
  private final int dummies;
  private final double scan;
  private final double pitch;
  private final double wavelength;
  private final double lineWavelength;
  private final double focalLength;
  private final double taper;
  private final LensShape shape;

  /** The sine of a beam's angle, over that of its port's. */
  private final double expansion;

  /** From one element to the next. */
  private final double etaStep;

  LensPlan(Arguments arguments, MicrostripProfile line) {
    beams = arguments.count("beams");
    elements = arguments.count("elements");
    dummies = arguments.count("dummies");
    scan = Math.toRadians(arguments.degrees("scan"));
    double alpha = Math.toRadians(arguments.degrees("alpha"));
    double hertz = arguments.hertz("f");
    double free = LineConstants.freeWavelength(hertz);
    expansion = Math.sin(scan) / Math.sin(alpha);
    pitch = arguments.optionalLength("pitch").orElse(free / 2);
    wavelength = free / Math.sqrt(arguments.between("line", "ground").permittivity());
    lineWavelength = line.constants(arguments, hertz).orElseThrow().wavelength();
    double portPitch = pitch * expansion * wavelength / free;
    focalLength =
        arguments
            .optionalLength("F")
            .orElse(
                Math.max(
                    wavelength / 2 * (beams - 1) / (2 * alpha),
                    elements / 2.0 * portPitch / WIDEST));
    etaStep = portPitch / focalLength;
    taper = arguments.optionalLength("taper").orElse(1.5 * wavelength);
    shape =
        new LensShape(
            alpha,
            arguments.optionalLength("G").orElse(LensShape.bestRatio(alpha) * focalLength)
                / focalLength);
    if (shape.g() <= Math.cos(alpha) || !shape.reaches(portAngle(-0.5))) {
      throw new IllegalArgumentException(
          "no arc through its foci holds the beam ports. Bring G nearer to F, or lessen alpha.");
    }
    for (int edge = 0; edge <= elements; edge++) {
      if (!Double.isFinite(shape.delay(eta(edge - 0.5)))
          || edge > 0 && !(arrayEdge(edge).y() > arrayEdge(edge - 1).y())) {
        throw new IllegalArgumentException(
            "the array is too wide for the lens. Lengthen F, or take fewer elements.");
      }
    }
  }

  double focalLength() {
    return focalLength;
  }

  double axialLength() {
    return shape.g() * focalLength;
  }

  /** Between the elements, and between the beam pins. */
  double pitch() {
    return pitch;
  }

  /** In the lens. */
  double wavelength() {
    return wavelength;
  }

  /** In radians, toward the last element. Beams and elements count from 0 at the least y. */
  double beamAngle(double beam) {
    return scan * (1 - 2 * beam / (beams - 1));
  }

  /** How much longer an element's line is than one on the axis. */
  double delay(int element) {
    return shape.delay(eta(element)) * focalLength * lineWavelength / wavelength;
  }

  /** In wavelengths, at an element or between two. */
  double pathError(int beam, double element) {
    return shape.pathError(portAngle(beam), eta(element)) * focalLength / wavelength;
  }

  /** By rising y. */
  List<Horn> beamHorns() {
    return IntStream.range(0, beams)
        .mapToObj(i -> new Horn(beamEdge(i + 1), beamEdge(i), taper))
        .toList();
  }

  List<Horn> arrayHorns() {
    return IntStream.range(0, elements)
        .mapToObj(i -> new Horn(arrayEdge(i), arrayEdge(i + 1), taper))
        .toList();
  }

  /** Those of the side toward +y or -y, by rising x. */
  List<Horn> dummyHorns(int side) {
    return IntStream.range(0, dummies)
        .mapToObj(
            i ->
                side > 0
                    ? new Horn(wall(i + 1, side), wall(i, side), taper)
                    : new Horn(wall(i, side), wall(i + 1, side), taper))
        .toList();
  }

  private Position wall(int corner, int side) {
    Position from = beamEdge(beams);
    Position to = arrayEdge(elements);
    double t = (double) corner / dummies;
    double out = 4 * BULGE * t * (1 - t);
    double x = to.x() - from.x();
    double y = to.y() - from.y();
    return new Position(from.x() + t * x - out * y, side * (from.y() + t * y + out * x));
  }

  private Position beamEdge(int edge) {
    return corner(at -> placed(shape.beamPoint(portAngle(at))), beams, edge);
  }

  private Position arrayEdge(int edge) {
    return corner(at -> placed(shape.arrayPoint(eta(at))), elements, edge);
  }

  /**
   * The corner before one of some ports. A port acts from the middle of its chord, so the corners
   * leave the contour by what puts that on it.
   */
  private static Position corner(DoubleFunction<Position> contour, int ports, int edge) {
    if (edge == 0 || edge == ports) {
      Position middle = contour.apply(edge == 0 ? 0 : ports - 1);
      Position inner = corner(contour, ports, edge == 0 ? 1 : ports - 1);
      return new Position(2 * middle.x() - inner.x(), 2 * middle.y() - inner.y());
    }
    Position on = contour.apply(edge - 0.5);
    Position before = contour.apply(edge - 1);
    Position after = contour.apply(edge);
    return new Position(
        2 * on.x() - (before.x() + after.x()) / 2, 2 * on.y() - (before.y() + after.y()) / 2);
  }

  private Position placed(Position point) {
    return new Position((point.x() + shape.g() / 2) * focalLength, point.y() * focalLength);
  }

  /** A port on one side of the axis sends its beam to the other. */
  private double portAngle(double beam) {
    return -Math.asin(Math.sin(beamAngle(beam)) / expansion);
  }

  private double eta(double element) {
    return (element - (elements - 1) / 2.0) * etaStep;
  }
}
