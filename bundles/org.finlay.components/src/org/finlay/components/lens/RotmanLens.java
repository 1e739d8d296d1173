package org.finlay.components.lens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.finlay.components.Listed;
import org.finlay.components.line.MicrostripProfile;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Estimate;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/**
 * A Rotman lens in microstrip. Its beam pins are in a row toward -x, its array pins toward +x, and
 * its dummy pins to both sides.
 */
public final class RotmanLens extends Listed {
  private static final int MOST_PORTS = 64;
  private static final int MOST_BULGES = 6;

  /** What all delay lines may be lengthened by, against what the shortest lacks. */
  private static final double[] SLACKS = {0, 0.15, 0.4};

  /** The dummy pins of a side are spread over so many focal lengths. */
  private static final double DUMMY_SPREAD = 1.25;

  /** The points of the plot from one element to the next. */
  private static final int STEPS = 10;

  /** The lines from some horns to a row of pins, in the pins' order. */
  private record Row(String name, double degrees, List<Horn> horns, List<List<Position>> lines) {}

  private final MicrostripProfile profile = new MicrostripProfile();

  public RotmanLens() {
    super("Microstrip", new MicrostripProfile().roles());
    declare(profile.parameters());
    declare(
        ComponentParameter.frequency("f", "79 GHz", "The frequency that sizes are worked out for"),
        ComponentParameter.count("beams", "5", "Beam ports").atLeast(2).atMost(MOST_PORTS),
        ComponentParameter.count("elements", "8", "Array ports").atLeast(2).atMost(MOST_PORTS),
        ComponentParameter.count("dummies", "5", "Dummy ports in each side wall")
            .atMost(MOST_PORTS),
        ComponentParameter.angle(
                "scan", "15", "Of the outermost beams; the rest lie evenly between")
            .atLeast(1)
            .atMost(75),
        ComponentParameter.angle("alpha", "15", "Of their ports, the outer foci, from the axis")
            .atLeast(5)
            .atMost(50),
        ComponentParameter.optionalSize(
            "pitch", "Of the elements, and of the beam pins. Empty: half a wave in air"),
        ComponentParameter.optionalSize(
            "F", "Distance of the outer foci. Empty: the least that has room for the ports"),
        ComponentParameter.optionalSize(
            "G", "Distance of the middle focus. Empty: F (1 + alpha²/2)"),
        ComponentParameter.optionalSize(
            "taper", "Length of the ports' tapers. Empty: a wave and a half"),
        ComponentParameter.optionalSize(
            "left", "From the centre to the beam pins. Empty: what the lines need"),
        ComponentParameter.optionalSize("right", "To the array pins, likewise"),
        ComponentParameter.optionalSize("side", "To the dummy pins, likewise"));
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    LensPlan plan = new LensPlan(arguments, profile);
    double width = profile.width(arguments);
    List<Row> rows = rows(arguments, plan);
    List<Position> edge = new ArrayList<>();
    for (Row row : rows) {
      // Anticlockwise round the lens, the rows toward -x and +y run backward.
      List<Horn> horns = new ArrayList<>(row.horns);
      if (row.degrees > 0) {
        Collections.reverse(horns);
      }
      horns.forEach(horn -> edge.addAll(horn.edge(width)));
      if (row.degrees % 180 == 0 && arguments.count("dummies") == 0) {
        edge.add(horns.get(horns.size() - 1).end());
      }
    }
    sketch.add("line").polygon(edge);
    Map<String, Integer> numbers = new HashMap<>();
    for (Row row : rows) {
      for (int i = 0; i < row.lines.size(); i++) {
        List<Position> line = new ArrayList<>(row.lines.get(i));
        // A line that only touched its horn could be parted from it by rounding.
        line.set(
            0,
            Track.ahead(
                line.get(0),
                row.horns.get(i).heading(),
                -Math.min(width, row.horns.get(i).length()) / 2));
        sketch.signal("line").path(line, width);
        sketch.pin(
            row.name + numbers.merge(row.name, 1, Integer::sum),
            "line",
            line.get(line.size() - 1),
            row.degrees);
      }
    }
  }

  @Override
  public void estimate(Arguments arguments, double hertz, Estimate estimate) {
    LensPlan plan = new LensPlan(arguments, profile);
    estimate.figure("F", plan.focalLength(), "mm");
    estimate.figure("G", plan.axialLength(), "mm");
    estimate.figure("pitch", plan.pitch(), "mm");
    double degrees = 360 * hertz / arguments.hertz("f");
    double[] elements =
        IntStream.rangeClosed(STEPS, STEPS * arguments.count("elements"))
            .mapToDouble(i -> (double) i / STEPS)
            .toArray();
    Map<String, double[]> errors = new LinkedHashMap<>();
    for (int beam : IntStream.range(0, arguments.count("beams")).toArray()) {
      estimate.figure("beam " + (beam + 1), Math.toDegrees(plan.beamAngle(beam)), "deg");
      errors.put(
          "Beam " + (beam + 1),
          Arrays.stream(elements)
              .map(element -> degrees * plan.pathError(beam, element - 1))
              .toArray());
    }
    estimate.figure(
        "worst path error",
        errors.values().stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow(),
        "deg");
    estimate.plot("Element", elements, "Path-length error (deg)", errors);
  }

  /** Anticlockwise from the beams. */
  private List<Row> rows(Arguments arguments, LensPlan plan) {
    double width = profile.width(arguments);
    double spread = DUMMY_SPREAD * plan.focalLength() / arguments.count("dummies");
    List<Row> rows =
        List.of(
            direct(
                "beam",
                180,
                tracks(
                    arguments, "left", plan.beamHorns(), 180, plan.pitch(), plan.wavelength() / 2)),
            direct(
                "dummy",
                -90,
                tracks(arguments, "side", plan.dummyHorns(-1), -90, spread, plan.wavelength() / 2)),
            delayed(
                plan,
                tracks(
                    arguments, "right", plan.arrayHorns(), 0, plan.pitch(), 2 * plan.wavelength()),
                width),
            direct(
                "dummy",
                90,
                tracks(arguments, "side", plan.dummyHorns(1), 90, spread, plan.wavelength() / 2)));
    require(
        rows.stream().flatMap(row -> row.horns.stream()).allMatch(horn -> horn.aperture() >= width),
        "its ports are narrower than their lines. Lengthen F, or take fewer ports or a thinner laminate.");
    require(
        areApart(rows.stream().flatMap(row -> row.lines.stream()).toList(), width),
        "its lines run into each other. Widen pitch, change left, right or side, or take a thinner laminate.");
    return rows;
  }

  /**
   * From some horns to a row of pins, at the distance that a parameter gives. Without one, the
   * lines have some least run, and room to move sideways.
   */
  private static List<Track> tracks(
      Arguments arguments,
      String parameter,
      List<Horn> horns,
      double degrees,
      double pitch,
      double run) {
    double heading = Math.toRadians(degrees);
    boolean level = degrees % 180 == 0;
    double[] places =
        IntStream.range(0, horns.size())
            .mapToDouble(i -> (i - (horns.size() - 1) / 2.0) * pitch)
            .toArray();
    double furthest = 0;
    double sideways = 0;
    for (int i = 0; i < horns.size(); i++) {
      Position throat = horns.get(i).throat();
      furthest = Math.max(furthest, Math.abs(level ? throat.x() : throat.y()));
      sideways = Math.max(sideways, Math.abs(places[i] - (level ? throat.y() : throat.x())));
    }
    double distance =
        arguments.optionalLength(parameter).orElse(furthest + Math.max(run, 2 * sideways));
    require(
        horns.isEmpty() || distance >= furthest + run / 2,
        String.format(
            Locale.ROOT,
            "%s must be at least %.2f mm, to clear the tapers.",
            parameter,
            furthest + run / 2 + 0.005));
    return IntStream.range(0, horns.size())
        .mapToObj(
            i ->
                new Track(
                    horns.get(i),
                    level
                        ? new Position(distance * Math.cos(heading), places[i])
                        : new Position(places[i], distance * Math.sin(heading)),
                    heading))
        .toList();
  }

  private static Row direct(String name, double degrees, List<Track> tracks) {
    return new Row(
        name,
        degrees,
        tracks.stream().map(Track::horn).toList(),
        tracks.stream().map(Track::direct).toList());
  }

  /**
   * Each line is its delay longer than a common length. Few bulges are best, since a wave cuts
   * tight corners. They nest better when even the longest line has some, and when there are more
   * and lower ones.
   */
  private static Row delayed(LensPlan plan, List<Track> tracks, double width) {
    List<List<Position>> lines = List.of();
    for (int trial = 0;
        trial < MOST_BULGES * SLACKS.length && (lines.isEmpty() || !areApart(lines, width));
        trial++) {
      int bulges = 1 + trial / SLACKS.length;
      DoubleSummaryStatistics bare =
          IntStream.range(0, tracks.size())
              .mapToDouble(i -> tracks.get(i).shortest(bulges) - plan.delay(i))
              .summaryStatistics();
      double common =
          bare.getMax() + SLACKS[trial % SLACKS.length] * (bare.getMax() - bare.getMin());
      lines =
          IntStream.range(0, tracks.size())
              .mapToObj(i -> tracks.get(i).lengthened(common + plan.delay(i), bulges))
              .toList();
    }
    return new Row("array", 0, tracks.stream().map(Track::horn).toList(), lines);
  }

  /** Whether a line's width of laminate lies between any two. */
  private static boolean areApart(List<List<Position>> lines, double width) {
    return IntStream.range(0, lines.size())
        .allMatch(
            i ->
                lines.subList(0, i).stream()
                    .allMatch(other -> Track.clearance(lines.get(i), other) >= 2 * width));
  }
}
