package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Python package: its linters, and its own tests against the built product. */
class PythonTest {
  @ParameterizedTest
  @ValueSource(strings = {"flake8", "mypy"})
  void linterFindsNothing(String linter) throws Exception {
    Programs.require(linter, PythonEnvironment.SYSTEM, "-c", "import numpy, " + linter);
    Programs.Outcome outcome =
        Programs.run(PythonEnvironment.PACKAGE, PythonEnvironment.SYSTEM, "-m", linter);
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
  }

  @Test
  void installedPackagePassesItsTests(@TempDir Path folder) throws Exception {
    String report =
        PythonEnvironment.in(folder)
            .run("-m", "unittest", "discover", "-s", PythonEnvironment.PACKAGE.resolve("tests"))
            .err();
    assertTrue(Pattern.compile("Ran [1-9]\\d* tests .*\\s+OK").matcher(report).find(), report);
  }

  @Test
  void packageHasTheProductsVersion() throws Exception {
    String version =
        Files.readString(PythonEnvironment.PACKAGE.resolve("PKG-INFO"))
            .replaceFirst("(?s).*\nVersion: (\\S+).*", "$1");
    assertTrue(
        Pattern.compile(
                "org.finlay.parent</artifactId>\\s*<version>" + Pattern.quote(version) + "[-<]")
            .matcher(Files.readString(Designs.ROOT.resolve("pom.xml")))
            .find(),
        version);
  }
}
