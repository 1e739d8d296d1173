package org.finlay.slurm;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a task ran out of. Its log tells, which outlasts Slurm's own memory of the job and needs no
 * accounting database.
 */
public enum Shortage {
  /**
   * The kernel's killer in a control group, Slurm's own polling, Java's heap, or the solver's
   * refusal.
   */
  MEMORY(
      "memory",
      "Detected \\d+ oom.kill event|[Ee]xceeded (job |virtual )?memory limit|out of memory \\(|OutOfMemoryError"),
  TIME("time", "DUE TO TIME LIMIT");

  private final String word;
  private final Pattern sign;

  Shortage(String word, String sign) {
    this.word = word;
    this.sign = Pattern.compile(sign);
  }

  static Optional<Shortage> in(String log) {
    return Stream.of(values()).filter(kind -> kind.sign.matcher(log).find()).findFirst();
  }

  /** As in "its task ran out of time". */
  String describe() {
    return "its task ran out of " + word;
  }
}
