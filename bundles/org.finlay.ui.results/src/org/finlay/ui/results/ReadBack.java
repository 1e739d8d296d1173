package org.finlay.ui.results;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.finlay.formats.excellon.DrillFile;
import org.finlay.formats.excellon.ExcellonReader;
import org.finlay.formats.gerber.GerberLayer;
import org.finlay.formats.gerber.GerberReader;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.InputException;
import org.finlay.model.Numbers;
import org.finlay.model.file.InputFile;
import org.finlay.plot.Picture;
import org.finlay.solver.Fabrication;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * One written file, as our readers find it.
 *
 * @param words what it is, and what the reader warns of
 */
record ReadBack(String name, String words, Geometry area, List<DrillFile.Hit> holes) {
  private static final Color INK = new Color(0xC87533);
  private static final int MARGIN = 16;

  /** Reads each file from the disk, and each entry of a zip. */
  static List<ReadBack> of(List<Path> files) throws IOException {
    List<ReadBack> all = new ArrayList<>();
    for (Path file : files) {
      if (Fabrication.isZip(file)) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            all.add(of(new InputFile(entry.getName(), zip.getInputStream(entry).readAllBytes())));
          }
        }
      } else {
        all.add(of(new InputFile(file.getFileName().toString(), Files.readAllBytes(file))));
      }
    }
    return all;
  }

  private static ReadBack of(InputFile file) {
    Geometry nothing = Areas.FACTORY.createPolygon();
    try {
      if (file.name().endsWith(".gbr")) {
        GerberLayer layer = GerberReader.read(file);
        Geometry area = layer.area();
        String size =
            area.isEmpty()
                ? "empty"
                : Numbers.brief(area.getArea()) + " mm²" + (layer.negative() ? " left open" : "");
        return new ReadBack(
            file.name(), words(layer.function(), size, layer.warnings()), area, List.of());
      }
      if (file.name().endsWith(".drl")) {
        DrillFile drills = ExcellonReader.read(file);
        return new ReadBack(
            file.name(),
            words(drills.function(), drills.holes().size() + " holes", drills.warnings()),
            nothing,
            drills.holes());
      }
      return new ReadBack(file.name(), file.bytes().length + " bytes", nothing, List.of());
    } catch (InputException e) {
      return new ReadBack(file.name(), e.getMessage(), nothing, List.of());
    }
  }

  boolean hasImage() {
    return !area.isEmpty() || !holes.isEmpty();
  }

  /** Its image over the faint holes of the package, in a window that all the files share. */
  Picture picture(List<ReadBack> all) {
    Envelope window = new Envelope();
    all.forEach(file -> window.expandToInclude(file.area.getEnvelopeInternal()));
    return (graphics, width, height) -> {
      double scale =
          Math.min(
              (width - 2.0 * MARGIN) / window.getWidth(),
              (height - 2.0 * MARGIN) / window.getHeight());
      graphics.transform(
          new AffineTransform(
              scale,
              0,
              0,
              -scale,
              width / 2.0 - scale * window.centre().x,
              height / 2.0 + scale * window.centre().y));
      graphics.setColor(new Color(0xEEF0F2));
      graphics.fill(new ShapeWriter().toShape(Areas.FACTORY.toGeometry(window)));
      graphics.setColor(INK);
      Areas.polygons(area).forEach(polygon -> graphics.fill(new ShapeWriter().toShape(polygon)));
      graphics.setColor(new Color(0, 0, 0, 50));
      all.forEach(file -> file.paintHoles(graphics));
      graphics.setColor(Color.BLACK);
      paintHoles(graphics);
    };
  }

  private void paintHoles(Graphics2D graphics) {
    holes.forEach(
        hole ->
            graphics.fill(
                new Ellipse2D.Double(
                    hole.x() - hole.diameter() / 2,
                    hole.y() - hole.diameter() / 2,
                    hole.diameter(),
                    hole.diameter())));
  }

  private static String words(List<String> function, String size, List<String> warnings) {
    return (String.join(", ", function) + ": " + size + ". " + String.join(" ", warnings)).strip();
  }
}
