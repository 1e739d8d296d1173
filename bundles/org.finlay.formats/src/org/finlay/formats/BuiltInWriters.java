package org.finlay.formats;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.finlay.formats.dxf.DxfWriter;
import org.finlay.formats.gds.GdsWriter;
import org.finlay.formats.gerber.GerberSet;
import org.finlay.formats.kicad.KicadWriter;

/**
 * The classes that this bundle's plugin.xml names. Unlike a plug-in's exporter, they see the whole
 * artwork and its finish.
 */
public final class BuiltInWriters {
  private BuiltInWriters() {}

  /** Gives the bytes of each file, by its name. */
  interface Writer {
    Map<String, byte[]> files(Order order);
  }

  /** The fabrication package. */
  public static final class ToGerber implements Writer {
    @Override
    public Map<String, byte[]> files(Order order) {
      return GerberSet.of(order);
    }
  }

  /** One drawing with all layers. */
  public static final class ToDxf implements Writer {
    @Override
    public Map<String, byte[]> files(Order order) {
      return encoded(Map.of(order.name() + ".dxf", DxfWriter.of(order)));
    }
  }

  /** One library with one cell. */
  public static final class ToGdsii implements Writer {
    @Override
    public Map<String, byte[]> files(Order order) {
      return Map.of(order.name() + ".gds", GdsWriter.of(order));
    }
  }

  /** A picture from above. */
  public static final class ToSvg implements Writer {
    @Override
    public Map<String, byte[]> files(Order order) {
      return encoded(Map.of(order.name() + ".svg", Svg.of(order)));
    }
  }

  /** A footprint. */
  public static final class ToKicad implements Writer {
    @Override
    public Map<String, byte[]> files(Order order) {
      return encoded(Map.of(order.name() + ".kicad_mod", Footprint.of(order)));
    }
  }

  /** A board with its project. */
  public static final class ToKicadBoard implements Writer {
    @Override
    public Map<String, byte[]> files(Order order) {
      return encoded(KicadWriter.of(order));
    }
  }

  private static Map<String, byte[]> encoded(Map<String, String> texts) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
    return files;
  }
}
