package org.finlay.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.finlay.solver.Fabrication;
import org.finlay.ui.Ide;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.RowViewer;
import org.finlay.ui.widget.Widgets;

/** Shows what an export wrote, as it reads back from the disk, and its warnings. */
final class PackagePreview extends Dialog {
  private final Path target;
  private final Fabrication.Written written;

  PackagePreview(Path target, Fabrication.Written written) {
    super(Ide.shell());
    this.target = target;
    this.written = written;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Exported");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, IDialogConstants.OK_LABEL, true);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    GridDataFactory across = GridDataFactory.fillDefaults().span(2, 1).hint(800, SWT.DEFAULT);
    across.applyTo(Widgets.paragraph(area, "Wrote to " + target));
    RowViewer<ReadBack> list = new RowViewer<>(area, ReadBack.class, SWT.BORDER);
    list.label(ReadBack::name, file -> null);
    GridDataFactory.fillDefaults().hint(240, 380).applyTo(list.getTable());
    PictureCanvas canvas = Widgets.filling(new PictureCanvas(area, SWT.BORDER));
    canvas.say("Reading the files back…");
    Label caption = Widgets.paragraph(area, "");
    across.applyTo(caption);
    if (!written.warnings().isEmpty()) {
      Text warnings =
          new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
      warnings.setText(
          written.warnings().stream()
              .map(warning -> "Warning: " + warning)
              .collect(Collectors.joining("\n")));
      warnings.setForeground(Icons.ERROR);
      across.hint(800, convertHeightInCharsToPixels(5)).applyTo(warnings);
    }
    Ide.inBackground(
        "Preview",
        () -> ReadBack.of(written.files()),
        files -> {
          if (!list.getTable().isDisposed()) {
            list.show(files);
            list.addSelectionChangedListener(
                event -> list.picked().ifPresent(file -> show(files, file, canvas, caption)));
            list.pick(files.stream().findFirst());
          }
        });
    return area;
  }

  private static void show(
      List<ReadBack> files, ReadBack file, PictureCanvas canvas, Label caption) {
    caption.setText(Ide.plain(file.words()));
    if (file.hasImage()) {
      canvas.show(file.picture(files));
    } else {
      canvas.say("Only Gerber layers and drill files with something in them are shown here.");
    }
  }
}
