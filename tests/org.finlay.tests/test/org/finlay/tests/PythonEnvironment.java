package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A fresh virtual environment outside the checkout, into which pip has installed the package. NumPy
 * and scikit-rf are the system's, so nothing is downloaded.
 */
record PythonEnvironment(Path folder) {
  static final Path PACKAGE = Designs.ROOT.resolve("releng/python");
  static final String SYSTEM = "/usr/bin/python3";

  static PythonEnvironment in(Path folder) throws IOException, InterruptedException {
    Programs.require("Python with pip and scikit-rf", SYSTEM, "-c", "import ensurepip, skrf");
    Programs.Outcome made =
        Programs.run(folder, SYSTEM, "-m", "venv", "--system-site-packages", "env");
    assertEquals(0, made.status(), made.err());
    PythonEnvironment environment = new PythonEnvironment(folder);
    environment.run("-m", "pip", "install", "--no-index", "--no-cache-dir", PACKAGE);
    return environment;
  }

  /** Runs its Python, which must end well. */
  Programs.Outcome run(Object... arguments) throws IOException, InterruptedException {
    Stream<Object> python =
        Stream.of(
            "env",
            "-u",
            "FINLAY_LAUNCHER",
            "MPLBACKEND=Agg",
            "FINLAY_EXAMPLES=" + Designs.ROOT.resolve("examples"),
            folder.resolve("env/bin/python"),
            "-B");
    Programs.Outcome outcome =
        Programs.run(folder, Stream.concat(python, Stream.of(arguments)).toArray());
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
    return outcome;
  }
}
