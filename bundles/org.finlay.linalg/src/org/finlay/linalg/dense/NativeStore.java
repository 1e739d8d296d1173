package org.finlay.linalg.dense;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Memory off the heap, which OpenBLAS works on in place. */
@SuppressWarnings("resource") // The pointers made here are views, which own nothing.
abstract class NativeStore implements Store {
  static final int COLUMN_MAJOR = openblas_nolapack.CblasColMajor;
  static final int LOWER = openblas_nolapack.CblasLower;

  /** A run of so many entries repays a call of native code. */
  static final int LONG_RUN = 48;

  private static final int LINE = 64;

  private final Pointer memory;
  private final int padding;
  private final ByteBuffer buffer;
  private final int bytesPerEntry;

  NativeStore(long entries, int bytesPerEntry) {
    this.bytesPerEntry = bytesPerEntry;
    long bytes = Math.max(1, entries) * bytesPerEntry;
    if (bytes > Integer.MAX_VALUE - LINE) {
      throw new OutOfMemoryError("one dense block of the matrix needs over 2 GB");
    }
    memory = Pointer.malloc(bytes + LINE);
    if (memory == null || memory.isNull()) {
      throw new OutOfMemoryError("the system refused " + bytes + " bytes");
    }
    padding = (int) (-memory.address() & LINE - 1);
    buffer =
        new BytePointer(memory)
            .capacity(bytes + LINE)
            .asByteBuffer()
            .slice(padding, (int) bytes)
            .order(ByteOrder.nativeOrder());
  }

  final ByteBuffer buffer() {
    return buffer;
  }

  final Pointer address(int index) {
    return new BytePointer(memory).position(padding + (long) index * bytesPerEntry);
  }

  static Pointer address(Panel panel) {
    return ((NativeStore) panel.store()).address(panel.offset());
  }

  /** Whether a product is quicker column by column: gemm first copies its large operand. */
  static boolean isNarrow(Panel c, boolean transposeB) {
    return c.columns() <= 2 && !transposeB;
  }

  static int form(boolean transposed) {
    return transposed ? openblas_nolapack.CblasTrans : openblas_nolapack.CblasNoTrans;
  }

  @Override
  public final void free() {
    Pointer.free(memory);
  }

  @Override
  public final void clear(int index, int count) {
    Pointer.memset(address(index), 0, (long) count * bytesPerEntry);
  }

  @Override
  public final ByteBuffer bytes(int index, int count) {
    return buffer.slice(index * bytesPerEntry, count * bytesPerEntry);
  }

  @Override
  public final void fill(int index, int count, Consumer<ByteBuffer> source) {
    source.accept(bytes(index, count));
  }
}
