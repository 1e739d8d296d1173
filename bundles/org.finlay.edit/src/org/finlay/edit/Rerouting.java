package org.finlay.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.edit.draft.Snapshot;
import org.finlay.layout.Blueprint;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.DesignException;
import org.finlay.model.Problem;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Pin;
import org.locationtech.jts.geom.Envelope;

/** Keeps the lines between pins clear of other copper when parts are moved. */
public final class Rerouting {
  private final Design design;
  private final Design before;

  /** To be made before the move, which must add and remove no item. */
  public Rerouting(Design design) {
    this.design = design;
    before = lines(design).isEmpty() ? null : new Snapshot(design).design();
  }

  /**
   * Routes anew each line that was clear, and that the move has pulled into other copper or has put
   * a part on. A line that was itself moved, or that touched copper before, is as the user wants
   * it.
   *
   * @return why some lines could not be routed; those keep their corners
   */
  public List<Problem> after(List<? extends Element> moved) {
    List<Component> lines = lines(design).stream().filter(line -> !moved.contains(line)).toList();
    if (before == null
        || lines.isEmpty()
        || moved.stream().noneMatch(one -> one instanceof Connectable || one instanceof Pin)) {
      return List.of();
    }
    List<Element> anchors = Anchors.of(moved);
    Set<Element> parts = new HashSet<>(anchors);
    parts.addAll(Anchors.followers(design, anchors));
    Artwork artwork = Flattening.of(design, fault -> {});
    List<Envelope> landed = landed(artwork, parts);
    List<Problem> stuck = new ArrayList<>();
    for (Component line : lines) {
      boolean isPulled = Connecting.targets(line).stream().anyMatch(parts::contains);
      if ((isPulled || isNear(artwork, line, landed))
          && !Router.isClear(design, line)
          && Router.isClear(
              before, (Component) before.getItems().get(design.getItems().indexOf(line)))) {
        route(line).ifPresent(stuck::add);
      }
    }
    return stuck;
  }

  private static List<Component> lines(Design design) {
    return design.getItems().stream()
        .filter(item -> Connecting.targets(item).size() == 2 && Blueprint.runsBetweenPins(item))
        .map(Component.class::cast)
        .toList();
  }

  /** The box of each piece of some parts, with half its size to spare for fences and the rules. */
  private static List<Envelope> landed(Artwork artwork, Set<Element> parts) {
    List<Envelope> boxes = new ArrayList<>();
    for (Piece piece : artwork.pieces()) {
      if (parts.contains(Traversal.outermost(piece.source().origin()))) {
        Envelope box = new Envelope(piece.area().getEnvelopeInternal());
        box.expandBy(box.maxExtent() / 2);
        boxes.add(box);
      }
    }
    return boxes;
  }

  private static boolean isNear(Artwork artwork, Component line, List<Envelope> boxes) {
    return artwork.pieces().stream()
        .filter(piece -> piece.source().origin() == line)
        .anyMatch(piece -> boxes.stream().anyMatch(piece.area().getEnvelopeInternal()::intersects));
  }

  private Optional<Problem> route(Component line) {
    Component old = EcoreUtil.copy(line);
    try {
      Router.route(design, line);
      return Optional.empty();
    } catch (DesignException e) {
      line.getPoints().clear();
      line.getPoints().addAll(old.getPoints());
      for (String name : List.of("length", "bendRadius", "swing")) {
        EStructuralFeature feature = line.eClass().getEStructuralFeature(name);
        if (old.eIsSet(feature)) {
          line.eSet(feature, old.eGet(feature));
        } else {
          line.eUnset(feature);
        }
      }
      return Optional.of(e.problem());
    }
  }
}
