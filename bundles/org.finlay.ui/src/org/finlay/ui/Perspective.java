package org.finlay.ui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Where the views stand at first: as they were left, or else in the usual way. */
public final class Perspective implements IPerspectiveFactory {
  private static Optional<ViewLayout> kept = Optional.empty();

  /** It holds for the next page that is laid out, until {@link #raiseViews}. */
  public static void startAs(Optional<ViewLayout> layout) {
    kept = layout;
  }

  /** Brings the views to the front that were there, once the page stands. */
  public static void raiseViews() {
    Set<String> open =
        kept.stream()
            .flatMap(ViewLayout::folders)
            .flatMap(folder -> folder.views().stream())
            .collect(Collectors.toSet());
    Set<String> fronts =
        kept.stream()
            .flatMap(ViewLayout::folders)
            .map(ViewLayout.Folder::front)
            .collect(Collectors.toSet());
    for (MPartStack stack :
        stacks(Ide.page().getWorkbenchWindow().getService(MWindow.class)).toList()) {
      // A view that is open has no use for the place that its bundle keeps free for it.
      stack
          .getChildren()
          .removeIf(view -> !view.isToBeRendered() && open.contains(view.getElementId()));
      stack.getChildren().stream()
          .filter(view -> fronts.contains(view.getElementId()))
          .findFirst()
          .ifPresent(stack::setSelectedElement);
    }
    kept = Optional.empty();
  }

  @Override
  public void createInitialLayout(IPageLayout layout) {
    kept.ifPresentOrElse(own -> own.build(layout), () -> usual(layout));
  }

  private static void usual(IPageLayout layout) {
    String editors = layout.getEditorArea();
    folder(layout.createFolder("left", IPageLayout.LEFT, 0.15f, editors), "outline", "files");
    folder(layout.createFolder("lowerLeft", IPageLayout.BOTTOM, 0.6f, "left"), "layers");
    folder(layout.createFolder("right", IPageLayout.RIGHT, 0.75f, editors), "properties");
    folder(layout.createFolder("lowerRight", IPageLayout.BOTTOM, 0.6f, "right"), "section");
    folder(
        layout.createFolder("bottom", IPageLayout.BOTTOM, LowerViews.FOLDED, editors),
        "results",
        "fields",
        "exploded",
        "calculator",
        "problems");
  }

  private static void folder(IFolderLayout folder, String... views) {
    Stream.of(views).forEach(view -> folder.addView("finlay." + view));
  }

  private static Stream<MPartStack> stacks(MUIElement element) {
    if (element instanceof MPartStack stack) {
      return Stream.of(stack);
    }
    // On a stream of the wildcard itself, Eclipse's compiler makes a call that fails to link.
    return element instanceof MElementContainer<?> container
        ? List.<MUIElement>copyOf(container.getChildren()).stream().flatMap(Perspective::stacks)
        : Stream.empty();
  }
}
