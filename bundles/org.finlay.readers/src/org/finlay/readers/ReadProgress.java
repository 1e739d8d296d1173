package org.finlay.readers;

/** Follows an import. To cancel it, throw a {@link java.util.concurrent.CancellationException}. */
@FunctionalInterface
public interface ReadProgress {
  ReadProgress NONE = (phase, done) -> {};

  /** Takes the share of the whole import that is done. */
  void report(String phase, double done);
}
