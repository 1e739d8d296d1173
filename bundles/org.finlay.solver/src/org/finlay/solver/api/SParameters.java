package org.finlay.solver.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.touchstone.Touchstone;

/**
 * The result of a solve. Ports count from 1, so that {@code decibels(2, 1)} is S21. Each array has
 * one entry for each frequency.
 */
public final class SParameters {
  private final Network network;
  private final List<String> warnings;
  private final SolvedNetwork solved;

  SParameters(SolvedNetwork solved, List<String> warnings) {
    this.solved = solved;
    network = solved.network();
    this.warnings = warnings;
  }

  public int ports() {
    return network.portCount();
  }

  public double[] hertz() {
    return network.frequencies();
  }

  /** The magnitude of the wave that leaves one port when another is driven. */
  public double[] decibels(int to, int from) {
    return network.decibels(index(to), index(from));
  }

  /** Its phase, from -180 to 180. A delay makes it fall. */
  public double[] degrees(int to, int from) {
    return new Curve(network, index(to), index(from), "").degrees();
  }

  /** The estimated error of any complex S-parameter, that of the mesh included. */
  public double[] estimatedErrors() {
    return solved.errors().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** What the command line would print as warnings. */
  public List<String> warnings() {
    return warnings;
  }

  /** Writes a Touchstone file, whole or not at all. Its name should end in .sNp, for N ports. */
  public void writeTouchstone(Path file) throws IOException {
    OutputFiles.write(Map.of(file, Touchstone.of(solved).getBytes(StandardCharsets.US_ASCII)));
  }

  private int index(int port) {
    if (port < 1 || port > ports()) {
      throw new IllegalArgumentException(
          "there is no port " + port + ". The ports are 1 to " + ports() + ".");
    }
    return port - 1;
  }
}
