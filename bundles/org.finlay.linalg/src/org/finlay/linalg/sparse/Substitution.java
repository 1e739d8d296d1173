package org.finlay.linalg.sparse;

import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Arena;
import org.finlay.linalg.dense.FrontMatrix;
import org.finlay.linalg.dense.Panel;
import org.finlay.linalg.dense.SpillFile;

/** One solve with a factorisation: forward from the leaves to the root, and back. */
final class Substitution {
  private final EliminationTree tree;
  private final FrontMatrix[] factors;
  private final int[][] runsInParent;
  private final SpillFile file;
  private final Arena work;
  private final Workers workers;
  private final Panel[] rows;
  private Panel ordered;

  Substitution(
      EliminationTree tree,
      FrontMatrix[] factors,
      int[][] runsInParent,
      SpillFile file,
      Arena work,
      Workers workers) {
    this.tree = tree;
    this.factors = factors;
    this.runsInParent = runsInParent;
    this.file = file;
    this.work = work;
    this.workers = workers;
    rows = new Panel[factors.length];
  }

  void solve(double[][] vectors) {
    ordered = work.take(tree.mesh().unknownCount(), vectors.length);
    workers.forEach(
        vectors.length, column -> ordered.scatter(column, tree.places(), vectors[column]));
    forward(tree.root());
    backward(tree.root());
    workers.forEach(
        vectors.length, column -> ordered.gather(column, tree.places(), vectors[column]));
  }

  private void forward(Front front) {
    tree.visitChildren(front, workers, this::forward);
    Panel own = work.zeros(front.size(), ordered.columns());
    rows[front.id()] = own;
    own.rowRange(0, front.pivotCount()).copyFrom(pivotsOf(front));
    for (Front child : front.children()) {
      own.addRows(
          rows[child.id()].rowRange(child.pivotCount(), child.size()), runsInParent[child.id()]);
      work.release(rows[child.id()]);
    }
    factors[front.id()].forward(own, pivotsOf(front), file, work);
  }

  private void backward(Front front) {
    Panel own = rows[front.id()];
    factors[front.id()].backward(own, pivotsOf(front), file, work);
    pivotsOf(front).copyFrom(own.rowRange(0, front.pivotCount()));
    tree.visitChildren(
        front,
        workers,
        child -> {
          rows[child.id()] = work.take(child.size(), ordered.columns());
          rows[child.id()]
              .rowRange(child.pivotCount(), child.size())
              .pickRows(own, runsInParent[child.id()]);
          backward(child);
        });
    work.release(own);
  }

  private Panel pivotsOf(Front front) {
    return ordered.rowRange(front.firstPivot(), front.firstPivot() + front.pivotCount());
  }
}
