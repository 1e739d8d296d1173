package org.finlay.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.SolveDigest;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.file.InputFile;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.results.RadiationPattern;
import org.finlay.solver.Simulation;
import org.finlay.solver.SolverVersion;
import org.finlay.touchstone.NetworkFile;
import org.finlay.touchstone.Touchstone;

/**
 * An antenna's S-parameters and its ports' patterns. They come from a folder if it has them, and
 * otherwise from one solve. The files are gzip, whose checksum tells a damaged one.
 */
final class ElementPatterns {
  private final Simulation simulation;
  private final Optional<Path> folder;
  private final String key;

  /** Those of one frequency, by their ports. */
  private final Map<Integer, RadiationPattern> held = new HashMap<>();

  private int heldPoint;
  private SolvedNetwork solved;

  ElementPatterns(Simulation simulation, Artwork artwork, Optional<Path> folder) {
    this.simulation = simulation;
    this.folder = folder;
    key = SolveDigest.of(SolverVersion.NUMBER, simulation.content(), artwork.additions().parts());
  }

  boolean wasSolved() {
    return solved != null;
  }

  SolvedNetwork network() throws IOException {
    Optional<String> kept = text("network");
    return kept.isPresent() && text("warnings").isPresent()
        ? NetworkFile.read(InputFile.of(key + ".s" + simulation.portCount() + "p", kept.get()))
            .solved()
        : solve();
  }

  /** Those of the solve, whenever that was. */
  List<Problem> warnings() {
    return wasSolved()
        ? simulation.warnings()
        : text("warnings").orElse("").lines().map(line -> new Problem(Place.DESIGN, line)).toList();
  }

  /** Points and ports count from 0. */
  RadiationPattern pattern(int point, double hertz, int port) throws IOException {
    if (point != heldPoint) {
      held.clear();
      heldPoint = point;
    }
    if (!held.containsKey(port)) {
      Optional<byte[]> kept = read(point + "-" + port);
      if (kept.isPresent()) {
        held.put(port, unpacked(kept.get(), hertz, port));
      } else {
        radiate(point, port);
      }
    }
    return held.get(port);
  }

  /** A folder gets every port's pattern, so that no later excitation needs a solve. */
  private void radiate(int point, int wanted) throws IOException {
    solve();
    for (int port = 0; port < simulation.portCount(); port++) {
      if (port == wanted || folder.isPresent()) {
        held.put(port, simulation.fields().pattern(point, port));
        write(point + "-" + port, packed(held.get(port)));
      }
    }
  }

  private SolvedNetwork solve() throws IOException {
    if (solved == null) {
      Network network = simulation.solve();
      solved = simulation.record().result(network);
      write("network", Touchstone.of(solved).getBytes(StandardCharsets.UTF_8));
      write(
          "warnings",
          String.join("\n", simulation.warnings().stream().map(Problem::toString).toList())
              .getBytes(StandardCharsets.UTF_8));
    }
    return solved;
  }

  private static byte[] packed(RadiationPattern pattern) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (2 + pattern.field().length));
    bytes
        .asDoubleBuffer()
        .put(pattern.efficiency())
        .put(pattern.totalEfficiency())
        .put(pattern.field());
    return bytes.array();
  }

  private static RadiationPattern unpacked(byte[] bytes, double hertz, int port) {
    DoubleBuffer numbers = ByteBuffer.wrap(bytes).asDoubleBuffer();
    double[] field = new double[numbers.remaining() - 2];
    numbers.get(2, field);
    return new RadiationPattern(hertz, "port " + (port + 1), field, numbers.get(0), numbers.get(1));
  }

  private Optional<String> text(String name) {
    return read(name).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  private Optional<byte[]> read(String name) {
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream content =
        new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file(name))))) {
      return Optional.of(content.readAllBytes());
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private void write(String name, byte[] content) throws IOException {
    if (folder.isPresent()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream packing = new GZIPOutputStream(bytes)) {
        packing.write(content);
      }
      OutputFiles.write(Map.of(file(name), bytes.toByteArray()));
    }
  }

  private Path file(String name) {
    return folder.orElseThrow().resolve(key + "-" + name + ".gz");
  }
}
