package org.finlay.ui.canvas;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.Specimen;
import org.finlay.layout.ComponentRegistry;
import org.finlay.plot.PlanView;
import org.finlay.ui.Ide;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;

/** A picture of each installed component, to pick one from. */
final class PartGallery extends Dialog {
  private static final int TILE_WIDTH = 132;
  private static final int PICTURE_HEIGHT = 84;

  private final Consumer<String> pick;
  private final Map<String, Composite> tiles = new LinkedHashMap<>();

  /** It hands over the name of the one that is picked. */
  PartGallery(Consumer<String> pick) {
    super(Ide.shell());
    this.pick = pick;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(6 * (TILE_WIDTH + 8) + 70, 640);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, CANCEL, "Cancel", false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Parts");
    Composite area = (Composite) super.createDialogArea(parent);
    Text filter = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH);
    filter.setData("Find a part");
    filter.setMessage("Some words of its name");
    GridDataFactory.fillDefaults().applyTo(filter);
    Composite sheet = Widgets.sheet(area);
    Widgets.filling(sheet.getParent());
    Composite row = Widgets.row(sheet);
    ((RowLayout) row.getLayout()).center = false;
    Map<String, PictureCanvas> pictures = new LinkedHashMap<>();
    ComponentRegistry.names().forEach((id, name) -> pictures.put(id, tile(row, name)));
    drawInTurn(pictures.entrySet().iterator());
    filter.addListener(
        SWT.Modify,
        event -> {
          tiles.forEach(
              (name, tile) -> {
                tile.setVisible(ToolFinder.matches(name, filter.getText()));
                ((RowData) tile.getLayoutData()).exclude = !tile.getVisible();
              });
          Widgets.reflow(sheet);
        });
    filter.addListener(
        SWT.DefaultSelection,
        event ->
            tiles.keySet().stream()
                .filter(name -> tiles.get(name).getVisible())
                .min(Comparator.comparingInt(String::length))
                .ifPresent(this::choose));
    return area;
  }

  private PictureCanvas tile(Composite row, String name) {
    Composite tile = new Composite(row, SWT.NONE);
    tile.setLayoutData(new RowData(TILE_WIDTH, SWT.DEFAULT));
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(tile);
    PictureCanvas picture = new PictureCanvas(tile, SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().hint(TILE_WIDTH, PICTURE_HEIGHT).applyTo(picture);
    Label label = Widgets.paragraph(tile, name);
    label.setForeground(Icons.INK);
    for (Control part : List.of(picture, label)) {
      part.setCursor(row.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      part.addListener(SWT.MouseUp, event -> choose(name));
    }
    tiles.put(name, tile);
    return picture;
  }

  /** One at a time, so that the first are soon there and closing ends the work. */
  private static void drawInTurn(Iterator<Map.Entry<String, PictureCanvas>> open) {
    if (open.hasNext()) {
      Map.Entry<String, PictureCanvas> next = open.next();
      Ide.inBackground(
          "Draw a Part",
          () -> Specimen.sample(next.getKey()),
          sample -> {
            if (!next.getValue().isDisposed()) {
              sample
                  .map(PlanView::ofPart)
                  .ifPresentOrElse(next.getValue()::show, () -> next.getValue().say("No picture"));
              drawInTurn(open);
            }
          });
    }
  }

  private void choose(String name) {
    close();
    pick.accept(name);
  }
}
