package org.finlay.fem.structure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The vertical plane through the middle of a structure, normal to x or y, in which it is its own
 * image.
 */
final class MirrorPlane {
  private final int axis;
  private final double position;
  private final List<Symmetry.Image> images;

  /** The terminals that are on the high side, or halved. */
  private final List<Integer> kept;

  private MirrorPlane(Structure whole, int axis, Symmetry symmetry) {
    this.axis = axis;
    position = whole.box().middle(axis);
    images = symmetry.images();
    kept =
        IntStream.range(0, images.size())
            .filter(i -> isHalved(i) || place(whole, i) > place(whole, images.get(i).terminal()))
            .boxed()
            .toList();
  }

  /** Empty unless the solids, the walls and the terminals are all symmetric. */
  static Optional<MirrorPlane> of(Structure whole, int axis) {
    return Symmetry.mirror(whole, axis)
        .map(symmetry -> new MirrorPlane(whole, axis, symmetry))
        .filter(plane -> plane.divides(whole));
  }

  /** The half's terminal that one of the whole's is, or is the image of. */
  int halfTerminal(int terminal) {
    return kept.indexOf(kept.contains(terminal) ? terminal : images.get(terminal).terminal());
  }

  Structure half(Structure whole, Wall wall) {
    Face cut = Face.of(axis, false);
    Map<Face, Wall> walls = new EnumMap<>(whole.walls());
    walls.put(cut, wall);
    List<PortFace> ports = new ArrayList<>();
    List<Gap> gaps = new ArrayList<>();
    for (int terminal : kept) {
      if (terminal < whole.ports().size()) {
        PortFace port = whole.ports().get(terminal);
        ports.add(isHalved(terminal) ? halved(port, images.get(terminal).sign()) : port);
      } else {
        Gap gap = whole.gaps().get(terminal - whole.ports().size());
        gaps.add(isHalved(terminal) ? gap.halved() : gap);
      }
    }
    return new Structure(
        whole.box().with(cut, position),
        whole.housing(),
        whole.solids(),
        walls,
        ports,
        gaps,
        whole.matchedLayer());
  }

  /**
   * The rows of some weights, combined into those of the half's terminals. A magnetic wall mirrors
   * E, and an electric one negates it too.
   */
  double[][] weights(double[][] whole, Wall wall) {
    return kept.stream()
        .map(
            terminal -> {
              Symmetry.Image image = images.get(terminal);
              double sign = wall == Wall.MAGNETIC ? image.sign() : -image.sign();
              double scale = isHalved(terminal) ? 0.5 : Math.sqrt(0.5);
              return IntStream.range(0, whole[terminal].length)
                  .mapToDouble(
                      i -> scale * (whole[terminal][i] + sign * whole[image.terminal()][i]))
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  private boolean isHalved(int terminal) {
    return images.get(terminal).terminal() == terminal;
  }

  /** Whether each wave port that is kept whole has its lines in the half. */
  private boolean divides(Structure whole) {
    return kept.stream()
        .filter(terminal -> terminal < whole.ports().size() && !isHalved(terminal))
        .flatMap(terminal -> whole.ports().get(terminal).lines().stream())
        .allMatch(
            line ->
                Math.min(line.from().along(axis), line.to().along(axis))
                    > position - Structure.GRID);
  }

  /** Where a terminal's middle lies along the axis. */
  private double place(Structure whole, int terminal) {
    if (terminal >= whole.ports().size()) {
      return whole
          .gaps()
          .get(terminal - whole.ports().size())
          .footprint()
          .getEnvelopeInternal()
          .centre()
          .getOrdinate(axis);
    }
    return whole.ports().get(terminal).lines().stream()
        .mapToDouble(line -> (line.from().along(axis) + line.to().along(axis)) / 2)
        .average()
        .orElseThrow();
  }

  private PortFace halved(PortFace port, int sign) {
    Face cut = Face.of(axis, false);
    Map<Face, Wall> mirrors = new HashMap<>(port.mirrors());
    mirrors.put(cut, sign > 0 ? Wall.MAGNETIC : Wall.ELECTRIC);
    PortFace.Line line = port.lines().get(port.lines().size() - 1);
    return new PortFace(
        port.face(),
        port.window().with(cut, position),
        List.of(new PortFace.Line(clamped(line.from()), clamped(line.to()))),
        port.grounds(),
        port.mode(),
        port.lead(),
        mirrors);
  }

  private Point3 clamped(Point3 spot) {
    return spot.with(axis, Math.max(position, spot.along(axis)));
  }
}
