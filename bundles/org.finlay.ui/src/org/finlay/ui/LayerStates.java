package org.finlay.ui;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.finlay.edit.draft.Mark;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.design.Copper;
import org.finlay.ui.widget.Icons;

/**
 * How the copper layers are shown, by their index from the top. Only colours are saved with the
 * design.
 */
public final class LayerStates {
  private static final int[] COLOURS = {
    0xE8964A, 0x56B4E9, 0x5FC98A, 0xD98AC0, 0xE6D257, 0x9C8CF0, 0xE8706A, 0x55CFC8
  };
  private static final int USUAL_OPACITY = 80;

  private final OpenDesign design;
  private final Set<Copper> hidden = new HashSet<>();
  private final Set<Copper> locked = new HashSet<>();
  private final Map<Copper, Integer> opacities = new HashMap<>();
  private Copper active;

  LayerStates(OpenDesign design) {
    this.design = design;
  }

  public List<Copper> coppers() {
    return design.model().getStack().getLayers().stream()
        .filter(Copper.class::isInstance)
        .map(Copper.class::cast)
        .toList();
  }

  /** The layer that is drawn on. It stays when the stack changes round it. */
  public int active() {
    List<Copper> coppers = coppers();
    if (!coppers.contains(active) && !coppers.isEmpty()) {
      active =
          coppers.get(
              IntStream.range(0, coppers.size())
                  .filter(i -> !coppers.get(i).isPlane())
                  .findFirst()
                  .orElse((coppers.size() - 1) / 2));
    }
    return Math.max(0, coppers.indexOf(active));
  }

  /**
   * A design opens on the layer of its first line's port, or else on the one with most drawn on it.
   */
  void start(Artwork artwork) {
    Map<Integer, Long> counts =
        artwork.pieces().stream()
            .collect(Collectors.groupingBy(Piece::copper, TreeMap::new, Collectors.counting()));
    artwork.ports().stream()
        .filter(PortSite::isOnSide)
        .map(PortSite::copper)
        .findFirst()
        .or(() -> counts.keySet().stream().max(Comparator.comparing(counts::get)))
        .map(this::copper)
        .ifPresent(busiest -> active = busiest);
  }

  public void activate(int layer) {
    active = copper(layer);
    hidden.remove(active);
    design.changed(OpenDesign.Aspect.LAYERS);
  }

  public String name(int layer) {
    return copper(layer) == null ? "" : copper(layer).getName();
  }

  public boolean isVisible(int layer) {
    return !hidden.contains(copper(layer));
  }

  public boolean isLocked(int layer) {
    return locked.contains(copper(layer));
  }

  public void toggleVisible(int layer) {
    toggle(hidden, layer);
  }

  public void toggleLocked(int layer) {
    toggle(locked, layer);
  }

  /** In per cent. */
  public int opacity(int layer) {
    return opacities.getOrDefault(copper(layer), USUAL_OPACITY);
  }

  public void setOpacity(int layer, int percent) {
    opacities.put(copper(layer), percent);
    design.changed(OpenDesign.Aspect.LAYERS);
  }

  public Color colour(int layer) {
    String own = copper(layer) == null ? null : copper(layer).getColour();
    return Icons.colour(
        own != null && own.matches("#\\p{XDigit}{6}")
            ? Integer.decode(own)
            : COLOURS[layer % COLOURS.length]);
  }

  public void setColour(int layer, RGB colour) {
    design.edit(
        "Change the Colour",
        () ->
            coppers()
                .get(layer)
                .setColour(String.format("#%02x%02x%02x", colour.red, colour.green, colour.blue)));
  }

  /** What can be picked: what is on no layer, or on one that is shown and not locked. */
  public Predicate<Mark> pickable() {
    BitSet free = new BitSet();
    IntStream.range(0, coppers().size())
        .filter(layer -> isVisible(layer) && !isLocked(layer))
        .forEach(free::set);
    return mark -> mark.upper() < 0 || !free.get(mark.upper(), mark.lower() + 1).isEmpty();
  }

  /** Null for a layer of the last good artwork that the stack no longer has. */
  private Copper copper(int layer) {
    List<Copper> coppers = coppers();
    return layer < coppers.size() ? coppers.get(layer) : null;
  }

  private void toggle(Set<Copper> chosen, int layer) {
    if (!chosen.remove(copper(layer))) {
      chosen.add(copper(layer));
    }
    design.changed(OpenDesign.Aspect.LAYERS);
  }
}
