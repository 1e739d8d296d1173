package org.finlay.formats.gds;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finlay.formats.DrillSet;
import org.finlay.formats.Order;
import org.finlay.formats.Tiles;
import org.finlay.formats.Words;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Hole;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Writes a GDSII stream on a grid of 1 nm. Each drill is a cell, placed at its holes. */
public final class GdsWriter {
  private static final double LARGEST_MM = 2000;

  /** A record could hold twice as many, but some programs read its length as a signed number. */
  private static final int MOST_POINTS = 4000;

  private static final int VIAS = 100;
  private static final int UNPLATED = 200;
  private static final int OUTLINE = 250;
  private static final double CHORD_ERROR = 2e-4;

  /** A record's type and the type of its data. */
  private enum Kind {
    HEADER(0x0002),
    BGNLIB(0x0102),
    LIBNAME(0x0206),
    UNITS(0x0305),
    ENDLIB(0x0400),
    BGNSTR(0x0502),
    STRNAME(0x0606),
    ENDSTR(0x0700),
    BOUNDARY(0x0800),
    SREF(0x0A00),
    LAYER(0x0D02),
    DATATYPE(0x0E02),
    XY(0x1003),
    ENDEL(0x1100),
    SNAME(0x1206);

    private final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private GdsWriter() {}

  public static byte[] of(Order order) {
    order.requireWithin(LARGEST_MM, "GDSII");
    GdsWriter file = new GdsWriter();
    String name = Words.plain(order.name(), 32);
    file.shorts(Kind.HEADER, 600);
    file.begin(Kind.BGNLIB, Kind.LIBNAME, name);
    file.put(Kind.UNITS, ByteBuffer.allocate(16).putLong(real(1e-3)).putLong(real(1e-9)).array());
    Map<String, List<Hole>> cells = new LinkedHashMap<>();
    for (DrillSet drills : order.drillSets()) {
      drills
          .tools()
          .forEach(
              (diameter, holes) -> {
                // The board's own cell cannot have a $ in its name.
                String cell = "DRILL$" + (cells.size() + 1);
                int sides =
                    4
                        * (int)
                            Math.max(4, Math.ceil(Math.PI / 4 * Math.sqrt(diameter / CHORD_ERROR)));
                cells.put(cell, holes);
                file.begin(Kind.BGNSTR, Kind.STRNAME, cell);
                file.area(
                    Areas.disc(0, 0, diameter, sides),
                    drills.plated() ? VIAS + drills.upper() + 1 : UNPLATED,
                    drills.plated() ? drills.lower() + 1 : 0);
                file.put(Kind.ENDSTR);
              });
    }
    file.begin(Kind.BGNSTR, Kind.STRNAME, name);
    for (int i = 0; i < order.copper().size(); i++) {
      file.area(order.copper().get(i), i + 1, 0);
    }
    file.area(order.artwork().outline(), OUTLINE, 0);
    if (!order.artwork().prints().isEmpty()) {
      order.warnings().accept("GDSII gets no mask, paste or legend. Export Gerber for those.");
    }
    cells.forEach((cell, holes) -> holes.forEach(hole -> file.place(cell, hole)));
    file.put(Kind.ENDSTR);
    file.put(Kind.ENDLIB);
    return file.bytes.toByteArray();
  }

  /** The dates are fixed, so that the bytes are. */
  private void begin(Kind start, Kind naming, String name) {
    shorts(start, 2000, 1, 1, 0, 0, 0, 2000, 1, 1, 0, 0, 0);
    text(naming, name);
  }

  private void area(Geometry area, int layer, int datatype) {
    for (Coordinate[] ring : Tiles.of(area, MOST_POINTS)) {
      put(Kind.BOUNDARY);
      shorts(Kind.LAYER, layer);
      shorts(Kind.DATATYPE, datatype);
      points(ring);
      put(Kind.ENDEL);
    }
  }

  private void place(String cell, Hole hole) {
    put(Kind.SREF);
    text(Kind.SNAME, cell);
    points(new Coordinate(hole.x(), hole.y()));
    put(Kind.ENDEL);
  }

  private void points(Coordinate... points) {
    ByteBuffer data = ByteBuffer.allocate(8 * points.length);
    for (Coordinate point : points) {
      data.putInt((int) Math.round(point.x * 1e6)).putInt((int) Math.round(point.y * 1e6));
    }
    put(Kind.XY, data.array());
  }

  private void shorts(Kind kind, int... values) {
    ByteBuffer data = ByteBuffer.allocate(2 * values.length);
    IntStream.of(values).forEach(value -> data.putShort((short) value));
    put(kind, data.array());
  }

  private void text(Kind kind, String text) {
    put(kind, Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), (text.length() + 1) / 2 * 2));
  }

  private void put(Kind kind, byte... data) {
    bytes.writeBytes(
        ByteBuffer.allocate(4)
            .putShort((short) (4 + data.length))
            .putShort((short) kind.code)
            .array());
    bytes.writeBytes(data);
  }

  /**
   * A positive number as a fraction of 56 bits and a power of 16, which is stored with 64 added.
   */
  private static long real(double value) {
    int power = Math.floorDiv(Math.getExponent(value), 4) + 1;
    return (long) (power + 64) << 56 | (long) Math.scalb(value, 56 - 4 * power);
  }
}
