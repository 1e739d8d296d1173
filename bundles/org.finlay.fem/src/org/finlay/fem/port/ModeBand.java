package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.field.Probe;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * The line behind a cross-section, across a band: solved at a few frequencies, and interpolated in
 * log f. In the 3-D system each of its terminals ends in a resistance near its own impedance, which
 * stays finite at 0 Hz and at a cut-off where the line's does not.
 */
public final class ModeBand {
  private static final int MOST_SOLVED_SINGLY = 3;
  private static final int MOST_INTERVALS = 32;

  /** When half the nodes predict the others this well, all of them do about its square. */
  private static final double TOLERANCE = 2e-3;

  /** At a low frequency a line's impedance grows without bound, but no circuit's does. In ohms. */
  private static final double MOST_RESISTANCE = 200;

  /** One of its terminals, with the waves of that resistance. */
  private final class Wave implements Terminal {
    private final int index;

    Wave(int index) {
      this.index = index;
    }

    @Override
    public int[] fieldUnknowns() {
      return terminals().section().fieldUnknowns();
    }

    @Override
    public List<double[]> patterns() {
      return nodes.values().stream()
          .flatMap(shape -> Stream.of(shape.magnetic().get(index), shape.absorbed().get(index)))
          .toList();
    }

    @Override
    public Coupling coupling(double hertz) {
      double[] weights = weights(hertz);
      double root = Math.sqrt(resistances[index]);
      double[] excitation = new double[4 * weights.length];
      double[] absorption = new double[4 * weights.length];
      for (int i = 0; i < weights.length; i++) {
        excitation[4 * i] = weights[i] / root;
        sheet.times(weights[i] * root).addTo(absorption, 2 * i + 1);
      }
      return new Coupling(excitation, absorption);
    }

    @Override
    public Complex sheetLoad(Terminal other, double hertz) {
      if (!(other instanceof Wave wave) || wave.band() != band()) {
        return Complex.ZERO;
      }
      double[] weights = weights(hertz);
      SmallMatrix products = sheetProducts.get(index * resistances.length + wave.index);
      Complex sum = Complex.ZERO;
      for (int i = 0; i < weights.length; i++) {
        for (int j = 0; j < weights.length; j++) {
          sum = sum.plus(products.get(i, j).times(weights[i] * weights[j]));
        }
      }
      return sum.times(sheet).times(Math.sqrt(resistances[index] * resistances[wave.index]));
    }

    private ModeBand band() {
      return ModeBand.this;
    }
  }

  private final ModeSolver solver;
  private final NavigableMap<Double, ModeShape> nodes;

  /** Over the impedance of free space. */
  private final double[] resistances;

  /** For each pair of terminals, ∫ √ε e · e' between each pair of nodes. */
  private final List<SmallMatrix> sheetProducts = new ArrayList<>();

  private final Complex sheet;

  private ModeBand(ModeSolver solver, NavigableMap<Double, ModeShape> nodes) {
    this(solver, nodes, solver.sheet());
  }

  private ModeBand(ModeSolver solver, NavigableMap<Double, ModeShape> nodes, Complex sheet) {
    this.solver = solver;
    this.nodes = nodes;
    this.sheet = sheet;
    SmallMatrix admittance = nodes.lastEntry().getValue().line().admittance();
    resistances =
        IntStream.range(0, terminals().count())
            .mapToDouble(
                i ->
                    Math.min(
                        1 / admittance.get(i, i).abs(),
                        (terminals().hasSignalConductors() ? 1 : 10)
                            * MOST_RESISTANCE
                            / Vacuum.IMPEDANCE))
            .toArray();
    List<ModeShape> shapes = List.copyOf(nodes.values());
    for (int pair = 0; pair < resistances.length * resistances.length; pair++) {
      SmallMatrix products = new SmallMatrix(shapes.size(), shapes.size());
      for (int i = 0; i < shapes.size(); i++) {
        for (int j = 0; j < shapes.size(); j++) {
          products.set(
              i,
              j,
              Vectors.dot(
                  shapes.get(i).electric().get(pair / resistances.length),
                  shapes.get(j).absorbed().get(pair % resistances.length)));
        }
      }
      sheetProducts.add(products);
    }
  }

  /** Solves the line for a list of rising frequencies. */
  public static ModeBand of(ModeSolver solver, double[] hertz, Workers workers) {
    NavigableMap<Double, ModeShape> nodes = new TreeMap<>();
    double lowest = hertz[0];
    double highest = hertz[hertz.length - 1];
    nodes.put(highest, solver.atHighest());
    if (hertz.length <= MOST_SOLVED_SINGLY) {
      add(solver, nodes, Arrays.copyOf(hertz, hertz.length - 1), workers);
      return new ModeBand(solver, nodes);
    }
    add(solver, nodes, new double[] {Math.sqrt(lowest * highest), lowest}, workers);
    double error = 1;
    for (int intervals = 4; error > TOLERANCE; intervals *= 2) {
      if (intervals > MOST_INTERVALS) {
        throw new StructureException(
            solver.terminals().section().region().ports().get(0),
            "its mode changes too abruptly across the band for the fast sweep. Narrow the band, or sweep directly.");
      }
      double step = Math.PI / intervals;
      double[] between =
          IntStream.range(0, intervals / 2)
              .mapToDouble(
                  i -> lowest * Math.pow(highest / lowest, (1 - Math.cos((2 * i + 1) * step)) / 2))
              .toArray();
      List<ModeShape> predicted =
          Arrays.stream(between)
              .mapToObj(at -> ModeShape.blend(List.copyOf(nodes.values()), weights(nodes, at)))
              .toList();
      add(solver, nodes, between, workers);
      error =
          IntStream.range(0, between.length)
              .mapToDouble(i -> nodes.get(between[i]).distance(predicted.get(i)))
              .max()
              .orElseThrow();
    }
    return new ModeBand(solver, nodes);
  }

  /** The same line at one frequency, solved there and not interpolated. */
  public ModeBand solvedAt(double hertz) {
    ModeShape nearest =
        Objects.requireNonNullElse(nodes.ceilingEntry(hertz), nodes.lastEntry()).getValue();
    return new ModeBand(
        solver,
        new TreeMap<>(
            Map.of(hertz, nodes.containsKey(hertz) ? nearest : solver.following(nearest, hertz))));
  }

  /**
   * The line on the same faces of a mesh that has moved a little, solved at the same frequencies.
   */
  public ModeBand moved(PortRegion region, Unknowns unknowns, Workers workers) {
    if (region().isLike(region)) {
      return this;
    }
    ModeSolver own = new ModeSolver(solver, new CrossSection(region, unknowns));
    List<Double> hertz = List.copyOf(nodes.keySet());
    List<ModeShape> shapes =
        workers.map(hertz.size(), i -> own.following(nodes.get(hertz.get(i)), hertz.get(i)));
    NavigableMap<Double, ModeShape> followed = new TreeMap<>();
    IntStream.range(0, hertz.size()).forEach(i -> followed.put(hertz.get(i), shapes.get(i)));
    return new ModeBand(own, followed, sheet);
  }

  /** What its terminals add to the 3-D system: those of its ports first. */
  public List<Terminal> waves() {
    return IntStream.range(0, resistances.length).<Terminal>mapToObj(Wave::new).toList();
  }

  /** The structure's ports that have a voltage here, in the order of their terminals. */
  public List<Integer> ports() {
    return terminals().ports();
  }

  public PortRegion region() {
    return solver.region();
  }

  /** Whether a mode without a terminal travels at the highest frequency. */
  public boolean isOvermoded() {
    return solver.isOvermoded();
  }

  /** The largest residual of its eigenproblems, relative to the eigenvalue. */
  public double residual() {
    return nodes.values().stream().mapToDouble(ModeShape::residual).max().orElseThrow();
  }

  /**
   * What a port sees of the line, with the grounds joined.
   *
   * @param port its number in the structure
   */
  public PortMode mode(int port, double hertz) {
    int own = ports().indexOf(port);
    LineMatrices line = line(hertz);
    SmallMatrix admittance = line.admittance();
    int[] free =
        IntStream.concat(
                Arrays.stream(terminals().ending(LineTerminals.End.PORT)),
                Arrays.stream(terminals().ending(LineTerminals.End.MATCH)))
            .toArray();
    double ohms = Vacuum.IMPEDANCE * terminals().face(port).impedanceScale();
    return new PortMode(
        hertz,
        line.index().get(own, own).times(Complex.imaginary(Vacuum.wavenumber(hertz))),
        admittance.picked(free, free).inverse().get(own, own).times(ohms),
        admittance.get(own, own).times(1 / ohms),
        line.lineVoltages().get(own, own),
        line.lineCurrents().get(own, own));
  }

  /**
   * The field on a side of the box for a volt along a port's whole line, at the first frequency.
   */
  public Probe probe(int port) {
    int own = ports().indexOf(port);
    ModeShape shape = nodes.firstEntry().getValue();
    // Where a mirror plane halves the voltage line, the half carries half the volt.
    Complex volts =
        shape
            .line()
            .lineVoltages()
            .get(own, own)
            .times(Math.max(1, terminals().face(port).impedanceScale()));
    return new ModeProbe(
        terminals().section(), Vectors.scaled(volts.inverse(), shape.electric().get(own)));
  }

  LineTerminals terminals() {
    return solver.terminals();
  }

  /** That in which a terminal ends at the face, over the impedance of free space. */
  double resistance(int terminal) {
    return resistances[terminal];
  }

  ModeShape shape(double hertz) {
    return ModeShape.blend(List.copyOf(nodes.values()), weights(hertz));
  }

  LineMatrices line(double hertz) {
    return LineMatrices.blend(
        nodes.values().stream().map(ModeShape::line).toList(), weights(hertz));
  }

  /** Follows the modes to each frequency from the nearest one above at which they are known. */
  private static void add(
      ModeSolver solver, NavigableMap<Double, ModeShape> nodes, double[] hertz, Workers workers) {
    List<ModeShape> shapes =
        workers.map(
            hertz.length, i -> solver.following(nodes.ceilingEntry(hertz[i]).getValue(), hertz[i]));
    for (int i = 0; i < hertz.length; i++) {
      nodes.put(hertz[i], shapes.get(i));
    }
  }

  private double[] weights(double hertz) {
    return weights(nodes, hertz);
  }

  private static double[] weights(NavigableMap<Double, ModeShape> nodes, double hertz) {
    return Lagrange.weights(
        nodes.keySet().stream().mapToDouble(node -> Math.log(node / hertz)).toArray());
  }
}
