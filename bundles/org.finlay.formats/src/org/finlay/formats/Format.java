package org.finlay.formats;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.finlay.layout.ArtworkView;
import org.finlay.layout.Extension;
import org.finlay.layout.ExtensionPoint;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.extension.BoardView;
import org.finlay.layout.extension.Exporter;
import org.finlay.model.Place;

/** What a board can be exported as, by the id of an exporter: Finlay's own or a plug-in's. */
public record Format(String id) {
  public static final Format GERBER = new Format("gerber");
  public static final Format DXF = new Format("dxf");
  public static final Format GDS = new Format("gds");
  public static final Format SVG = new Format("svg");
  public static final Format KICAD = new Format("kicad");
  public static final Format KICAD_BOARD = new Format("kicad-pcb");

  /** Finlay's own, and then those of plug-ins. */
  public static List<Format> installed() {
    return ExtensionPoint.EXPORTERS.installed().stream().map(one -> new Format(one.id())).toList();
  }

  /** What people read. */
  public String title() {
    return ExtensionPoint.EXPORTERS.find(id).map(Extension::name).orElse(id);
  }

  /**
   * The bytes of each file, by its name. The same artwork gives the same bytes.
   *
   * @throws IllegalArgumentException for the user, if the format cannot hold the board
   */
  public Map<String, byte[]> files(
      String name,
      Artwork artwork,
      Finish finish,
      Specification specification,
      Consumer<String> warnings) {
    Order order = Order.of(name, artwork, finish, specification, warnings);
    Extension exporter =
        ExtensionPoint.EXPORTERS
            .find(id)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no exporter \"" + id + "\". Install its plug-in."));
    return exporter.isBuiltIn()
        ? exporter.create(BuiltInWriters.Writer.class, Place.DESIGN).files(order)
        : byPlugin(exporter, order);
  }

  public boolean hasMask() {
    return equals(GERBER) || equals(KICAD) || equals(KICAD_BOARD);
  }

  public boolean hasLegend() {
    return equals(GERBER);
  }

  private static Map<String, byte[]> byPlugin(Extension exporter, Order order) {
    List<String> warnings = new CopyOnWriteArrayList<>();
    BoardView board = new ArtworkView(order.artwork(), order.copper());
    Map<String, byte[]> files =
        exporter.call(
            Exporter.class, code -> checked(code.files(order.name(), board, warnings::add)));
    warnings.forEach(order.warnings());
    return files;
  }

  /** A name with a folder in it would land outside the place that the user chose. */
  private static Map<String, byte[]> checked(Map<String, byte[]> files) {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("the exporter gave no file.");
    }
    for (String name : files.keySet()) {
      if (name.matches("(?s)\\.*|.*[/\\\\\\p{Cntrl}].*")) {
        throw new IllegalArgumentException(
            "the exporter's file \"" + name + "\" needs a plain name, without folders.");
      }
    }
    return new TreeMap<>(Map.copyOf(files));
  }
}
