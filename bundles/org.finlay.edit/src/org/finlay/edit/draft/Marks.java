package org.finlay.edit.draft;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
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

  /** Some elements, and all others that have copper or a via on the same conductors. */
  public List<Element> joinedTo(List<Element> elements, Artwork artwork) {
    Connectivity connectivity = new Connectivity(artwork);
    Function<Mark, IntStream> conductors =
        mark ->
            mark.upper() < 0 || mark.kind() != Mark.Kind.AREA && mark.kind() != Mark.Kind.HOLE
                ? IntStream.empty()
                : IntStream.rangeClosed(mark.upper(), mark.lower())
                    .flatMap(
                        copper ->
                            connectivity
                                .conductorAt(
                                    copper, mark.shape().getInteriorPoint().getCoordinate(), 0)
                                .stream());
    Set<Integer> wanted =
        elements.stream()
            .flatMap(element -> of(element).stream())
            .flatMapToInt(conductors)
            .boxed()
            .collect(Collectors.toSet());
    return Stream.concat(
            elements.stream(),
            all.stream()
                .filter(mark -> conductors.apply(mark).anyMatch(wanted::contains))
                .map(Mark::element))
        .distinct()
        .toList();
  }

  /** A group's own items that are within reach of a point, the smallest first. */
  public List<Element> inside(
      Element group, Coordinate point, double reach, Predicate<Mark> pickable) {
    Geometry probe = Areas.FACTORY.createPoint(point);
    return of(group).stream()
        .filter(mark -> mark.shape().isWithinDistance(probe, mark.radius() + reach))
        .filter(pickable)
        .sorted(Comparator.comparingDouble(mark -> mark.shape().getArea()))
        .flatMap(
            mark -> Stream.<EObject>iterate(mark.part(), Objects::nonNull, EObject::eContainer))
        .filter(holder -> holder.eContainer() == group)
        .map(Element.class::cast)
        .distinct()
        .toList();
  }
}
