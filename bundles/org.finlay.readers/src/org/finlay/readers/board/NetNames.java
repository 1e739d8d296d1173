package org.finlay.readers.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.Links;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Pin;
import org.finlay.model.design.Shape;
import org.finlay.model.design.Via;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Names the nets of a board whose files do not, after its copper: N1 is the largest conductor. */
final class NetNames {
  private final Artwork artwork;
  private final Connectivity connectivity;
  private final Map<Integer, String> names = new HashMap<>();

  private NetNames(Artwork artwork) {
    this.artwork = artwork;
    connectivity = new Connectivity(artwork);
  }

  /** Also gives each pin that has no net that of its copper. */
  static void addTo(Design design, Artwork artwork) {
    NetNames nets = new NetNames(artwork);
    if (artwork.nets().isEmpty()) {
      nets.name(design);
    }
    for (org.finlay.layout.artwork.Pin pin : artwork.pins()) {
      Coordinate place = new Coordinate(pin.x(), pin.y());
      if (pin.source().origin() instanceof Pin item && item.getNet() == null) {
        item.setNet(
            nets.connectivity
                .netAt(pin.copper(), place, 0)
                .orElseGet(
                    () ->
                        nets.names.get(
                            nets.connectivity.conductorAt(pin.copper(), place, 0).orElse(-1))));
      }
    }
  }

  /** Each name stands on one of its conductor's shapes, or else on a via or a plane. */
  private void name(Design design) {
    connectivity
        .largestFirst()
        .forEach(conductor -> names.put(conductor, "N" + (names.size() + 1)));
    Map<Integer, String> left = new HashMap<>(names);
    for (int copper = 0; copper < artwork.copper().size(); copper++) {
      if (artwork.stack().coppers().get(copper).plane()
          && Areas.polygons(artwork.copper().get(copper)).size() == 1) {
        Links.copper(design, artwork.stack().coppers().get(copper).name())
            .setNet(left.remove(connectivity.joinedByVias(copper, 0)));
      }
    }
    for (Piece piece : artwork.pieces()) {
      // A ring's own copper is just inside it; further in there may be a hole, and an island in
      // that.
      if (piece.adds() && piece.source().origin() instanceof Shape shape) {
        connectivity
            .conductorAt(piece.copper(), piece.area().getCoordinate(), 1e-4)
            .ifPresent(conductor -> shape.setNet(left.remove(conductor)));
      }
    }
    for (Hole hole : artwork.holes()) {
      if (hole.source().origin() instanceof Via via) {
        connectivity
            .conductorAt(hole.upper(), new Coordinate(hole.x(), hole.y()), 0)
            .ifPresent(conductor -> via.setNet(left.remove(conductor)));
      }
    }
    // What is left are islands of a plane, which no item draws.
    for (int copper = 0; copper < artwork.copper().size(); copper++) {
      List<Polygon> islands = Areas.polygons(artwork.copper().get(copper));
      for (int i = 0; i < islands.size(); i++) {
        String name = left.remove(connectivity.joinedByVias(copper, i));
        if (name != null) {
          label(design, name, copper, islands.get(i).getInteriorPoint().getCoordinate());
        }
      }
    }
  }

  private void label(Design design, String net, int copper, Coordinate place) {
    Notation notation = new Notation(design);
    Pin pin = notation.at(DesignFactory.eINSTANCE.createPin(), place.x, place.y);
    pin.setName(net);
    pin.setNet(net);
    pin.setLayer(notation.copper(artwork.stack().coppers().get(copper).name()));
    design.getItems().add(pin);
  }
}
