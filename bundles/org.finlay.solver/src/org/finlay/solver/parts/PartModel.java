package org.finlay.solver.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.Rlc;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.Numbers;
import org.finlay.model.Problem;
import org.finlay.model.file.InputFile;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Resampling;
import org.finlay.network.Sample;
import org.finlay.touchstone.NetworkFile;

/**
 * The terminals of one part, and what it reflects into them.
 *
 * <p>A part of two pads is a pi. Its series arm lies across the gap between them, where its current
 * really flows, and its shunt arms, if it has any, go from the pads to the plane. A part of any
 * other count has a terminal from each pad to the plane.
 */
final class PartModel {
  static final double OHMS = 50;

  /** A shunt arm whose admittance times 50 Ω is less in all states has no terminal. */
  private static final double NO_SHUNT = 2e-4;

  /** One that is less than this may be left out, with a warning, where there is no plane. */
  private static final double SMALL_SHUNT = 0.1;

  /**
   * So little loss keeps the admittance of a short, and the voltage of a node between two opens,
   * finite.
   */
  private static final Complex ALMOST_ONE = Complex.real(1 - 1e-10);

  private final MountedPart part;
  private final Map<MountedPart.Value, Network> files = new HashMap<>();
  private final List<Bridge> terminals = new ArrayList<>();

  /** Reads and checks the files of all its states, so that the terminals are the same in each. */
  PartModel(MountedPart part, Artwork artwork, double[] hertz, Consumer<Problem> warnings) {
    this.part = part;
    for (MountedPart.Value state : part.states()) {
      if (state instanceof MountedPart.Measured measured) {
        files.put(state, read(measured, hertz, warnings));
      }
    }
    part.gap().ifPresent(terminals::add);
    double shunt =
        part.gap().isEmpty()
            ? Double.POSITIVE_INFINITY
            : part.states().stream()
                .flatMapToDouble(state -> Arrays.stream(hertz).map(at -> shunt(pi(state, at))))
                .max()
                .orElseThrow();
    if (shunt < NO_SHUNT) {
      return;
    }
    List<Bridge> posts = part.pads().stream().flatMap(pad -> post(pad, artwork).stream()).toList();
    if (posts.size() == part.pads().size()) {
      terminals.addAll(posts);
    } else if (shunt < SMALL_SHUNT) {
      warnings.accept(
          new Problem(
              part.source(),
              "no plane lies under its pads, so the arms of its file that go to ground are left out. That changes S by up to "
                  + Numbers.brief(Math.ceil(1e3 * shunt) / 1e3)
                  + "."));
    } else {
      throw new DesignException(
          part.source(), "its file is referred to ground, but no plane lies under all its pads.");
    }
  }

  List<Bridge> terminals() {
    return terminals;
  }

  /** Its S-parameters at those terminals, in its present state. */
  SmallMatrix reflection(double hertz) {
    MountedPart.Value state = part.states().get(part.state());
    if (part.gap().isEmpty()) {
      return scattering(state, hertz).times(ALMOST_ONE);
    }
    return cayley(pi(state, hertz).resized(terminals.size(), terminals.size())).times(ALMOST_ONE);
  }

  /** The admittances, times 50 Ω, of the gap and of the two pads. A gain lies between the pads. */
  private SmallMatrix pi(MountedPart.Value state, double hertz) {
    SmallMatrix pi = new SmallMatrix(3, 3);
    if (state instanceof MountedPart.Circuit circuit) {
      Rlc load = new Rlc(circuit.ohms(), circuit.henries(), circuit.farads(), circuit.series());
      pi.set(0, 0, load.siemens(hertz == 0 ? Band.DC_HERTZ : hertz).times(OHMS));
      return pi;
    }
    SmallMatrix y = cayley(scattering(state, hertz).times(ALMOST_ONE));
    if (y.rows() == 1) {
      pi.set(0, 0, y.get(0, 0));
    } else {
      Complex series = y.get(0, 1).times(-1);
      pi.set(0, 0, series);
      pi.set(1, 1, y.get(0, 0).minus(series));
      pi.set(2, 2, y.get(1, 1).minus(series));
      pi.set(2, 1, y.get(1, 0).plus(series));
    }
    return pi;
  }

  private static double shunt(SmallMatrix pi) {
    return pi.picked(new int[] {1, 2}, new int[] {1, 2}).largest();
  }

  /** (I + M)⁻¹ (I - M), which takes S to the normalised admittance, and that back to S. */
  private static SmallMatrix cayley(SmallMatrix matrix) {
    SmallMatrix unit = SmallMatrix.identity(matrix.rows());
    return unit.plus(matrix).solve(unit.minus(matrix));
  }

  private SmallMatrix scattering(MountedPart.Value state, double hertz) {
    Sample sample = Resampling.at(files.get(state), hertz).samples().get(0);
    return sample.renormalised(Collections.nCopies(sample.s().rows(), Complex.real(OHMS))).s();
  }

  private Network read(MountedPart.Measured measured, double[] hertz, Consumer<Problem> warnings) {
    if (!measured.fault().isEmpty()) {
      throw new DesignException(part.source(), measured.fault());
    }
    NetworkFile file;
    try {
      file = NetworkFile.read(InputFile.of(measured.file(), measured.text()));
    } catch (InputException e) {
      throw new DesignException(part.source(), e.getMessage());
    }
    file.warnings().forEach(warning -> warnings.accept(new Problem(part.source(), warning)));
    Network network = file.network();
    int pads = part.pads().size();
    if (network.portCount() != pads && !(network.portCount() == 1 && pads == 2)) {
      throw new DesignException(
          part.source(),
          measured.file()
              + " has "
              + network.portCount()
              + " ports, but the part has "
              + pads
              + " pads. Give it a pad for each port.");
    }
    if (!Curve.all(network, "").stream().allMatch(NetworkFile::isGiven)) {
      throw new DesignException(
          part.source(), measured.file() + " lacks some of its S-parameters.");
    }
    if (!Resampling.covers(network, hertz[0])
        || !Resampling.covers(network, hertz[hertz.length - 1])) {
      throw new DesignException(
          part.source(),
          measured.file()
              + " covers "
              + band(network.frequencies())
              + ", but the solve needs "
              + band(hertz)
              + ".");
    }
    return network;
  }

  private static String band(double[] hertz) {
    return Numbers.frequency(hertz[0])
        + (hertz.length > 1 ? " to " + Numbers.frequency(hertz[hertz.length - 1]) : "");
  }

  /** The column from a pad to the first copper under it, if that lies under all of it. */
  private static Optional<Bridge> post(Bridge pad, Artwork artwork) {
    int step = pad.copper() == 0 ? 1 : -1;
    for (int copper = pad.copper() + step;
        copper >= 0 && copper < artwork.copper().size();
        copper += step) {
      if (artwork.copper().get(copper).intersects(pad.footprint(-1e-4))) {
        return Optional.of(
                new Bridge(
                    pad.x(),
                    pad.y(),
                    pad.width(),
                    pad.height(),
                    pad.degrees(),
                    pad.copper(),
                    copper))
            .filter(post -> artwork.copper().get(post.other()).covers(pad.footprint(-1e-4)));
      }
    }
    return Optional.empty();
  }
}
