package org.finlay.linalg;

import java.util.function.IntConsumer;

/** The tasks of one call of {@link Workers#forEach}. The workers' lock guards its counts. */
final class Batch {
  private final Batch parent;
  private final int count;
  private final IntConsumer task;
  private int taken;
  private int ended;
  private volatile Throwable failure;

  /** The parent is the batch whose task made the call, or null. */
  Batch(Batch parent, int count, IntConsumer task) {
    this.parent = parent;
    this.count = count;
    this.task = task;
  }

  /** Whether this is the other batch, or one of the other's tasks waits for it. */
  boolean isWithin(Batch other) {
    return this == other || parent != null && parent.isWithin(other);
  }

  /** The index of the next task, which the caller must run. */
  int take() {
    return taken++;
  }

  boolean isAllTaken() {
    return taken == count;
  }

  /** Runs a task, unless another has failed, and keeps what it throws. */
  void attempt(int index) {
    try {
      if (failure == null) {
        task.accept(index);
      }
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        failure = failure == null ? e : failure;
      }
    }
  }

  void countEnded() {
    ended++;
  }

  boolean isEnded() {
    return ended == count;
  }

  /** Throws the first failure, if there was one. */
  void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
