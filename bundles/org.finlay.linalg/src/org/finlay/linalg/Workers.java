package org.finlay.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * The threads of one job, and the place where the job notices that it was cancelled.
 *
 * <p>A thread that waits for its tasks takes on any that they fork, however late. In Java's
 * ForkJoinPool it would sleep through those, and leave a core idle for the largest fronts of a
 * subtree, unless spare threads stood in for it and overran the job's cores.
 */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final BooleanSupplier cancelled;

  /** All threads but the caller's. */
  private final ThreadPoolExecutor helpers;

  private final Lock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();

  /** The batches that have tasks to take, oldest first. */
  private final List<Batch> open = new ArrayList<>();

  private final ThreadLocal<Batch> running = new ThreadLocal<>();

  public Workers(int threads, BooleanSupplier cancelled) {
    this.threads = threads;
    this.cancelled = cancelled;
    int others = Math.max(1, threads - 1);
    helpers =
        new ThreadPoolExecutor(
            others,
            others,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(others),
            Workers::daemon,
            new ThreadPoolExecutor.DiscardPolicy());
    helpers.allowCoreThreadTimeOut(true);
  }

  public int count() {
    return threads;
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
    checkpoint();
    if (count <= 1) {
      if (count == 1) {
        task.accept(0);
      }
      return;
    }
    Batch batch =
        new Batch(
            running.get(),
            count,
            index -> {
              checkpoint();
              task.accept(index);
            });
    lock.lock();
    try {
      open.add(batch);
      changed.signalAll();
      for (int i = 1; i < Math.min(count, threads); i++) {
        helpers.execute(this::help);
      }
      while (!batch.isEnded()) {
        // Other work could need a lock that this thread's caller holds.
        Batch next = open.stream().filter(own -> own.isWithin(batch)).findFirst().orElse(null);
        if (next == null) {
          changed.awaitUninterruptibly();
        } else {
          runOneOf(next);
        }
      }
    } finally {
      lock.unlock();
    }
    batch.rethrow();
  }

  /** The results of the tasks 0 to count - 1, in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  @Override
  public void close() {
    helpers.shutdown();
  }

  private void help() {
    lock.lock();
    try {
      while (!open.isEmpty()) {
        runOneOf(open.get(0));
      }
    } finally {
      lock.unlock();
    }
  }

  /** The caller holds the lock, which is let go while the task runs. */
  private void runOneOf(Batch batch) {
    int index = batch.take();
    if (batch.isAllTaken()) {
      open.remove(batch);
    }
    Batch outer = running.get();
    running.set(batch);
    lock.unlock();
    try {
      batch.attempt(index);
    } finally {
      lock.lock();
    }
    running.set(outer);
    batch.countEnded();
    if (batch.isEnded()) {
      changed.signalAll();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Finlay worker");
    thread.setDaemon(true);
    return thread;
  }
}
