package org.finlay.formats.gds;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.finlay.formats.Layout;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Block;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads a GDSII stream, and flattens its top cells. */
public final class GdsReader {
  /** KLayout keeps the parameters of its cells in this one. */
  private static final String BOOKKEEPING = "$$$CONTEXT_INFO$$$";

  private final Reading reading;
  private final Limits limits = new Limits();
  private final Map<String, Cell> cells = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final List<String> underWay = new ArrayList<>();
  private Cell cell;
  private double unit;

  private record Reference(String target, Block.Grid grid) {}

  /** The references wait until all cells are known. */
  private record Cell(Block<String> block, List<Reference> waiting) {}

  private GdsReader(Reading reading) {
    this.reading = reading;
  }

  public static Layout read(InputFile file) {
    return read(file, Optional.empty());
  }

  /**
   * The layers of one cell or else of each top cell, or an {@link org.finlay.model.InputException}.
   */
  public static Layout read(InputFile file, Optional<String> cell) {
    Reading reading = new Reading(file);
    return reading.run(() -> new GdsReader(reading).layout(ByteBuffer.wrap(file.bytes()), cell));
  }

  private Layout layout(ByteBuffer stream, Optional<String> chosen) {
    int start = 0;
    try {
      while (accept(GdsRecord.next(stream), stream)) {
        start = stream.position();
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("at byte " + start + ", " + e.getMessage(), e);
    }
    cells.remove(BOOKKEEPING);
    cells
        .values()
        .forEach(each -> each.waiting().forEach(reference -> used.add(reference.target())));
    List<String> tops =
        chosen
            .map(List::of)
            .orElseGet(() -> cells.keySet().stream().filter(name -> !used.contains(name)).toList());
    // Cells that only hold each other have no top, so all are resolved.
    (chosen.isPresent() ? tops : cells.keySet()).forEach(this::resolved);
    // The limits hold for the tops together.
    Block<String> all = new Block<>(limits);
    tops.forEach(
        top ->
            all.place(
                resolved(top),
                Block.Grid.once(new AffineTransformation()),
                UnaryOperator.identity()));
    List<Layout.Layer> layers = new ArrayList<>();
    for (String top : tops) {
      Map<String, List<Geometry>> areas = new HashMap<>();
      resolved(top)
          .expand(
              new AffineTransformation(),
              (layer, shape, scale) ->
                  areas.computeIfAbsent(layer, key -> new ArrayList<>()).add(shape));
      areas.keySet().stream()
          .sorted(
              Comparator.comparingInt((String name) -> name.indexOf('/'))
                  .thenComparing(Comparator.naturalOrder()))
          .forEach(name -> layers.add(new Layout.Layer(name, top, areas.get(name), List.of())));
    }
    return new Layout(layers, reading.warnings());
  }

  private boolean accept(GdsRecord record, ByteBuffer stream) {
    switch (record.type()) {
      case GdsRecord.UNITS -> unit = record.real(1) * 1e3;
      case GdsRecord.STRNAME -> {
        cell = new Cell(new Block<>(limits), new ArrayList<>());
        limits.draw(4);
        if (cells.put(record.text(), cell) != null) {
          throw new IllegalArgumentException(
              "the cell " + InputFile.quote(record.text()) + " is defined twice.");
        }
      }
      case GdsRecord.ENDSTR -> cell = null;
      case GdsRecord.BOUNDARY,
          GdsRecord.BOX,
          GdsRecord.PATH,
          GdsRecord.SREF,
          GdsRecord.AREF,
          GdsRecord.TEXT,
          GdsRecord.NODE -> {
        if (cell == null || unit <= 0) {
          throw new IllegalArgumentException(
              "an element stands before the units, or outside any cell.");
        }
        element(GdsElement.read(record.type(), stream, unit));
      }
      case GdsRecord.XY, GdsRecord.ENDEL ->
          throw new IllegalArgumentException("an element is of a kind that is not supported.");
      default -> {}
    }
    return record.type() != GdsRecord.ENDLIB;
  }

  private void element(GdsElement element) {
    if (element.type() == GdsRecord.TEXT || element.type() == GdsRecord.NODE) {
      reading.warn(
          (element.type() == GdsRecord.TEXT ? "TEXT" : "NODE")
              + " elements have no area, and are left out.");
      return;
    }
    if (element.isAbsolute()) {
      reading.warn(
          "absolute widths, magnifications and angles are not supported. They are read as relative to their cell.");
    }
    if (element.type() == GdsRecord.SREF || element.type() == GdsRecord.AREF) {
      limits.draw(4);
      cell.waiting().add(new Reference(element.target(), element.grid()));
    } else {
      cell.block().add(element.layer(), element.area());
    }
  }

  private Block<String> resolved(String name) {
    Cell found = cells.get(name);
    if (found == null) {
      throw new IllegalArgumentException("the cell " + InputFile.quote(name) + " is not defined.");
    }
    Limits.enter(underWay, name);
    found
        .waiting()
        .forEach(
            reference ->
                found
                    .block()
                    .place(
                        resolved(reference.target()), reference.grid(), UnaryOperator.identity()));
    found.waiting().clear();
    underWay.remove(name);
    return found.block();
  }
}
