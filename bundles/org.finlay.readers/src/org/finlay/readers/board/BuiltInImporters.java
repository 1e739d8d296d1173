package org.finlay.readers.board;

import org.finlay.formats.dxf.DxfReader;
import org.finlay.formats.gds.GdsReader;
import org.finlay.formats.ipc2581.Ipc2581Reader;
import org.finlay.formats.kicad.KicadReader;
import org.finlay.model.file.InputFile;
import org.finlay.readers.Format;
import org.finlay.readers.ReadOptions;

/**
 * The classes that this bundle's plugin.xml names. Unlike a plug-in's importer, they see the
 * board's other files and the user's options.
 */
public final class BuiltInImporters {
  private BuiltInImporters() {}

  private abstract static class OfFormat implements FileImporter {
    private final Format format;

    OfFormat(Format format) {
      this.format = format;
    }

    @Override
    public boolean recognises(InputFile file) {
      return Format.of(file) == format;
    }

    @Override
    public boolean readsWholeBoards() {
      return format != Format.GERBER && format != Format.EXCELLON;
    }
  }

  /** One layer. */
  public static final class FromGerber extends OfFormat {
    public FromGerber() {
      super(Format.GERBER);
    }

    @Override
    public void add(BoardFiles board, InputFile file, ReadOptions options, int project) {
      board.gerber(file, project);
    }
  }

  /** One set of holes. */
  public static final class FromExcellon extends OfFormat {
    public FromExcellon() {
      super(Format.EXCELLON);
    }

    @Override
    public void add(BoardFiles board, InputFile file, ReadOptions options, int project) {
      board.drill(file, options);
    }
  }

  /** All layers of a drawing. */
  public static final class FromDxf extends OfFormat {
    public FromDxf() {
      super(Format.DXF);
    }

    @Override
    public void add(BoardFiles board, InputFile file, ReadOptions options, int project) {
      board.layout(file, DxfReader.read(file, options.unit(), options.gap()));
    }
  }

  /** All layers of one cell. */
  public static final class FromGdsii extends OfFormat {
    public FromGdsii() {
      super(Format.GDSII);
    }

    @Override
    public void add(BoardFiles board, InputFile file, ReadOptions options, int project) {
      board.layout(file, GdsReader.read(file, options.cell()));
    }
  }

  /** One of KiCad's boards. */
  public static final class FromKicad extends OfFormat {
    public FromKicad() {
      super(Format.KICAD);
    }

    @Override
    public void add(BoardFiles board, InputFile file, ReadOptions options, int project) {
      board.cad(file, KicadReader.read(file));
    }
  }

  /** A board in IPC-2581. */
  public static final class FromIpc2581 extends OfFormat {
    public FromIpc2581() {
      super(Format.IPC_2581);
    }

    @Override
    public void add(BoardFiles board, InputFile file, ReadOptions options, int project) {
      board.cad(file, Ipc2581Reader.read(file));
    }
  }
}
