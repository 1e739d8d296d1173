package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.await;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Label;
import org.finlay.model.file.UserFolder;
import org.finlay.ui.Ide;
import org.finlay.ui.Perspective;
import org.finlay.ui.ViewLayout;
import org.junit.jupiter.api.Test;

/** The window's layout, the preferences and the manual. */
class WindowTest extends Session {
  @Test
  void aKeptLayoutOfViewsIsBuiltAgain() {
    String text =
        "row 30 column 40 folder a finlay.layers finlay.outline,finlay.layers folder b finlay.files finlay.files"
            + " column 70 editors row 55 folder c finlay.results finlay.results folder d finlay.beams finlay.problems,finlay.beams";
    try {
      act(
          () -> {
            Perspective.startAs(ViewLayout.parse(text));
            Ide.page().resetPerspective();
            Perspective.raiseViews();
          });
      assertEquals(text, read(() -> ViewLayout.now().text()));
    } finally {
      act(() -> Ide.page().resetPerspective());
    }
    assertTrue(read(() -> ViewLayout.now().text()).contains("folder bottom"));
  }

  @Test
  void aDamagedLayoutIsIgnored() {
    for (String text :
        List.of(
            "",
            "row 30 editors",
            "row x editors editors",
            "row 50 editors editors",
            "folder a b b",
            "editors editors")) {
      assertEquals(Optional.empty(), ViewLayout.parse(text), text);
    }
  }

  @Test
  void aPreferenceTurnsTheWheelRoundAndIsKept() throws IOException {
    open("line", example("microstrip-line"));
    for (boolean reversed : List.of(true, false)) {
      press("ctrl+comma");
      click(Screen.button("Turning the wheel"));
      Hands.answer("OK");
      Hands.awaitMainWindow();
      assertTrue(
          Files.readString(UserFolder.path().resolve("preferences"))
              .contains("reverse_wheel=" + reversed));
      double before = read(() -> Screen.layout().canvas().camera().scale());
      Hands.wheel(Screen.board(0, 0), 1);
      await(
          "the zoom",
          () ->
              Math.signum(Screen.layout().canvas().camera().scale() - before)
                  == (reversed ? -1 : 1));
    }
  }

  @Test
  void f1OpensTheManualAtThePageThatIsShown() throws IOException {
    open("line", example("microstrip-line"));
    click(Screen.tab("Set-up"));
    press("F1");
    awaitHeading("Set-ups");
    Screen.photograph("manual");
    click(Screen.button("Contents"));
    awaitHeading("Manual");
    StyledText link =
        Screen.find(StyledText.class, "a link", 0, words -> words.getText().equals("Licences"));
    Screen.middle(link);
    click(read(() -> link.toDisplay(20, 8)));
    awaitHeading("Third-party licences");
    click(Screen.button("Back"));
    awaitHeading("Manual");
    press("Escape");
    Hands.awaitMainWindow();
  }

  @Test
  void whatIsLoggedIsKeptInTheUsersFolder() throws IOException {
    String words = "Something to keep from " + folder;
    ILog.of(WindowTest.class).warn(words);
    assertTrue(Files.readString(UserFolder.path().resolve("ide.log")).contains(words));
    // This one entry is no fault.
    Files.writeString(Platform.getLogFileLocation().toPath(), "");
  }

  private static void awaitHeading(String title) {
    Screen.awaitLong(
        "the heading " + title,
        () ->
            Screen.all(Label.class)
                .anyMatch(
                    label ->
                        label.getText().equals(title)
                            && label.getShell().getBounds().contains(label.toDisplay(0, 0))));
  }
}
