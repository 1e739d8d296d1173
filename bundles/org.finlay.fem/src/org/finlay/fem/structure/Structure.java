package org.finlay.fem.structure;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is solved: a box of housing metal, into which the solids are painted in order. */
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
        densest = Math.max(densest, insulator.at(hertz).abs());
      }
    }
    return Vacuum.wavelength(hertz) / Math.sqrt(densest);
  }
}
