package org.finlay.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.Pose;
import org.finlay.model.Links;
import org.finlay.model.design.Component;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Point;
import org.finlay.model.design.WavePort;
import org.finlay.model.expression.Rewriting;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Replaces what connections have placed by the coordinates that it has now. */
public final class Freezing {
  private final Artwork artwork;
  private final double millimetresPerUnit;
  private final Map<Item, Pose> poses = new HashMap<>();
  private final Map<Element, PortSite> sites = new HashMap<>();

  /** Throws a {@link DesignException} if the design's stack or outline is at fault. */
  public Freezing(Design design) {
    artwork = Flattening.of(design, fault -> {});
    millimetresPerUnit = new Scope(design, fault -> {}).millimetresPerUnit();
    artwork.poses().forEach(pose -> poses.putIfAbsent(pose.item(), pose));
    artwork.ports().forEach(site -> sites.put(site.source().origin(), site));
  }

  /**
   * Cuts an item, a port or the outline loose from all that it follows. An item must be in no
   * group. One that could not be drawn just loses its connections.
   */
  public void freeze(Element element) {
    if (element instanceof Connectable item && !item.getConnections().isEmpty()) {
      item.getConnections().clear();
      Optional.ofNullable(poses.get(item)).ifPresent(pose -> place(item, pose));
    } else if (element instanceof WavePort port && port.getTo() != null) {
      port.setTo(null);
      port.setToPin(null);
      Optional.ofNullable(sites.get(port))
          .ifPresent(
              site -> {
                place(port, new Coordinate(site.x(), site.y()));
                port.setLayer(
                    Links.copper(
                        (Design) port.eContainer(),
                        artwork.stack().coppers().get(site.copper()).name()));
              });
    } else if (element instanceof Outline outline
        && (outline.getMargin() != null || !outline.eCrossReferences().isEmpty())) {
      Envelope box = artwork.outline().getEnvelopeInternal();
      Links.of(outline).forEach(outline::eUnset);
      outline.setMargin(null);
      place(outline, box.centre());
      outline.setWidth(length(box.getWidth()));
      outline.setHeight(length(box.getHeight()));
    }
  }

  private void place(Connectable item, Pose pose) {
    if (item instanceof Component line && !pose.route().isEmpty()) {
      line.setMirror(false);
      line.getPoints().clear();
      for (Coordinate corner : pose.route()) {
        Point point = DesignFactory.eINSTANCE.createPoint();
        place(point, corner);
        line.getPoints().add(point);
      }
      return;
    }
    Coordinate origin = pose.motion().transform(new Coordinate(0, 0), new Coordinate());
    // Mirroring leaves the y axis as it is.
    Coordinate up = pose.motion().transform(new Coordinate(0, 1), new Coordinate());
    place(item, origin);
    set(
        item,
        "rotation",
        Rewriting.literal(Math.IEEEremainder(Angle.toDegrees(Angle.angle(origin, up)) - 90, 360)));
  }

  private void place(Element element, Coordinate at) {
    set(element, "x", length(at.x));
    set(element, "y", length(at.y));
  }

  private String length(double millimetres) {
    return Rewriting.literal(millimetres) + (millimetresPerUnit == 1 ? "" : " mm");
  }

  private static void set(Element element, String name, String text) {
    element.eSet(element.eClass().getEStructuralFeature(name), text);
  }
}
