package org.finlay.analysis;

/** Something that the user typed is of no use. The message names the option or the field. */
public final class EntryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public EntryException(String message) {
    super(message);
  }
}
