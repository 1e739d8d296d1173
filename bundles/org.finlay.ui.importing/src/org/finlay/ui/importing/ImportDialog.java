package org.finlay.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Numbers;
import org.finlay.model.file.DesignFile;
import org.finlay.readers.board.Importer;
import org.finlay.ui.Designs;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.widget.Widgets;
import org.locationtech.jts.geom.Envelope;

/** Shows the design that some files would give, lets the user put it right, and opens it. */
final class ImportDialog extends Dialog {
  private static final int TYPING_MILLISECONDS = 400;
  private final List<Path> paths;
  private final Latest<Attempt> attempts = new Latest<>(this::show);
  private final Runnable start = this::start;
  private ImportForm form;
  private BoardPreview preview;
  private Label state;
  private Text messages;
  private Attempt latest;
  private boolean typing;

  /** Counts the changes of the entries, each of which cancels the attempt that is under way. */
  private final AtomicInteger changes = new AtomicInteger();

  ImportDialog(Shell parent, List<Path> paths) {
    super(parent);
    this.paths = paths;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import " + name());
    Composite area = (Composite) super.createDialogArea(parent);
    SashForm sash = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1000, 620).applyTo(sash);
    form = new ImportForm(sash, paths, this::changed);
    Composite right = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 0, 0, 0).applyTo(right);
    preview = Widgets.filling(new BoardPreview(right, form::crop, point -> {}));
    state = Widgets.paragraph(right, "Reading…");
    messages = new Text(right, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().hint(100, 110).applyTo(messages);
    sash.setWeights(42, 58);
    start();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Open as a Design", true).setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    super.okPressed();
    Designs.create(latest.imported().orElseThrow().design(), name());
  }

  /** That of the one file or folder, or else of the folder that the files are in. */
  private String name() {
    Path source = paths.size() == 1 ? paths.get(0) : paths.get(0).toAbsolutePath().getParent();
    return source.getFileName() == null ? "imported" : DesignFile.nameOf(source);
  }

  @Override
  public boolean close() {
    changes.incrementAndGet();
    return super.close();
  }

  private void changed() {
    changes.incrementAndGet();
    typing = true;
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    state.setText("Working…");
    state.getDisplay().timerExec(TYPING_MILLISECONDS, start);
  }

  private void start() {
    typing = false;
    if (!state.isDisposed()) {
      Attempt.Entries entries = form.entries();
      Attempt earlier = latest;
      int own = changes.get();
      attempts.request(
          () -> new Attempt(entries, earlier, (phase, done) -> follow(own, phase, done)));
    }
  }

  private void follow(int attempt, String phase, double done) {
    if (changes.get() != attempt) {
      throw new CancellationException();
    }
    Ide.later(
        () -> {
          if (!state.isDisposed()) {
            state.setText(Ide.plain(phase) + "… " + Math.round(100 * done) + " %");
          }
        });
  }

  private void show(Attempt attempt) {
    latest = attempt;
    if (state.isDisposed() || typing || !attempts.isIdle()) {
      return;
    }
    form.show(attempt);
    messages.setText(attempt.messages());
    attempt.imported().map(Importer.Imported::artwork).ifPresent(preview::show);
    state.setText(
        attempt
            .imported()
            .map(imported -> describe(imported.artwork()))
            .orElse("This makes no design:"));
    state.requestLayout();
    getButton(IDialogConstants.OK_ID).setEnabled(attempt.imported().isPresent());
  }

  private static String describe(Artwork artwork) {
    Envelope board = artwork.outline().getEnvelopeInternal();
    return Numbers.brief(board.getWidth())
        + " × "
        + Numbers.brief(board.getHeight())
        + " × "
        + Numbers.brief(artwork.stack().thickness())
        + " mm. Holes: "
        + (artwork.holes().size() + artwork.unplatedHoles().size())
        + ". Drag on the picture to crop.";
  }
}
