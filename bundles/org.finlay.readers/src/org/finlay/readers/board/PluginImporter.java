package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finlay.formats.Layout;
import org.finlay.layout.Extension;
import org.finlay.layout.ExtensionPoint;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.component.Position;
import org.finlay.layout.extension.Importer;
import org.finlay.layout.extension.Region;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.file.InputFile;
import org.finlay.readers.Format;
import org.finlay.readers.ReadOptions;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** A plug-in's importer. Its faults are an {@link org.finlay.model.InputException} on the file. */
public final class PluginImporter implements FileImporter {
  private final Extension extension;

  PluginImporter(Extension extension) {
    this.extension = extension;
  }

  /** The first that recognises a file. */
  public static Optional<PluginImporter> of(InputFile file) {
    return ExtensionPoint.IMPORTERS.installed().stream()
        .filter(one -> !one.isBuiltIn())
        .map(PluginImporter::new)
        .filter(importer -> importer.recognises(file))
        .findFirst();
  }

  public String id() {
    return extension.id();
  }

  @Override
  public boolean recognises(InputFile file) {
    return Format.of(file) == Format.OTHER
        && call(file, code -> code.recognises(file.shortName(), file.bytes().clone()));
  }

  @Override
  public boolean readsWholeBoards() {
    return true;
  }

  @Override
  public void add(BoardFiles board, InputFile file, ReadOptions options, int project) {
    board.layout(file, read(file));
  }

  public Layout read(InputFile file) {
    return call(
        file,
        code -> {
          List<String> warnings = new ArrayList<>();
          List<Layout.Layer> layers = new ArrayList<>();
          code.layers(file.bytes().clone(), words -> warnings.add(file.name() + ": " + words))
              .forEach((name, regions) -> layers.add(layer(name.strip(), regions)));
          return new Layout(layers, List.copyOf(warnings));
        });
  }

  private <T> T call(InputFile file, Function<Importer, T> work) {
    try {
      return extension.call(Importer.class, work);
    } catch (DesignException e) {
      throw file.fault(0, e.getMessage());
    }
  }

  private static Layout.Layer layer(String name, List<Region> regions) {
    List<Geometry> areas = new ArrayList<>();
    List<LineString> lines = new ArrayList<>();
    for (Region region : regions) {
      Polygon area =
          Areas.FACTORY.createPolygon(
              ring(region.boundary()),
              region.openings().stream().map(PluginImporter::ring).toArray(LinearRing[]::new));
      if (!area.isValid()) {
        Position corner = region.boundary().get(0);
        throw new IllegalArgumentException(
            "the region from "
                + Numbers.position(corner.x(), corner.y())
                + " on "
                + name
                + " crosses itself.");
      }
      areas.add(area);
      lines.addAll(Areas.rings(area));
    }
    return new Layout.Layer(name, "", areas, lines);
  }

  private static LinearRing ring(List<Position> corners) {
    return Areas.FACTORY.createLinearRing(
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new));
  }
}
