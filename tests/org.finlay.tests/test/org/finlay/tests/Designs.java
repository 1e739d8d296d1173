package org.finlay.tests;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;

/** The examples, and small designs written in a test. */
final class Designs {
  static final Path ROOT = Path.of(System.getProperty("finlay.root"));

  static final Path BOARDS = ROOT.resolve("tests/org.finlay.tests/cases");

  private Designs() {}

  static Path file(String example) {
    return ROOT.resolve("examples").resolve(example + ".finlay");
  }

  /** An example, with variables changed by NAME=VALUE. */
  static Design example(String name, String... assignments) {
    return loaded(file(name), assignments);
  }

  private static Design loaded(Path file, String... assignments) {
    Design design = DesignFile.load(file);
    for (String assignment : assignments) {
      Scope.assign(design, assignment.split("=")[0], assignment.split("=")[1]);
    }
    return design;
  }

  /** A design of the tests' own, which once went wrong or slowly. */
  static Path stored(String name) {
    return ROOT.resolve("tests/org.finlay.tests/cases").resolve(name + ".finlay");
  }

  static Design of(String body) {
    return DesignFile.parse(
        ("<design format='1'>" + body + "</design>").getBytes(StandardCharsets.UTF_8));
  }

  /**
   * One of the ordinary boards in cases/, such as "solver/one-line", with variables changed
   * likewise.
   */
  static Design board(String name, String... assignments) {
    return loaded(BOARDS.resolve(name + ".finlay"), assignments);
  }
}
