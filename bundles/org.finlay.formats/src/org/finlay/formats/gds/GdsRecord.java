package org.finlay.formats.gds;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** One record of a GDSII stream. Its numbers are big-endian. */
record GdsRecord(int type, ByteBuffer data) {
  static final int HEADER = 0x00;
  static final int UNITS = 0x03;
  static final int ENDLIB = 0x04;
  static final int STRNAME = 0x06;
  static final int ENDSTR = 0x07;
  static final int BOUNDARY = 0x08;
  static final int PATH = 0x09;
  static final int SREF = 0x0A;
  static final int AREF = 0x0B;
  static final int TEXT = 0x0C;
  static final int LAYER = 0x0D;
  static final int DATATYPE = 0x0E;
  static final int WIDTH = 0x0F;
  static final int XY = 0x10;
  static final int ENDEL = 0x11;
  static final int SNAME = 0x12;
  static final int COLROW = 0x13;
  static final int NODE = 0x15;
  static final int STRANS = 0x1A;
  static final int MAG = 0x1B;
  static final int ANGLE = 0x1C;
  static final int PATHTYPE = 0x21;
  static final int BOX = 0x2D;
  static final int BOXTYPE = 0x2E;
  static final int BGNEXTN = 0x30;
  static final int ENDEXTN = 0x31;
  private static final int HIGHEST_TYPE = 0x45;

  static GdsRecord next(ByteBuffer stream) {
    int start = stream.position();
    int length =
        stream.remaining() < 4 ? Integer.MAX_VALUE : Short.toUnsignedInt(stream.getShort(start));
    if (length > stream.remaining()) {
      throw new IllegalArgumentException("the file ends before ENDLIB: it has been cut short.");
    }
    int type = Byte.toUnsignedInt(stream.get(start + 2));
    if (length < 4 || type > HIGHEST_TYPE || start == 0 && type != HEADER) {
      throw new IllegalArgumentException("this is no GDSII record.");
    }
    stream.position(start + length);
    return new GdsRecord(type, stream.slice(start + 4, length - 4));
  }

  int unsigned(int index) {
    return Short.toUnsignedInt(data.getShort(offset(index, 2)));
  }

  int integer(int index) {
    return data.getInt(offset(index, 4));
  }

  /** A sign, a power of 16 in excess 64, and a fraction of 56 bits. */
  double real(int index) {
    long bits = data.getLong(offset(index, 8));
    return (bits < 0 ? -1 : 1)
        * Math.scalb((double) (bits << 8 >>> 8), 4 * ((int) (bits >>> 56 & 0x7F) - 64) - 56);
  }

  String text() {
    byte[] bytes = new byte[data.limit()];
    data.get(0, bytes);
    return new String(bytes, StandardCharsets.UTF_8).replace("\0", "");
  }

  private int offset(int index, int size) {
    if ((index + 1) * size > data.limit()) {
      throw new IllegalArgumentException("a record is too short for its kind.");
    }
    return index * size;
  }
}
