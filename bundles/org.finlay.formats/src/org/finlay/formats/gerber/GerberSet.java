package org.finlay.formats.gerber;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.formats.Cavity;
import org.finlay.formats.DrillSet;
import org.finlay.formats.FabricationDrawing;
import org.finlay.formats.Legend;
import org.finlay.formats.Loop;
import org.finlay.formats.Order;
import org.finlay.formats.PartsList;
import org.finlay.formats.Surface;
import org.finlay.formats.Words;
import org.finlay.formats.cad.NetlistWriter;
import org.finlay.formats.excellon.ExcellonWriter;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.Hole;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * The fabrication package: the layers, the drill files, the job file, the netlist, the placement
 * and the drawing.
 */
public final class GerberSet {
  private static final double OUTLINE_PEN = 0.05;

  private GerberSet() {}

  /** The bytes of each file, by its name. */
  public static Map<String, byte[]> of(Order order) {
    order.requireWithin(GerberWriter.LARGEST_MM, "Gerber");
    String name = order.name();
    Connectivity connectivity = new Connectivity(order.artwork());
    Map<String, String> files = new LinkedHashMap<>();
    JobFileWriter job = new JobFileWriter(order);
    layers(order, connectivity)
        .forEach(
            (ending, layer) -> {
              files.put(name + ending, layer.text());
              job.list(name + ending, layer.function(), layer.polarity(), "Gerber");
            });
    for (DrillSet drills :
        Stream.concat(order.drillSets().stream(), DrillSet.backDrills(order.artwork()).stream())
            .toList()) {
      String file = name + "-" + drills.label() + ".drl";
      files.put(file, ExcellonWriter.of(drills));
      job.list(file, drills.function(), "Positive", "NC");
    }
    order.routed().stream()
        .collect(
            Collectors.groupingBy(
                Cut::isPlated,
                TreeMap::new,
                Collectors.mapping(slot -> slot.route().orElseThrow(), Collectors.toList())))
        .forEach(
            (plated, routes) -> {
              String file = name + (plated ? "-slots-PTH.drl" : "-slots-NPTH.drl");
              String function =
                  (plated ? "Plated,1,%s,PTH,Rout" : "NonPlated,1,%s,NPTH,Rout")
                      .replace("%s", Integer.toString(order.copper().size()));
              files.put(file, ExcellonWriter.ofSlots(function, routes));
              job.list(file, function, "Positive", "NC");
            });
    files.put(name + ".gbrjob", job.text());
    NetlistWriter.of(order, connectivity).ifPresent(netlist -> files.put(name + ".ipc", netlist));
    if (!order.artwork().additions().parts().isEmpty()) {
      files.put(name + "-placement.csv", PartsList.placement(order.artwork()));
    }
    Map<String, byte[]> encoded = new LinkedHashMap<>();
    files.forEach((file, text) -> encoded.put(file, text.getBytes(StandardCharsets.UTF_8)));
    FabricationDrawing.of(order)
        .forEach((ending, bytes) -> encoded.put(name + "-drawing" + ending, bytes));
    return encoded;
  }

  /** By the ends of their files' names. */
  private static Map<String, GerberWriter> layers(Order order, Connectivity connectivity) {
    Map<String, GerberWriter> layers = new LinkedHashMap<>();
    for (int i = 0; i < order.copper().size(); i++) {
      // The number keeps the names distinct, whatever the layers are called.
      layers.put(
          "-L" + (i + 1) + "-" + Words.plain(order.layerName(i), 40) + ".gbr",
          copper(
              order,
              i,
              order.artwork().nets().isEmpty() ? Optional.empty() : Optional.of(connectivity)));
    }
    GerberWriter profile = new GerberWriter(order, "Profile,NP", true);
    Loop.all(order.profile()).forEach(loop -> profile.draw(loop.steps(), OUTLINE_PEN, "Profile"));
    layers.put("-outline.gbr", profile);
    for (Surface surface : Surface.both(order)) {
      String side = surface.isTop() ? "Top" : "Bot";
      String ending = surface.isTop() ? "-top.gbr" : "-bottom.gbr";
      layers.put(
          "-mask" + ending,
          new GerberWriter(order, "Soldermask," + side, false)
              .fill(surface.openings(), "Material"));
      surface
          .paste()
          .ifPresent(
              paste ->
                  layers.put(
                      "-paste" + ending,
                      new GerberWriter(order, "Paste," + side, true).fill(paste, "Material")));
      layers.put(
          "-legend" + ending,
          new GerberWriter(order, "Legend," + side, true).fill(Legend.of(surface), "Material"));
    }
    for (Cavity cavity : Cavity.allOf(order.artwork())) {
      layers.put(
          "-" + cavity.label() + ".gbr",
          new GerberWriter(order, "Depthrout," + (cavity.isTop() ? "Top" : "Bot"), true)
              .fill(cavity.area(), "Other,Cavity"));
    }
    Geometry plated =
        Areas.union(
            order.artwork().additions().bodies().stream()
                .filter(body -> body.metal().isPresent() && body.kind() != Body.Kind.FITTING)
                .map(Body::footprint)
                .toList());
    if (!plated.isEmpty()) {
      layers.put(
          "-plated-walls.gbr",
          new GerberWriter(order, "Other,PlatedWalls", true).fill(plated, "Other,Plating"));
    }
    return layers;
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
        new GerberWriter(order, "Copper,L" + (index + 1) + side, true)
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
