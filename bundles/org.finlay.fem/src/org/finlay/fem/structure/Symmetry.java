package org.finlay.fem.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A mirror or a turn about the upright axis that takes a structure into itself.
 *
 * @param images what becomes of each terminal
 */
public record Symmetry(List<Image> images) {
  private static final double TOLERANCE = Structure.GRID / 2;

  /**
   * The terminal that another is taken into, which may be itself, and whether their voltages then
   * agree (1) or not (-1).
   */
  public record Image(int terminal, int sign) {}

  /** Takes x to a x + b y, and y to c x + d y, about the middle of a box. */
  private record Motion(int a, int b, int c, int d, Box box) {
    Point3 turned(Point3 step) {
      return new Point3(a * step.x() + b * step.y(), c * step.x() + d * step.y(), step.z());
    }

    Point3 moved(Point3 spot) {
      Point3 step =
          turned(new Point3(spot.x() - box.middle(0), spot.y() - box.middle(1), spot.z()));
      return new Point3(step.x() + box.middle(0), step.y() + box.middle(1), step.z());
    }

    Geometry moved(Geometry footprint) {
      Point3 origin = moved(new Point3(0, 0, 0));
      return new AffineTransformation(a, b, origin.x(), c, d, origin.y()).transform(footprint);
    }

    Face moved(Face face) {
      Point3 normal = turned(new Point3(0, 0, 0).with(face.axis(), face.isHigh() ? 1 : -1));
      int axis = normal.x() != 0 ? 0 : normal.y() != 0 ? 1 : 2;
      return Face.of(axis, normal.along(axis) > 0);
    }
  }

  /** All of a structure's, the identity too. They form a group. */
  public static List<Symmetry> allOf(Structure structure) {
    List<Symmetry> all = new ArrayList<>();
    for (int x : new int[] {1, -1}) {
      for (int y : new int[] {1, -1}) {
        of(structure, new Motion(x, 0, 0, y, structure.box())).ifPresent(all::add);
        of(structure, new Motion(0, x, y, 0, structure.box())).ifPresent(all::add);
      }
    }
    return all;
  }

  /**
   * The mirror in the plane through the middle that is normal to x or y, if the structure has it.
   */
  static Optional<Symmetry> mirror(Structure structure, int axis) {
    return of(structure, new Motion(axis == 0 ? -1 : 1, 0, 0, axis == 0 ? 1 : -1, structure.box()));
  }

  private static Optional<Symmetry> of(Structure structure, Motion motion) {
    List<Image> images = new ArrayList<>();
    for (int one = 0; one < structure.terminalCount(); one++) {
      int from = one;
      List<Image> found =
          IntStream.range(0, structure.terminalCount())
              .mapToObj(other -> new Image(other, sign(structure, motion, from, other)))
              .filter(image -> image.sign() != 0)
              .toList();
      if (found.size() != 1) {
        return Optional.empty();
      }
      images.add(found.get(0));
    }
    Geometry box = new GeometryFactory().toGeometry(structure.box().footprint());
    boolean symmetric =
        Stream.of(Face.values())
                .allMatch(
                    face ->
                        structure.walls().get(face) == structure.walls().get(motion.moved(face)))
            && covers(motion.moved(box), box)
            && structure.solids().stream()
                .allMatch(solid -> covers(motion.moved(solid.footprint()), solid.footprint()));
    return Optional.of(new Symmetry(images)).filter(any -> symmetric);
  }

  /** 0 unless one terminal is taken into the other. */
  private static int sign(Structure structure, Motion motion, int one, int other) {
    int waves = structure.ports().size();
    if (one < waves && other < waves) {
      return sign(motion, structure.ports().get(one), structure.ports().get(other));
    }
    return one < waves || other < waves
        ? 0
        : sign(motion, structure.gaps().get(one - waves), structure.gaps().get(other - waves));
  }

  /** A higher mode picks its line later, so its sign is not known. */
  private static int sign(Motion motion, PortFace one, PortFace other) {
    if (other.face() != motion.moved(one.face())
        || one.mode() > 1
        || other.mode() > 1
        || one.lines().size() != other.lines().size()
        || Math.abs(one.lead() - other.lead()) > TOLERANCE
        || !one.mirrors().equals(other.mirrors())) {
      return 0;
    }
    for (int sign : new int[] {-1, 1}) {
      if (one.lines().stream()
          .allMatch(
              line ->
                  hasLine(
                      other,
                      motion.moved(sign > 0 ? line.from() : line.to()),
                      motion.moved(sign > 0 ? line.to() : line.from())))) {
        return sign;
      }
    }
    return 0;
  }

  private static int sign(Motion motion, Gap one, Gap other) {
    Point3 span = motion.turned(one.span());
    int sign =
        span.distance(other.span()) < TOLERANCE
            ? 1
            : span.distance(new Point3(-other.span().x(), -other.span().y(), -other.span().z()))
                    < TOLERANCE
                ? -1
                : 0;
    return sign != 0
            && one.load().equals(other.load())
            && one.isPort() == other.isPort()
            && one.share() == other.share()
            && one.bottom() == other.bottom()
            && one.top() == other.top()
            && DiscreteHausdorffDistance.distance(motion.moved(one.footprint()), other.footprint())
                < TOLERANCE
        ? sign
        : 0;
  }

  private static boolean hasLine(PortFace port, Point3 from, Point3 to) {
    return port.lines().stream()
        .anyMatch(
            line -> line.from().distance(from) < TOLERANCE && line.to().distance(to) < TOLERANCE);
  }

  private static boolean covers(Geometry cover, Geometry footprint) {
    Geometry unmatched = OverlayNGRobust.overlay(footprint, cover, OverlayNG.DIFFERENCE);
    for (int i = 0; i < unmatched.getNumGeometries(); i++) {
      Geometry piece = unmatched.getGeometryN(i);
      if (piece.getArea() > 0 && !piece.buffer(-TOLERANCE).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
