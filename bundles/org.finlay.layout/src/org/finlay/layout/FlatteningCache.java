package org.finlay.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.DrawingLayer;
import org.finlay.model.design.Item;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Geometry;

/**
 * Lets the flattening of a design reuse what the one before worked out, so that an edit costs
 * little more than what it touches. All keys are values, so the design may be a fresh copy each
 * time. It serves one flattening at a time.
 */
public final class FlatteningCache {
  /** An item's strokes, and the variables that were read to draw them. */
  private record Drawn(Strokes strokes, Map<String, Quantity> variables) {}

  /** All that an item says. It is looked up several times, and so keeps its hash. */
  private record Description(int hash, List<Object> values) {
    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Description that && values.equals(that.values);
    }
  }

  /** A disc's centre and diameter. */
  private record Disc(double x, double y, double diameter) {}

  /** The attributes that say where an item with pins stands, and not what it draws. */
  private static final Set<String> PLACEMENT =
      Set.of("x", "y", "rotation", "mirror", "connections");

  private final Memo<Description, Drawn> items = new Memo<>();
  private final Memo<Disc, Geometry> discs = new Memo<>();
  private final Memo<List<Geometry>, Geometry> differences = new Memo<>();
  private final Map<Object, Etching> layers = new HashMap<>();
  private final Memo<Etching.Cluster, List<Contour>> clusters = new Memo<>();
  private final Map<EClass, int[]> features = new HashMap<>();
  private List<Object> surroundings = List.of();

  /** How many items the last flattening had to draw. */
  public int itemsDrawn() {
    return items.misses();
  }

  /** How many groups of touching shapes the last flattening had to etch. */
  public int clustersEtched() {
    return clusters.misses();
  }

  /** Items are drawn afresh if the stack or the unit has changed. */
  void start(Layers stack, Scope scope) {
    List<Object> now = List.of(stack, scope.millimetresPerUnit());
    boolean same = now.equals(surroundings);
    items.nextRound(same);
    surroundings = now;
    discs.nextRound(true);
    differences.nextRound(true);
    if (!same) {
      layers.clear();
    }
    clusters.nextRound(true);
  }

  /**
   * What an item draws. The strokes may be those of a like item, and must get their source anew.
   *
   * @param also what the drawing depends on beside the item, the variables and the stack
   */
  Strokes strokes(Item item, Object also, Scope scope, Supplier<Strokes> drawing) {
    List<Object> key = new ArrayList<>(16);
    key.add(also);
    describe(item, key);
    return items
        .get(
            new Description(key.hashCode(), key),
            drawn -> drawn.variables().isEmpty() || scope.agreesWith(drawn.variables()),
            unused -> {
              Map<String, Quantity> variables = new HashMap<>();
              return new Drawn(scope.noting(variables, drawing), variables);
            })
        .strokes();
  }

  Geometry disc(double x, double y, double diameter) {
    return discs.get(new Disc(x, y, diameter), key -> Shapes.circle(x, y, diameter));
  }

  /** An area without some others. */
  Geometry difference(Geometry area, List<Geometry> removed) {
    return removed.isEmpty()
        ? area
        : differences.get(
            Stream.concat(Stream.of(area), removed.stream()).toList(),
            key -> Areas.difference(area, Areas.union(removed)));
  }

  /**
   * What is left on a layer. Its key is any value by which it is known from one flattening to the
   * next.
   */
  Geometry etched(Object key, Etching layer) {
    return layer.after(
        Optional.ofNullable(layers.put(key, layer)),
        cluster -> clusters.get(cluster, Etching.Cluster::contours));
  }

  /** Writes down all that an element says, with the padstacks and spans that it refers to. */
  private void describe(EObject element, List<Object> key) {
    key.add(element.eClass());
    for (int feature : features.computeIfAbsent(element.eClass(), FlatteningCache::drawnFeatures)) {
      Object value = ((InternalEObject) element).eGet(feature, true, true);
      if (value == null || value instanceof String) {
        key.add(value);
      } else if (value instanceof DrawingLayer layer) {
        key.add(layer.getName());
      } else if (value instanceof EObject target) {
        describe(target, key);
      } else if (value instanceof List<?> parts) {
        key.add(parts.size());
        parts.forEach(part -> describe((EObject) part, key));
      } else {
        key.add(value);
      }
    }
  }

  /** By their ids, which are much quicker to ask for. */
  private static int[] drawnFeatures(EClass type) {
    boolean placed = DesignPackage.Literals.CONNECTABLE.isSuperTypeOf(type);
    return type.getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                feature.getEContainingClass() != DesignPackage.Literals.ELEMENT
                    && feature != DesignPackage.Literals.ITEM__NAME)
        .filter(feature -> !(placed && PLACEMENT.contains(feature.getName())))
        .mapToInt(type::getFeatureID)
        .toArray();
  }
}
