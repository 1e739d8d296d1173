package org.finlay.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Every command explains itself, with an example that it would accept. */
class HelpTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  private static Stream<CommandLine> tree(CommandLine command) {
    return Stream.concat(
        Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpTest::tree));
  }

  private static CommandLine root() {
    return new CommandLine(new Finlay()).setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** As a shell splits them, without the program's own name. */
  private static List<String> arguments(String line) {
    return WORD.matcher(line)
        .results()
        .skip(1)
        .map(
            word ->
                word.group(1) != null
                    ? word.group(1)
                    : word.group(2) != null ? word.group(2) : word.group(3))
        .toList();
  }

  static Stream<String> names() {
    return tree(root()).map(command -> command.getCommandSpec().qualifiedName()).distinct();
  }

  @ParameterizedTest
  @MethodSource("names")
  void helpHasAnExampleThatParses(String name) {
    Typed help = Typed.finlay(arguments(name + " --help").toArray());
    assertEquals(0, help.status(), help.err());
    assertTrue(
        help.out().startsWith("Usage: " + name) && help.out().contains("\nExample: "), help.out());

    CommandLine command =
        tree(root())
            .filter(own -> own.getCommandSpec().qualifiedName().equals(name))
            .findFirst()
            .orElseThrow();
    List<String> examples =
        Stream.of(command.getCommandSpec().usageMessage().footer())
            .filter(line -> line.contains("Example: "))
            .flatMap(
                line ->
                    Pattern.compile("(?<![.\\w])finlay ('[^']*'|[^&|<>()])*")
                        .matcher(line.formatted())
                        .results())
            .map(MatchResult::group)
            .toList();
    assertTrue(examples.stream().anyMatch(example -> example.startsWith(name)), examples::toString);
    examples.forEach(example -> root().parseArgs(arguments(example).toArray(String[]::new)));
    command.getCommandSpec().args().stream()
        .filter(argument -> !argument.hidden())
        .forEach(
            argument ->
                assertTrue(argument.description().length > 0, argument + " has no description"));
  }

  @ParameterizedTest
  @CsvSource({
    "simulat, finlay simulate",
    "a.finlay, finlay open FILE",
    "network casade, network cascade",
    "plugin instal, plugin install",
    "simulate a.finlay --frq 1GHz, --freq"
  })
  void mistypedNameGetsASuggestion(String typed, String suggested) {
    Typed outcome = Typed.finlay((Object[]) typed.split(" "));
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(suggested), outcome.err());
  }
}
