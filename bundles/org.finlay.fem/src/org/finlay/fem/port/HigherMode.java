package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.Arnoldi;
import org.locationtech.jts.geom.Envelope;

/** Tells the modes above a port's first apart, and finds each a line that it has a voltage on. */
final class HigherMode {
  private static final int DIVISIONS = 16;
  private static final double NEARLY_ALL = 0.97;

  /**
   * Modes whose effective permittivities differ by less are ranked by their lines, since the mesh
   * would rank them by chance.
   */
  private static final double DEGENERATE = 2e-3;

  private final List<double[]> lines = new ArrayList<>();

  /** Lines right across the port and half-way, those parallel to its own first. */
  HigherMode(CrossSection section, PortFace port) {
    Face face = port.face();
    Envelope extent = section.region().extent();
    Point3 own = port.lines().get(0).from();
    Box box =
        new Box(
            own.with(face.axisU(), extent.getMinX()).with(face.axisV(), extent.getMinY()),
            own.with(face.axisU(), extent.getMaxX()).with(face.axisV(), extent.getMaxY()));
    boolean alongU = port.lines().get(0).to().along(face.axisU()) != own.along(face.axisU());
    for (int along :
        alongU ? List.of(face.axisU(), face.axisV()) : List.of(face.axisV(), face.axisU())) {
      int across = face.axisU() + face.axisV() - along;
      for (double end : List.of(box.high().along(along), box.middle(along))) {
        for (int i = 1; i < DIVISIONS; i++) {
          Point3 from =
              box.low()
                  .with(
                      across,
                      box.low().along(across)
                          + (box.high().along(across) - box.low().along(across)) * i / DIVISIONS);
          lines.add(
              VoltageLine.weights(
                  face,
                  List.of(new PortFace.Line(from, from.with(along, end))),
                  section.facets(),
                  section.numbering()));
        }
      }
    }
  }

  /** The mode of some rank among the slowest ones. */
  Arnoldi.Pair pick(List<Arnoldi.Pair> modes, int rank, Function<Complex, Complex> permittivity) {
    Complex wanted = permittivity.apply(modes.get(rank - 1).value());
    List<Arnoldi.Pair> alike =
        modes.stream()
            .filter(
                mode ->
                    permittivity.apply(mode.value()).minus(wanted).abs()
                        < DEGENERATE * Math.max(1, wanted.abs()))
            .toList();
    return alike.stream()
        .sorted(Comparator.comparingInt(this::best))
        .toList()
        .get(rank - 1 - modes.indexOf(alike.get(0)));
  }

  /** The weights that give a mode's voltage. */
  double[] voltage(Arnoldi.Pair mode) {
    return lines.get(best(mode));
  }

  private int best(Arnoldi.Pair mode) {
    double[] volts =
        lines.stream()
            .mapToDouble(
                line -> Vectors.dot(Arrays.copyOf(line, mode.vector().length), mode.vector()).abs())
            .toArray();
    double most = Arrays.stream(volts).max().orElseThrow();
    return IntStream.range(0, volts.length)
        .filter(i -> volts[i] >= NEARLY_ALL * most)
        .findFirst()
        .orElseThrow();
  }
}
