package org.finlay.fem.port;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Prism;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;

/** An admittance Y across a gap. With v giving the mean voltage across it, b is v √(ηY). */
public final class GapTerminal implements Terminal {
  private final Map<Integer, Double> voltage = new TreeMap<>();
  private final Gap gap;

  public GapTerminal(Gap gap, Elements elements, Unknowns unknowns) {
    this.gap = gap;
    PrismMesh mesh = elements.mesh();
    double volume = 0;
    for (int cell : cells(gap, mesh)) {
      int t = mesh.triangleOf(cell);
      double size =
          Triangle.area(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2))
              * mesh.thickness(mesh.layerOf(cell));
      volume += size;
      for (int function = 0; function < Prism.FUNCTIONS; function++) {
        int unknown = unknowns.connectivity().unknown(unknowns.elementOf(cell), function);
        if (unknown >= 0) {
          voltage.merge(unknown, size * mean(elements, cell, function, gap.span()), Double::sum);
        }
      }
    }
    double scale = 1 / volume;
    voltage.replaceAll((unknown, value) -> value * scale);
  }

  /** The dielectric cells in a gap. */
  public static List<Integer> cells(Gap gap, PrismMesh mesh) {
    return IntStream.range(0, mesh.cellCount())
        .filter(cell -> gap.contains(mesh.centre(cell)) && mesh.medium(cell) instanceof Insulator)
        .boxed()
        .toList();
  }

  @Override
  public int[] fieldUnknowns() {
    return voltage.keySet().stream().mapToInt(unknown -> unknown).toArray();
  }

  @Override
  public List<double[]> patterns() {
    return List.of(
        voltage.values().stream().flatMapToDouble(value -> DoubleStream.of(value, 0)).toArray());
  }

  @Override
  public Coupling coupling(double hertz) {
    Complex root = gap.load().siemens(hertz).times(gap.share() * Vacuum.IMPEDANCE).sqrt();
    return new Coupling(new double[] {root.re(), root.im()}, new double[2]);
  }

  @Override
  public Complex sheetLoad(Terminal other, double hertz) {
    return Complex.ZERO;
  }

  /** The middles of the sides at two Gauss heights are exact for these quadratics. */
  private static double mean(Elements elements, int cell, int function, Point3 span) {
    PrismMesh mesh = elements.mesh();
    int t = mesh.triangleOf(cell);
    double[] field = new double[2 * Prism.FUNCTIONS];
    double[] values = new double[12];
    field[2 * function] = 1;
    double sum = 0;
    for (int point = 0; point < 6; point++) {
      elements
          .prism(cell, 1)
          .evaluate(
              LineSegment.midPoint(mesh.corner(t, point % 3), mesh.corner(t, (point + 1) % 3)),
              0.5 + (point < 3 ? -0.5 : 0.5) / Math.sqrt(3),
              field,
              values);
      sum += values[0] * span.x() + values[2] * span.y() + values[4] * span.z();
    }
    return sum / 6;
  }
}
