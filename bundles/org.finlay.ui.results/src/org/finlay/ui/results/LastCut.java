package org.finlay.ui.results;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finlay.model.file.OutputFiles;
import org.finlay.results.Raster;
import org.finlay.results.Slice;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * A cut through a field that was looked at lately. It is kept beside the runs, since the whole
 * field goes with the process that solved it.
 *
 * @param fingerprint of the design that was solved
 */
record LastCut(String fingerprint, Slice slice) {
  private static final String FORMAT = "Finlay field cut 1";

  /** Empty if there is none, or it is damaged or of another version. */
  static Optional<LastCut> read(Path file) {
    try (DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      if (!in.readUTF().equals(FORMAT)) {
        return Optional.empty();
      }
      String fingerprint = in.readUTF();
      String title = in.readUTF();
      String unit = in.readUTF();
      int axis = in.readInt();
      Envelope window = new Envelope(point(in), point(in));
      List<LineSegment> edges = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        edges.add(new LineSegment(point(in), point(in)));
      }
      int columns = in.readInt();
      int rows = in.readInt();
      float[] vectors = new float[in.available() / Float.BYTES];
      ByteBuffer.wrap(in.readAllBytes()).asFloatBuffer().get(vectors);
      Raster field = new Raster(window, columns, rows, vectors);
      return Optional.of(
              new LastCut(
                  fingerprint,
                  new Slice(title, unit, axis, window, Optional.of(field), List.of(), edges)))
          .filter(any -> columns > 0 && rows > 0 && 6L * columns * rows == vectors.length);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The slice must have a field. */
  void write(Path file) throws IOException {
    Raster field = slice.field().orElseThrow();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (String text : List.of(FORMAT, fingerprint, slice.title(), slice.unit())) {
      out.writeUTF(text);
    }
    out.writeInt(slice.axis());
    Envelope window = slice.window();
    write(
        new LineSegment(window.getMinX(), window.getMinY(), window.getMaxX(), window.getMaxY()),
        out);
    out.writeInt(slice.edges().size());
    for (LineSegment edge : slice.edges()) {
      write(edge, out);
    }
    out.writeInt(field.columns());
    out.writeInt(field.rows());
    ByteBuffer vectors = ByteBuffer.allocate(Float.BYTES * field.vectors().length);
    vectors.asFloatBuffer().put(field.vectors());
    out.write(vectors.array());
    OutputFiles.write(Map.of(file, bytes.toByteArray()));
  }

  private static void write(LineSegment line, DataOutputStream out) throws IOException {
    for (double value : new double[] {line.p0.x, line.p0.y, line.p1.x, line.p1.y}) {
      out.writeDouble(value);
    }
  }

  private static Coordinate point(DataInputStream in) throws IOException {
    return new Coordinate(in.readDouble(), in.readDouble());
  }
}
