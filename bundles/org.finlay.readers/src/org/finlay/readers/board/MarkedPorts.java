package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.model.design.Design;
import org.finlay.model.design.Group;
import org.finlay.model.design.LumpedPort;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Puts a port at each place that a placement file marks for one. */
final class MarkedPorts {
  private MarkedPorts() {}

  /** Also gives the design a set-up. */
  static void addTo(
      Notation notation, Artwork artwork, List<String> references, Consumer<String> warnings) {
    Design design = notation.design();
    List<String> coppers = artwork.stack().coppers().stream().map(CopperLayer::name).toList();
    for (String reference : references) {
      Optional<PadPorts.Site> site =
          artwork.pins().stream()
              .filter(
                  pin ->
                      pin.source().origin().eContainer() instanceof Group group
                          && reference.equals(group.getName()))
              .findFirst()
              .flatMap(pin -> site(artwork, pin));
      site.ifPresentOrElse(
          found -> {
            LumpedPort port = notation.port(found.bridge(), coppers);
            port.setName(reference);
            design.getPorts().add(port);
            design
                .getItems()
                .addAll(
                    new Tracing(notation, artwork.outline(), warnings)
                        .added(found.tabs(), port.getLayer()));
          },
          () ->
              warnings.accept(
                  "the port "
                      + reference
                      + " is left out: it stands on no copper that has a ground near it."));
    }
    design.getSetups().add(PadPorts.setup());
  }

  /** All copper but the island under the pin may be its ground. */
  private static Optional<PadPorts.Site> site(Artwork artwork, org.finlay.layout.artwork.Pin pin) {
    Geometry own =
        Areas.union(
            Areas.polygons(artwork.copper().get(pin.copper())).stream()
                .<Geometry>map(island -> island)
                .filter(Areas.point(pin.x(), pin.y())::intersects)
                .toList());
    List<Geometry> signal =
        new ArrayList<>(
            Collections.nCopies(artwork.copper().size(), Areas.FACTORY.createPolygon()));
    List<Geometry> ground = new ArrayList<>(artwork.copper());
    signal.set(pin.copper(), own);
    ground.set(pin.copper(), Areas.difference(ground.get(pin.copper()), own));
    return new PadPorts(signal, ground, artwork.copper(), artwork.holes())
        .at(new Coordinate(pin.x(), pin.y()), pin.copper());
  }
}
