package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finlay.model.file.SourceFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands run as they are written, and its links lead somewhere. */
class ManualTest {
  /** An indented line that gives finlay some arguments, with the lines that it runs on to. */
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^    (\\./)?finlay [a-z-](.*\\\\\\n)*.*");

  /** A fenced block that the reader saves as a file, or that the last command prints. */
  private static final Pattern BLOCK =
      Pattern.compile("(?s)<!-- (?:file: (\\S+)|prints) -->\\n```\\w*\\n(.*?)```");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Designs.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(Designs.ROOT.resolve("README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return pages().filter(page -> !commands(page).isEmpty());
  }

  private static List<String> commands(Path page) {
    return COMMAND.matcher(SourceFile.text(page)).results().map(MatchResult::group).toList();
  }

  private static List<MatchResult> steps(Path page) {
    return Stream.of(COMMAND, BLOCK)
        .flatMap(kind -> kind.matcher(SourceFile.text(page)).results())
        .sorted(Comparator.comparingInt(MatchResult::start))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsRunInTheirOrder(Path page, @TempDir Path folder) throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    Files.createSymbolicLink(folder.resolve("examples"), Designs.ROOT.resolve("examples"));
    Files.createSymbolicLink(folder.resolve("finlay"), Designs.ROOT.resolve("finlay"));
    String printed = "";
    for (MatchResult step : steps(page)) {
      String command = step.group();
      if (command.startsWith("<!-- file")) {
        Files.writeString(folder.resolve(step.group(1)), step.group(2));
        continue;
      }
      if (command.startsWith("<!-- prints")) {
        assertTrue(step.group(2).lines().allMatch(printed::contains), command + "\n" + printed);
        continue;
      }
      Programs.Outcome outcome =
          Programs.run(
              folder,
              "env",
              "PATH=" + folder + ":" + System.getenv("PATH"),
              "FINLAY_PLUGINS=" + folder.resolve("plugins"),
              "XDG_CONFIG_HOME=" + folder.resolve("config"),
              "sh",
              "-c",
              command);
      assertEquals(
          command.contains("exits 1") ? 1 : 0, outcome.status(), command + "\n" + outcome.err());
      printed = outcome.out();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) {
    Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)")
        .matcher(SourceFile.text(page))
        .results()
        .forEach(
            link -> {
              Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
              assertTrue(
                  Files.exists(target)
                      && (link.group(2) == null || anchors(target).contains(link.group(2))),
                  page.getFileName() + " " + link.group());
            });
  }

  private static List<String> anchors(Path page) {
    return SourceFile.text(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }
}
