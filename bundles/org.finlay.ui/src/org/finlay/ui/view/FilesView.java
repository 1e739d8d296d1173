package org.finlay.ui.view;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.part.ViewPart;
import org.finlay.ui.Designs;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.RowViewer;
import org.finlay.ui.widget.Widgets;

/** A folder's designs and subfolders. */
public final class FilesView extends ViewPart {
  private RowViewer<File> files;
  private Path folder;
  private final Latest<List<File>> listing = new Latest<>(found -> files.show(found));

  @Override
  public void createPartControl(Composite parent) {
    files = new RowViewer<>(parent, File.class, SWT.NONE);
    files.label(File::getName, file -> Icons.image(file.isDirectory() ? "open" : "finlay"));
    files.addDoubleClickListener(event -> files.picked().ifPresent(this::open));
    IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
    bar.add(
        Widgets.action(
            "Parent Folder",
            Icons.descriptor("up"),
            () -> go(Objects.requireNonNullElse(folder.getParent(), folder))));
    bar.add(Widgets.action("The Design's Folder", Icons.descriptor("home"), () -> go(home())));
    bar.add(
        Widgets.action(
            "Choose a Folder",
            Icons.descriptor("open"),
            () ->
                Optional.ofNullable(new DirectoryDialog(parent.getShell()).open())
                    .map(Path::of)
                    .ifPresent(this::go)));
    go(home());
  }

  /** The folder is read again whenever the user comes to the view. */
  @Override
  public void setFocus() {
    files.getControl().setFocus();
    go(folder);
  }

  private static Path home() {
    return Ide.activeDesign()
        .map(design -> design.file().folder())
        .orElse(Path.of("").toAbsolutePath());
  }

  private void go(Path target) {
    folder = target;
    setContentDescription(Objects.requireNonNullElse(target.getFileName(), target).toString());
    listing.request(
        () ->
            Stream.of(Objects.requireNonNullElse(target.toFile().listFiles(), new File[0]))
                .filter(
                    file ->
                        !file.isHidden()
                            && (file.isDirectory()
                                || file.getName().toLowerCase(Locale.ROOT).endsWith(".finlay")))
                .sorted(
                    Comparator.comparing(File::isFile)
                        .thenComparing(File::getName, String.CASE_INSENSITIVE_ORDER))
                .toList());
  }

  private void open(File file) {
    if (file.isDirectory()) {
      go(file.toPath());
    } else {
      Designs.open(file.toPath());
    }
  }
}
