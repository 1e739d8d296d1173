package org.finlay.solver;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.finlay.fem.sweep.Superposition;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.network.Network;
import org.finlay.solver.scene.Scene;

/** Looks in a result for what physics forbids, or what no designer would mean. */
record ResultChecks(Artwork artwork, Scene scene, Consumer<Problem> warnings) {
  /** The share of the incoming power that the budget may lack. */
  private static final double UNACCOUNTED = 0.02;

  /** Less than this, -40 dB, does not count as getting through. */
  private static final double BLOCKED = 0.01;

  /** Checks a band's solution, which must still have its fields. */
  void check(Superposition solved) {
    if (!solved.record().isSettled()) {
      warn(
          "the sweep did not settle up to "
              + Numbers.frequency(solved.band().highest())
              + ", most likely because the band holds very many resonances. Narrow it, or sweep directly.");
    }
    solved
        .band()
        .points()
        .boxed()
        .filter(
            point ->
                solved.scattering(point).norm() - 1
                    >= StatedError.excusableGain(solved.errors(point).values()))
        .max(Comparator.comparingDouble(point -> solved.scattering(point).norm()))
        .ifPresent(
            point ->
                warn(
                    String.format(
                        Locale.ROOT,
                        "the result has a gain of %.2g dB at %s, which no board has. Most likely the mesh is too coarse at a port,"
                            + " or a port is too near a bend or a via. Raise the accuracy, or lengthen the feed line.",
                        Network.decibels(solved.scattering(point).norm()),
                        frequency(solved, point))));
    checkBudget(solved, solved.band().first() + solved.band().asked().length / 2);
  }

  /** Checks the whole result for ports that are shorted. */
  void check(Network network) {
    for (int port = 0; port < network.portCount() && network.portCount() > 1; port++) {
      int driven = port;
      boolean blocked =
          network.samples().stream()
              .allMatch(
                  sample ->
                      IntStream.range(0, network.portCount())
                          .allMatch(
                              other ->
                                  other == driven
                                      || sample.s().get(other, driven).abs() < BLOCKED));
      PortSite site = artwork.ports().get(port);
      if (blocked) {
        scene
            .shortOf(site)
            .ifPresent(
                how ->
                    warnings.accept(
                        new Problem(
                            site.source(), "nothing gets through from it, and it " + how + ".")));
      }
    }
  }

  /** With all ports driven at once, in phases that no design shares. */
  private void checkBudget(Superposition solved, int point) {
    SmallMatrix s = solved.scattering(point);
    SmallMatrix waves = new SmallMatrix(s.rows(), 1);
    for (int port = 0; port < s.rows(); port++) {
      waves.set(port, 0, Complex.imaginary(port * port).exp().times(1 / Math.sqrt(s.rows())));
    }
    double lacking =
        1
            - Math.pow(Vectors.norm(s.times(waves).column(0)), 2)
            - solved.losses(point, waves).total();
    if (Math.abs(lacking) > UNACCOUNTED + solved.standInError(point)) {
      warn(
          String.format(
              Locale.ROOT,
              "%.0f %% of the power at %s is neither in the S-parameters nor in any loss. Most likely a field other than"
                  + " a port's own mode reaches along its feed line. Lengthen that line.",
              100 * Math.abs(lacking),
              frequency(solved, point)));
    }
  }

  private static String frequency(Superposition solved, int point) {
    return Numbers.frequency(solved.hertz(point) * solved.band().slowing(point));
  }

  private void warn(String message) {
    warnings.accept(new Problem(Place.DESIGN, message));
  }
}
