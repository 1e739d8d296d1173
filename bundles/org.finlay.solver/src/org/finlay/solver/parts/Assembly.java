package org.finlay.solver.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Problem;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;
import org.finlay.network.Wiring;

/**
 * A board and its parts. The bare board's ports are the design's own, and then the parts'
 * terminals.
 */
public final class Assembly {
  private final int ports;
  private final List<PartModel> parts = new ArrayList<>();
  private final Artwork bare;

  /** Throws a {@code DesignException} for a part that cannot serve at some rising frequencies. */
  public Assembly(Artwork artwork, double[] hertz, Consumer<Problem> warnings) {
    ports = artwork.ports().size();
    List<PortSite> terminals = new ArrayList<>();
    for (MountedPart part : artwork.additions().parts()) {
      PartModel model = new PartModel(part, artwork, hertz, warnings);
      parts.add(model);
      model
          .terminals()
          .forEach(bridge -> terminals.add(PortSite.lumped(bridge, PartModel.OHMS, part.source())));
    }
    bare = artwork.unpopulated(terminals);
  }

  /** How many ports the design has. */
  public int portCount() {
    return ports;
  }

  /** What the field is solved on. It is the same whatever the parts' values and states. */
  public Artwork bare() {
    return bare;
  }

  /** The network at the design's own ports, from that of the bare board. */
  public SolvedNetwork populated(SolvedNetwork board) {
    if (parts.isEmpty()) {
      return board;
    }
    List<Sample> samples = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    for (Sample sample : board.network().samples()) {
      SmallMatrix incident = incident(sample);
      samples.add(
          new Sample(
              sample.hertz(),
              sample.s().times(incident).resized(ports, ports),
              sample.impedances().subList(0, ports),
              sample.gammas().subList(0, ports)));
      // An error in the bare board's S meets the waves that enter it twice, as aᵀ δS a.
      double waves =
          IntStream.range(0, ports)
              .mapToDouble(port -> Vectors.norm(incident.column(port)))
              .max()
              .orElseThrow();
      errors.add(board.errors().get(errors.size()) * waves * waves);
    }
    return new SolvedNetwork(new Network(samples), errors, board.notes());
  }

  /**
   * The waves that enter all the bare board's ports, when each of the design's is driven in turn.
   */
  public SmallMatrix incident(Sample board) {
    int size = board.s().rows();
    SmallMatrix driven = SmallMatrix.identity(size).resized(size, ports);
    if (parts.isEmpty()) {
      return driven;
    }
    List<Sample> loads = new ArrayList<>(List.of(load(board, new SmallMatrix(ports, ports))));
    parts.forEach(part -> loads.add(load(board, part.reflection(board.hertz()))));
    List<Complex> references = new ArrayList<>(board.impedances());
    Collections.fill(references.subList(0, ports), Complex.real(PartModel.OHMS));
    SmallMatrix reflections = Wiring.sideBySide(loads).renormalised(references).s();
    return SmallMatrix.identity(size).minus(reflections.times(board.s())).solve(driven);
  }

  /**
   * The share of the power into one of the design's ports that the parts take. An amplifier's is
   * negative.
   */
  public double absorbed(Sample board, int port) {
    SmallMatrix entering = incident(board).pickedColumn(port);
    SmallMatrix leaving = board.s().times(entering);
    return IntStream.range(ports, entering.rows())
        .mapToDouble(
            i -> Math.pow(leaving.get(i, 0).abs(), 2) - Math.pow(entering.get(i, 0).abs(), 2))
        .sum();
  }

  private static Sample load(Sample board, SmallMatrix s) {
    return new Sample(
        board.hertz(),
        s,
        Collections.nCopies(s.rows(), Complex.real(PartModel.OHMS)),
        Collections.nCopies(s.rows(), Complex.ZERO));
  }
}
