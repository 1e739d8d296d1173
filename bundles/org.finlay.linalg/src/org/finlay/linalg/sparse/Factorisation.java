package org.finlay.linalg.sparse;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Arena;
import org.finlay.linalg.dense.FrontMatrix;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.dense.SpillFile;

/**
 * The multifrontal LDLᵀ factorisation of a complex-symmetric matrix. Pivoting stays inside small
 * blocks and tiny pivots are raised, so the caller must check residuals and refine.
 */
public final class Factorisation implements AutoCloseable {
  private final EliminationTree tree;
  private final Workers workers;
  private final Arena resident;
  private final SpillFile file = new SpillFile();
  private final long largestResident;
  private final FrontMatrix[] matrices;
  private final int[][] runsInParent;

  /** Factorises a small matrix, in memory. */
  public Factorisation(
      EliminationTree tree, ElementMatrices matrix, Kernels kernels, Workers workers) {
    this(tree, matrix, kernels, Long.MAX_VALUE, workers, share -> {});
  }

  /**
   * Factorises the matrix.
   *
   * @param residentBytes the most that the factors may take; the largest fronts go to disk
   * @param progress gets each share of the work as it is done, from any thread
   */
  public Factorisation(
      EliminationTree tree,
      ElementMatrices matrix,
      Kernels kernels,
      long residentBytes,
      Workers workers,
      DoubleConsumer progress) {
    this.tree = tree;
    this.workers = workers;
    largestResident = tree.largestFactorWithin(residentBytes / kernels.bytesPerEntry());
    resident = new Arena(kernels, tree.factorEntries());
    matrices = new FrontMatrix[tree.fronts().size()];
    runsInParent = new int[matrices.length][];
    double total = tree.operations();
    try (Arena work = new Arena(kernels, tree.workingEntries(1))) {
      factorise(tree.root(), matrix, work, operations -> progress.accept(operations / total));
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  /** What the factors take on disk. */
  public long spilledBytes() {
    return file.bytes();
  }

  /** Overwrites some interleaved right sides with their solutions. */
  public void solve(double[]... vectors) {
    int size = tree.mesh().unknownCount();
    try (Arena work = new Arena(resident.kernels(), 2L * size * vectors.length)) {
      new Substitution(tree, matrices, runsInParent, file, work, workers).solve(vectors);
    }
  }

  @Override
  public void close() {
    resident.close();
    file.close();
  }

  private void factorise(Front front, ElementMatrices matrix, Arena work, DoubleConsumer progress) {
    workers.checkpoint();
    tree.visitChildren(front, workers, child -> factorise(child, matrix, work, progress));
    boolean spills = front.factorEntries() > largestResident;
    FrontMatrix own =
        new FrontMatrix(front.size(), front.pivotCount(), spills ? work : resident, work, workers);
    matrices[front.id()] = own;
    assemble(front, matrix, own);
    for (Front child : front.children()) {
      runsInParent[child.id()] = front.runs(child);
      own.absorb(matrices[child.id()], runsInParent[child.id()], work, workers);
    }
    own.factorise(work, workers);
    if (spills) {
      own.spill(file, work);
    }
    progress.accept(front.operations());
  }

  private void assemble(Front front, ElementMatrices matrix, FrontMatrix target) {
    Connectivity mesh = tree.mesh();
    int[] rows = new int[mesh.perElement()];
    double[] entries = new double[front.elements().length == 0 ? 0 : 2 * rows.length * rows.length];
    for (int element : front.elements()) {
      Arrays.fill(entries, 0);
      matrix.add(element, entries);
      for (int i = 0; i < rows.length; i++) {
        int unknown = mesh.unknown(element, i);
        rows[i] = unknown < 0 ? -1 : front.row(tree.place(unknown));
      }
      target.add(rows, entries);
    }
  }
}
