package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.MeshDensity;
import org.finlay.fem.mesh.Mesher;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.fem.port.PortRegion;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.structure.Wall;
import org.finlay.layout.Flattening;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.KernelRate;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.sparse.Connectivity;
import org.finlay.linalg.sparse.ElementMatrices;
import org.finlay.linalg.sparse.EliminationTree;
import org.finlay.linalg.sparse.Factorisation;
import org.finlay.solver.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Factorises the transition's matrix here and in MUMPS, on one thread, for tests/benchmarks/run.
 */
class FactorisationBenchmark {
  private static final double HERTZ = 77.5e9;

  /** By their numbers in MUMPS. Debian builds it without METIS. */
  private static final Map<Integer, String> ORDERINGS =
      new TreeMap<>(Map.of(0, "AMD", 2, "AMF", 3, "Scotch", 4, "PORD"));

  private record Cost(double operations, double seconds, double bytes) {}

  private final Figures figures = new Figures("factorisation");
  @TempDir Path folder;

  @Test
  void measure() throws Exception {
    try (Workers one = new Workers(1, () -> false)) {
      Structure half =
          SymmetryReduction.of(
                  new Scene(
                          Flattening.of(Designs.example("wg-microstrip")),
                          Map.of(
                              Face.LEFT,
                              Wall.OPEN,
                              Face.RIGHT,
                              Wall.OPEN,
                              Face.FRONT,
                              Wall.OPEN,
                              Face.BACK,
                              Wall.OPEN),
                          HERTZ,
                          false)
                      .structure())
              .parts()
              .get(0)
              .structure();
      Elements elements = new Elements(Mesher.mesh(half, MeshDensity.NORMAL, 90e9, one));
      Set<CellFace> ports = new LinkedHashSet<>();
      PortRegion.allOf(elements).forEach(region -> ports.addAll(region.faces()));
      Unknowns unknowns = new Unknowns(elements, ports, List.of());
      ElementMatrices matrix =
          new FieldSystem(
                  elements,
                  unknowns,
                  ports.stream().collect(Collectors.toMap(face -> face, face -> Complex.ONE)))
              .at(HERTZ, 0);
      EliminationTree tree =
          new EliminationTree(unknowns.connectivity(), unknowns::neighbours, one);
      ours(tree, matrix, Kernels.SINGLE, one);
      export(unknowns.connectivity(), matrix);
      compare(ours(tree, matrix, Kernels.SINGLE, one), ours(tree, matrix, Kernels.DOUBLE, one));
    }
  }

  private void compare(Cost single, Cost twice) throws Exception {
    compile("z");
    compile("c");
    Map<Integer, Double> operations = new TreeMap<>();
    for (int ordering : ORDERINGS.keySet()) {
      operations.put(ordering, mumps("z", ordering, "analyse").operations);
    }
    int best =
        operations.keySet().stream().min(Comparator.comparing(operations::get)).orElseThrow();
    Cost zmumps = mumps("z", best, "factorise");
    Cost cmumps = mumps("c", best, "factorise");
    figures.add("Factorisation of the transition, one thread (s)", single.seconds);
    figures.add("The same in zmumps, with " + ORDERINGS.get(best) + " (s)", zmumps.seconds);
    figures.atLeast(
        "Factorisation as shipped, speed against zmumps", zmumps.seconds / single.seconds, 2);
    figures.atMost(
        "Factorisation as shipped, memory against zmumps", single.bytes / zmumps.bytes, 1);
    figures.add("Both in single precision, speed", cmumps.seconds / single.seconds);
    figures.add("Both in single precision, memory", single.bytes / cmumps.bytes);
    figures.add("Both in double precision, speed", zmumps.seconds / twice.seconds);
    figures.add("Both in double precision, memory", twice.bytes / zmumps.bytes);
    double zgemm = KernelRate.of(Kernels.DOUBLE, 1500, 3);
    figures.atLeast(
        "Factorisation in double precision, rate against zgemm (%)",
        100 * twice.operations / twice.seconds / zgemm, 60);
    figures.add(
        "In single precision, against cgemm (%)",
        100 * single.operations / single.seconds / KernelRate.of(Kernels.SINGLE, 1500, 3));
  }

  /** The time includes working out the elements' matrices, which MUMPS is spared. */
  private static Cost ours(
      EliminationTree tree, ElementMatrices matrix, Kernels kernels, Workers workers) {
    long start = System.nanoTime();
    new Factorisation(tree, matrix, kernels, workers).close();
    return new Cost(
        tree.operations(),
        (System.nanoTime() - start) / 1e9,
        (double) kernels.bytesPerEntry() * (tree.factorEntries() + tree.workingEntries(1)));
  }

  private void compile(String precision) throws Exception {
    Programs.Outcome built =
        Programs.run(
            folder,
            "cc",
            "-O2",
            "-DSINGLE=" + (precision.equals("c") ? 1 : 0),
            Designs.ROOT.resolve("tests/benchmarks/mumps.c"),
            "-o",
            precision,
            "-l" + precision + "mumps_seq");
    assertEquals(0, built.status(), built.err());
  }

  private Cost mumps(String precision, int ordering, String job) throws Exception {
    Programs.Outcome outcome =
        Programs.run(
            folder,
            "env",
            "OPENBLAS_NUM_THREADS=1",
            "OMP_NUM_THREADS=1",
            "./" + precision,
            "matrix",
            ordering,
            job);
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(
        Programs.run(folder, "ldd", precision).out().contains("openblas"),
        "MUMPS must have OpenBLAS");
    double[] figures =
        Stream.of(outcome.out().strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Cost(figures[0], figures[1], figures[2]);
  }

  /**
   * The lower triangle, assembled: a row and a column from 1 and a complex value for each entry.
   */
  private void export(Connectivity mesh, ElementMatrices matrix) throws IOException {
    int size = mesh.perElement();
    List<List<Integer>> places =
        Stream.<List<Integer>>generate(ArrayList::new).limit(mesh.unknownCount()).toList();
    double[][] own = new double[mesh.elementCount()][2 * size * size];
    for (int place = 0; place < mesh.unknowns().length; place++) {
      if (mesh.unknowns()[place] >= 0) {
        places.get(mesh.unknowns()[place]).add(place);
      }
    }
    for (int element = 0; element < own.length; element++) {
      matrix.add(element, own[element]);
    }
    try (OutputStream file =
        new BufferedOutputStream(Files.newOutputStream(folder.resolve("matrix")))) {
      for (int row = 0; row < places.size(); row++) {
        Map<Integer, double[]> sums = new TreeMap<>();
        for (int place : places.get(row)) {
          for (int j = 0; j < size; j++) {
            int column = mesh.unknown(place / size, j);
            if (column >= 0 && column <= row) {
              double[] sum = sums.computeIfAbsent(column, any -> new double[2]);
              int entry = 2 * (place % size * size + j);
              sum[0] += own[place / size][entry];
              sum[1] += own[place / size][entry + 1];
            }
          }
        }
        for (Map.Entry<Integer, double[]> sum : sums.entrySet()) {
          file.write(
              ByteBuffer.allocate(24)
                  .order(ByteOrder.nativeOrder())
                  .putInt(row + 1)
                  .putInt(sum.getKey() + 1)
                  .putDouble(sum.getValue()[0])
                  .putDouble(sum.getValue()[1])
                  .array());
        }
      }
    }
  }
}
