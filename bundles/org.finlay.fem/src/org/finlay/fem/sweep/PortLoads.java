package org.finlay.fem.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.operator.Losses;
import org.finlay.fem.port.Terminal;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * The ports' part of the system. Each port's mode sees its own admittance, and every other field on
 * the face keeps the absorbing sheet. That adds jk [(s + 1) b bᵀ - c bᵀ - b cᵀ] to the matrix,
 * where b and c are sums of fixed patterns; the right side is 2jk b, and S = bᵀx - I. Modes that
 * share a face have an s for each pair. A lumped terminal has neither s nor c, and a part is one
 * that is never driven.
 */
public final class PortLoads {
  /**
   * The loads at one frequency. The columns of B and C are the ports' b and c, as weights on the
   * patterns.
   */
  record AtFrequency(
      double hertz, SmallMatrix b, SmallMatrix c, SmallMatrix sheetLoads, int driven) {
    /**
     * The weights of the patterns in (right side - port terms times x), given their products with
     * x.
     */
    SmallMatrix forcing(SmallMatrix products) {
      SmallMatrix result = new SmallMatrix(b.rows(), products.columns());
      result.add(Complex.imaginary(2 * Vacuum.wavenumber(hertz)), b.resized(b.rows(), driven));
      result.add(Complex.real(-1), load(products));
      return result;
    }

    /** The weights of the patterns in the port terms times x, given their products with x. */
    SmallMatrix load(SmallMatrix products) {
      SmallMatrix voltages = b.transposed().times(products);
      SmallMatrix ofB = ofB(voltages, c.transposed().times(products));
      SmallMatrix result = new SmallMatrix(b.rows(), products.columns());
      result.add(Complex.imaginary(-Vacuum.wavenumber(hertz)), b.times(ofB));
      result.add(Complex.imaginary(-Vacuum.wavenumber(hertz)), c.times(voltages));
      return result;
    }

    /** The port terms projected on some fields, given the patterns' products with those. */
    SmallMatrix projected(SmallMatrix products) {
      SmallMatrix voltages = b.transposed().times(products);
      SmallMatrix absorbed = c.transposed().times(products);
      SmallMatrix ofB = ofB(voltages, absorbed);
      SmallMatrix result = new SmallMatrix(products.columns(), products.columns());
      result.add(Complex.imaginary(-Vacuum.wavenumber(hertz)), voltages.transposed().times(ofB));
      result.add(
          Complex.imaginary(-Vacuum.wavenumber(hertz)), absorbed.transposed().times(voltages));
      return result;
    }

    private SmallMatrix ofB(SmallMatrix voltages, SmallMatrix absorbed) {
      SmallMatrix ofB = sheetLoads.times(voltages);
      ofB.add(Complex.ONE, voltages);
      SmallMatrix result = absorbed.resized(absorbed.rows(), absorbed.columns());
      result.add(Complex.real(-1), ofB);
      return result;
    }

    /**
     * The ports' part of bᵀX + Xᵀb - XᵀAX / 2jk, given the patterns' products with X. At the
     * solutions the whole is S + I, and a small error in them does not change it.
     */
    SmallMatrix stationary(SmallMatrix products) {
      SmallMatrix voltages = b.resized(b.rows(), driven).transposed().times(products);
      return voltages
          .plus(voltages.transposed())
          .minus(
              projected(products).times(Complex.imaginary(2 * Vacuum.wavenumber(hertz)).inverse()));
    }

    SmallMatrix scattering(SmallMatrix products) {
      SmallMatrix s = b.resized(b.rows(), driven).transposed().times(products);
      for (int port = 0; port < s.rows(); port++) {
        s.add(port, port, Complex.real(-1));
      }
      return s;
    }
  }

  private record Pattern(int[] unknowns, double[] values) {
    /** Without the entries on an electric wall, which have no unknown. */
    static Pattern of(int[] unknowns, double[] values) {
      int[] kept = IntStream.range(0, unknowns.length).filter(i -> unknowns[i] >= 0).toArray();
      return new Pattern(
          Arrays.stream(kept).map(i -> unknowns[i]).toArray(),
          Arrays.stream(kept)
              .flatMap(i -> IntStream.of(2 * i, 2 * i + 1))
              .mapToDouble(i -> values[i])
              .toArray());
    }
  }

  private final List<Terminal> terminals;
  private final int driven;
  private final List<Pattern> patterns = new ArrayList<>();

  /** Takes the terminals that are driven in turn, and those that never are. */
  public PortLoads(List<Terminal> ports, List<Terminal> parts) {
    terminals = Stream.concat(ports.stream(), parts.stream()).toList();
    driven = ports.size();
    for (Terminal terminal : terminals) {
      int[] unknowns = terminal.fieldUnknowns();
      terminal.patterns().forEach(values -> patterns.add(Pattern.of(unknowns, values)));
    }
  }

  int portCount() {
    return driven;
  }

  int patternCount() {
    return patterns.size();
  }

  AtFrequency at(double hertz) {
    SmallMatrix b = new SmallMatrix(patterns.size(), terminals.size());
    SmallMatrix c = new SmallMatrix(patterns.size(), terminals.size());
    SmallMatrix sheetLoads = new SmallMatrix(terminals.size(), terminals.size());
    int row = 0;
    for (int port = 0; port < terminals.size(); port++) {
      Terminal.Coupling coupling = terminals.get(port).coupling(hertz);
      for (int i = 0; i < coupling.excitation().length / 2; i++, row++) {
        b.set(row, port, Complex.at(coupling.excitation(), i));
        c.set(row, port, Complex.at(coupling.absorption(), i));
      }
      for (int other = 0; other <= port; other++) {
        Complex load = terminals.get(port).sheetLoad(terminals.get(other), hertz);
        sheetLoads.set(port, other, load);
        sheetLoads.set(other, port, load);
      }
    }
    return new AtFrequency(hertz, b, c, sheetLoads, driven);
  }

  /**
   * What the parts take from a field, and as a negative leakage what the ports' own modes give to
   * the sheets on their faces.
   */
  Losses losses(AtFrequency loads, double[] field) {
    double[] conjugate = field.clone();
    Vectors.conjugate(conjugate);
    SmallMatrix products = new SmallMatrix(patterns.size(), 1);
    SmallMatrix conjugated = new SmallMatrix(patterns.size(), 1);
    products.setColumn(0, products(field));
    conjugated.setColumn(0, products(conjugate));
    double sheets =
        conjugated.transposed().times(loads.load(products)).get(0, 0).im()
            / Vacuum.wavenumber(loads.hertz());
    SmallMatrix voltages = loads.b().transposed().times(products);
    SmallMatrix images = loads.b().transposed().times(conjugated);
    double parts = 0;
    for (int i = 0; i < terminals.size(); i++) {
      double power = voltages.get(i, 0).times(images.get(i, 0)).re();
      sheets -= power;
      parts += i < driven ? 0 : power;
    }
    return new Losses(0, 0, sheets, parts);
  }

  /** What the ports' own lines and resistances take from a field. */
  double taken(AtFrequency loads, double[] field) {
    return Math.pow(
        Vectors.norm(
            loads
                .b()
                .resized(patterns.size(), driven)
                .transposed()
                .times(products(List.of(field)))
                .column(0)),
        2);
  }

  /** A column for each pattern. */
  SmallMatrix sketched(Sketch sketch) {
    SmallMatrix result = new SmallMatrix(Sketch.LENGTH, patterns.size());
    for (int i = 0; i < patterns.size(); i++) {
      result.setColumn(i, sketch.of(patterns.get(i).unknowns(), patterns.get(i).values()));
    }
    return result;
  }

  /** The product of each pattern with a field. */
  double[] products(double[] field) {
    double[] products = new double[2 * patterns.size()];
    for (int p = 0; p < patterns.size(); p++) {
      Pattern pattern = patterns.get(p);
      for (int i = 0; i < pattern.unknowns().length; i++) {
        Complex.at(pattern.values(), i)
            .times(Complex.at(field, pattern.unknowns()[i]))
            .addTo(products, p);
      }
    }
    return products;
  }

  /** A column of those for each of some fields. */
  SmallMatrix products(List<double[]> fields) {
    SmallMatrix products = new SmallMatrix(patterns.size(), fields.size());
    IntStream.range(0, fields.size()).forEach(i -> products.setColumn(i, products(fields.get(i))));
    return products;
  }

  /** Adds a multiple of a pattern to a field. */
  void add(int index, Complex weight, double[] field) {
    Pattern pattern = patterns.get(index);
    for (int i = 0; i < pattern.unknowns().length; i++) {
      Complex.at(pattern.values(), i).times(weight).addTo(field, pattern.unknowns()[i]);
    }
  }
}
