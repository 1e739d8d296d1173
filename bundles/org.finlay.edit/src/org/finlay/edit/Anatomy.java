package org.finlay.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Blueprint;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Parameter;
import org.locationtech.jts.geom.Geometry;

/**
 * A component alone, and what each of its sizes moves. It is found by drawing the component again
 * with each a little larger, so a plug-in needs to say nothing.
 *
 * @param moved by the parameter's name; one that is left empty, or that moves nothing, is missing
 */
public record Anatomy(Specimen specimen, Map<String, Geometry> moved) {
  private static final double LARGER = 1.06;

  public static Anatomy of(Design design, Component component) {
    Specimen specimen = Specimen.of(design, component);
    Map<String, Geometry> moved = new LinkedHashMap<>();
    for (ComponentParameter size : Blueprint.of(component).parameters()) {
      String value =
          component.getArguments().stream()
              .filter(own -> own.getName().equals(size.name()))
              .map(Parameter::getValue)
              .findFirst()
              .orElse(size.defaultValue());
      if (size.kind() == ComponentParameter.Kind.LENGTH && !value.isEmpty()) {
        Component other = EcoreUtil.copy(component);
        Parameter larger = DesignFactory.eINSTANCE.createParameter();
        larger.setName(size.name());
        larger.setValue(new Lengths(design).text(LARGER * new Lengths(design).of(value)));
        other.getArguments().removeIf(own -> own.getName().equals(size.name()));
        other.getArguments().add(larger);
        Artwork after = Specimen.of(design, other).artwork();
        Geometry change =
            after.pieces().isEmpty() && after.holes().isEmpty()
                ? Areas.union(List.of())
                : difference(specimen.artwork(), after);
        if (!change.isEmpty()) {
          moved.put(size.name(), change);
        }
      }
    }
    return new Anatomy(specimen, moved);
  }

  /** Of a component with its defaults, on the first of the templates that it can be drawn on. */
  public static Optional<Anatomy> sample(String id) {
    return Specimen.sampleBoard(id).map(design -> of(design, new Drawing(design, 0).unplaced(id)));
  }

  /** Of the copper, or if that is the same, of the vias. */
  private static Geometry difference(Artwork before, Artwork after) {
    Geometry copper =
        Areas.union(
            IntStream.range(0, before.copper().size())
                .mapToObj(layer -> either(before.copper().get(layer), after.copper().get(layer)))
                .toList());
    return copper.isEmpty() ? either(holes(before), holes(after)) : copper;
  }

  private static Geometry either(Geometry one, Geometry other) {
    return Areas.union(Areas.difference(one, other), Areas.difference(other, one));
  }

  private static Geometry holes(Artwork artwork) {
    return Areas.union(
        artwork.holes().stream()
            .map(hole -> Areas.disc(hole.x(), hole.y(), hole.diameter(), 12))
            .map(Geometry.class::cast)
            .toList());
  }
}
