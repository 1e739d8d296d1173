package org.finlay.solver;

/** A solve was refused before it began, because it would not fit. */
public final class NotEnoughMemoryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NotEnoughMemoryException(String message) {
    super(message);
  }
}
