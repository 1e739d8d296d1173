package org.finlay.linalg.dense;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** A run of complex numbers in some precision, with the products that work on it. */
interface Store {
  void read(int index, double[] target, int at, int count);

  void write(int index, double[] source, int at, int count);

  void add(int index, double re, double im);

  /** Adds count entries of a store of the same kind. */
  void add(int index, Store source, int from, int count);

  /**
   * Adds runs of a store of the same kind: from the first on, triples of an offset there, an offset
   * here and a length.
   */
  default void addRuns(int index, Store source, int from, int[] runs, int first) {
    for (int run = first; run < runs.length; run += 3) {
      add(index + runs[run + 1], source, from + runs[run], runs[run + 2]);
    }
  }

  void clear(int index, int count);

  /** Some entries as bytes, in a form that only {@link #fill} need understand. */
  ByteBuffer bytes(int index, int count);

  /** Sets some entries from the bytes that a source puts in a buffer. */
  void fill(int index, int count, Consumer<ByteBuffer> source);

  /** Copies count entries from another part of this store, or from one of the same kind. */
  void copy(int index, Store source, int from, int count);

  /** c = keep c + sign a b, with a or b transposed as said. This is the store of c. */
  void multiply(
      Panel c, int keep, int sign, Panel a, boolean transposeA, Panel b, boolean transposeB);

  /** c = c - a aᵀ, at least on and below the diagonal. This is the store of c. */
  void subtractSquare(Panel c, Panel a);

  void free();
}
