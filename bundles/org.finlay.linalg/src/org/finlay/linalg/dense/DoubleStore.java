package org.finlay.linalg.dense;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Double precision on OpenBLAS. */
final class DoubleStore extends NativeStore {
  /** The scalars -1, 0 and 1. */
  private static final Pointer[] SCALARS = {
    new DoublePointer(-1.0, 0.0), new DoublePointer(0.0, 0.0), new DoublePointer(1.0, 0.0)
  };

  private final DoubleBuffer values;

  DoubleStore(long entries) {
    super(entries, 2 * Double.BYTES);
    values = buffer().asDoubleBuffer();
  }

  @Override
  public void read(int index, double[] target, int at, int count) {
    values.get(2 * index, target, 2 * at, 2 * count);
  }

  @Override
  public void write(int index, double[] source, int at, int count) {
    values.put(2 * index, source, 2 * at, 2 * count);
  }

  @Override
  public void add(int index, double re, double im) {
    values.put(2 * index, values.get(2 * index) + re);
    values.put(2 * index + 1, values.get(2 * index + 1) + im);
  }

  @Override
  public void add(int index, Store source, int from, int count) {
    if (count >= LONG_RUN) {
      openblas_nolapack.cblas_zaxpy(
          count, SCALARS[2], ((DoubleStore) source).address(from), 1, address(index), 1);
      return;
    }
    DoubleBuffer other = ((DoubleStore) source).values;
    for (int i = 0; i < 2 * count; i++) {
      values.put(2 * index + i, values.get(2 * index + i) + other.get(2 * from + i));
    }
  }

  @Override
  public void copy(int index, Store source, int from, int count) {
    values.put(2 * index, ((DoubleStore) source).values, 2 * from, 2 * count);
  }

  @Override
  public void multiply(
      Panel c, int keep, int sign, Panel a, boolean transposeA, Panel b, boolean transposeB) {
    if (isNarrow(c, transposeB)) {
      for (int i = 0; i < c.columns(); i++) {
        openblas_nolapack.cblas_zgemv(
            COLUMN_MAJOR,
            form(transposeA),
            a.rows(),
            a.columns(),
            SCALARS[sign + 1],
            address(a),
            a.stride(),
            address(b.columnRange(i, i + 1)),
            1,
            SCALARS[keep + 1],
            address(c.columnRange(i, i + 1)),
            1);
      }
      return;
    }
    openblas_nolapack.cblas_zgemm(
        COLUMN_MAJOR,
        form(transposeA),
        form(transposeB),
        c.rows(),
        c.columns(),
        transposeA ? a.rows() : a.columns(),
        SCALARS[sign + 1],
        address(a),
        a.stride(),
        address(b),
        b.stride(),
        SCALARS[keep + 1],
        address(c),
        c.stride());
  }

  @Override
  public void subtractSquare(Panel c, Panel a) {
    openblas_nolapack.cblas_zsyrk(
        COLUMN_MAJOR,
        LOWER,
        form(false),
        c.rows(),
        a.columns(),
        SCALARS[0],
        address(a),
        a.stride(),
        SCALARS[2],
        address(c),
        c.stride());
  }
}
