package org.finlay.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.solver.NotEnoughMemoryException;

/** Why a job gave no result, as a value. The caller throws what the job threw. */
record Failure(Kind kind, Problem problem) {
  /** The kinds that callers tell apart. */
  enum Kind {
    DESIGN,
    INPUT,
    FILE,
    CANCELLED,
    TOO_LARGE,
    OUT_OF_MEMORY,
    ARITHMETIC,
    STATE,
    INTERNAL
  }

  private static final Map<Class<?>, Kind> KINDS =
      Map.of(
          InputException.class, Kind.INPUT,
          IOException.class, Kind.FILE,
          CancellationException.class, Kind.CANCELLED,
          NotEnoughMemoryException.class, Kind.TOO_LARGE,
          OutOfMemoryError.class, Kind.OUT_OF_MEMORY,
          ArithmeticException.class, Kind.ARITHMETIC,
          RequestException.class, Kind.STATE,
          IllegalStateException.class, Kind.STATE);

  static Failure of(Throwable thrown) {
    if (thrown instanceof DesignException fault) {
      return new Failure(Kind.DESIGN, fault.problem());
    }
    if (thrown instanceof UncheckedIOException wrapper) {
      return of(wrapper.getCause());
    }
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      if (KINDS.containsKey(type)) {
        return new Failure(
            KINDS.get(type),
            new Problem(Place.DESIGN, Objects.toString(thrown.getMessage(), thrown.toString())));
      }
    }
    return new Failure(Kind.INTERNAL, new Problem(Place.DESIGN, thrown.toString()));
  }

  /** The code of its JSON-RPC error. */
  int code() {
    return switch (kind) {
      case DESIGN, INPUT -> RequestException.BAD_INPUT;
      case CANCELLED -> RequestException.CANCELLED;
      default -> RequestException.FAILURE;
    };
  }

  /** Its message for a script. */
  String describe() {
    return switch (kind) {
      case CANCELLED -> "it was cancelled.";
      case OUT_OF_MEMORY -> "out of memory (" + problem + "). Try a lower accuracy.";
      case INTERNAL -> "internal error: " + problem;
      default ->
          (problem.place().line() > 0 ? "line " + problem.place().line() + ": " : "") + problem;
    };
  }

  /** Throws what is unchecked, and gives the rest for the caller to throw. */
  IOException thrown() {
    String message = problem.message();
    return switch (kind) {
      case FILE -> new IOException(message);
      case DESIGN -> throw new DesignException(problem.place(), message);
      case INPUT -> {
        String[] placeAndCause = message.split(": ", 2);
        throw new InputException(placeAndCause[0], 0, placeAndCause[1]);
      }
      case CANCELLED -> throw new CancellationException();
      case TOO_LARGE -> throw new NotEnoughMemoryException(message);
      case OUT_OF_MEMORY -> throw new OutOfMemoryError(message);
      case ARITHMETIC -> throw new ArithmeticException(message);
      case STATE -> throw new IllegalStateException(message);
      case INTERNAL -> throw new RuntimeException("In the worker: " + message);
    };
  }
}
