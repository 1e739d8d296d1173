package org.finlay.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PerspectiveAdapter;

/**
 * The views under the editor show only their tabs until one of them is wanted, so that the canvas
 * has the room.
 */
final class LowerViews implements IPartListener2 {
  /** The editor's share of the height before that, and after. */
  static final float FOLDED = 0.95f;

  private static final float OPEN = 0.6f;

  /** With a larger share of the height, the views count as unfolded. */
  private static final double MOST_FOLDED = 0.1;

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IViewPart view) {
      unfold(view);
    }
  }

  /** Any other view, and one that has a height already, is left as it is. */
  static void unfold(IViewPart view) {
    foldedStack(view).ifPresent(stack -> share(stack, 1 - OPEN));
  }

  /** Keeps the folded views just as high as their tabs, at any size of the window. */
  static void keepFitted() {
    fitToTabs();
    Ide.shell().addListener(SWT.Resize, event -> fitToTabs());
    Ide.page()
        .getWorkbenchWindow()
        .addPerspectiveListener(
            new PerspectiveAdapter() {
              @Override
              public void perspectiveChanged(
                  IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
                if (change.equals(IWorkbenchPage.CHANGE_RESET_COMPLETE)) {
                  fitToTabs();
                }
              }
            });
  }

  /** Once the window has been laid out. */
  private static void fitToTabs() {
    Ide.later(
        () ->
            Stream.ofNullable(Ide.page())
                .flatMap(page -> Stream.of(page.getViewReferences()))
                .flatMap(view -> Stream.ofNullable(view.getView(false)))
                .flatMap(view -> foldedStack(view).stream())
                .findFirst()
                .ifPresent(LowerViews::fitToTabs));
  }

  private static void fitToTabs(MUIElement stack) {
    if (stack.getWidget() instanceof CTabFolder tabs && tabs.isVisible() && tabs.getSize().y > 0) {
      double share = (double) weight(stack) / (weight(stack) + weight(editors(stack)));
      share(
          stack,
          Math.min(MOST_FOLDED - 0.001, share * (tabs.getTabHeight() + 2) / tabs.getSize().y));
    }
  }

  private static Optional<MUIElement> foldedStack(IViewPart view) {
    MPart part = view.getSite().getService(MPart.class);
    return Optional.<MUIElement>ofNullable(
            (part.getCurSharedRef() == null ? part : part.getCurSharedRef()).getParent())
        .filter(
            stack ->
                "bottom".equals(stack.getElementId())
                    && stack.getParent().getChildren().size() == 2
                    && weight(stack) < MOST_FOLDED * (weight(stack) + weight(editors(stack))));
  }

  private static MUIElement editors(MUIElement stack) {
    return stack.getParent().getChildren().get(0);
  }

  private static void share(MUIElement stack, double share) {
    editors(stack).setContainerData(Long.toString(Math.round(10_000 * (1 - share))));
    stack.setContainerData(Long.toString(Math.round(10_000 * share)));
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
