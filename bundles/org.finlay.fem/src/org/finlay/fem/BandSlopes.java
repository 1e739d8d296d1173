package org.finlay.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.EdgeMotion;
import org.finlay.fem.mesh.MeshMotion;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.mesh.Strain;
import org.finlay.fem.operator.MaterialSites;
import org.finlay.fem.operator.Stress;
import org.finlay.fem.port.ModeBand;
import org.finlay.fem.port.PortLines;
import org.finlay.fem.port.PortRegion;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.sweep.Solutions;
import org.finlay.fem.sweep.Superposition;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.SmallMatrix;
import org.locationtech.jts.geom.LineSegment;

/**
 * How a solved band's S follows small changes of its structure. The matrix is symmetric, so the
 * field of port j is the adjoint of Sᵢⱼ, which changes by -xᵢᵀ δA xⱼ / 2jk. Nothing is solved again
 * but the line of a port whose cross-section changes.
 */
public final class BandSlopes {
  /** So much of the change in the box is tried, to find its effect on a result to first order. */
  public static final double TRIED = 1e-3;

  /** One small change, ready for any frequency. */
  public static final class Change {
    private final Strain strain;

    /** Of each part; none if the materials and the ports stay. */
    private final List<Elements> moved;

    private final PortLines lines;
    private final List<Feeds> feeds;

    private Change(Strain strain, List<Elements> moved, PortLines lines, List<Feeds> feeds) {
      this.strain = strain;
      this.moved = moved;
      this.lines = lines;
      this.feeds = feeds;
    }

    /** The ports' lines after it. */
    public PortLines lines() {
      return lines;
    }
  }

  /**
   * The whole's S after a change. Near a sharp resonance even a small one would be far from linear,
   * so it comes in two steps.
   *
   * @param ofLines with the new lines at the ports, and the box as it was
   * @param tried with a share {@link #TRIED} of the box's change too
   */
  public record Changed(SmallMatrix ofLines, SmallMatrix tried) {}

  private final SymmetryReduction reduction;
  private final List<PartProblem> parts;
  private final Superposition solved;
  private final Workers workers;
  private final List<MaterialSites> sites;
  private final List<Feeds> feeds;

  BandSlopes(
      SymmetryReduction reduction, List<PartProblem> parts, Superposition solved, Workers workers) {
    this.reduction = reduction;
    this.parts = parts;
    this.solved = solved;
    this.workers = workers;
    sites =
        workers.map(
            parts.size(),
            i ->
                new MaterialSites(
                    parts.get(i).elements(), parts.get(i).unknowns(), parts.get(i).portFaces()));
    feeds =
        workers.map(
            parts.size(),
            i -> parts.get(i).feeds(solved.lines().byPart().get(i), reduction.whole().portCount()));
  }

  /**
   * The way to a structure with slightly other sizes and materials; empty if the mesh cannot
   * follow.
   */
  public Optional<Change> toward(SymmetryReduction other) {
    return Optional.of(other)
        .filter(reduction::isLike)
        .flatMap(
            any ->
                MeshMotion.of(
                    mesh(), other.parts().get(0).structure(), solved.band().highest(), workers))
        .flatMap(moved -> toward(other, moved));
  }

  /**
   * Each edge moves some distance to its right, alone. The structure must have been solved whole.
   */
  public List<Change> ofEdges(List<LineSegment> edges, double distance) {
    EdgeMotion motion = new EdgeMotion(mesh());
    return edges.stream()
        .map(edge -> new Change(motion.of(edge, distance), List.of(), solved.lines(), feeds))
        .toList();
  }

  /** What each of some changes makes of S at a point of the sweep. */
  public List<Changed> at(int point, List<Change> changes) {
    double hertz = solved.hertz(point);
    int index = solved.band().index(point);
    int ports = reduction.whole().portCount();
    List<Changed> sums =
        Stream.generate(
                () -> new Changed(new SmallMatrix(ports, ports), new SmallMatrix(ports, ports)))
            .limit(changes.size())
            .toList();
    for (int part = 0; part < parts.size(); part++) {
      workers.checkpoint();
      PartProblem own = parts.get(part);
      Solutions solutions = solved.terms().get(part).solutions();
      List<double[]> fields = solutions.fields(index);
      Stress stress =
          new Stress(own.system(), own.elements(), own.unknowns(), sites.get(part), hertz, fields);
      for (int i = 0; i < changes.size(); i++) {
        Change change = changes.get(i);
        Feeds fed = change.feeds.get(part);
        Complex[] materials =
            change.moved.isEmpty()
                ? new Complex[0]
                : sites.get(part).changes(change.moved.get(part), hertz);
        SmallMatrix step =
            stress
                .work(change.strain, materials)
                .times(Complex.imaginary(-2 * Vacuum.wavenumber(hertz)).inverse());
        if (!change.moved.isEmpty()) {
          step.add(Complex.ONE, solutions.change(index, fields, fed.loads()));
        }
        SmallMatrix before = solutions.scattering(index);
        sums.get(i).ofLines.add(Complex.ONE, fed.waves(before, hertz).scattering());
        sums.get(i)
            .tried
            .add(
                Complex.ONE,
                fed.waves(before.plus(step.times(Complex.real(TRIED))), hertz).scattering());
      }
    }
    double slowing = solved.band().slowing(point);
    return sums.stream()
        .map(
            sum ->
                new Changed(
                    sum.ofLines.withImaginaryTimes(slowing), sum.tried.withImaginaryTimes(slowing)))
        .toList();
  }

  private Optional<Change> toward(SymmetryReduction other, PrismMesh mesh) {
    Elements shared = new Elements(mesh);
    List<List<ModeBand>> lines = new ArrayList<>();
    List<Feeds> others = new ArrayList<>();
    List<Elements> all = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      Elements moved = shared.between(other.parts().get(part).structure(), solved.band().lowest());
      if (!sites.get(part).fit(moved)) {
        return Optional.empty();
      }
      Unknowns unknowns = parts.get(part).unknowns().on(moved);
      List<PortRegion> regions = PortRegion.allOf(moved);
      List<ModeBand> own = new ArrayList<>();
      for (ModeBand line : solved.lines().byPart().get(part)) {
        Optional<PortRegion> region =
            regions.stream()
                .filter(found -> found.faces().equals(line.region().faces()))
                .findFirst();
        if (region.isEmpty()) {
          return Optional.empty();
        }
        own.add(line.moved(region.get(), unknowns, workers));
      }
      all.add(moved);
      lines.add(own);
      others.add(
          Feeds.of(other.parts().get(part), moved, unknowns, own, reduction.whole().portCount()));
    }
    return Optional.of(
        new Change(Strain.between(mesh(), mesh), all, new PortLines(other, lines), others));
  }

  private PrismMesh mesh() {
    return parts.get(0).elements().mesh();
  }
}
