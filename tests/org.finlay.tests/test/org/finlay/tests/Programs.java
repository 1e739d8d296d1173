package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs Finlay's commands and other programs. */
final class Programs {
  /** How a program ended. */
  record Outcome(int status, String out, String err) {
    JsonObject json() {
      assertEquals(0, status, err);
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  private Programs() {}

  /** One of Finlay's commands, in this process. */
  static Outcome finlay(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        org.finlay.cli.Finlay.run(words(arguments), new PrintWriter(out), new PrintWriter(err));
    return new Outcome(status, out.toString(), err.toString());
  }

  static Outcome run(Path folder, Object... command) throws IOException, InterruptedException {
    return run(Duration.ofMinutes(10), folder, command);
  }

  static Outcome run(Duration longest, Path folder, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("finlay", ".out");
    Path err = Files.createTempFile("finlay", ".err");
    Process process =
        new ProcessBuilder(words(command))
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue(process.waitFor(longest.toSeconds(), TimeUnit.SECONDS), command[0] + " hangs");
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Skips the test unless a command works; a strict run fails instead. */
  static void require(String name, Object... probe) throws InterruptedException {
    boolean present;
    try {
      present = run(Designs.ROOT, probe).status() == 0;
    } catch (IOException e) {
      present = false;
    }
    assertTrue(present || !Boolean.getBoolean("finlay.strict"), name + " is missing");
    if (!present) {
      System.err.println("Skipping a test that needs " + name);
    }
    assumeTrue(present, name + " is missing");
  }

  private static String[] words(Object... arguments) {
    return Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
  }

  /** Every design in the examples' folder, and the one of the arrays that places others. */
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Designs.ROOT.resolve("examples"))) {
      return Stream.concat(
              files.filter(file -> file.toString().endsWith(".finlay")).sorted(),
              Stream.of(Designs.file("arrays/multibeam")))
          .toList();
    }
  }
}
