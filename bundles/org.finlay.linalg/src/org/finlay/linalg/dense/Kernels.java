package org.finlay.linalg.dense;

import java.util.Optional;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;

/** The implementations of dense blocks. */
public enum Kernels {
  /** OpenBLAS in single precision: twice the speed and half the memory of double. */
  SINGLE,
  /** OpenBLAS in double precision. */
  DOUBLE,
  /** EJML in double precision: several times slower, but needs no native code. */
  PORTABLE;

  private static final Optional<String> FALLBACK_REASON = loadOpenBlas();

  /** The fastest kernels that this machine has. */
  public static Kernels fast() {
    return FALLBACK_REASON.isEmpty() ? SINGLE : PORTABLE;
  }

  /** The fastest double-precision kernels that this machine has. */
  public static Kernels precise() {
    return FALLBACK_REASON.isEmpty() ? DOUBLE : PORTABLE;
  }

  /** Why OpenBLAS is not in use, if it is not. */
  public static Optional<String> fallbackReason() {
    return FALLBACK_REASON;
  }

  /** A panel whose entries are not set yet, which the caller must free. */
  public Panel allocate(int rows, int columns) {
    return new Panel(store((long) rows * columns), 0, rows, columns, Math.max(1, rows));
  }

  Store store(long entries) {
    return switch (this) {
      case SINGLE -> new SingleStore(entries);
      case DOUBLE -> new DoubleStore(entries);
      case PORTABLE -> new HeapStore(entries);
    };
  }

  public int bytesPerEntry() {
    return this == SINGLE ? 8 : 16;
  }

  /** The relative size of a rounding error. */
  public double epsilon() {
    return this == SINGLE ? Math.ulp(1f) : Math.ulp(1.0);
  }

  private static Optional<String> loadOpenBlas() {
    if ("false".equals(System.getProperty("finlay.openblas"))) {
      return Optional.of("finlay.openblas is false");
    }
    try {
      Loader.load(openblas_nolapack.class);
      // Workers supplies the threads, which lets a job be cancelled between blocks.
      openblas_nolapack.blas_set_num_threads(1);
      return Optional.empty();
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }
}
