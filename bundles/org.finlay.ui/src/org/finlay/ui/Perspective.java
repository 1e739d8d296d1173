package org.finlay.ui;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Where the views stand at first. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    folder(layout.createFolder("left", IPageLayout.LEFT, 0.15f, editors), "outline", "files");
    folder(layout.createFolder("lowerLeft", IPageLayout.BOTTOM, 0.6f, "left"), "layers");
    folder(layout.createFolder("right", IPageLayout.RIGHT, 0.75f, editors), "properties");
    folder(layout.createFolder("lowerRight", IPageLayout.BOTTOM, 0.6f, "right"), "section");
    IFolderLayout bottom =
        layout.createFolder("bottom", IPageLayout.BOTTOM, LowerViews.FOLDED, editors);
    folder(bottom, "results", "fields", "exploded", "calculator", "problems");
    bottom.addPlaceholder("finlay.beams");
  }

  private static void folder(IFolderLayout folder, String... views) {
    Stream.of(views).forEach(view -> folder.addView("finlay." + view));
  }
}
