package org.finlay.layout.artwork;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Things indexed by their extents. */
public final class Nearby<T> {
  private final List<T> items;
  private final HPRtree tree = new HPRtree();

  public Nearby(List<T> items, Function<T, Envelope> extent) {
    this.items = items;
    for (int i = 0; i < items.size(); i++) {
      tree.insert(extent.apply(items.get(i)), i);
    }
  }

  public List<T> all() {
    return items;
  }

  /** Those whose extents come within a reach of an area's. */
  public List<T> around(Envelope area, double reach) {
    Envelope wider = new Envelope(area);
    wider.expandBy(reach);
    List<T> found = new ArrayList<>();
    tree.query(wider, index -> found.add(items.get((Integer) index)));
    return found;
  }

  public List<T> around(Coordinate point, double reach) {
    return around(new Envelope(point), reach);
  }
}
