package org.finlay.fem.structure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The vertical plane through the middle of a structure, normal to x or y, in which it is its own
 * image.
 */
final class MirrorPlane {
  private static final double TOLERANCE = Structure.GRID / 2;

  /**
   * The port that another is mirrored into, which may be itself, and whether their voltage lines
   * then agree (1) or not (-1).
   */
  private record Image(int port, int sign) {}

  private final List<PortFace> ports;
  private final int axis;
  private final double position;
  private final List<Image> images = new ArrayList<>();

  /** The ports that are on the high side, or halved. */
  private final List<Integer> kept = new ArrayList<>();

  private MirrorPlane(Structure whole, int axis) {
    ports = whole.ports();
    this.axis = axis;
    position = whole.box().middle(axis);
  }

  /** Empty unless the solids, the walls and the ports are all symmetric. */
  static Optional<MirrorPlane> of(Structure whole, int axis) {
    MirrorPlane plane = new MirrorPlane(whole, axis);
    boolean symmetric =
        whole.gaps().isEmpty()
            && whole.walls().get(Face.of(axis, false)) == whole.walls().get(Face.of(axis, true))
            && plane.pairPorts()
            && whole.solids().stream().allMatch(solid -> plane.isSymmetric(solid.footprint()));
    return Optional.of(plane).filter(any -> symmetric);
  }

  int halfPort(int port) {
    return kept.indexOf(kept.contains(port) ? port : images.get(port).port());
  }

  Structure half(Structure whole, Wall wall) {
    Face cut = Face.of(axis, false);
    Map<Face, Wall> walls = new EnumMap<>(whole.walls());
    walls.put(cut, wall);
    return new Structure(
        whole.box().with(cut, position),
        whole.housing(),
        whole.solids(),
        walls,
        kept.stream().map(this::halved).toList(),
        List.of(),
        whole.matchedLayer());
  }

  /**
   * The rows of some weights, combined into those of the half's ports. A magnetic wall mirrors E,
   * and an electric one negates it too.
   */
  double[][] weights(double[][] whole, Wall wall) {
    return kept.stream()
        .map(
            port -> {
              Image image = images.get(port);
              double sign = wall == Wall.MAGNETIC ? image.sign() : -image.sign();
              double scale = image.port() == port ? 0.5 : Math.sqrt(0.5);
              return IntStream.range(0, whole[port].length)
                  .mapToDouble(i -> scale * (whole[port][i] + sign * whole[image.port()][i]))
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  private PortFace halved(int index) {
    PortFace port = ports.get(index);
    Face cut = Face.of(axis, false);
    Image image = images.get(index);
    Map<Face, Wall> mirrors = new HashMap<>(port.mirrors());
    mirrors.put(
        cut, image.port() != index ? Wall.OPEN : image.sign() > 0 ? Wall.MAGNETIC : Wall.ELECTRIC);
    if (image.port() != index) {
      return new PortFace(
          port.face(), port.window(), port.lines(), port.mode(), port.lead(), mirrors);
    }
    PortFace.Line line = port.lines().get(port.lines().size() - 1);
    return new PortFace(
        port.face(),
        port.window().with(cut, position),
        List.of(new PortFace.Line(clamped(line.from()), clamped(line.to()))),
        port.mode(),
        port.lead(),
        mirrors);
  }

  private boolean pairPorts() {
    for (int index = 0; index < ports.size(); index++) {
      PortFace port = ports.get(index);
      List<Image> found =
          IntStream.range(0, ports.size())
              .mapToObj(other -> new Image(other, sign(port, ports.get(other))))
              .filter(image -> image.sign() != 0)
              .toList();
      if (found.size() != 1) {
        return false;
      }
      images.add(found.get(0));
      if (found.get(0).port() == index || port.lines().get(0).from().along(axis) > position) {
        kept.add(index);
      }
    }
    return true;
  }

  /**
   * 0 unless one port is the other's image. A higher mode picks its line later, so its sign is not
   * known.
   */
  private int sign(PortFace one, PortFace other) {
    Face face = one.face().axis() == axis ? Face.of(axis, !one.face().isHigh()) : one.face();
    if (other.face() != face
        || one.mode() > 1
        || other.mode() > 1
        || one.lines().size() != other.lines().size()
        || Math.abs(one.lead() - other.lead()) > TOLERANCE
        || !one.mirrors().equals(other.mirrors())
        || !covers(one.window(), other)
        || !covers(other.window(), one)) {
      return 0;
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      boolean forward = sign > 0;
      if (one.lines().stream()
          .allMatch(
              line ->
                  other.lines().stream()
                      .anyMatch(
                          image ->
                              mirrored(line.from()).distance(forward ? image.from() : image.to())
                                      < TOLERANCE
                                  && mirrored(line.to())
                                          .distance(forward ? image.to() : image.from())
                                      < TOLERANCE))) {
        return sign;
      }
    }
    return 0;
  }

  private boolean covers(Box window, PortFace port) {
    Face face = port.face();
    Envelope image =
        new Envelope(face.project(mirrored(window.low())), face.project(mirrored(window.high())));
    image.expandBy(TOLERANCE);
    return image.contains(face.project(port.window().low()))
        && image.contains(face.project(port.window().high()));
  }

  private boolean isSymmetric(Geometry footprint) {
    AffineTransformation mirror =
        axis == 0
            ? AffineTransformation.scaleInstance(-1, 1, position, 0)
            : AffineTransformation.scaleInstance(1, -1, 0, position);
    Geometry unmatched =
        OverlayNGRobust.overlay(footprint, mirror.transform(footprint), OverlayNG.DIFFERENCE);
    for (int i = 0; i < unmatched.getNumGeometries(); i++) {
      Geometry piece = unmatched.getGeometryN(i);
      if (piece.getArea() > 0 && !piece.buffer(-TOLERANCE).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private Spot mirrored(Spot spot) {
    return spot.with(axis, 2 * position - spot.along(axis));
  }

  private Spot clamped(Spot spot) {
    return spot.with(axis, Math.max(position, spot.along(axis)));
  }
}
