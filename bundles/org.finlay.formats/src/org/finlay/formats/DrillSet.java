package org.finlay.formats;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Lands;

/**
 * The holes of one kind and span.
 *
 * @param tools the holes by their diameter, in rising order
 */
public record DrillSet(
    boolean plated, int upper, int lower, int coppers, SortedMap<Double, List<Hole>> tools) {
  static List<DrillSet> of(Artwork artwork) {
    int count = artwork.copper().size();
    List<DrillSet> all = new ArrayList<>();
    artwork.holes().stream()
        .collect(
            Collectors.groupingBy(
                hole -> hole.upper() * count + hole.lower(), TreeMap::new, Collectors.toList()))
        .forEach(
            (span, holes) ->
                all.add(new DrillSet(true, span / count, span % count, count, byTool(holes))));
    if (!artwork.unplatedHoles().isEmpty()) {
      all.add(new DrillSet(false, 0, count - 1, count, byTool(artwork.unplatedHoles())));
    }
    return all;
  }

  /** The back-drills, as bare holes from an outer copper to the last that they cut. */
  public static List<DrillSet> backDrills(Artwork artwork) {
    int count = artwork.copper().size();
    Map<Integer, List<Hole>> bySpan = new TreeMap<>();
    for (Hole via : artwork.holes()) {
      for (Lands.BackDrill back : via.lands().backDrills()) {
        IntSummaryStatistics cut =
            IntStream.range(0, count)
                .filter(copper -> back.cuts(copper, artwork.stack()))
                .summaryStatistics();
        bySpan
            .computeIfAbsent(cut.getMin() * count + cut.getMax(), span -> new ArrayList<>())
            .add(
                new Hole(
                    via.x(), via.y(), back.diameter(), cut.getMin(), cut.getMax(), via.source()));
      }
    }
    return bySpan.entrySet().stream()
        .map(
            same ->
                new DrillSet(
                    false,
                    same.getKey() / count,
                    same.getKey() % count,
                    count,
                    byTool(same.getValue())))
        .toList();
  }

  /** Its part of the name of a file or a layer. */
  public String label() {
    String span = "L" + (upper + 1) + "-L" + (lower + 1);
    return plated ? span : isThrough() ? "NPTH" : "backdrill-" + span;
  }

  boolean isThrough() {
    return upper == 0 && lower == coppers - 1;
  }

  String kind() {
    if (!plated) {
      return isThrough() ? "NPTH" : "Blind";
    }
    return isThrough() ? "PTH" : upper == 0 || lower == coppers - 1 ? "Blind" : "Buried";
  }

  /** Its file function in Gerber's words. */
  public String function() {
    return (plated ? "Plated," : "NonPlated,") + (upper + 1) + "," + (lower + 1) + "," + kind();
  }

  public Stream<Hole> holes() {
    return tools.values().stream().flatMap(List::stream);
  }

  private static SortedMap<Double, List<Hole>> byTool(List<Hole> holes) {
    return holes.stream()
        .collect(
            Collectors.groupingBy(
                hole -> Math.rint(hole.diameter() * 1e4) / 1e4, TreeMap::new, Collectors.toList()));
  }
}
