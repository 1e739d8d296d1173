package org.finlay.fem.structure;

import java.util.List;
import org.finlay.linalg.Complex;

/**
 * A dielectric. Its values are those for a field along z.
 *
 * @param statedHertz where a wideband dielectric has these values; 0 if they hold everywhere
 * @param inPlane the permittivity for a level field, over that
 * @param table wideband values at rising frequencies, which stand in for the others if there are
 *     any
 * @param isShell whether it is a thin coat on metal, beyond which the field at an edge is still
 *     strong
 */
public record Insulator(
    double permittivity,
    double lossTangent,
    double statedHertz,
    double inPlane,
    List<Insulator> table,
    boolean isShell)
    implements Filling {
  public static final Insulator AIR = new Insulator(1, 0, 0);

  private static final double LOWEST_POLE_HERTZ = 1e3;
  private static final double HIGHEST_POLE_HERTZ = 1e13;

  public Insulator {
    table = List.copyOf(table);
  }

  /** An isotropic one. */
  public Insulator(double permittivity, double lossTangent, double statedHertz) {
    this(permittivity, lossTangent, statedHertz, 1, List.of(), false);
  }

  public boolean isDispersive() {
    return statedHertz > 0 && lossTangent > 0 || !table.isEmpty();
  }

  /** One that differs in its last bit alone, so that a mesh keeps the border between the two. */
  public Insulator twin() {
    return new Insulator(
        Math.nextUp(permittivity), lossTangent, statedHertz, inPlane, table, isShell);
  }

  /** The same as a thin shell on metal. */
  public Insulator asShell() {
    return new Insulator(permittivity, lossTangent, statedHertz, inPlane, table, true);
  }

  /** The magnitude of the greatest permittivity, in any direction. */
  public double densest(double hertz) {
    return at(hertz).abs() * Math.max(1, inPlane);
  }

  /** The relative permittivity; wideband ones follow the model of Djordjevic and Sarkar. */
  @Override
  public Complex at(double hertz) {
    if (!table.isEmpty()) {
      return fromTable(hertz);
    }
    Complex stated = new Complex(permittivity, -permittivity * lossTangent);
    if (!isDispersive()) {
      return stated;
    }
    Complex there = relaxation(statedHertz);
    return stated.plus(relaxation(hertz).minus(there).times(stated.im() / there.im()));
  }

  /** Straight in log f between two rows. Beyond the first or the last, it is that row's model. */
  private Complex fromTable(double hertz) {
    int next = (int) table.stream().filter(row -> row.statedHertz < hertz).count();
    if (next == 0 || next == table.size()) {
      return table.get(Math.max(0, next - 1)).at(hertz);
    }
    Insulator low = table.get(next - 1);
    Insulator high = table.get(next);
    double share = Math.log(hertz / low.statedHertz) / Math.log(high.statedHertz / low.statedHertz);
    return low.at(low.statedHertz).times(1 - share).plus(high.at(high.statedHertz).times(share));
  }

  private static Complex relaxation(double hertz) {
    return new Complex(HIGHEST_POLE_HERTZ, hertz).over(new Complex(LOWEST_POLE_HERTZ, hertz)).log();
  }
}
