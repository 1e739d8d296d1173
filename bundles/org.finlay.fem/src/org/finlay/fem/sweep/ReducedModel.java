package org.finlay.fem.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Basis;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * The system projected on a few fields V, as Vᵀ A(f) V. The projection is not conjugated, so the
 * model is symmetric like the system, its S is reciprocal, and S errs by the residual's square.
 */
final class ReducedModel {
  /** A new field that adds less than this share of itself to the basis is dropped. */
  private static final double INDEPENDENT = 1e-9;

  /**
   * The model's answer at one frequency.
   *
   * @param weights of the basis, for each port driven in turn
   * @param residual an estimate, relative to the right side
   */
  record Answer(
      PortLoads.AtFrequency loads, SmallMatrix weights, SmallMatrix scattering, double residual) {}

  private final boolean isReal;
  private final int[] complexTerms;
  private final FieldSystem system;
  private final PortLoads ports;
  private final Sketch sketch;
  private final Basis basis;
  private final Workers workers;
  private final SmallMatrix[] projectedTerms;
  private final SmallMatrix[] sketchedTerms;
  private final SmallMatrix sketchedPatterns;
  private SmallMatrix patternProducts;

  /**
   * A field for each port, and the terms' products with a few of them. Both are used again and
   * again.
   */
  private final double[][] fields;

  private final double[][][] products;

  /**
   * Starts from an empty basis, which it fills. A real one takes two fields for each complex one,
   * but keeps the model passive, and so free of false resonances.
   */
  ReducedModel(
      FieldSystem system,
      PortLoads ports,
      Sketch sketch,
      Basis basis,
      boolean isReal,
      Workers workers) {
    this.isReal = isReal;
    this.system = system;
    this.ports = ports;
    this.sketch = sketch;
    this.basis = basis;
    this.workers = workers;
    fields = new double[ports.portCount()][2 * system.size()];
    complexTerms = isReal ? system.realParts().complexTerms() : new int[0];
    products =
        new double[batch(fields.length, workers.count())][system.termCount() + complexTerms.length]
            [2 * system.size()];
    projectedTerms = new SmallMatrix[system.termCount()];
    sketchedTerms = new SmallMatrix[system.termCount()];
    Arrays.fill(projectedTerms, new SmallMatrix(0, 0));
    Arrays.fill(sketchedTerms, new SmallMatrix(Sketch.LENGTH, 0));
    patternProducts = new SmallMatrix(ports.patternCount(), 0);
    sketchedPatterns = ports.sketched(sketch);
  }

  /** How many fields are projected in one pass over the basis. */
  static int batch(int ports, int threads) {
    return Math.min(ports, threads > 2 ? 4 : 2);
  }

  /** Adds to the basis what some factors make of an answer's residuals. */
  void extend(Answer answer, Preconditioner factors) {
    findResiduals(answer);
    factors.solve(fields);
    List<Double> lengths = workers.map(fields.length, i -> Vectors.norm(fields[i]));
    if (basis.size() > 0) {
      // Against a real basis, this makes the real and the imaginary parts orthogonal at once.
      basis.subtractTimes(basis.adjointTimes(List.of(fields), workers), List.of(fields), workers);
    }
    add(independent(isReal ? parted(fields) : fields, lengths));
  }

  /** Leaves the real parts in some fields, and gives them followed by the imaginary ones. */
  private static double[][] parted(double[][] fields) {
    double[][] parts = Arrays.copyOf(fields, 2 * fields.length);
    for (int port = 0; port < fields.length; port++) {
      double[] imaginary = new double[fields[port].length];
      for (int i = 1; i < imaginary.length; i += 2) {
        imaginary[i - 1] = fields[port][i];
        fields[port][i] = 0;
      }
      parts[fields.length + port] = imaginary;
    }
    return parts;
  }

  private void add(List<double[]> fresh) {
    int old = basis.size();
    fresh.forEach(basis::add);
    int size = basis.size();
    Arrays.setAll(projectedTerms, term -> projectedTerms[term].resized(size, size));
    Arrays.setAll(sketchedTerms, term -> sketchedTerms[term].resized(Sketch.LENGTH, size));
    patternProducts = patternProducts.resized(ports.patternCount(), size);
    int batch = (isReal ? 2 : 1) * products.length;
    for (int from = 0; from < fresh.size(); from += batch) {
      List<double[]> some = fresh.subList(from, Math.min(fresh.size(), from + batch));
      if (isReal) {
        projectReal(some, old + from);
      } else {
        project(some, old + from);
      }
    }
  }

  Answer solve(PortLoads.AtFrequency loads) {
    Complex[] coefficients = system.coefficients(loads.hertz());
    SmallMatrix matrix = loads.projected(patternProducts);
    for (int term = 0; term < coefficients.length; term++) {
      matrix.add(coefficients[term], projectedTerms[term]);
    }
    SmallMatrix drive = loads.forcing(new SmallMatrix(ports.patternCount(), ports.portCount()));
    SmallMatrix weights = matrix.solve(patternProducts.transposed().times(drive));
    SmallMatrix onPatterns = patternProducts.times(weights);
    SmallMatrix sketched = new SmallMatrix(Sketch.LENGTH, basis.size());
    for (int term = 0; term < coefficients.length; term++) {
      sketched.add(coefficients[term], sketchedTerms[term]);
    }
    SmallMatrix residuals = sketchedPatterns.times(loads.forcing(onPatterns));
    residuals.add(Complex.real(-1), sketched.times(weights));
    SmallMatrix rightSides = sketchedPatterns.times(drive);
    double residual = 0;
    for (int port = 0; port < ports.portCount(); port++) {
      residual =
          Math.max(
              residual,
              Vectors.norm(residuals.column(port)) / Vectors.norm(rightSides.column(port)));
    }
    return new Answer(loads, weights, loads.scattering(onPatterns), residual);
  }

  /** Sets the fields to the true residuals of an answer, for each port driven in turn. */
  private void findResiduals(Answer answer) {
    SmallMatrix forcing = answer.loads().forcing(patternProducts.times(answer.weights()));
    workers.forEach(fields.length, port -> Arrays.fill(fields[port], 0));
    if (basis.size() > 0) {
      basis.subtractTimes(answer.weights(), List.of(fields), workers);
    }
    workers.forEach(
        products.length,
        slot -> {
          for (int port = slot; port < fields.length; port += products.length) {
            if (basis.size() > 0) {
              double[] negated = fields[port];
              fields[port] = products[slot][0];
              products[slot][0] = negated;
              system.multiply(answer.loads().hertz(), negated, fields[port], workers);
            }
            for (int i = 0; i < ports.patternCount(); i++) {
              ports.add(i, forcing.get(i, port), fields[port]);
            }
          }
        });
  }

  /**
   * Makes some fields orthonormal to each other, and gives those that are left.
   *
   * @param lengths of each port's field, before anything was taken from it
   */
  private List<double[]> independent(double[][] found, List<Double> lengths) {
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      double[] field = found[i];
      double length = Vectors.norm(field);
      if (length > INDEPENDENT * lengths.get(i % lengths.size())) {
        Vectors.scale(field, 1 / length);
        kept.add(field);
        workers.forEach(
            found.length - 1 - i,
            later -> {
              double[] other = found[found.length - 1 - later];
              Vectors.addScaled(other, Vectors.inner(field, other).times(-1), field);
            });
      }
    }
    return kept;
  }

  /** Fills the rows and columns of some fields, which stand in the basis from an index on. */
  private void project(List<double[]> fresh, int first) {
    int terms = system.termCount();
    workers.forEach(
        fresh.size(),
        i -> {
          system.multiplyTerms(fresh.get(i), products[i], workers);
          patternProducts.setColumn(first + i, ports.products(fresh.get(i)));
          workers.forEach(
              terms,
              term -> sketchedTerms[term].setColumn(first + i, sketch.of(products[i][term])));
        });
    SmallMatrix entries =
        basis.transposedTimes(
            first + fresh.size(),
            Stream.of(products).limit(fresh.size()).flatMap(Stream::of).toList(),
            workers);
    setSymmetric(projectedTerms, entries, first);
  }

  /** The same for real fields, which go through the terms two at a time, as one complex field. */
  private void projectReal(List<double[]> fresh, int first) {
    int pairs = (fresh.size() + 1) / 2;
    int parts = products[0].length;
    SmallMatrix sketched = new SmallMatrix(Sketch.LENGTH, pairs * parts);
    workers.forEach(
        pairs,
        pair -> {
          double[] both = fresh.get(2 * pair);
          patternProducts.setColumn(first + 2 * pair, ports.products(both));
          if (2 * pair + 1 < fresh.size()) {
            double[] second = fresh.get(2 * pair + 1);
            patternProducts.setColumn(first + 2 * pair + 1, ports.products(second));
            Vectors.addScaled(both, Complex.imaginary(1), second);
          }
          system.realParts().multiply(both, products[pair], workers);
          workers.forEach(
              parts,
              part -> sketched.setColumn(pair * parts + part, sketch.of(products[pair][part])));
        });
    SmallMatrix entries =
        basis.transposedTimes(
            first + fresh.size(),
            Stream.of(products).limit(pairs).flatMap(Stream::of).toList(),
            workers);
    setSymmetric(projectedTerms, byField(entries, fresh.size()), first);
    SmallMatrix sketches = byField(sketched, fresh.size());
    for (int column = 0; column < sketches.columns(); column++) {
      sketchedTerms[column % system.termCount()].setColumn(
          first + column / system.termCount(), sketches.column(column));
    }
  }

  /** From a column for each pair of real fields and part of a term, one for each field and term. */
  private SmallMatrix byField(SmallMatrix byPair, int count) {
    int terms = system.termCount();
    int parts = products[0].length;
    SmallMatrix result = new SmallMatrix(byPair.rows(), count * terms);
    for (int field = 0; field < count; field++) {
      for (int part = 0; part < parts; part++) {
        int column = field * terms + (part < terms ? part : complexTerms[part - terms]);
        for (int row = 0; row < byPair.rows(); row++) {
          Complex both = byPair.get(row, field / 2 * parts + part);
          double own = field % 2 == 0 ? both.re() : both.im();
          result.add(row, column, part < terms ? Complex.real(own) : Complex.imaginary(own));
        }
      }
    }
    return result;
  }

  /** Fills rows and columns of some matrices from an index on. The entries' columns take turns. */
  static void setSymmetric(SmallMatrix[] matrices, SmallMatrix entries, int first) {
    for (int column = 0; column < entries.columns(); column++) {
      int index = first + column / matrices.length;
      for (int other = 0; other <= index; other++) {
        matrices[column % matrices.length].set(other, index, entries.get(other, column));
        matrices[column % matrices.length].set(index, other, entries.get(other, column));
      }
    }
  }
}
