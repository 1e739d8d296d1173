package org.finlay.solver;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Artwork;
import org.locationtech.jts.geom.Geometry;

/** Writes down all that a solve depends on, and nothing of how the design came to say it. */
final class Content {
  private Content() {}

  static String of(Artwork artwork, Plan plan, boolean direct) {
    return Stream.of(
            Stream.of(
                artwork.stack(),
                artwork.outline().norm(),
                Arrays.toString(plan.hertz()),
                Arrays.toString(plan.meshBand()),
                plan.density(),
                plan.converge(),
                plan.useSymmetry(),
                new TreeMap<>(plan.sides()),
                plan.radiation(),
                plan.ohms(),
                direct),
            artwork.copper().stream().map(Geometry::norm),
            artwork.holes().stream()
                .map(
                    hole ->
                        List.of(
                            "via",
                            hole.x(),
                            hole.y(),
                            hole.diameter(),
                            hole.upper(),
                            hole.lower())),
            artwork.unplatedHoles().stream()
                .map(hole -> List.of("hole", hole.x(), hole.y(), hole.diameter())),
            artwork.guides().stream()
                .map(
                    guide ->
                        List.of(guide.above(), guide.aperture(), guide.filling(), guide.length())),
            artwork.lumps().stream()
                .map(
                    lump ->
                        List.of(
                            lump.bridge(),
                            lump.ohms(),
                            lump.henries(),
                            lump.farads(),
                            lump.series())),
            artwork.ports().stream()
                .map(
                    port ->
                        List.of(
                            port.kind(),
                            port.x(),
                            port.y(),
                            port.copper(),
                            port.width(),
                            port.offset(),
                            port.ohms(),
                            port.mode(),
                            port.bridge())))
        .flatMap(parts -> parts.map(String::valueOf))
        .collect(Collectors.joining("\n"));
  }
}
