package org.finlay.formats.gerber;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Block;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Filling;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Tag;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Gerber's graphics state, and the objects that its operations make. Lengths are millimetres. */
final class Plotter {
  private final Limits limits;
  private final Reading reading;
  private final Deque<Block<Ink>> open = new ArrayDeque<>();
  private Apertures.Aperture aperture;
  private Coordinate position = new Coordinate(0, 0);
  private Contour contour = new Contour();
  private boolean dark = true;
  private Tag tag = Tag.NONE;
  private boolean region;
  private AffineTransformation apertureMotion = new AffineTransformation();
  private AffineTransformation coordinateMotion = new AffineTransformation();

  /** The polarity of a shape, the width of the pen if it is a line, and its attributes. */
  record Ink(boolean dark, double width, Tag tag) {}

  Plotter(Limits limits, Reading reading) {
    this.limits = limits;
    this.reading = reading;
    open.push(new Block<>(limits));
  }

  Coordinate position() {
    return position;
  }

  void select(Apertures.Aperture chosen) {
    endStroke();
    aperture = chosen;
  }

  void polarity(boolean isDark) {
    endStroke();
    dark = isDark;
  }

  Tag tag() {
    return tag;
  }

  void tag(Tag next) {
    if (!next.equals(tag)) {
      endStroke();
      tag = next;
    }
  }

  void transformApertures(AffineTransformation motion) {
    endStroke();
    apertureMotion = motion;
  }

  /** The old mirror and scale commands act on coordinates, and leave the apertures as they are. */
  void transformCoordinates(AffineTransformation motion) {
    endStroke();
    coordinateMotion = motion;
  }

  void region(boolean inside) {
    endContour();
    region = inside;
  }

  void move(Coordinate to) {
    if (region || !to.equals2D(position)) {
      endContour();
    }
    position = to;
  }

  void line(Coordinate to) {
    started().lineTo(to);
    position = to;
  }

  void arc(Coordinate to, Coordinate centre, double sweep) {
    started().arcTo(to, centre, sweep);
    position = to;
  }

  void flash(Coordinate at) {
    requireNoRegion();
    endContour();
    position = at;
    boolean keeps = dark;
    Tag own = tag;
    Coordinate place = coordinateMotion.transform(at, new Coordinate());
    open.peek()
        .place(
            chosen().image(),
            Block.Grid.once(new AffineTransformation(apertureMotion).translate(place.x, place.y)),
            ink ->
                new Ink(ink.dark() == keeps, ink.width(), own.equals(Tag.NONE) ? ink.tag() : own));
  }

  /** What follows goes into a block of its own. */
  void begin() {
    requireNoRegion();
    endContour();
    open.push(new Block<>(limits));
    Limits.requireShallow(open.size());
  }

  /** Ends the innermost block; the last is the whole image. */
  Block<Ink> end() {
    requireNoRegion();
    endContour();
    return open.pop();
  }

  void repeat(Block<Ink> block, Block.Grid grid) {
    open.peek().place(block, grid, UnaryOperator.identity());
  }

  private Contour started() {
    if (!region && chosen().pen() == null) {
      throw new IllegalArgumentException(
          "a block, or an aperture with holes or notches, can only be flashed.");
    }
    return contour.isEmpty() ? contour.lineTo(position) : contour;
  }

  private Apertures.Aperture chosen() {
    if (aperture == null) {
      throw new IllegalArgumentException("no aperture has been selected.");
    }
    return aperture;
  }

  private void requireNoRegion() {
    if (region) {
      throw new IllegalArgumentException("the region is not ended by G37.");
    }
  }

  private void endStroke() {
    if (!region) {
      endContour();
    }
  }

  private void endContour() {
    if (contour.isEmpty()) {
      return;
    }
    LineString line = (LineString) coordinateMotion.transform(contour.line());
    if (region) {
      if (line.getStartPoint().distance(line.getEndPoint()) > 0.003) {
        reading.warn("a region's contour is open. A straight line closes it.");
      }
      open.peek().add(new Ink(dark, 0, tag), coordinateMotion.transform(contour.inside()));
    } else {
      double scale = Math.sqrt(Math.abs(apertureMotion.getDeterminant()));
      open.peek().add(new Ink(dark, aperture.diameter().orElse(0) * scale, tag), line);
      Geometry pen =
          aperture.diameter().isPresent() ? null : apertureMotion.transform(aperture.pen());
      for (int i = 1; pen != null && i < line.getNumPoints(); i++) {
        open.peek()
            .add(
                new Ink(dark, 0, tag),
                Filling.sweep(pen, line.getCoordinateN(i - 1), line.getCoordinateN(i)));
      }
    }
    contour = new Contour();
  }
}
