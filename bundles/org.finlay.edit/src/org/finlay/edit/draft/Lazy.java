package org.finlay.edit.draft;

import java.util.function.Supplier;

/** A value that is worked out when it is first needed, so that a picture need not wait for it. */
final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> work;
  private T value;

  Lazy(Supplier<T> work) {
    this.work = work;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = work.get();
    }
    return value;
  }
}
