package org.finlay.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.buffer.OffsetCurve;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A path between two rows of holes. At a junction, the rows of each corridor stop at the other's.
 */
record Corridor(LineString path, double offset, double pitch, Drill drill) {
  /** Rows that coincide within this do not cut each other. */
  private static final double SLACK = 1e-5;

  /** The holes of all corridors on a board. */
  static List<Drilled.Candidate> holes(List<Corridor> drawn, Geometry outline) {
    List<Corridor> corridors = joined(drawn);
    List<Geometry> insides = corridors.stream().map(Corridor::inside).toList();
    List<Drilled.Candidate> holes = new ArrayList<>();

    for (Corridor corridor : corridors) {
      Envelope reach = new Envelope(corridor.path.getEnvelopeInternal());
      reach.expandBy(2 * corridor.offset);
      Geometry others =
          Areas.union(
              IntStream.range(0, corridors.size())
                  .filter(
                      i ->
                          corridors.get(i) != corridor
                              && corridors.get(i).drill.sharesDielectricWith(corridor.drill)
                              && insides.get(i).getEnvelopeInternal().intersects(reach))
                  .mapToObj(insides::get)
                  .toList());
      corridor
          .centres(others, outline)
          .forEach(
              centre ->
                  holes.add(new Drilled.Candidate(corridor.drill.at(centre), corridor.pitch)));
    }
    return holes;
  }

  /** Like corridors that meet end to end become one, so that the rows go round their corner. */
  private static List<Corridor> joined(List<Corridor> drawn) {
    Map<List<Object>, List<Corridor>> alike =
        drawn.stream()
            .collect(
                Collectors.groupingBy(
                    one ->
                        List.<Object>of(
                            Math.round(one.offset * 1e6),
                            Math.round(one.pitch * 1e6),
                            Math.round(one.drill.diameter() * 1e6),
                            one.drill.upper(),
                            one.drill.lower(),
                            one.drill.net(),
                            one.drill.lands()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Corridor> result = new ArrayList<>();
    for (List<Corridor> group : alike.values()) {
      for (LineString path : merged(group.stream().map(Corridor::roundedPath).toList())) {
        Point probe =
            Areas.FACTORY.createPoint(
                LineSegment.midPoint(path.getCoordinateN(0), path.getCoordinateN(1)));
        Corridor first =
            group.stream()
                .min(Comparator.comparingDouble(one -> one.path.distance(probe)))
                .orElseThrow();
        result.add(new Corridor(path, first.offset, first.pitch, first.drill));
      }
    }
    return result;
  }

  private static List<LineString> merged(List<? extends Geometry> lines) {
    LineMerger merger = new LineMerger();
    lines.forEach(merger::add);
    Collection<?> merged = merger.getMergedLineStrings();
    return merged.stream().map(LineString.class::cast).toList();
  }

  private LineString roundedPath() {
    return Areas.FACTORY.createLineString(
        Arrays.stream(path.getCoordinates())
            .map(
                point ->
                    new Coordinate(Math.rint(point.x * 1e7) / 1e7, Math.rint(point.y * 1e7) / 1e7))
            .toArray(Coordinate[]::new));
  }

  private Geometry inside() {
    return BufferOp.bufferOp(
        path,
        offset - SLACK,
        new BufferParameters(Shapes.chords(offset), BufferParameters.CAP_FLAT));
  }

  private List<Coordinate> centres(Geometry others, Geometry outline) {
    List<Coordinate> centres = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Geometry rows =
          new OffsetCurve(path, side * offset, new BufferParameters(Shapes.chords(offset)))
              .getCurve();
      rows = OverlayNGRobust.overlay(rows, outline, OverlayNG.INTERSECTION);
      for (LineString whole : merged(List.of(rows))) {
        for (LineString row :
            merged(List.of(OverlayNGRobust.overlay(whole, others, OverlayNG.DIFFERENCE)))) {
          centres.addAll(spaced(row, others));
        }
      }
    }
    return centres;
  }

  /** An end that another corridor has cut gets a hole, which is the junction's corner. */
  private List<Coordinate> spaced(LineString row, Geometry others) {
    boolean startCut = !others.isEmpty() && others.isWithinDistance(row.getStartPoint(), SLACK);
    boolean endCut = !others.isEmpty() && others.isWithinDistance(row.getEndPoint(), SLACK);
    if (row.isClosed() || startCut && endCut) {
      return Fences.along(row, pitch);
    }
    return startCut || endCut
        ? Fences.fromStart(startCut ? row : row.reverse(), pitch, drill.diameter())
        : Fences.centred(row, pitch, drill.diameter());
  }
}
