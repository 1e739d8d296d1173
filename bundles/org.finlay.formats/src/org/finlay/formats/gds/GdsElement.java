package org.finlay.formats.gds;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finlay.formats.geometry.Block;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Filling;
import org.finlay.formats.geometry.Limits;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * A boundary, box, path or reference, with its records by their kinds.
 *
 * @param points in millimetres
 * @param unit the database's, in millimetres
 */
record GdsElement(int type, Map<Integer, GdsRecord> records, List<Coordinate> points, double unit) {
  private static final int REFLECTED = 0x8000;
  private static final int ABSOLUTE = 0x0006;

  /** Reads the records that follow an element's first. */
  static GdsElement read(int type, ByteBuffer stream, double unit) {
    GdsElement element = new GdsElement(type, new HashMap<>(), new ArrayList<>(), unit);
    for (GdsRecord record = GdsRecord.next(stream);
        record.type() != GdsRecord.ENDEL;
        record = GdsRecord.next(stream)) {
      if (record.type() <= GdsRecord.TEXT) {
        throw new IllegalArgumentException("an element is not ended by ENDEL.");
      }
      element.records.put(record.type(), record);
      for (int i = 0; record.type() == GdsRecord.XY && i < record.data().limit() / 8; i++) {
        element.points.add(
            new Coordinate(
                Limits.length(record.integer(2 * i) * unit),
                Limits.length(record.integer(2 * i + 1) * unit)));
      }
      Limits.requireDrawn(element.points.size());
    }
    if (element.points.size() < (type == GdsRecord.AREF ? 3 : 1)) {
      throw new IllegalArgumentException("an element has too few points.");
    }
    return element;
  }

  String layer() {
    return required(GdsRecord.LAYER, "LAYER").unsigned(0)
        + "/"
        + flags(type == GdsRecord.BOX ? GdsRecord.BOXTYPE : GdsRecord.DATATYPE);
  }

  String target() {
    return required(GdsRecord.SNAME, "SNAME").text();
  }

  /** Whether it asks not to be scaled or turned with the cells that hold it. */
  boolean isAbsolute() {
    return length(GdsRecord.WIDTH) < 0 || (flags(GdsRecord.STRANS) & ABSOLUTE) != 0;
  }

  Geometry area() {
    Contour contour = new Contour();
    points.forEach(contour::lineTo);
    if (type != GdsRecord.PATH) {
      return contour.inside();
    }
    double width = Math.abs(length(GdsRecord.WIDTH));
    int cap =
        switch (flags(GdsRecord.PATHTYPE)) {
          case 0, 4 -> BufferParameters.CAP_FLAT;
          case 1 -> BufferParameters.CAP_ROUND;
          case 2 -> BufferParameters.CAP_SQUARE;
          default ->
              throw new IllegalArgumentException(
                  "the path type " + flags(GdsRecord.PATHTYPE) + " is not supported.");
        };
    Coordinate[] line = contour.line().getCoordinates();
    if (flags(GdsRecord.PATHTYPE) == 4) {
      int last = line.length - 1;
      Coordinate start =
          new Vector2D(line[1], line[0])
              .normalize()
              .multiply(length(GdsRecord.BGNEXTN))
              .translate(line[0]);
      line[last] =
          new Vector2D(line[last - 1], line[last])
              .normalize()
              .multiply(length(GdsRecord.ENDEXTN))
              .translate(line[last]);
      line[0] = start;
    }
    return Filling.stroke(
        Areas.FACTORY.createLineString(line), width, cap, BufferParameters.JOIN_MITRE);
  }

  /** A reference is reflected in the x axis, magnified, turned and then moved. */
  Block.Grid grid() {
    double scale = real(GdsRecord.MAG, 1);
    Coordinate origin = points.get(0);
    AffineTransformation motion =
        AffineTransformation.scaleInstance(
                scale, (flags(GdsRecord.STRANS) & REFLECTED) == 0 ? scale : -scale)
            .rotate(Math.toRadians(real(GdsRecord.ANGLE, 0)))
            .translate(origin.x, origin.y);
    if (type == GdsRecord.SREF) {
      return Block.Grid.once(motion);
    }
    int columns = required(GdsRecord.COLROW, "COLROW").unsigned(0);
    int rows = required(GdsRecord.COLROW, "COLROW").unsigned(1);
    return new Block.Grid(
        motion,
        columns,
        rows,
        new Vector2D(origin, points.get(1)).divide(columns),
        new Vector2D(origin, points.get(2)).divide(rows));
  }

  private int flags(int kind) {
    return records.containsKey(kind) ? records.get(kind).unsigned(0) : 0;
  }

  private double length(int kind) {
    return records.containsKey(kind) ? records.get(kind).integer(0) * unit : 0;
  }

  private double real(int kind, double otherwise) {
    return records.containsKey(kind) ? records.get(kind).real(0) : otherwise;
  }

  private GdsRecord required(int kind, String name) {
    if (!records.containsKey(kind)) {
      throw new IllegalArgumentException("an element lacks its " + name + ".");
    }
    return records.get(kind);
  }
}
