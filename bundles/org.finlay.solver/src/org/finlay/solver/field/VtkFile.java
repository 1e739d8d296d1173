package org.finlay.solver.field;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.fem.field.Volume;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Point3;
import org.finlay.model.Numbers;

/**
 * Writes VTK's binary legacy format. Each wedge has its own corners, so that jumps in the field
 * stay.
 */
final class VtkFile implements Volume.CellVisitor {
  private static final int WEDGE = 13;
  private static final List<String> VECTORS =
      List.of("E_real", "E_imaginary", "H_real", "H_imaginary");

  private final double hertz;
  private final Block points = new Block();
  private final Block cells = new Block();
  private final Block types = new Block();
  private final Block permittivities = new Block();
  private final List<Block> vectors = Stream.generate(Block::new).limit(VECTORS.size()).toList();
  private int count;

  /** Big-endian numbers of four bytes. */
  private static final class Block extends ByteArrayOutputStream {
    void integer(int value) {
      writeBytes(ByteBuffer.allocate(4).putInt(value).array());
    }

    void real(double value) {
      integer(Float.floatToIntBits((float) value));
    }

    void section(String header, Block data) {
      writeBytes((header + "\n").getBytes(StandardCharsets.US_ASCII));
      write(data.buf, 0, data.count);
      write('\n');
    }
  }

  VtkFile(double hertz) {
    this.hertz = hertz;
  }

  @Override
  public void visit(Point3[] corners, double[][] values, Insulator medium) {
    cells.integer(6);
    types.integer(WEDGE);
    permittivities.real(medium.at(hertz).re());
    for (int corner = 0; corner < 6; corner++) {
      cells.integer(6 * count + corner);
      for (int axis = 0; axis < 3; axis++) {
        points.real(corners[corner].along(axis));
        for (int i = 0; i < VECTORS.size(); i++) {
          vectors.get(i).real(values[corner][6 * (i / 2) + 2 * axis + i % 2]);
        }
      }
    }
    count++;
  }

  byte[] bytes() {
    Block file = new Block();
    file.section(
        "# vtk DataFile Version 3.0\nFinlay at "
            + Numbers.frequency(hertz)
            + ": mm, V/m and A/m\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS "
            + 6 * count
            + " float",
        points);
    file.section("CELLS " + count + " " + 7 * count, cells);
    file.section("CELL_TYPES " + count, types);
    file.section(
        "CELL_DATA " + count + "\nSCALARS permittivity float 1\nLOOKUP_TABLE default",
        permittivities);
    for (int i = 0; i < VECTORS.size(); i++) {
      file.section(
          (i == 0 ? "POINT_DATA " + 6 * count + "\n" : "") + "VECTORS " + VECTORS.get(i) + " float",
          vectors.get(i));
    }
    return file.toByteArray();
  }
}
