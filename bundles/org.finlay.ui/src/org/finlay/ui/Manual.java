package org.finlay.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.finlay.ui.widget.Widgets;

/** The manual in a window of its own, opened at what the user is working in. */
final class Manual {
  private static final String CONTENTS = "../README.md#manual";

  /** By the name of the editor's page, or the id of the view. */
  private static final Map<String, String> TOPICS =
      Map.ofEntries(
          Map.entry("Layout", "ide.md#layout-page"),
          Map.entry("Stack", "ide.md#stack-page"),
          Map.entry("Variables", "file-format.md#expressions"),
          Map.entry("Set-up", "file-format.md#set-ups"),
          Map.entry("Studies", "studies.md"),
          Map.entry("finlay.start", "tutorial.md"),
          Map.entry("finlay.outline", "ide.md#layout-page"),
          Map.entry("finlay.properties", "file-format.md#the-board"),
          Map.entry("finlay.layers", "ide.md#layers"),
          Map.entry("finlay.section", "ide.md#stack-page"),
          Map.entry("finlay.calculator", "ide.md#stack-page"),
          Map.entry("finlay.results", "ide.md#results"),
          Map.entry("finlay.fields", "ide.md#results"),
          Map.entry("finlay.exploded", "ide.md#results"),
          Map.entry("finlay.problems", "fabrication.md#the-rules"),
          Map.entry("finlay.study", "studies.md"),
          Map.entry("finlay.resonances", "filters.md#resonances"),
          Map.entry("finlay.networks", "networks.md"),
          Map.entry("finlay.beams", "networks.md#finlay-beams"),
          Map.entry("finlay.pattern", "antennas.md#radiation"),
          Map.entry("finlay.accuracy", "solver.md#the-stated-error"),
          Map.entry("finlay.estimates", "components.md#closed-forms-and-circuit-models"));

  private static Manual open;

  private final Shell shell = new Shell(Ide.shell(), SWT.SHELL_TRIM);
  private final Composite sheet;
  private final Button back;

  /** A page, and the heading on it; empty for its top. */
  private record Topic(Path file, String heading) {}

  private final Deque<Topic> trail = new ArrayDeque<>();

  private Manual() {
    shell.setText("Manual");
    shell.setLayout(new FillLayout());
    Composite bar = Widgets.barAbove(shell);
    back =
        Widgets.button(
            bar,
            "Back",
            null,
            () -> {
              trail.pop();
              show(trail.pop());
            });
    Widgets.button(bar, "Contents", "home", () -> follow(folder(), CONTENTS));
    sheet = Widgets.sheet(bar.getParent());
    Widgets.filling(sheet.getParent());
    shell.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            shell.close();
          }
        });
    shell.setSize(860, Math.min(900, shell.getMonitor().getClientArea().height - 60));
  }

  static void showForContext() {
    IWorkbenchPart part = Ide.page().getActivePart();
    String context =
        part instanceof DesignEditor editor
            ? editor.activePageName()
            : part == null ? "" : part.getSite().getId();
    if (open == null || open.shell.isDisposed()) {
      open = new Manual();
    }
    open.shell.open();
    open.follow(folder(), TOPICS.getOrDefault(context, "ide.md"));
  }

  private static Path folder() {
    return Designs.examplesFolder().toAbsolutePath().resolveSibling("docs");
  }

  private void follow(Path from, String link) {
    String[] parts = link.split("#", 2);
    if (link.startsWith("https://")) {
      Program.launch(link);
    } else {
      show(
          new Topic(
              parts[0].isEmpty() ? trail.peek().file() : from.resolve(parts[0]).normalize(),
              parts.length > 1 ? parts[1] : ""));
    }
  }

  private void show(Topic topic) {
    trail.push(topic);
    back.setEnabled(trail.size() > 1);
    Stream.of(sheet.getChildren()).forEach(Control::dispose);
    Path folder = topic.file().getParent();
    // The link that was clicked is disposed on the way, so its own event must end first.
    MarkdownSheet page =
        new MarkdownSheet(sheet, folder, link -> Ide.later(() -> follow(folder, link)));
    try {
      page.fill(Files.readString(topic.file()));
    } catch (IOException e) {
      Widgets.paragraph(sheet, topic.file() + " cannot be read as a page of the manual.");
    }
    shell.layout(true, true);
    Widgets.reflow(sheet);
    ((ScrolledComposite) sheet.getParent())
        .setOrigin(
            0, page.heading(topic.heading()).map(heading -> heading.getLocation().y).orElse(0));
  }
}
