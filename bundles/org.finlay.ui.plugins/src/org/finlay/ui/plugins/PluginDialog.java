package org.finlay.ui.plugins;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.finlay.layout.ExtensionPoint;
import org.finlay.plugins.Plugin;
import org.finlay.plugins.Plugins;
import org.finlay.plugins.ProjectTemplate;
import org.finlay.ui.DesignEditor;
import org.finlay.ui.Ide;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.RowViewer;
import org.finlay.ui.widget.Widgets;

/** Lists the user's plug-ins, installs and removes them, and starts a project for a new one. */
final class PluginDialog extends Dialog {
  private static final String TITLE = "Plug-ins";
  private static final String SOURCE = "Jar or project folder";

  /** What a piece of work has to tell, and the plug-ins that there are after it. */
  private record Outcome(String message, boolean failed, List<Plugin> plugins) {}

  /** Kept from one opening to the next, since an author installs the same project many times. */
  private static String lastSource = "";

  private final List<Button> sourceButtons = new ArrayList<>();
  private RowViewer<Plugin> plugins;
  private Text source;
  private Text message;
  private Button remove;
  private boolean busy;

  PluginDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    list(area);
    Widgets.heading(area, SOURCE);
    sourceBar(area);
    Composite actions = Widgets.row(area);
    sourceButtons.add(
        Widgets.button(actions, "Install", "add", () -> withSource(PluginDialog::install)));
    sourceButtons.add(
        Widgets.button(actions, "New Project There", "new", () -> withSource(PluginDialog::start)));
    message = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    // The compiler points at a column with a caret.
    message.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, convertHeightInCharsToPixels(7))
        .applyTo(message);
    perform(() -> "Plug-ins are kept in " + Plugins.folder());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
  }

  private void list(Composite area) {
    plugins = new RowViewer<>(area, Plugin.class, SWT.BORDER);
    Table table = plugins.getTable();
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(8))
        .applyTo(table);
    plugins.column(
        "Plug-in",
        Plugin::id,
        plugin -> Icons.image(plugin.fault().isPresent() ? "error" : "component"));
    plugins.column("Version", Plugin::version, plugin -> null);
    plugins.column("Name", Plugin::name, plugin -> null);
    plugins.column(
        "Adds",
        plugin ->
            plugin.fault().isPresent()
                ? "Not loaded. Select it to see why."
                : String.join("; ", plugin.describe()),
        plugin -> null);
    plugins.addSelectionChangedListener(
        event -> {
          plugins
              .picked()
              .ifPresent(
                  plugin ->
                      say(
                          plugin.fault().orElse(plugin.file().toString()),
                          plugin.fault().isPresent()));
          enable();
        });
    remove =
        Widgets.button(area, "Remove…", "remove", () -> plugins.picked().ifPresent(this::remove));
  }

  private void sourceBar(Composite area) {
    Composite bar = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(bar);
    GridDataFactory.fillDefaults().applyTo(bar);
    source = new Text(bar, SWT.BORDER);
    source.setData(SOURCE);
    source.setText(lastSource);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(source);
    source.addListener(SWT.Modify, event -> enable());
    source.addListener(SWT.DefaultSelection, event -> withSource(PluginDialog::install));
    Widgets.button(
        bar,
        "Choose Jar…",
        null,
        () -> {
          FileDialog chooser = new FileDialog(getShell(), SWT.OPEN);
          chooser.setText("Choose a Plug-in");
          chooser.setFilterExtensions("*.jar", "*");
          Optional.ofNullable(chooser.open()).ifPresent(source::setText);
        });
    Widgets.button(
        bar,
        "Choose Folder…",
        null,
        () -> {
          DirectoryDialog chooser = new DirectoryDialog(getShell());
          chooser.setText("Choose a Project's Folder");
          Optional.ofNullable(chooser.open()).ifPresent(source::setText);
        });
  }

  /** Work on the file or folder that the user has named, which tells what it did. */
  private interface SourceWork {
    String on(Path path) throws IOException;
  }

  private void withSource(SourceWork work) {
    if (!busy && !source.getText().isBlank()) {
      lastSource = source.getText().strip();
      String path =
          lastSource.replaceFirst(
              "^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home")));
      perform(() -> work.on(Path.of(path).toAbsolutePath()));
    }
  }

  private static String install(Path path) throws IOException {
    Plugin plugin = Plugins.install(path);
    return "Installed "
        + plugin.id()
        + " "
        + plugin.version()
        + (plugin.ids(ExtensionPoint.COMPONENTS).isEmpty()
            ? "."
            : ". Its components are in the palette.");
  }

  private static String start(Path folder) throws IOException {
    return ProjectTemplate.write(folder, ProjectTemplate.idFor(folder)).stream()
        .map(file -> folder.relativize(file).toString())
        .collect(
            Collectors.joining(
                ", ",
                "Wrote a project in " + folder + ": ",
                ".\nPress Install to build and install it, now and after each change."));
  }

  private void remove(Plugin plugin) {
    if (MessageDialog.openQuestion(
        getShell(),
        TITLE,
        Ide.plain(
            "Remove "
                + plugin.id()
                + "? Designs that use it stay whole, but cannot be solved or exported without it."))) {
      perform(
          () -> {
            Plugins.remove(plugin.id());
            return "Removed " + plugin.id() + ".";
          });
    }
  }

  private void perform(Callable<String> work) {
    busy = true;
    say("Working…", false);
    enable();
    Ide.inBackground(
        TITLE,
        () -> attempt(work),
        outcome -> {
          busy = false;
          Stream.of(Ide.page().getEditorReferences())
              .map(reference -> reference.getEditor(false))
              .filter(DesignEditor.class::isInstance)
              .map(DesignEditor.class::cast)
              .forEach(editor -> editor.design().pluginsChanged());
          if (!plugins.getTable().isDisposed()) {
            show(outcome);
          } else if (outcome.failed()) {
            Ide.refuse(TITLE, outcome.message());
          }
        });
  }

  private static Outcome attempt(Callable<String> work) {
    List<Plugin> before = List.of();
    try {
      before = Plugins.load();
      return new Outcome(work.call(), false, Plugins.load());
    } catch (InvalidPathException e) {
      return new Outcome(e.getMessage(), true, before);
    } catch (Exception e) {
      return new Outcome(Ide.explain(e), true, before);
    }
  }

  private void show(Outcome outcome) {
    plugins.pick(Optional.empty());
    plugins.show(outcome.plugins());
    Stream.of(plugins.getTable().getColumns()).forEach(TableColumn::pack);
    say(outcome.message(), outcome.failed());
    enable();
  }

  private void say(String text, boolean wrong) {
    message.setText(text);
    message.setBackground(wrong ? Icons.WRONG : null);
  }

  private void enable() {
    remove.setEnabled(!busy && plugins.picked().isPresent());
    sourceButtons.forEach(button -> button.setEnabled(!busy && !source.getText().isBlank()));
  }
}
