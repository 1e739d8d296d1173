package org.finlay.linalg.dense;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** Double precision on the heap with EJML, for machines where OpenBLAS does not load. */
final class HeapStore implements Store {
  private final double[] values;

  HeapStore(long entries) {
    values = new double[Math.toIntExact(2 * entries)];
  }

  @Override
  public void read(int index, double[] target, int at, int count) {
    System.arraycopy(values, 2 * index, target, 2 * at, 2 * count);
  }

  @Override
  public void write(int index, double[] source, int at, int count) {
    System.arraycopy(source, 2 * at, values, 2 * index, 2 * count);
  }

  @Override
  public void add(int index, double re, double im) {
    values[2 * index] += re;
    values[2 * index + 1] += im;
  }

  @Override
  public void add(int index, Store source, int from, int count) {
    double[] other = ((HeapStore) source).values;
    for (int i = 0; i < 2 * count; i++) {
      values[2 * index + i] += other[2 * from + i];
    }
  }

  @Override
  public void copy(int index, Store source, int from, int count) {
    source.read(from, values, index, count);
  }

  @Override
  public void multiply(
      Panel c, int keep, int sign, Panel a, boolean transposeA, Panel b, boolean transposeB) {
    // EJML is row-major, so it sees each panel transposed: cᵀ = bᵀ aᵀ.
    ZMatrixRMaj product =
        keep == 0 ? new ZMatrixRMaj(c.columns(), c.rows()) : transposeOf(c, false);
    CommonOps_ZDRM.multAdd(
        sign, 0, transposeOf(b, transposeB), transposeOf(a, transposeA), product);
    c.write(product.data);
  }

  @Override
  public void subtractSquare(Panel c, Panel a) {
    multiply(c, 1, -1, a, false, a, true);
  }

  @Override
  public void free() {}

  private static ZMatrixRMaj transposeOf(Panel panel, boolean transposed) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(panel.columns(), panel.rows());
    panel.read(matrix.data);
    return transposed ? CommonOps_ZDRM.transpose(matrix, null) : matrix;
  }

  @Override
  public void clear(int index, int count) {
    Arrays.fill(values, 2 * index, 2 * (index + count), 0);
  }

  @Override
  public ByteBuffer bytes(int index, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * count);
    bytes.asDoubleBuffer().put(values, 2 * index, 2 * count);
    return bytes;
  }

  @Override
  public void fill(int index, int count, Consumer<ByteBuffer> source) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * count);
    source.accept(bytes);
    bytes.rewind().asDoubleBuffer().get(values, 2 * index, 2 * count);
  }
}
