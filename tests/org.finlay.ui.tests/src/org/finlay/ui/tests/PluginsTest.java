package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.await;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.finlay.edit.draft.Draft;
import org.finlay.plugins.Plugins;
import org.finlay.ui.Ide;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PluginsTest extends Session {
  @AfterEach
  void removeAll() throws IOException {
    Project.removeAll();
  }

  @Test
  void newProjectIsInstalledPlacedAndRemovedWithoutARestart() throws IOException {
    Path file = open("line", Project.in(folder, "acme").design());
    assertTrue(problems().contains("acme.stub"), problems());
    press("ctrl+shift+p");
    Screen.awaitWords("Plug-ins are kept in");
    Hands.enter(Screen.field("Jar or project folder", 0), folder.resolve("acme").toString());
    click(Screen.button("New Project"));
    Screen.awaitWords("Wrote a project");
    click(Screen.button("Install"));
    Screen.awaitWords("Installed acme 1.0.0");
    await("the design to be drawn again", () -> problems().isEmpty());
    Screen.photograph("plug-ins");
    Hands.answer("Close");
    Hands.awaitMainWindow();

    click(Screen.tool("Open stub"));
    click(Screen.board(1.2, 0));
    await("a second stub", () -> Screen.text().split("acme.stub").length == 3);
    String placed = Screen.text();

    press("Escape", "ctrl+shift+p");
    click(Screen.row("components: acme.stub", 40));
    click(Screen.button("Remove"));
    Screen.awaitWords("Remove acme?");
    Hands.answer("Yes");
    Screen.awaitWords("Removed acme.");
    Hands.answer("Close");
    Hands.awaitMainWindow();
    await("the plug-in to be missed", () -> problems().contains("acme.stub"));
    assertThrows(CompletionException.class, () -> Screen.tool("Open stub"));
    press("ctrl+s");
    await("the save", () -> !Ide.activeEditor().orElseThrow().isDirty());
    assertEquals(placed, Files.readString(file));
  }

  @Test
  void pluginThatThrowsHangsOrDrawsNonsenseIsNamedAndTheIdeLivesOn() throws IOException {
    Map<String, String> misdeeds =
        Map.of(
            "thrower", "List.of().get(0);",
            // It takes no notice of an interrupt, and ends only when the test lets it.
            "hanger",
                "while (System.getProperty(\"hang\") != null) { new java.util.concurrent.CompletableFuture<>().completeOnTimeout(0, 50, java.util.concurrent.TimeUnit.MILLISECONDS).join(); }",
            "scribbler",
                "sketch.add(\"line\").polygon(List.of(new Position(0, 0), new Position(1, 1), new Position(1, 0), new Position(0, 1)));");
    StringBuilder components = new StringBuilder();
    for (String id : misdeeds.keySet()) {
      Plugins.install(Project.in(folder, id).drawing(misdeeds.get(id)).folder());
      components.append("<component type='").append(id).append(".stub'/>");
    }
    System.setProperty("hang", "");
    try {
      open("bad", example("microstrip-line").replace("<setup", components + "<setup"));
      click(Screen.tab("Problems"));
      assertEquals(3, problems().lines().count(), problems());
      misdeeds.keySet().forEach(id -> assertTrue(problems().contains("plug-in " + id), problems()));
      Screen.photograph("faulty-plug-ins");
      click(Screen.row("Component: \"hanger.stub\" of the plug-in hanger did not finish", 60));
      click(Screen.tab("bad"));
      press("Delete");
      await(
          "the faulty component to go",
          () -> problems().lines().count() == 2 && !problems().contains("hanger"));
    } finally {
      System.clearProperty("hang");
    }
  }

  @Test
  void reinstallingAPluginThatDrawsOtherCopperChangesTheDigestOfResults() throws IOException {
    Project project = Project.in(folder, "acme");
    Plugins.install(project.folder());
    open("line", project.design());
    String solved = digest();
    Plugins.install(project.folder());
    assertEquals(solved, digest());
    Plugins.install(
        project.drawing("sketch.add(\"line\").circle(new Position(0, 1), 0.9);").folder());
    assertNotEquals(solved, digest());
  }

  /** What a run is compared with, to tell whether it is stale. */
  private static String digest() {
    act(() -> Screen.design().pluginsChanged());
    await("the design to be drawn again", () -> Screen.design().isDrafted());
    assertEquals("", problems());
    return read(() -> Screen.design().draft().fingerprint());
  }

  private static String problems() {
    return read(
        () ->
            Screen.design().draft().findings().stream()
                .filter(Draft.Finding::isError)
                .map(finding -> finding.problem().toString())
                .collect(Collectors.joining("\n")));
  }
}
