package org.finlay.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.finlay.layout.Blueprint;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.design.Component;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** Places components so that they are connected to the free pins that they are put on. */
public final class Attaching {
  private final Design design;
  private final Drawing drawing;

  public Attaching(Drawing drawing) {
    this.drawing = drawing;
    design = drawing.design;
  }

  /**
   * A part turns to face the pin. A line from one pin to another passes through the points between,
   * and without any it is routed.
   */
  public Element attached(String id, List<Coordinate> points) {
    Component component = (Component) drawing.component(id, points);
    Specimen specimen = Specimen.of(design, component);
    Function<Coordinate, Optional<Connecting.End>> pinAt =
        place ->
            Connecting.freeAt(design, place, component)
                .filter(end -> specimen.leadingPin(end.pin().copper()).isPresent());
    Optional<Connecting.End> start = pinAt.apply(points.get(0));
    if (!Blueprint.of(component).followsPath()) {
      start.ifPresent(
          end ->
              Connecting.attach(
                  component, specimen.leadingPin(end.pin().copper()).orElseThrow().name(), end));
      return component;
    }
    List<String> pins =
        specimen.artwork().pins().stream()
            .sorted(Comparator.comparingDouble(Pin::x))
            .map(Pin::name)
            .toList();
    Optional<Connecting.End> finish = pinAt.apply(points.get(points.size() - 1));
    if (pins.size() == 2 && start.isPresent() && finish.isPresent()) {
      Connecting.attach(component, pins.get(0), start.get());
      Connecting.attach(component, pins.get(1), finish.get());
      component.getPoints().remove(points.size() - 1);
      component.getPoints().remove(0);
      if (points.size() == 2) {
        Router.route(design, component);
      }
    } else if (pins.size() == 2) {
      start.ifPresent(end -> lead(component, pins.get(0), end, points.get(1), 1));
      finish.ifPresent(
          end ->
              lead(component, pins.get(1), end, points.get(points.size() - 2), points.size() - 1));
    }
    return component;
  }

  /** Connects an item that has been dropped with its pin on another's, if nothing places it yet. */
  public static void settle(Design design, Element item, Coordinate pin) {
    if (item instanceof Connectable own
        && own.getConnections().isEmpty()
        && own.eContainer() == design) {
      Connecting.freeAt(design, pin, own)
          .filter(other -> !Anchors.follows(other.item(), own))
          .ifPresent(
              other ->
                  Connecting.freeAt(design, pin, other.item())
                      .filter(
                          end -> end.item() == own && end.pin().copper() == other.pin().copper())
                      .ifPresent(end -> Connecting.attach(own, end.name(), other)));
    }
  }

  /**
   * A line that was drawn askew to the pin first runs straight on for a little. One that was drawn
   * backward stays loose.
   */
  private void lead(Component line, String pin, Connecting.End end, Coordinate next, int index) {
    Vector2D out = Router.direction(end.pin());
    Vector2D drawn = new Vector2D(end.at(), next);
    double askew = Math.abs(out.angleTo(drawn));
    if (askew < Math.toRadians(80)) {
      if (askew > 1e-6) {
        line.getPoints()
            .add(
                index, drawing.lengths.point(out.multiply(out.dot(drawn) / 3).translate(end.at())));
      }
      Connecting.attach(line, pin, end);
    }
  }
}
