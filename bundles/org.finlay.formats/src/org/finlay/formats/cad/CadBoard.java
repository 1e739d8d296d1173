package org.finlay.formats.cad;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.finlay.formats.Reading;
import org.finlay.formats.excellon.DrillFile;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Tag;
import org.finlay.formats.gerber.JobFile;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * A board with its stack, nets and parts, which a reader fills. Lengths are millimetres, and y
 * points up.
 */
public final class CadBoard {
  private static final int MOST_COPPERS = 64;

  /** A hole counts as so many corners toward the limit. */
  private static final int HOLE_CORNERS = 8;

  private final Limits limits = new Limits();
  private final Map<String, List<Mark>> coppers = new LinkedHashMap<>();
  private final List<Mark> openingsAbove = new ArrayList<>();
  private final List<Mark> openingsBelow = new ArrayList<>();
  private final List<LineString> edges = new ArrayList<>();

  /** By the numbers of the first and the last layer that they reach. */
  private final Map<List<Integer>, DrillFile> drills = new LinkedHashMap<>();

  private final List<Part> parts = new ArrayList<>();
  private final BitSet dropped = new BitSet();
  private final Reading reading;
  private JobFile stack = JobFile.NONE;

  public CadBoard(Reading reading) {
    this.reading = reading;
  }

  /** The marks of each layer by its name, from top to bottom. */
  public Map<String, List<Mark>> coppers() {
    return Collections.unmodifiableMap(coppers);
  }

  /** Where one side's solder mask is open. */
  public List<Mark> openings(boolean above) {
    return Collections.unmodifiableList(above ? openingsAbove : openingsBelow);
  }

  /** The lines of its outline and its cut-outs. */
  public List<LineString> edges() {
    return Collections.unmodifiableList(edges);
  }

  /** One for each span. */
  public List<DrillFile> drills() {
    return drills.entrySet().stream()
        .map(
            entry ->
                new DrillFile(
                    entry.getValue().holes(),
                    entry.getValue().slots(),
                    List.of("Plated", number(entry.getKey().get(0)), number(entry.getKey().get(1))),
                    List.of()))
        .toList();
  }

  public List<Part> parts() {
    return Collections.unmodifiableList(parts);
  }

  public JobFile stack() {
    return stack;
  }

  public List<String> warnings() {
    return reading.warnings();
  }

  public void setStack(List<JobFile.Ply> layers, OptionalDouble thickness) {
    stack = new JobFile(Map.of(), layers, thickness);
  }

  /** Below those that it has. */
  public void addLayer(String name) {
    if (coppers.size() == MOST_COPPERS) {
      throw new IllegalArgumentException(
          "the board has more copper layers than the limit of " + MOST_COPPERS + ".");
    }
    coppers.putIfAbsent(name, new ArrayList<>());
  }

  public void addCopper(String layer, Mark mark) {
    keep(coppers.get(known(layer)), mark);
  }

  public void addOpening(boolean above, Mark mark) {
    keep(above ? openingsAbove : openingsBelow, mark.tagged(Tag.NONE));
  }

  /** A stroke's centre line, or an area's boundary. */
  public void addEdge(Geometry shape) {
    limits.draw(shape.getNumPoints() + HOLE_CORNERS);
    if (Limits.near(shape) instanceof LineString line) {
      edges.add(line);
    }
    Areas.polygons(shape).forEach(area -> edges.addAll(Areas.rings(area)));
  }

  /** What a round tool leaves along a path, which for a hole has no length. */
  public void addHole(LineString path, double diameter, boolean plated, String from, String to) {
    limits.draw(HOLE_CORNERS);
    Limits.near(path);
    List<String> names = List.copyOf(coppers.keySet());
    DrillFile file =
        drills.computeIfAbsent(
            List.of(names.indexOf(known(from)) + 1, names.indexOf(known(to)) + 1),
            span -> new DrillFile(new ArrayList<>(), new ArrayList<>(), List.of(), List.of()));
    if (path.getLength() < 1e-6) {
      file.holes()
          .add(
              new DrillFile.Hit(
                  path.getCoordinate().x, path.getCoordinate().y, Limits.length(diameter), plated));
    } else {
      file.slots().add(new DrillFile.Slot(path, Limits.length(diameter), plated));
    }
  }

  public void addPart(Part part) {
    limits.draw(HOLE_CORNERS);
    parts.add(part);
  }

  /**
   * Last of all: takes out the layers that are empty and have no thickness, which only make their
   * count even.
   */
  public void dropPlaceholders() {
    List<String> names = List.copyOf(coppers.keySet());
    List<JobFile.Ply> kept = new ArrayList<>();
    for (JobFile.Ply ply : stack.layers()) {
      if (ply.copper()
          && ply.thickness().equals(OptionalDouble.of(0))
          && coppers.remove(ply.name(), List.of())) {
        dropped.set(names.indexOf(ply.name()) + 1);
      } else {
        kept.add(ply);
      }
    }
    setStack(kept, stack.thickness());
  }

  /** Last of all: gives each copper layer another name, unless two would share one. */
  public void rename(Map<String, String> names) {
    if (Set.copyOf(names.values()).size() == names.size()) {
      Map<String, List<Mark>> old = new LinkedHashMap<>(coppers);
      coppers.clear();
      old.forEach((name, marks) -> coppers.put(names.get(name), marks));
      setStack(
          stack.layers().stream()
              .map(ply -> ply.copper() ? ply.named(names.get(ply.name())) : ply)
              .toList(),
          stack.thickness());
    }
  }

  private String number(int layer) {
    return Integer.toString(Math.max(1, layer - dropped.get(0, layer + 1).cardinality()));
  }

  private void keep(List<Mark> layer, Mark mark) {
    limits.draw(mark.shape().getNumPoints() + HOLE_CORNERS);
    Limits.near(mark.shape());
    if (mark.isStroke() ? Limits.length(mark.width()) > 0 : !mark.shape().isEmpty()) {
      layer.add(mark);
    }
  }

  private String known(String layer) {
    if (!coppers.containsKey(layer)) {
      throw new IllegalArgumentException(
          "the board has no copper layer " + InputFile.quote(layer) + ".");
    }
    return layer;
  }
}
