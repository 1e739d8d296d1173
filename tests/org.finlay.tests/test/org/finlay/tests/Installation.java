package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The Linux archive as a stranger gets it: unpacked outside the checkout, read-only, under a name
 * with a space, and run by an ordinary user who has no home, no Maven and only the basic tools.
 *
 * @param work a folder that this user may write to
 */
record Installation(Path home, Path tools, Path work) {
  static final Path DIST = Designs.ROOT.resolve("target/dist");
  static final Path OWN_JAVA = Path.of(System.getProperty("java.home"));

  private static final String UNPACK =
      """
      mkdir 'my programs' tools 'my work'
      tar -xzf "$0" -C 'my programs' --strip-components=1
      for tool in cat dirname mktemp readlink rm uname; do ln -s "$(command -v $tool)" tools; done
      ln -s '../my programs/finlay' tools
      chmod -R a-w 'my programs'
      chmod 755 . tools
      chmod 777 'my work'
      """;

  static Installation unpackInto(Path folder) throws IOException, InterruptedException {
    Programs.require("Linux, with setpriv", "setpriv", "--version");
    Programs.require("the archives, which -Drelease builds", "test", "-d", DIST);
    Programs.Outcome unpacked =
        Programs.run(folder, "sh", "-ec", UNPACK, built("-linux-x86_64.tar.gz"));
    assertEquals(0, unpacked.status(), unpacked.err());
    return new Installation(
        folder.resolve("my programs"), folder.resolve("tools"), folder.resolve("my work"));
  }

  /** The product of the build whose name ends so. */
  static Path built(String ending) throws IOException {
    try (Stream<Path> files = Files.list(DIST)) {
      return files.filter(file -> file.toString().endsWith(ending)).findFirst().orElseThrow();
    }
  }

  /** The command is looked for on this user's PATH, where finlay is a link. */
  Programs.Outcome run(Path javaHome, Object... command) throws IOException, InterruptedException {
    Stream<Object> user =
        System.getProperty("user.name").equals("root")
            ? Stream.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
            : Stream.empty();
    Stream<Object> surroundings =
        Stream.of("env", "-i", "HOME=/nonexistent", "PATH=" + tools, "JAVA_HOME=" + javaHome);
    return Programs.run(
        work, Stream.of(user, surroundings, Stream.of(command)).flatMap(words -> words).toArray());
  }

  Path example(String name) {
    return home.resolve("examples").resolve(name);
  }
}
