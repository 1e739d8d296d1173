package org.finlay.readers.extraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.design.Group;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds where a signal needs ports: where it leaves the board, on the pads of parts that are not
 * simulated, and else at its far ends.
 */
final class Ends {
  /**
   * In millimetres: a pad this near to where its line leaves the board belongs to the connector
   * there.
   */
  private static final double CONNECTOR = 4;

  /**
   * One such place.
   *
   * @param isOnSide whether it is on a side of the board, and so takes a wave port
   */
  record End(String name, String net, int copper, Coordinate place, boolean isOnSide) {}

  private final BoardNets board;
  private final Signal signal;
  private final Envelope box;

  Ends(BoardNets board, Signal signal, Envelope box) {
    this.board = board;
    this.signal = signal;
    this.box = box;
  }

  /** Net by net from left to right; the two halves of a pair take turns, the positive one first. */
  List<End> all() {
    List<End> ends = new ArrayList<>();
    Set<String> done = new HashSet<>();
    for (String net : signal.nets()) {
      List<String> pair =
          Stream.concat(Stream.of(net), board.partner(net).stream())
              .filter(done::add)
              .sorted(Comparator.comparing(one -> !BoardNets.isPositive(one)))
              .toList();
      List<End> second = new ArrayList<>(pair.size() > 1 ? of(pair.get(1)) : List.of());
      for (End end : pair.isEmpty() ? List.<End>of() : of(pair.get(0))) {
        ends.add(end);
        second.stream()
            .min(Comparator.comparingDouble(other -> other.place().distance(end.place())))
            .filter(second::remove)
            .ifPresent(ends::add);
      }
      ends.addAll(second);
    }
    return ends.stream().filter(end -> done.add("\n" + end.copper() + end.place())).toList();
  }

  private List<End> of(String net) {
    List<Geometry> copper = board.copper(Set.of(net));
    List<End> ends = new ArrayList<>();
    for (int layer = 0; layer < copper.size(); layer++) {
      Geometry crossings =
          OverlayNGRobust.overlay(
              Areas.FACTORY.toGeometry(box).getBoundary(),
              copper.get(layer),
              OverlayNG.INTERSECTION);
      for (int i = 0; i < crossings.getNumGeometries(); i++) {
        if (crossings.getGeometryN(i).getLength() > 0) {
          ends.add(
              new End(
                  "", net, layer, crossings.getGeometryN(i).getCentroid().getCoordinate(), true));
        }
      }
    }
    Set<EObject> simulated =
        signal.parts().stream()
            .map(part -> part.source().origin().eContainer())
            .collect(Collectors.toSet());
    List<Pin> pads =
        board.pads().stream()
            .filter(pin -> copper.get(pin.copper()).intersects(Areas.point(pin.x(), pin.y())))
            .toList();
    for (Pin pin : pads) {
      Group part = (Group) pin.source().origin().eContainer();
      Coordinate place = new Coordinate(pin.x(), pin.y());
      if (!simulated.contains(part)
          && ends.stream()
              .noneMatch(
                  end -> end.place().distance(place) < (end.isOnSide() ? CONNECTOR : 1e-3))) {
        ends.add(new End(part.getName() + "." + pin.name(), net, pin.copper(), place, false));
      }
    }
    if (pads.isEmpty() && ends.size() < 2) {
      addFarEnds(net, copper, ends);
    }
    ends.sort(Comparator.comparing(End::place));
    return ends;
  }

  /** Of copper that nothing marks: the points of its middle that are furthest apart. */
  private void addFarEnds(String net, List<Geometry> copper, List<End> ends) {
    List<End> candidates = new ArrayList<>();
    for (int layer = 0; layer < copper.size(); layer++) {
      Geometry area = copper.get(layer);
      for (Coordinate corner :
          area.isEmpty()
              ? new Coordinate[0]
              : area.buffer(-0.8 * area.getArea() / area.getLength(), 2)
                  .convexHull()
                  .getCoordinates()) {
        candidates.add(new End("", net, layer, corner, false));
      }
    }
    while (!candidates.isEmpty() && ends.size() < 2) {
      Coordinate from = ends.isEmpty() ? box.centre() : ends.get(0).place();
      End far =
          Collections.max(
              candidates, Comparator.comparingDouble(end -> end.place().distance(from)));
      boolean isTaken =
          signal.parts().stream()
              .anyMatch(
                  part ->
                      part.bridge().centre().distance(far.place())
                          < part.bridge().width() + 4 * part.bridge().height());
      candidates.remove(far);
      if (isTaken) {
        return;
      }
      ends.add(far);
    }
  }
}
