package org.finlay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;

/** The user's mouse and keyboard: real events, sent through the X server by xdotool. */
final class Hands {
  /** Longer than the time within which two clicks are a double click. */
  private static final int SEPARATE_CLICKS_MILLISECONDS = 500;

  private static Point lastClick;

  private Hands() {}

  static void click(Point point) {
    if (point.equals(lastClick)) {
      pause(SEPARATE_CLICKS_MILLISECONDS);
    }
    lastClick = point;
    send("mousemove", point.x, point.y, "sleep", 0.05, "click", 1);
  }

  static void shiftClick(Point point) {
    send(
        "mousemove",
        point.x,
        point.y,
        "keydown",
        "shift",
        "sleep",
        0.05,
        "click",
        1,
        "keyup",
        "shift");
  }

  static void doubleClick(Point point) {
    pause(SEPARATE_CLICKS_MILLISECONDS);
    send("mousemove", point.x, point.y, "sleep", 0.05, "click", "--repeat", 2, "--delay", 40, 1);
  }

  static void drag(Point from, Point to, int button) {
    pause(SEPARATE_CLICKS_MILLISECONDS);
    send("mousemove", from.x, from.y, "sleep", 0.05, "mousedown", button);
    send("mousemove", (from.x + to.x) / 2, (from.y + to.y) / 2);
    send("mousemove", to.x, to.y);
    send("mouseup", button);
  }

  static void point(Point point) {
    send("mousemove", point.x, point.y);
  }

  /** Forward for a positive number of notches. */
  static void wheel(Point point, int notches) {
    send(
        "mousemove",
        point.x,
        point.y,
        "sleep",
        0.05,
        "click",
        "--repeat",
        Math.abs(notches),
        "--delay",
        30,
        notches > 0 ? 4 : 5);
  }

  static void press(String... keys) {
    Stream.of(keys).forEach(key -> send("key", key));
  }

  static void type(String text) {
    send("type", "--delay", 25, "--", text);
  }

  /** Replaces what a field holds. */
  static void enter(Text field, String text) {
    click(Screen.middle(field));
    Screen.await("the focus in a field", field::isFocusControl);
    press("ctrl+a");
    type(text);
  }

  /** Answers the system's dialog for a file, after which the main window comes back. */
  static void nameFile(String dialog, Path file) {
    typeFile(dialog, file);
    awaitMainWindow();
  }

  /** The dialog is no shell of SWT's, so only the X server knows when it is there. */
  static void typeFile(String dialog, Path file) {
    send(
        "search",
        "--sync",
        "--onlyvisible",
        "--name",
        "^" + dialog + "$",
        "windowactivate",
        "--sync");
    pause(700);
    press("ctrl+l", "ctrl+a");
    type(file.toString());
    pause(500);
    press("Return");
  }

  /** Presses a button of one of our dialogs. */
  static void answer(String button) {
    Screen.await(
        "a dialog",
        () ->
            Display.getCurrent().getActiveShell() != null
                && Display.getCurrent().getActiveShell() != Ide.shell());
    Shell dialog = Screen.read(() -> Display.getCurrent().getActiveShell());
    pause(300);
    click(Screen.button(button));
    Screen.await("the dialog to close", dialog::isDisposed);
  }

  static void awaitMainWindow() {
    Screen.await("the main window", () -> Display.getCurrent().getActiveShell() == Ide.shell());
    pause(300);
  }

  static void pause(int milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Sends some input, and waits until the IDE has dealt with it. */
  private static void send(Object... arguments) {
    try {
      Process process =
          new ProcessBuilder(
                  Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(Object::toString))
                      .toList())
              .start();
      boolean ended = process.waitFor(30, TimeUnit.SECONDS);
      process.destroy();
      assertTrue(ended && process.exitValue() == 0, "xdotool " + Arrays.toString(arguments));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
    int calm = 0;
    while (calm < 2) {
      pause(40);
      calm +=
          Screen.tryToRead(() -> Ide.activeDesign().map(OpenDesign::isDrafted).orElse(true), 700)
                  .orElse(true)
              ? 1
              : 0;
    }
  }
}
