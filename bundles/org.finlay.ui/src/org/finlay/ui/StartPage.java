package org.finlay.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.finlay.edit.Template;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.plot.PlanView;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;

/** The first thing that a user sees: templates, examples and recent files. */
public final class StartPage extends EditorPart {
  private static final int PICTURE_WIDTH = 150;
  private static final int PICTURE_HEIGHT = 110;

  private record Example(Path file, String description, Artwork artwork) {}

  private Composite body;

  static void show() {
    try {
      Ide.page().openEditor(EditorInput.START, "finlay.start");
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    body = Widgets.sheet(parent);
    Widgets.heading(body, "Start a new design");
    Composite templates = Widgets.row(body);
    for (Template template : Template.values()) {
      Widgets.button(templates, template.title(), "new", () -> Designs.create(template))
          .setToolTipText(template.description());
    }
    Widgets.button(
        templates,
        "Open…",
        "open",
        () -> Ide.chooseInputs("Open", "*.finlay").forEach(Designs::open));
    List<Path> recent = RecentFiles.list();
    if (!recent.isEmpty()) {
      Widgets.heading(body, "Go on with a recent design");
    }
    for (Path file : recent) {
      Composite line = Widgets.row(body);
      Widgets.button(line, DesignFile.nameOf(file), "finlay", () -> Designs.open(file));
      Widgets.note(line, file.getParent().toString());
    }
    Widgets.heading(body, "Look at an example");
    Composite cards = Widgets.row(body);
    ((RowLayout) cards.getLayout()).pack = false;
    Ide.inBackground(
        "Read the Examples",
        () -> Designs.examples().stream().flatMap(StartPage::example).toList(),
        examples -> {
          if (!cards.isDisposed()) {
            examples.forEach(example -> card(cards, example));
            Widgets.reflow(body);
          }
        });
    Widgets.reflow(body);
  }

  /** An example that someone has broken is left out; opening it as a file tells what is wrong. */
  private static Stream<Example> example(Path file) {
    try {
      Design design = DesignFile.load(file);
      return Stream.of(new Example(file, design.getDescription(), Flattening.of(design)));
    } catch (DesignException e) {
      return Stream.empty();
    }
  }

  private static void card(Composite parent, Example example) {
    Composite card = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);
    PictureCanvas picture = new PictureCanvas(card, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(PICTURE_WIDTH, PICTURE_HEIGHT)
        .applyTo(picture);
    picture.show(PlanView.ofBoard(example.artwork()));
    picture.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    picture.setToolTipText(example.description());
    picture.addListener(SWT.MouseUp, event -> Designs.openCopy(example.file()));
    Button name =
        Widgets.button(
            card, DesignFile.nameOf(example.file()), null, () -> Designs.openCopy(example.file()));
    name.setToolTipText(example.description());
    GridDataFactory.fillDefaults().applyTo(name);
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
