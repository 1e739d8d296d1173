package org.finlay.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.finlay.edit.draft.Snapshot;
import org.finlay.layout.PlacedFiles;
import org.finlay.model.file.DesignFile;

/** The file of an open design: saving it, and noticing when another program changes it. */
public final class StoredFile {
  private final OpenDesign design;
  private String name;
  private Path path;
  private String stamp;
  private boolean differs;

  StoredFile(OpenDesign design, String name, Path path) {
    this.design = design;
    this.name = name;
    this.path = path;
    stamp = stamp();
  }

  /** Without its ending. */
  public String name() {
    return name;
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The design's folder, or the working one until it is saved. */
  public Path folder() {
    return path == null ? Path.of("").toAbsolutePath() : path.getParent();
  }

  boolean is(Path other) {
    try {
      return path != null && Files.isSameFile(path, other);
    } catch (IOException e) {
      return false;
    }
  }

  boolean isDirty() {
    return differs || design.history().isDirty();
  }

  void markUnsaved() {
    differs = true;
  }

  UnsavedCopy unsavedCopy() {
    return new UnsavedCopy(new Snapshot(design.model()).design(), name, path, stamp);
  }

  /** The user is then asked about a file that has changed since the copy was made. */
  void resume(UnsavedCopy copy) {
    markUnsaved();
    stamp = copy.stamp();
  }

  /** Whether it was saved. */
  boolean save() {
    return path == null ? saveAs() : write(path);
  }

  boolean saveAs() {
    return Ide.chooseOutput("Save As", folder().resolve(name), ".finlay")
        .map(this::write)
        .orElse(false);
  }

  /** Asks the user what to do if the file is no longer what was last read or written. */
  void checkDisk() {
    if (stamp().equals(stamp)) {
      return;
    }
    stamp = stamp();
    differs = true;
    design.changed(OpenDesign.Aspect.FILE);
    String question =
        path.getFileName()
            + " has been changed by another program. Reload it? Undo brings your version back.";
    if (Files.exists(path)
        && MessageDialog.open(
                MessageDialog.QUESTION,
                Ide.shell(),
                "File Changed",
                Ide.plain(question),
                SWT.NONE,
                "&Reload",
                "&Keep Mine")
            == 0) {
      Designs.load(
          path,
          fresh -> {
            design.edit(
                "Reload",
                () ->
                    design
                        .model()
                        .eClass()
                        .getEAllStructuralFeatures()
                        .forEach(
                            feature ->
                                design
                                    .model()
                                    .eSet(
                                        feature,
                                        fresh.eGet(feature) instanceof List<?> parts
                                            ? List.copyOf(parts)
                                            : fresh.eGet(feature))));
            matchesDisk();
          });
    }
  }

  private boolean write(Path target) {
    Path folder = target.toAbsolutePath().normalize().getParent();
    if (!PlacedFiles.any(design.model())) {
      design.model().setFolder(folder.toString());
    } else if (!folder.toString().equals(design.model().getFolder())) {
      design.edit("Move to Another Folder", () -> PlacedFiles.rebase(design.model(), folder));
    }
    try {
      DesignFile.save(design.model(), target);
    } catch (IOException e) {
      Ide.refuse("Save", e.getMessage());
      return false;
    }
    path = target.toAbsolutePath().normalize();
    name = DesignFile.nameOf(path);
    stamp = stamp();
    RecentFiles.add(path);
    matchesDisk();
    return true;
  }

  private void matchesDisk() {
    differs = false;
    design.history().markSaved();
    design.changed(OpenDesign.Aspect.FILE);
  }

  private String stamp() {
    return path == null ? "" : path.toFile().lastModified() + " " + path.toFile().length();
  }
}
