package org.finlay.fem.structure;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is solved: a box of housing metal, into which the solids are painted in order.
 *
 * @param gaps those of the lumped ports, and then those of the lumped parts
 */
public record Structure(
    Box box,
    Metal housing,
    List<Solid> solids,
    Map<Face, Wall> walls,
    List<PortFace> ports,
    List<Gap> gaps,
    Optional<MatchedLayer> matchedLayer) {
  /** Coordinates in the plane are rounded to multiples of this. */
  public static final double GRID = 1e-4;

  public Structure {
    solids = List.copyOf(solids);
    walls = Map.copyOf(walls);
    ports = List.copyOf(ports);
    gaps = List.copyOf(gaps);
  }

  /** One without a matched layer. */
  public Structure(
      Box box,
      Metal housing,
      List<Solid> solids,
      Map<Face, Wall> walls,
      List<PortFace> ports,
      List<Gap> gaps) {
    this(box, housing, solids, walls, ports, gaps, Optional.empty());
  }

  /** The wavelength in the densest dielectric. */
  public double shortestWavelength(double hertz) {
    double densest = 1;
    for (Solid solid : solids) {
      if (solid.medium() instanceof Insulator insulator) {
        densest = Math.max(densest, insulator.densest(hertz));
      }
    }
    return Vacuum.wavelength(hertz) / Math.sqrt(densest);
  }

  /** The foils that the field passes through. */
  public Set<Metal> penetrated(double hertz) {
    Set<Metal> foils = new HashSet<>();
    for (Solid solid : solids) {
      if (solid.medium() instanceof Metal metal && metal.isPenetrated(hertz)) {
        foils.add(metal);
      }
    }
    return foils;
  }

  /** Its wave ports and then its gaps are its terminals, numbered together. */
  public int terminalCount() {
    return ports.size() + gaps.size();
  }

  /** The terminals that are ports: the wave ports, and then the lumped ones. */
  public int portCount() {
    return ports.size() + (int) gaps.stream().filter(Gap::isPort).count();
  }
}
