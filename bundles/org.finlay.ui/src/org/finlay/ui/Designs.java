package org.finlay.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.finlay.edit.Lengths;
import org.finlay.edit.Template;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;

/** Opens designs in editors. */
public final class Designs {
  private Designs() {}

  /** Opens a file, or goes to its editor if it is open already. */
  public static void open(Path file) {
    load(
        file,
        design -> {
          Optional<IEditorPart> editor =
              Stream.of(Ide.page().getEditorReferences())
                  .map(reference -> reference.getEditor(true))
                  .filter(part -> part instanceof DesignEditor own && own.design().file().is(file))
                  .findFirst();
          editor.ifPresentOrElse(
              Ide.page()::activate,
              () ->
                  show(
                      new OpenDesign(
                          design, DesignFile.nameOf(file), file.toAbsolutePath().normalize())));
          RecentFiles.add(file);
        });
  }

  /** Opens a copy that has no file yet, so that the original cannot be saved over. */
  public static void openCopy(Path file) {
    load(file, design -> show(new OpenDesign(design, DesignFile.nameOf(file), null)));
  }

  public static void create(Template template) {
    show(new OpenDesign(template.create(), "untitled", null));
  }

  /** Opens a design that has no file yet, and that closing would lose. */
  public static void create(Design design, String name) {
    OpenDesign open = new OpenDesign(design, name, null);
    open.file().markUnsaved();
    show(open);
  }

  static void recover(UnsavedCopy copy) {
    OpenDesign open = new OpenDesign(copy.design(), copy.name(), copy.file());
    open.file().resume(copy);
    show(open);
  }

  /** The folder of examples in the checkout or the installation. The manual's lies beside it. */
  static Path examplesFolder() {
    String named = System.getenv("FINLAY_EXAMPLES");
    return named != null
        ? Path.of(named)
        : new File(Platform.getInstallLocation().getURL().getPath()).toPath().resolve("examples");
  }

  static List<Path> examples() throws IOException {
    Path folder = examplesFolder();
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".finlay"))
          .sorted(Comparator.comparing(DesignFile::nameOf))
          .toList();
    }
  }

  static void load(Path file, Consumer<Design> done) {
    Ide.inBackground(
        "Open a Design",
        () -> {
          try {
            Design design = DesignFile.load(file);
            // Nothing can be shown in a unit that is unknown. Every other fault is mended in the
            // editor.
            new Lengths(design).millimetresPerUnit();
            return design;
          } catch (DesignException e) {
            throw new IOException("cannot open " + e.problem().describe(file.toString()), e);
          }
        },
        done);
  }

  private static void show(OpenDesign design) {
    Recovery.guard(design);
    try {
      Ide.page().openEditor(new EditorInput(design.file()::name, design), "finlay.editor");
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }
}
