package org.finlay.formats.gerber;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.finlay.formats.Loop;
import org.finlay.formats.Order;
import org.finlay.formats.Words;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Hole;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** One layer in GerberWriter X2, in millimetres with six decimals. */
final class GerberWriter {
  static final double LARGEST_MM = 9999;

  private record Aperture(String function, double diameter) {}

  private final String function;
  private final String polarity;
  private final StringBuilder head = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final Map<Aperture, String> apertures = new LinkedHashMap<>();
  private final Map<String, String> modes = new HashMap<>();

  /** In a negative file, what is drawn is the absence of material. */
  GerberWriter(Order order, String function, boolean positive) {
    String project = order.name();
    this.function = function;
    polarity = positive ? "Positive" : "Negative";
    attribute(".GenerationSoftware", "Finlay,Finlay," + field(order.specification().version()));
    attribute(".ProjectId", field(project) + "," + guid(project) + ",1");
    attribute(".Part", "Single");
    head.append("%TF.SameCoordinates*%\n");
    attribute(".FileFunction", function);
    attribute(".FilePolarity", polarity);
  }

  /**
   * The same for the same name, so that the files are too. It is marked as of version 4, since the
   * format takes only that or 1.
   */
  static UUID guid(String project) {
    UUID hashed = UUID.nameUUIDFromBytes(project.getBytes(StandardCharsets.UTF_8));
    return new UUID(
        hashed.getMostSignificantBits() & ~0xF000L | 0x4000, hashed.getLeastSignificantBits());
  }

  String function() {
    return function;
  }

  String polarity() {
    return polarity;
  }

  GerberWriter named(String layer) {
    attribute("LayerName", field(layer));
    return this;
  }

  /** Regions and flashed circles, whose function is given. */
  GerberWriter fill(Geometry area, String use) {
    return fill(area, use, island -> Optional.empty());
  }

  /** The same, with the name of each island's net. */
  GerberWriter fill(Geometry area, String use, Function<Geometry, Optional<String>> nets) {
    // An island is smaller than the polygon in whose hole it lies, so it is drawn after that hole
    // is cleared.
    List<Polygon> largestFirst =
        Areas.polygons(area).stream()
            .sorted(
                Comparator.comparingDouble(
                    (Polygon polygon) -> -polygon.getEnvelopeInternal().getArea()))
            .toList();
    for (Polygon polygon : largestFirst) {
      List<LinearRing> rings = Areas.rings(polygon);
      for (int i = 0; i < rings.size(); i++) {
        Loop loop = Loop.of(rings.get(i));
        set("polarity", i == 0 ? "%LPD*%" : "%LPC*%");
        net(i == 0 ? nets.apply(polygon) : Optional.empty());
        if (loop.isCircle()) {
          flash(loop.first().centre(), new Aperture(use, loop.first().diameter()));
        } else {
          set("function", "%TA.AperFunction," + use + "*%");
          body.append("G36*\n");
          trace(loop.steps());
          body.append("G37*\n");
        }
      }
    }
    return this;
  }

  void flashVia(Hole via, Optional<String> net) {
    set("polarity", "%LPD*%");
    net(net);
    flash(new Coordinate(via.x(), via.y()), new Aperture("ViaPad", via.diameter()));
  }

  void draw(List<Loop.Step> steps, double pen, String use) {
    set("polarity", "%LPD*%");
    select(new Aperture(use, pen));
    trace(steps);
  }

  String text() {
    StringBuilder text = new StringBuilder(head).append("%FSLAX46Y46*%\n%MOMM*%\n");
    apertures.forEach(
        (aperture, code) ->
            text.append(
                "%TA.AperFunction,"
                    + aperture.function()
                    + "*%\n%AD"
                    + code
                    + "C,"
                    + Words.decimal(aperture.diameter())
                    + "*%\n"));
    // Regions need no aperture, but some viewers take a file without one for the obsolete RS-274D.
    return text.append(apertures.isEmpty() ? "%ADD10C,0.01*%\n" : "%TD*%\n")
        .append("G75*\n")
        .append(body)
        .append("%TD*%\nM02*\n")
        .toString();
  }

  /** Names the net of the objects that follow, or takes the last name back. */
  private void net(Optional<String> name) {
    if (name.isPresent() || modes.containsKey("net")) {
      set("net", name.map(net -> "%TO.N," + field(net) + "*%").orElse("%TD.N*%"));
    }
  }

  private void flash(Coordinate centre, Aperture aperture) {
    select(aperture);
    move(centre).append("D03*\n");
  }

  private void select(Aperture aperture) {
    set(
        "aperture",
        apertures.computeIfAbsent(aperture, key -> "D" + (10 + apertures.size())) + "*");
  }

  private void trace(List<Loop.Step> steps) {
    move(steps.get(0).from()).append("D02*\n");
    for (Loop.Step step : steps) {
      set("curve", step.sweep() == 0 ? "G01*" : step.sweep() < 0 ? "G02*" : "G03*");
      move(step.to());
      if (step.sweep() != 0) {
        body.append('I')
            .append(nanometres(step.centre().x - step.from().x))
            .append('J')
            .append(nanometres(step.centre().y - step.from().y));
      }
      body.append("D01*\n");
    }
  }

  private StringBuilder move(Coordinate point) {
    return body.append('X').append(nanometres(point.x)).append('Y').append(nanometres(point.y));
  }

  /** Writes a command that stays in force, unless it is in force. */
  private void set(String mode, String command) {
    if (!command.equals(modes.put(mode, command))) {
      body.append(command).append('\n');
    }
  }

  private void attribute(String name, String value) {
    head.append("%TF" + name + "," + value + "*%\n");
  }

  private static String field(String text) {
    return Words.escaped(text, "%*,\\", "\\u");
  }

  private static long nanometres(double millimetres) {
    return Math.round(millimetres * 1e6);
  }
}
