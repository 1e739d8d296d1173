package org.finlay.formats.gerber;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.finlay.formats.DrillSet;
import org.finlay.formats.FabricationDrawing;
import org.finlay.formats.Legend;
import org.finlay.formats.Loop;
import org.finlay.formats.Order;
import org.finlay.formats.Surface;
import org.finlay.formats.Words;
import org.finlay.formats.excellon.ExcellonWriter;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Print;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** The fabrication package: the layers, the drill files, the job file and the drawing. */
public final class GerberSet {
  private static final double OUTLINE_PEN = 0.05;

  private GerberSet() {}

  /** The text of each file, by its name. */
  public static Map<String, String> of(Order order) {
    order.requireWithin(GerberWriter.LARGEST_MM, "Gerber");
    String name = order.name();
    Map<String, GerberWriter> layers = new LinkedHashMap<>();
    Optional<Connectivity> nets =
        order.artwork().nets().isEmpty()
            ? Optional.empty()
            : Optional.of(new Connectivity(order.artwork()));
    for (int i = 0; i < order.copper().size(); i++) {
      // The number keeps the names distinct, whatever the layers are called.
      layers.put(
          name + "-L" + (i + 1) + "-" + Words.plain(order.layerName(i), 40) + ".gbr",
          copper(order, i, nets));
    }
    GerberWriter profile = new GerberWriter(name, "Profile,NP", true);
    Loop.all(order.artwork().outline())
        .forEach(loop -> profile.draw(loop.steps(), OUTLINE_PEN, "Profile"));
    layers.put(name + "-outline.gbr", profile);
    for (Surface surface : Surface.both(order)) {
      String side = surface.isTop() ? "Top" : "Bot";
      String ending = surface.isTop() ? "-top.gbr" : "-bottom.gbr";
      layers.put(
          name + "-mask" + ending,
          new GerberWriter(name, "Soldermask," + side, false).fill(surface.openings(), "Material"));
      surface
          .drawn(Print.Kind.PASTE)
          .ifPresent(
              paste ->
                  layers.put(
                      name + "-paste" + ending,
                      new GerberWriter(name, "Paste," + side, true).fill(paste, "Material")));
      GerberWriter legend = new GerberWriter(name, "Legend," + side, true);
      surface.drawn(Print.Kind.LEGEND).ifPresent(ink -> legend.fill(ink, "Material"));
      Legend.strokes(order, surface)
          .forEach(stroke -> legend.draw(List.of(stroke), Legend.PEN, "Material"));
      layers.put(name + "-legend" + ending, legend);
    }
    Map<String, String> files = new LinkedHashMap<>();
    JobFileWriter job = new JobFileWriter(order);
    layers.forEach(
        (file, layer) -> {
          files.put(file, layer.text());
          job.list(file, layer.function(), layer.polarity(), "Gerber");
        });
    for (DrillSet drills : order.drillSets()) {
      String file = name + "-" + drills.label() + ".drl";
      files.put(file, ExcellonWriter.of(drills));
      job.list(file, drills.function(), "Positive", "NC");
    }
    files.put(name + ".gbrjob", job.text());
    files.put(name + "-drawing.svg", FabricationDrawing.of(order));
    return files;
  }

  /** A via is flashed where the copper holds all of it, so that no flash changes the image. */
  private static GerberWriter copper(Order order, int index, Optional<Connectivity> nets) {
    Function<Geometry, Optional<String>> netOf =
        area ->
            nets.flatMap(
                board ->
                    board.netAt(
                        index,
                        area.getInteriorPoint().getCoordinate(),
                        2 * Math.abs(order.finish().etch())));
    Geometry copper = order.copper().get(index);
    String side = index == 0 ? ",Top" : index == order.copper().size() - 1 ? ",Bot" : ",Inr";
    GerberWriter file =
        new GerberWriter(order.name(), "Copper,L" + (index + 1) + side, true)
            .named(order.layerName(index))
            .fill(copper, "Conductor", netOf);
    IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(copper);
    IndexedFacetDistance edges = new IndexedFacetDistance(copper);
    for (Hole via : order.artwork().holes()) {
      Point centre = Areas.FACTORY.createPoint(new Coordinate(via.x(), via.y()));
      if (via.upper() <= index
          && index <= via.lower()
          && inside.locate(centre.getCoordinate()) == Location.INTERIOR
          && !edges.isWithinDistance(centre, via.diameter() / 2)) {
        file.flashVia(via, netOf.apply(centre));
      }
    }
    return file;
  }
}
