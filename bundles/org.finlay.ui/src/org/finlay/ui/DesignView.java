package org.finlay.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.finlay.ui.widget.Widgets;

/** A view of the design in the active editor. It is filled anew when another becomes active. */
public abstract class DesignView extends ViewPart {
  private final String placeholder;
  private final DesignSelection selection = new DesignSelection();
  private Composite parent;
  private Optional<OpenDesign> shown;
  private final IPartListener2 follower =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          update();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          update();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          Ide.later(DesignView.this::update);
        }
      };

  /** The placeholder says what the view is for, while no design is open. */
  protected DesignView(String placeholder) {
    this.placeholder = placeholder;
  }

  /** Fills a parent that has a fill layout. */
  protected abstract void fill(Composite area, OpenDesign design);

  @Override
  public final void createPartControl(Composite area) {
    parent = area;
    getSite().setSelectionProvider(selection);
    getSite().getPage().addPartListener(follower);
    update();
  }

  @Override
  public final void setFocus() {
    parent.setFocus();
  }

  @Override
  public final void dispose() {
    getSite().getPage().removePartListener(follower);
    super.dispose();
  }

  private void update() {
    Optional<OpenDesign> active = Ide.activeDesign();
    if (!parent.isDisposed() && !active.equals(shown)) {
      shown = active;
      Stream.of(parent.getChildren()).forEach(Control::dispose);
      active.ifPresentOrElse(
          design -> {
            fill(parent, design);
            selection.follow(parent.getChildren()[0], design);
          },
          () -> {
            Composite sheet = Widgets.sheet(parent);
            Widgets.paragraph(sheet, placeholder);
            Widgets.reflow(sheet);
          });
      parent.layout(true, true);
    }
  }
}
