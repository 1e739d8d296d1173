package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.StructureException;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * The terminals of a cross-section: one for each of its modes that is terminated.
 *
 * <p>If the ports' voltages are independent differences of the conductors' potentials, the modes
 * are the quasi-TEM ones, and each terminal's current is measured on the conductors. Conductors
 * without a port then get terminals too. Otherwise, as in a waveguide or a slot, there is a mode
 * for each port, and each terminal's voltage is measured along its line.
 */
final class LineTerminals {
  /** What meets a terminal at the reference plane. */
  enum End {
    PORT,
    /** A short, which joins a further ground to the first. */
    GROUND,
    /** More of the same line. */
    MATCH
  }

  private final CrossSection section;
  private final Conductors conductors;
  private final List<Integer> ports;
  private final List<End> ends = new ArrayList<>();

  /** For each terminal, its voltage as weights of the conductors' potentials. */
  private final List<double[]> differences = new ArrayList<>();

  private final List<double[]> orthonormal = new ArrayList<>();
  private final int firstModes;

  /** Takes the conductors' currents to the terminals'; null if those are not measured. */
  private final SmallMatrix currents;

  /** The ports that have a voltage here are given by their numbers in the structure. */
  LineTerminals(CrossSection section, List<Integer> driven) {
    this.section = section;
    conductors = new Conductors(section);
    ports = driven.stream().sorted(Comparator.comparingInt(port -> face(port).mode())).toList();
    requireApart();
    List<PortFace> first = ports.stream().map(this::face).filter(port -> port.mode() == 1).toList();
    currents = conductors.count() > 1 && addTerminals(first) ? currentWeights() : null;
    if (currents == null || first.size() < ports.size()) {
      ends.clear();
      ports.forEach(port -> ends.add(End.PORT));
    }
    firstModes = ends.size() - (ports.size() - first.size());
  }

  CrossSection section() {
    return section;
  }

  Conductors conductors() {
    return conductors;
  }

  /** The structure's ports that the first terminals are. */
  List<Integer> ports() {
    return ports;
  }

  PortFace face(int port) {
    return section.region().port(port);
  }

  int count() {
    return ends.size();
  }

  /** The terminals that end in some way. */
  int[] ending(End end) {
    return IntStream.range(0, count()).filter(i -> ends.get(i) == end).toArray();
  }

  /**
   * So many terminals, the first ones, share their modes. Each later one has a higher mode to
   * itself.
   */
  int firstModes() {
    return firstModes;
  }

  /** Whether the first terminals' currents are those of conductors. */
  boolean hasSignalConductors() {
    return currents != null;
  }

  /** The first terminals' currents, from the scalar rows of a mode's reactions. */
  double[] currents(double[] reactions) {
    SmallMatrix along = new SmallMatrix(conductors.count(), 1);
    along.setColumn(0, conductors.currents(reactions));
    return Arrays.copyOf(currents.times(along).column(0), 2 * firstModes);
  }

  /** A transverse field that has a volt on one of the first terminals, and none on the others. */
  double[] unitVoltage(int terminal) {
    return section.gradient(
        unknown ->
            conductors.of(unknown) < 0 ? 0 : currents.get(terminal, conductors.of(unknown)).re());
  }

  /** Adds the ports, the grounds and the rest. False if the ports are not independent. */
  private boolean addTerminals(List<PortFace> first) {
    List<Integer> grounds =
        section.region().ports().stream()
            .flatMap(port -> face(port).grounds().stream())
            .flatMap(spot -> conductors.at(spot).stream().boxed())
            .collect(Collectors.toCollection(ArrayList::new));
    int reference = grounds.isEmpty() ? conductors.outer().orElse(0) : grounds.get(0);
    // The first row only fixes the reference's potential, and is no terminal.
    add(difference(reference, -1), null);
    for (PortFace port : first) {
      double[] mean = new double[2 * conductors.count()];
      for (PortFace.Line line : port.lines()) {
        OptionalInt from = conductors.at(line.from());
        OptionalInt to = conductors.at(line.to());
        if (from.isEmpty() || to.isEmpty()) {
          return false;
        }
        Vectors.addScaled(
            mean,
            Complex.real(1.0 / port.lines().size()),
            difference(to.getAsInt(), from.getAsInt()));
      }
      if (!add(mean, End.PORT)) {
        return false;
      }
    }
    grounds.forEach(ground -> add(difference(ground, reference), End.GROUND));
    for (int conductor = 0; conductor < conductors.count(); conductor++) {
      // What the ports leave of a pair is then its common mode.
      add(remainder(difference(conductor, reference)), End.MATCH);
    }
    return true;
  }

  /** Adds a terminal, unless its voltage follows from the earlier ones'. */
  private boolean add(double[] difference, End end) {
    double[] rest = remainder(difference);
    double length = Vectors.norm(rest);
    if (length < 1e-6) {
      return false;
    }
    orthonormal.add(Vectors.scaled(Complex.real(1 / length), rest));
    differences.add(difference);
    if (end != null) {
      ends.add(end);
    }
    return true;
  }

  private double[] remainder(double[] difference) {
    double[] rest = difference.clone();
    orthonormal.forEach(
        earlier -> Vectors.addScaled(rest, Vectors.dot(earlier, rest).times(-1), earlier));
    return rest;
  }

  /** One conductor's potential less another's, which is left out if its number is negative. */
  private double[] difference(int to, int from) {
    double[] weights = new double[2 * conductors.count()];
    weights[2 * to] += 1;
    if (from >= 0) {
      weights[2 * from] -= 1;
    }
    return weights;
  }

  /**
   * The power is the same in terminals and in conductors, so currents take the inverse transpose.
   */
  private SmallMatrix currentWeights() {
    SmallMatrix columns = new SmallMatrix(conductors.count(), conductors.count());
    for (int i = 0; i < differences.size(); i++) {
      columns.setColumn(i, differences.get(i));
    }
    return columns.inverse().pickedRows(IntStream.range(1, conductors.count()).toArray());
  }

  private void requireApart() {
    for (int later = 1; later < ports.size(); later++) {
      PortFace port = face(ports.get(later));
      if (ports.subList(0, later).stream()
          .map(this::face)
          .anyMatch(other -> other.mode() == port.mode() && other.lines().equals(port.lines()))) {
        throw new StructureException(
            ports.get(later), "it overlaps an earlier port. Move it, or give it another mode.");
      }
    }
  }
}
