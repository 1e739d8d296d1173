package org.finlay.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** How a command ended that was run in this process. */
record Typed(int status, String out, String err) {
  static Typed finlay(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments = Stream.of(words).map(String::valueOf).toArray(String[]::new);
    int status = Finlay.run(arguments, new PrintWriter(out, true), new PrintWriter(err, true));
    return new Typed(status, out.toString(), err.toString());
  }
}
