package org.finlay.fem.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.CellMatrices;
import org.finlay.fem.element.ElementRounds;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.ErrorEstimate;
import org.finlay.fem.element.Facet;
import org.finlay.fem.element.Gauge;
import org.finlay.fem.element.Prism;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.operator.Term.Kind;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.MetalInterior;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.KernelRate;
import org.finlay.linalg.sparse.Connectivity;
import org.finlay.linalg.sparse.ElementMatrices;

/**
 * The matrix A(f) = K - k² M(ε) + jk Y S, as a sum of a few fixed terms with coefficients that
 * depend on frequency. Ports are absorbing sheets in it; a driver makes them exact.
 */
public final class FieldSystem {
  static final int STIFFNESS = 0;

  record Element(CellMatrices prism, Share volume, Sheet[] sheets) {}

  /** The terms' products with a field, in the shares by which the mesh makes them too large. */
  public interface Excess {
    /** Sets a vector for each term, and one more for the dispersion. */
    void multiply(double[] field, double[][] products, Workers workers);
  }

  /** The share of a conductor's loss that a surface impedance misses, at its corners. */
  private static final double CORNER_LOSS = 0.03;

  /** So many elements are timed for a forecast. */
  private static final int SAMPLED = 2000;

  private final Elements elements;
  private final Unknowns unknowns;
  private final Connectivity connectivity;
  private final List<Term> terms = new ArrayList<>(List.of(new Term(Kind.CURL, Insulator.AIR)));
  private final List<Element> parts = new ArrayList<>();

  private final ElementRounds rounds;
  private final RealParts realParts;

  private Leads leads;

  /** Each face of a port has a sheet, whose admittance is given over that of a plane wave. */
  public FieldSystem(Elements elements, Unknowns unknowns, Map<CellFace, Complex> portSheets) {
    this.elements = elements;
    this.unknowns = unknowns;
    connectivity = unknowns.connectivity();
    PrismMesh mesh = elements.mesh();
    for (int element = 0; element < connectivity.elementCount(); element++) {
      List<Sheet> sheets = new ArrayList<>();
      for (int face = 0; face < PrismMesh.FACES; face++) {
        int cell = unknowns.cellAt(element, face);
        Complex ofPort = portSheets.get(new CellFace(cell, face));
        Share share = Term.onFace(mesh, cell, face, ofPort != null).map(this::share).orElse(null);
        if (ofPort != null && share != null) {
          share = share.times(ofPort);
        }
        if (share != null) {
          Facet facet = unknowns.facet(element, face);
          Sheet sheet = new Sheet(face, facet.functions(), facet.mass().data, share);
          if (face < PrismMesh.BOTTOM && mesh.beyond(cell, face) < 0 && elements.absorbs(cell)) {
            sheets.addAll(sheet.stretched(elements.aspect(cell, face)));
          } else {
            sheets.add(sheet);
          }
        }
      }
      int cell = unknowns.cellOf(element);
      parts.add(
          new Element(
              elements.matrices(cell, unknowns.layersOf(element)),
              share(new Term(Kind.VOLUME, mesh.medium(cell))),
              sheets.toArray(Sheet[]::new)));
    }
    rounds = new ElementRounds(mesh, unknowns);
    realParts = new RealParts(unknowns, parts, rounds, terms.size());
  }

  /** Its terms with their real and imaginary parts apart, for a real basis. */
  public RealParts realParts() {
    return realParts;
  }

  public int size() {
    return connectivity.unknownCount();
  }

  public int termCount() {
    return terms.size();
  }

  /** The diagonal of the box, in millimetres. */
  public double extent() {
    Box box = elements.mesh().structure().box();
    return box.low().distance(box.high());
  }

  public Complex[] coefficients(double hertz) {
    return terms.stream().map(term -> term.coefficient(hertz)).toArray(Complex[]::new);
  }

  /**
   * The matrix at one frequency, for fields that also grow in time.
   *
   * @param damping their rate of growth over the angular frequency. It acts like a loss everywhere
   */
  public ElementMatrices at(double hertz, double damping) {
    return matrices(damped(hertz, damping));
  }

  /** The same in the basis of a gauge. */
  public ElementMatrices at(double hertz, double damping, Gauge gauge) {
    Complex[] rest = damped(hertz, damping);
    rest[STIFFNESS] = Complex.ZERO;
    return gauge.matrices(
        unknowns.matrices(
            (index, matrix) ->
                parts.get(index).prism().addMatrix(Complex.ONE, Complex.ZERO, matrix)),
        matrices(rest));
  }

  private Complex[] damped(double hertz, double damping) {
    return terms.stream()
        .map(term -> term.coefficient(hertz).times(term.growth(new Complex(1, -damping))))
        .toArray(Complex[]::new);
  }

  private ElementMatrices matrices(Complex[] coefficients) {
    return unknowns.matrices(
        (index, matrix) -> {
          Element element = parts.get(index);
          element
              .prism()
              .addMatrix(coefficients[STIFFNESS], factor(element.volume(), coefficients), matrix);
          for (Sheet sheet : element.sheets()) {
            Complex factor = factor(sheet.share(), coefficients);
            int[] functions = sheet.functions();
            for (int i = 0; i < functions.length; i++) {
              for (int j = 0; j < functions.length; j++) {
                factor
                    .times(sheet.mass()[i * functions.length + j])
                    .addTo(matrix, functions[i] * Prism.FUNCTIONS + functions[j]);
              }
            }
          }
        });
  }

  /** The magnitudes on the diagonal of A(f). */
  public double[] diagonal(double hertz, Workers workers) {
    ElementMatrices matrices = at(hertz, 0);
    double[] own = new double[parts.size() * Prism.FUNCTIONS];
    workers.forEach(
        workers.count(),
        share -> {
          double[] matrix = new double[2 * Prism.FUNCTIONS * Prism.FUNCTIONS];
          for (int element = share; element < parts.size(); element += workers.count()) {
            Arrays.fill(matrix, 0);
            matrices.add(element, matrix);
            for (int i = 0; i < Prism.FUNCTIONS; i++) {
              int entry = 2 * i * (Prism.FUNCTIONS + 1);
              own[element * Prism.FUNCTIONS + i] =
                  Math.abs(matrix[entry]) + Math.abs(matrix[entry + 1]);
            }
          }
        });
    double[] diagonal = new double[size()];
    for (int i = 0; i < own.length; i++) {
      if (connectivity.unknowns()[i] >= 0) {
        diagonal[connectivity.unknowns()[i]] += own[i];
      }
    }
    return diagonal;
  }

  /** Sets a vector to A(f) times a field. */
  public void multiply(double hertz, double[] field, double[] product, Workers workers) {
    Arrays.fill(product, 0);
    Complex[] coefficients = coefficients(hertz);
    rounds.forEach(workers, some -> addProduct(some, coefficients, field, product));
  }

  /** How long one thread takes for that, as timed on a sample of the elements. */
  public double productSeconds() {
    int step = Math.max(1, parts.size() / SAMPLED);
    // Runs of neighbours use the caches as the whole does.
    int[] some = IntStream.range(0, parts.size()).filter(i -> i / 64 % step == 0).toArray();
    Complex[] ones = terms.stream().map(term -> Complex.ONE).toArray(Complex[]::new);
    double[] zeros = new double[2 * size()];
    return KernelRate.seconds(12, () -> addProduct(some, ones, zeros, zeros))
        * parts.size()
        / some.length;
  }

  private void addProduct(int[] some, Complex[] coefficients, double[] field, double[] product) {
    double[] local = new double[2 * Prism.FUNCTIONS];
    double[] sum = new double[local.length];
    double[] mass = new double[local.length];
    for (int index : some) {
      Element element = parts.get(index);
      unknowns.gather(index, field, local);
      element.prism().multiply(local, sum, mass);
      Vectors.addScaled(sum, factor(element.volume(), coefficients), mass);
      for (Sheet sheet : element.sheets()) {
        sheet.addProduct(local, factor(sheet.share(), coefficients), sum);
      }
      unknowns.scatter(index, Complex.ONE, sum, product);
    }
  }

  /** Sets a vector to each term times a field. */
  public void multiplyTerms(double[] field, double[][] products, Workers workers) {
    workers.forEach(products.length, term -> Arrays.fill(products[term], 0));
    rounds.forEach(workers, some -> addTerms(some, field, products));
  }

  private void addTerms(int[] some, double[] field, double[][] products) {
    double[] local = new double[2 * Prism.FUNCTIONS];
    double[] stiffness = new double[local.length];
    double[] mass = new double[local.length];
    for (int index : some) {
      Element element = parts.get(index);
      unknowns.gather(index, field, local);
      element.prism().multiply(local, stiffness, mass);
      unknowns.scatter(index, Complex.ONE, stiffness, products[STIFFNESS]);
      unknowns.scatter(index, element.volume().weight(), mass, products[element.volume().term()]);
      for (Sheet sheet : element.sheets()) {
        scatterProduct(index, sheet, sheet.share().weight(), local, mass, products);
      }
    }
  }

  /**
   * What the dielectrics and metals outside the leads take from a field, and all absorbing sheets
   * and layers.
   */
  public Losses losses(double hertz, double[] field) {
    Leads shares = leads();
    Complex[] coefficients = coefficients(hertz);
    double[] local = new double[2 * Prism.FUNCTIONS];
    double[] stiffness = new double[local.length];
    double[] product = new double[local.length];
    double[] sums = new double[Kind.values().length];
    for (int index = 0; index < parts.size(); index++) {
      Element element = parts.get(index);
      int cell = unknowns.cellOf(index);
      unknowns.gather(index, field, local);
      element.prism().multiply(local, stiffness, product);
      Complex factor = factor(element.volume(), coefficients);
      Complex energy = Vectors.inner(local, product);
      if (elements.absorbs(cell)) {
        sums[Kind.OPEN.ordinal()] +=
            Vectors.inner(local, stiffness).plus(factor.times(energy)).im();
      } else {
        Kind kind =
            elements.mesh().medium(cell) instanceof MetalInterior ? Kind.METAL : Kind.VOLUME;
        sums[kind.ordinal()] += factor.im() * energy.re() * shares.outside(cell);
      }
      for (Sheet sheet : element.sheets()) {
        Kind kind = terms.get(sheet.share().term()).kind();

        sums[kind.ordinal()] +=
            factor(sheet.share(), coefficients).im()
                * sheet.energy(local)
                * (kind == Kind.OPEN
                    ? 1
                    : shares.outside(unknowns.cellAt(index, sheet.face()), sheet.face()));
      }
    }
    double k = Vacuum.wavenumber(hertz);
    return new Losses(
        sums[Kind.METAL.ordinal()] / k,
        sums[Kind.VOLUME.ordinal()] / k,
        sums[Kind.OPEN.ordinal()] / k,
        0);
  }

  /**
   * De-embedding takes the crowding out of the leads, since a port's line has the same. It leaves
   * their dispersion, which is given for some frequency.
   */
  public Excess excess(ErrorEstimate estimate, double hertz) {
    Leads shares = leads();
    double[] crowding = new double[parts.size()];
    double[] dispersion = new double[parts.size()];
    Arrays.setAll(
        crowding, i -> estimate.crowding(unknowns.cellOf(i)) * shares.outside(unknowns.cellOf(i)));
    Arrays.setAll(dispersion, i -> estimate.dispersion(unknowns.cellOf(i), hertz));
    return (field, products, workers) -> {
      workers.forEach(products.length, term -> Arrays.fill(products[term], 0));
      rounds.forEach(workers, some -> addExcess(some, crowding, dispersion, field, products));
    };
  }

  private void addExcess(
      int[] some, double[] crowding, double[] dispersion, double[] field, double[][] products) {
    Leads shares = leads();
    double[] local = new double[2 * Prism.FUNCTIONS];
    double[] stiffness = new double[local.length];
    double[] mass = new double[local.length];
    for (int index : some) {
      Element element = parts.get(index);
      int cell = unknowns.cellOf(index);
      unknowns.gather(index, field, local);
      element.prism().multiply(local, stiffness, mass);
      unknowns.scatter(index, Complex.real(crowding[index]), stiffness, products[STIFFNESS]);
      // That has left the products with the unknowns' own functions.
      connectivity.scatter(
          index, Complex.real(dispersion[index]), stiffness, products[termCount()]);
      unknowns.scatter(
          index,
          element.volume().weight().times(crowding[index]),
          mass,
          products[element.volume().term()]);
      for (Sheet sheet : element.sheets()) {
        if (terms.get(sheet.share().term()).kind() == Kind.METAL) {
          scatterProduct(
              index,
              sheet,
              Complex.real(CORNER_LOSS * shares.outside(cell)),
              local,
              mass,
              products);
        }
      }
    }
  }

  /** What it stands for if a term is too large. */
  public ErrorCause cause(int term) {
    return switch (terms.get(term).kind()) {
      case CURL -> ErrorCause.INDUCTANCE;
      case VOLUME ->
          terms.get(term).medium() instanceof Insulator
              ? ErrorCause.CAPACITANCE
              : ErrorCause.RESISTANCE;
      case OPEN, METAL -> ErrorCause.RESISTANCE;
    };
  }

  Element element(int index) {
    return parts.get(index);
  }

  Term term(int index) {
    return terms.get(index);
  }

  private synchronized Leads leads() {
    if (leads == null) {
      leads = new Leads(elements);
    }
    return leads;
  }

  /** Adds a multiple of a sheet's product with an element's field to its term's vector. */
  private void scatterProduct(
      int element,
      Sheet sheet,
      Complex factor,
      double[] local,
      double[] scratch,
      double[][] products) {
    Arrays.fill(scratch, 0);
    sheet.addProduct(local, factor, scratch);
    unknowns.scatter(element, Complex.ONE, scratch, products[sheet.share().term()]);
  }

  static Complex factor(Share share, Complex[] coefficients) {
    return share.weight().times(coefficients[share.term()]);
  }

  private Share share(Term own) {
    Term term = own;
    Complex weight = Complex.ONE;
    if (own.medium() instanceof Insulator insulator && !insulator.isDispersive()) {
      term = new Term(own.kind(), Insulator.AIR);
      weight = own.kind() == Kind.OPEN ? insulator.at(0).sqrt() : insulator.at(0);
    }
    if (!terms.contains(term)) {
      terms.add(term);
    }
    return new Share(terms.indexOf(term), weight);
  }
}
