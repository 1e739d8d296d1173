package org.finlay.edit.draft;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.Traversal;
import org.finlay.model.design.Element;
import org.finlay.model.design.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Finds elements by where they are on the board, and the other way round. */
public final class Marks {
  private final List<Mark> all;
  private final Map<Element, List<Mark>> byElement;

  Marks(List<Mark> marks) {
    all = marks;
    byElement =
        marks.stream()
            .collect(Collectors.groupingBy(Mark::element, LinkedHashMap::new, Collectors.toList()));
  }

  public List<Mark> all() {
    return all;
  }

  public List<Mark> of(Element element) {
    Element whole = Traversal.outermost(element);
    List<Mark> marks = byElement.getOrDefault(whole, List.of());
    return whole == element
        ? marks
        : marks.stream().filter(mark -> EcoreUtil.isAncestor(element, mark.part())).toList();
  }

  /** A null envelope for elements that draw nothing. */
  public Envelope extent(Collection<? extends Element> elements) {
    Envelope extent = new Envelope();
    elements.forEach(element -> of(element).forEach(mark -> extent.expandToInclude(mark.extent())));
    return extent;
  }

  /** The elements within reach of a point, the likeliest first: on the active layer, and small. */
  public List<Element> at(
      Coordinate point, double reach, Predicate<Mark> pickable, int activeCopper) {
    Geometry probe = Areas.FACTORY.createPoint(point);
    Envelope near = new Envelope(point);
    near.expandBy(reach);
    return all.stream()
        .filter(
            mark ->
                mark.extent().intersects(near)
                    && pickable.test(mark)
                    && mark.shape()
                        .isWithinDistance(
                            probe,
                            mark.radius() + (mark.kind() == Mark.Kind.PORT ? 2 * reach : reach)))
        .sorted(
            Comparator.comparing(Mark::kind)
                .thenComparing(mark -> mark.upper() > activeCopper || mark.lower() < activeCopper)
                .thenComparingDouble(mark -> mark.shape().getArea()))
        .map(Mark::element)
        .distinct()
        .toList();
  }

  /** The elements that lie wholly inside a box, but for the outline. */
  public List<Element> within(Envelope box, Predicate<Mark> pickable) {
    return byElement.entrySet().stream()
        .filter(
            entry ->
                !(entry.getKey() instanceof Outline)
                    && entry.getValue().stream().anyMatch(pickable)
                    && entry.getValue().stream().allMatch(mark -> box.contains(mark.extent())))
        .map(Map.Entry::getKey)
        .toList();
  }
}
