package org.finlay.jobs;

/** A request that is answered with an error of a known code, in words meant for its sender. */
public final class RequestException extends RuntimeException {
  /** These two are the command line's exit statuses. */
  static final int BAD_INPUT = 2;

  static final int FAILURE = 3;

  /** These are from section 5.1 of the JSON-RPC 2.0 specification. */
  static final int NOT_JSON = -32_700;

  static final int NO_REQUEST = -32_600;
  static final int NO_METHOD = -32_601;
  static final int BAD_PARAMETERS = -32_602;

  /** As the Language Server Protocol has it. */
  static final int CANCELLED = -32_800;

  private static final long serialVersionUID = 1L;

  private final int code;

  public RequestException(int code, String message) {
    super(message);
    this.code = code;
  }

  int code() {
    return code;
  }
}
