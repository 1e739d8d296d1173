package org.finlay.ui;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;

/**
 * How the window is shared between the editors and the folders of views, as a tree of splits. The
 * workbench's own record of that also holds its menus and commands, and so would not outlast a new
 * version.
 */
public sealed interface ViewLayout {
  /** As words, each part before those that it holds. */
  String text();

  /** The id of the one part that stands for all of it, until it is split up. */
  String anchor();

  /** Makes its parts out of the room that its anchor has. */
  void build(IPageLayout page);

  Stream<Folder> folders();

  /** The room for the editors. */
  record Editors() implements ViewLayout {
    @Override
    public String text() {
      return "editors";
    }

    @Override
    public String anchor() {
      return IPageLayout.ID_EDITOR_AREA;
    }

    @Override
    public void build(IPageLayout page) {}

    @Override
    public Stream<Folder> folders() {
      return Stream.empty();
    }
  }

  /** Views behind tabs, one of which is in front. */
  record Folder(String anchor, String front, List<String> views) implements ViewLayout {
    @Override
    public String text() {
      return "folder " + anchor + " " + front + " " + String.join(",", views);
    }

    @Override
    public void build(IPageLayout page) {}

    @Override
    public Stream<Folder> folders() {
      return Stream.of(this);
    }
  }

  /** Two parts side by side, or one above the other. The first has some percent of the room. */
  record Split(boolean isRow, int percent, ViewLayout first, ViewLayout second)
      implements ViewLayout {
    @Override
    public String text() {
      return (isRow ? "row " : "column ") + percent + " " + first.text() + " " + second.text();
    }

    @Override
    public String anchor() {
      return second.anchor().equals(IPageLayout.ID_EDITOR_AREA) ? second.anchor() : first.anchor();
    }

    @Override
    public void build(IPageLayout page) {
      boolean firstStays = anchor().equals(first.anchor());
      ViewLayout added = firstStays ? second : first;
      int side =
          firstStays
              ? isRow ? IPageLayout.RIGHT : IPageLayout.BOTTOM
              : isRow ? IPageLayout.LEFT : IPageLayout.TOP;
      IFolderLayout made = page.createFolder(added.anchor(), side, percent / 100f, anchor());
      added.folders().findFirst().orElseThrow().views().stream()
          .filter(view -> PlatformUI.getWorkbench().getViewRegistry().find(view) != null)
          .forEach(made::addView);
      first.build(page);
      second.build(page);
    }

    @Override
    public Stream<Folder> folders() {
      return Stream.concat(first.folders(), second.folders());
    }
  }

  /** Of the window as it is. Views in windows of their own, or among the editors, are left out. */
  static ViewLayout now() {
    return of(Ide.page().getWorkbenchWindow().getService(MWindow.class)).orElseGet(Editors::new);
  }

  /** Empty if the text is damaged. */
  static Optional<ViewLayout> parse(String text) {
    try {
      return Optional.of(read(List.of(text.split(" ")).iterator()))
          .filter(
              layout ->
                  layout.anchor().equals(IPageLayout.ID_EDITOR_AREA)
                      && text.indexOf("editors") == text.lastIndexOf("editors")
                      && layout.text().equals(text));
    } catch (NoSuchElementException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static ViewLayout read(Iterator<String> words) {
    String kind = words.next();
    return switch (kind) {
      case "editors" -> new Editors();
      case "folder" -> new Folder(words.next(), words.next(), List.of(words.next().split(",")));
      case "row", "column" ->
          new Split(kind.equals("row"), Integer.parseInt(words.next()), read(words), read(words));
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private static Optional<ViewLayout> of(MUIElement element) {
    if (IPageLayout.ID_EDITOR_AREA.equals(element.getElementId())) {
      return Optional.of(new Editors());
    }
    if (!element.isToBeRendered() || !(element instanceof MElementContainer<?> container)) {
      return Optional.empty();
    }
    return element instanceof MPartStack stack ? folder(stack) : split(container);
  }

  private static Optional<ViewLayout> folder(MPartStack stack) {
    List<String> views =
        stack.getChildren().stream()
            .filter(MUIElement::isToBeRendered)
            .map(MUIElement::getElementId)
            .filter(id -> id.startsWith("finlay."))
            .toList();
    if (views.isEmpty()) {
      return Optional.empty();
    }
    // A folder that the user made by dragging has no id that is fit to keep.
    String id =
        Optional.ofNullable(stack.getElementId())
            .filter(own -> own.matches("\\w+"))
            .orElse("folder" + Integer.toHexString(System.identityHashCode(stack)));
    String front =
        Optional.ofNullable(stack.getSelectedElement())
            .map(MUIElement::getElementId)
            .filter(views::contains)
            .orElse(views.get(0));
    return Optional.of(new Folder(id, front, views));
  }

  private static Optional<ViewLayout> split(MElementContainer<?> container) {
    boolean isRow = container instanceof MPartSashContainer sash && sash.isHorizontal();
    Optional<ViewLayout> whole = Optional.empty();
    double before = 0;
    for (MUIElement child : container.getChildren()) {
      Optional<ViewLayout> part = of(child);
      if (part.isPresent()) {
        double weight =
            Optional.ofNullable(child.getContainerData())
                .filter(data -> data.matches("[1-9]\\d*"))
                .map(Double::parseDouble)
                .orElse(5000.0);
        int percent = (int) Math.round(100 * before / (before + weight));
        whole =
            whole
                .<ViewLayout>map(first -> new Split(isRow, percent, first, part.get()))
                .or(() -> part);
        before += weight;
      }
    }
    return whole;
  }
}
