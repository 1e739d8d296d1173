package org.finlay.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** The threads of one job, and the place where the job notices that it was cancelled. */
public final class Workers implements AutoCloseable {
  private final ForkJoinPool pool;
  private final BooleanSupplier cancelled;

  public Workers(int threads, BooleanSupplier cancelled) {
    // No spare threads stand in for waiting ones, so that the job keeps to the cores it was given.
    pool =
        new ForkJoinPool(
            threads,
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            null,
            false,
            threads,
            threads,
            1,
            full -> true,
            1,
            TimeUnit.MINUTES);
    this.cancelled = cancelled;
  }

  public int count() {
    return pool.getParallelism();
  }

  /** Throws a {@link CancellationException} if the job was cancelled. */
  public void checkpoint() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /**
   * Runs the tasks 0 to count - 1 in parallel; calls may nest. A failure is thrown only once every
   * task has ended, so the caller may then free the native memory that they use.
   */
  public void forEach(int count, IntConsumer task) {
    if (count <= 1) {
      checkpoint();
      if (count == 1) {
        task.accept(0);
      }
      return;
    }
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      tasks.add(ForkJoinTask.adapt(() -> attempt(task, index, failure)));
    }
    if (ForkJoinTask.getPool() == pool) {
      ForkJoinTask.invokeAll(tasks);
    } else {
      pool.submit(() -> ForkJoinTask.invokeAll(tasks)).join();
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** The results of the tasks 0 to count - 1, in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  @Override
  public void close() {
    pool.shutdown();
  }

  private void attempt(IntConsumer task, int index, AtomicReference<Throwable> failure) {
    try {
      if (failure.get() == null) {
        checkpoint();
        task.accept(index);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }
}
