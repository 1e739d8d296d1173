package org.finlay.plot;

import java.awt.Graphics2D;
import java.util.List;

/** Some pictures, two to a row. */
public record PictureGrid(List<Picture> pictures) implements Picture {
  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    int rows = (pictures.size() + 1) / 2;
    for (int i = 0; i < pictures.size(); i++) {
      Graphics2D tile =
          (Graphics2D)
              graphics.create(i % 2 * width / 2, i / 2 * height / rows, width / 2, height / rows);
      pictures.get(i).paint(tile, width / 2, height / rows);
      tile.dispose();
    }
  }
}
