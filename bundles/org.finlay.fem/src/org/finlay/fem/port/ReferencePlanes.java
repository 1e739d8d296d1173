package org.finlay.fem.port;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * Carries the waves of a solved structure from the faces of its box along the leads to the
 * reference planes, and there ends the terminals that are no ports.
 *
 * @param lines whose terminals come first in the 3-D system, in this order
 * @param lumpedOhms the resistances of the lumped ports that follow them
 */
public record ReferencePlanes(List<ModeBand> lines, List<Double> lumpedOhms) {
  /** The reference of the ports' waves at the planes. */
  public static final double OHMS = 50;

  /**
   * The waves at one frequency, with a column for each port that is driven in turn.
   *
   * @param scattering between the ports at their planes
   * @param incident what then enters at all terminals of the 3-D system
   * @param voltages of the terminals that are no ports, and beside them their currents, scaled to
   *     power
   */
  public record Waves(
      SmallMatrix scattering, SmallMatrix incident, SmallMatrix voltages, SmallMatrix currents) {
    /** The same for other ports, whose waves some weights take to these. */
    public Waves weighted(SmallMatrix weights) {
      return new Waves(
          weights.transposed().times(scattering).times(weights),
          incident.times(weights),
          voltages.times(weights),
          currents.times(weights));
    }

    /** The power that leaves on lines without a port, for a column of the waves that enter. */
    public double unported(SmallMatrix waves) {
      return -Vectors.inner(voltages.times(waves).column(0), currents.times(waves).column(0)).re();
    }
  }

  /** Takes S between all terminals of the 3-D system. The ports keep their order. */
  public Waves of(SmallMatrix atFaces, double hertz) {
    int size = atFaces.rows();
    SmallMatrix voltages = SmallMatrix.identity(size).plus(atFaces);
    SmallMatrix currents = SmallMatrix.identity(size).minus(atFaces);
    // Each row of these is zero for a terminal's load, and the incident wave for a port.
    SmallMatrix conditions = new SmallMatrix(size, size);
    double[] references = new double[size];
    int first = 0;
    for (ModeBand line : lines) {
      int offset = first;
      int[] rows = IntStream.range(first, first + line.terminals().count()).toArray();
      LineMatrices matrices = line.line(hertz);
      carry(
          matrices.chain(Vacuum.wavenumber(hertz), line.region().lead()),
          line::resistance,
          rows,
          voltages,
          currents);
      int[] grounds =
          Arrays.stream(line.terminals().ending(LineTerminals.End.GROUND))
              .map(i -> offset + i)
              .toArray();
      conditions.setRows(grounds, voltages.pickedRows(grounds));
      int[] own = line.terminals().ending(LineTerminals.End.MATCH);
      int[] matched = Arrays.stream(own).map(i -> offset + i).toArray();
      if (own.length > 0) {
        conditions.setRows(
            matched,
            currents
                .pickedRows(matched)
                .plus(matrices.admittance().picked(own, own).times(voltages.pickedRows(matched))));
      }
      for (int i = 0; i < line.ports().size(); i++) {
        references[first + i] =
            OHMS / (Vacuum.IMPEDANCE * line.terminals().face(line.ports().get(i)).impedanceScale());
      }
      first += rows.length;
    }
    for (double ohms : lumpedOhms) {
      carry(
          SmallMatrix.identity(2),
          i -> ohms / Vacuum.IMPEDANCE,
          new int[] {first},
          voltages,
          currents);
      references[first++] = OHMS / Vacuum.IMPEDANCE;
    }
    int[] ports = IntStream.range(0, size).filter(row -> references[row] > 0).toArray();
    int[] others = IntStream.range(0, size).filter(row -> references[row] == 0).toArray();
    SmallMatrix byVoltage =
        SmallMatrix.diagonal(ports.length, i -> Complex.real(0.5 / Math.sqrt(references[ports[i]])))
            .times(voltages.pickedRows(ports));
    SmallMatrix byCurrent =
        SmallMatrix.diagonal(ports.length, i -> Complex.real(0.5 * Math.sqrt(references[ports[i]])))
            .times(currents.pickedRows(ports));
    conditions.setRows(ports, byVoltage.plus(byCurrent));
    SmallMatrix incident =
        conditions.solve(SmallMatrix.identity(size).pickedRows(ports).transposed());
    return new Waves(
        byVoltage.minus(byCurrent).times(incident).symmetrised(),
        incident,
        voltages.pickedRows(others).times(incident),
        currents.pickedRows(others).times(incident));
  }

  /**
   * Turns some rows from sums and differences of waves into voltages and currents, and applies a
   * chain matrix.
   */
  private static void carry(
      SmallMatrix chain,
      IntToDoubleFunction resistance,
      int[] rows,
      SmallMatrix voltages,
      SmallMatrix currents) {
    int count = rows.length;
    int[] upper = IntStream.range(0, count).toArray();
    int[] lower = IntStream.range(count, 2 * count).toArray();
    SmallMatrix both = new SmallMatrix(2 * count, voltages.columns());
    both.setRows(upper, voltages.pickedRows(rows));
    both.setRows(lower, currents.pickedRows(rows));
    SmallMatrix carried =
        chain
            .times(
                SmallMatrix.diagonal(
                    2 * count,
                    i ->
                        Complex.real(
                            Math.pow(resistance.applyAsDouble(i % count), i < count ? 0.5 : -0.5))))
            .times(both);
    voltages.setRows(rows, carried.pickedRows(upper));
    currents.setRows(rows, carried.pickedRows(lower));
  }
}
