package org.finlay.linalg.dense;

import java.nio.FloatBuffer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Single precision on OpenBLAS. */
final class SingleStore extends NativeStore {
  /** The scalars -1, 0 and 1. */
  private static final Pointer[] SCALARS = {
    new FloatPointer(-1f, 0f), new FloatPointer(0f, 0f), new FloatPointer(1f, 0f)
  };

  private final FloatBuffer values;

  SingleStore(long entries) {
    super(entries, 2 * Float.BYTES);
    values = buffer().asFloatBuffer();
  }

  @Override
  public void read(int index, double[] target, int at, int count) {
    for (int i = 0; i < 2 * count; i++) {
      target[2 * at + i] = values.get(2 * index + i);
    }
  }

  @Override
  public void write(int index, double[] source, int at, int count) {
    for (int i = 0; i < 2 * count; i++) {
      values.put(2 * index + i, (float) source[2 * at + i]);
    }
  }

  @Override
  public void add(int index, double re, double im) {
    values.put(2 * index, (float) (values.get(2 * index) + re));
    values.put(2 * index + 1, (float) (values.get(2 * index + 1) + im));
  }

  @Override
  public void add(int index, Store source, int from, int count) {
    if (count >= LONG_RUN) {
      openblas_nolapack.cblas_caxpy(
          count, SCALARS[2], ((SingleStore) source).address(from), 1, address(index), 1);
      return;
    }
    FloatBuffer other = ((SingleStore) source).values;
    for (int i = 0; i < 2 * count; i++) {
      values.put(2 * index + i, values.get(2 * index + i) + other.get(2 * from + i));
    }
  }

  @Override
  public void copy(int index, Store source, int from, int count) {
    values.put(2 * index, ((SingleStore) source).values, 2 * from, 2 * count);
  }

  @Override
  public void multiply(
      Panel c, int keep, int sign, Panel a, boolean transposeA, Panel b, boolean transposeB) {
    if (isNarrow(c, transposeB)) {
      for (int i = 0; i < c.columns(); i++) {
        openblas_nolapack.cblas_cgemv(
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
    openblas_nolapack.cblas_cgemm(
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
    openblas_nolapack.cblas_csyrk(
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
