package org.finlay.ui;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * The views under the editor show only their tabs until one of them is wanted, so that the canvas
 * has the room.
 */
final class LowerViews implements IPartListener2 {
  /** The editor's share of the height before that, and after. */
  static final float FOLDED = 0.95f;

  private static final float OPEN = 0.6f;

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IViewPart view) {
      unfold(view);
    }
  }

  /** Any other view, and one that has a height already, is left as it is. */
  static void unfold(IViewPart view) {
    MPart part = view.getSite().getService(MPart.class);
    MUIElement stack = (part.getCurSharedRef() == null ? part : part.getCurSharedRef()).getParent();
    if (stack != null
        && "bottom".equals(stack.getElementId())
        && stack.getParent().getChildren().size() == 2) {
      MUIElement editors = stack.getParent().getChildren().get(0);
      if (weight(stack) < weight(editors) / 9) {
        editors.setContainerData(Integer.toString(Math.round(10_000 * OPEN)));
        stack.setContainerData(Integer.toString(Math.round(10_000 * (1 - OPEN))));
      }
    }
  }

  private static int weight(MUIElement element) {
    return Integer.parseInt(element.getContainerData());
  }

  /** A view is made when it is first shown, but the tab of this one must have its count before. */
  static void countProblems() {
    IViewReference problems = Ide.page().findViewReference("finlay.problems");
    if (problems != null) {
      problems.getView(true);
    }
  }
}
