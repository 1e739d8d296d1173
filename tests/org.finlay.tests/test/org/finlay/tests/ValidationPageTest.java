package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.finlay.tests.Finding.Limit;
import org.finlay.tests.ValidationPage.Row;
import org.junit.jupiter.api.Test;

class ValidationPageTest {
  private final ValidationPage page =
      new ValidationPage(
          Arrays.stream(Evidence.values())
              .map(evidence -> evidence.heading() + "\n\n| Case | Figure |\n|---|---|\n\nProse.\n")
              .collect(Collectors.joining("\n")),
          List.of("line", "stub"));

  private static Finding ohms(double found) {
    return Finding.of("Z, Ω", found, Limit.percent(1));
  }

  private List<String> verdicts() {
    return page.rows().stream().map(Row::verdict).toList();
  }

  @Test
  void rowThatAgreedIsLostUntilItAgreesAgain() {
    page.rewrite("line", List.of(ohms(50.2).closedForm(50)));
    assertEquals(List.of("agrees"), verdicts());
    for (double found : new double[] {51, 52, Double.NaN}) {
      page.rewrite("line", List.of(ohms(found).closedForm(50)));
      assertEquals(1, page.lost().size());
    }
    page.rewrite("line", List.of(ohms(49.9).closedForm(50)));
    assertEquals(List.of("agrees"), verdicts());
  }

  @Test
  void droppingAnAgreementOrItsLimitLosesIt() {
    page.rewrite("line", List.of(ohms(50).closedForm(50)));
    page.rewrite("stub", List.of(ohms(50).measured(50)));
    page.rewrite("line", List.of());
    page.rewrite("stub", List.of(Finding.of("Z, Ω", 50, Limit.NONE).measured(50)));
    assertEquals(List.of("line", "stub"), page.lost().stream().map(Row::name).toList());
  }

  @Test
  void eachEvidenceHasItsOwnVerdictAndAKnownMissIsNotLost() {
    for (int run = 0; run < 2; run++) {
      page.rewrite("line", List.of(ohms(50).closedForm(50).measured(55).goal(50).itself(50)));
      assertEquals(List.of("agrees", ValidationPage.MISSES, "met", "consistent"), verdicts());
    }
  }

  @Test
  void solvingOneCaseKeepsTheRestOfThePage() {
    page.rewrite("stub", List.of(ohms(70).measured(70)));
    page.rewrite("line", List.of(ohms(50).measured(50)));
    page.show("Line", "line.png");
    String before = page.text();
    assertTrue(before.contains("| 70 | 1 % | agrees |\n\n![Line](line.png)\n\nProse."), before);
    page.rewrite("line", List.of(ohms(50.1).measured(50)));
    page.show("Line", "line.png");
    assertEquals(before.replace("Ω | 50 |", "Ω | 50.1 |"), page.text());
  }

  @Test
  void manualHasEveryCaseAndACauseForEachMiss() throws IOException {
    ValidationPage manual = ValidationTable.page();
    assertEquals(List.of(), manual.lost());
    assertEquals(
        ValidationTable.cases().keySet(),
        manual.rows().stream().map(Row::name).collect(Collectors.toSet()));
    List<String> explained =
        Files.readAllLines(ValidationTable.PAGE).stream()
            .dropWhile(line -> !line.equals("## Causes of the misses"))
            .skip(1)
            .takeWhile(line -> !line.startsWith("#"))
            .filter(line -> line.startsWith("| "))
            .flatMap(line -> Arrays.stream(line.split("\\|")[1].replace("`", "").split(",")))
            .map(String::strip)
            .toList();
    assertEquals(
        List.of(),
        manual.rows().stream()
            .filter(row -> row.verdict().equals(ValidationPage.MISSES))
            .filter(row -> !explained.contains(row.name()))
            .toList());
  }
}
