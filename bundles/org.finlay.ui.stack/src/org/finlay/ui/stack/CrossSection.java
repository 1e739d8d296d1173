package org.finlay.ui.stack;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.model.Numbers;
import org.finlay.model.design.Layer;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;

/**
 * Draws a stack. Thin layers are drawn thicker than they are, so that each has room for its label.
 */
final class CrossSection {
  private static final Color LAMINATE = Icons.colour(0xBBD9C8);
  private static final Color METAL = Icons.colour(0x8E99A6);
  private static final Color VIA = Icons.colour(0x6B4A2E);
  private static final int MARGIN = 8;
  private static final int COVER = 18;
  private static final int FOOTER = 24;
  private static final int ROW = 17;

  private final OpenDesign design;
  private final Artwork artwork;
  private final List<StackLayer> layers;
  private final int right;
  private final int[] tops;

  CrossSection(OpenDesign design, Artwork artwork, Point size) {
    this.design = design;
    this.artwork = artwork;
    layers = artwork.stack().layers();
    right = MARGIN + Math.max(50, size.x - 215);
    tops = new int[layers.size() + 1];
    double room = Math.max(0, size.y - 2 * (MARGIN + COVER) - FOOTER);
    double least = Math.min(ROW, room / layers.size());
    double shared = Math.min(room - least * layers.size(), 120);
    double dielectric =
        layers.stream()
            .filter(DielectricLayer.class::isInstance)
            .mapToDouble(StackLayer::thickness)
            .sum();
    double y = MARGIN + COVER;
    for (int i = 0; i < layers.size(); i++) {
      tops[i] = (int) y;
      y +=
          least
              + (layers.get(i) instanceof DielectricLayer
                  ? shared * layers.get(i).thickness() / dielectric
                  : 0);
    }
    tops[layers.size()] = (int) y;
  }

  Optional<String> layerAt(int y) {
    return IntStream.range(0, layers.size())
        .filter(i -> tops[i] <= y && y < tops[i + 1])
        .mapToObj(i -> layers.get(i).name())
        .findFirst();
  }

  void paint(GC gc) {
    int bottom = tops[layers.size()];
    cover(gc, true, MARGIN);
    cover(gc, false, bottom);
    for (int i = 0; i < layers.size(); i++) {
      layer(gc, i);
    }
    List<List<String>> spans = spans();
    gc.setBackground(VIA);
    for (int i = 0; i < spans.size(); i++) {
      int[] ends =
          spans.get(i).stream()
              .mapToInt(name -> layers.stream().map(StackLayer::name).toList().indexOf(name))
              .sorted()
              .toArray();
      if (ends[0] >= 0) {
        gc.fillRectangle(
            MARGIN + (right - MARGIN) * (i + 1) / (spans.size() + 1) - 3,
            tops[ends[0]],
            6,
            tops[ends[1] + 1] - tops[ends[0]]);
      }
    }
    boolean current = design.draft().artwork().isPresent();
    gc.setForeground(current ? Icons.INK : Icons.ERROR);
    gc.drawString(
        current
            ? "Total thickness " + length(artwork.stack().thickness())
            : "The stack has a fault: see Problems",
        MARGIN,
        bottom + COVER + 6,
        true);
  }

  private void layer(GC gc, int index) {
    StackLayer layer = layers.get(index);
    int height = tops[index + 1] - tops[index];
    String detail;
    if (layer instanceof CopperLayer copper) {
      if (copper.fill().permittivity() > 1) {
        gc.setBackground(LAMINATE);
        gc.fillRectangle(MARGIN, tops[index], right - MARGIN, height);
      }
      int inset = copper.plane() ? 0 : (right - MARGIN) / 6;
      gc.setBackground(design.layers().colour(artwork.stack().coppers().indexOf(copper)));
      gc.fillRectangle(MARGIN + inset, tops[index], right - MARGIN - 2 * inset, height);
      detail = copper.plane() ? "plane" : "signal";
    } else {
      gc.setBackground(LAMINATE);
      gc.fillRectangle(MARGIN, tops[index], right - MARGIN, height);
      gc.setForeground(Icons.PAPER);
      gc.drawLine(MARGIN, tops[index], right, tops[index]);
      detail = "εr " + Numbers.brief(((DielectricLayer) layer).material().permittivity());
    }
    boolean selected =
        design.selection().stream()
            .anyMatch(
                element -> element instanceof Layer own && own.getName().equals(layer.name()));
    gc.setFont(
        selected ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null);
    int y = tops[index] + (height - gc.getFontMetrics().getHeight()) / 2;
    gc.setForeground(Icons.INK);
    gc.drawString(layer.name(), right + MARGIN, y, true);
    int after = right + 2 * MARGIN + Math.max(56, gc.stringExtent(layer.name()).x);
    gc.setFont(null);
    gc.setForeground(Icons.FAINT);
    gc.drawString(length(layer.thickness()) + ", " + detail, after, y, true);
  }

  private void cover(GC gc, boolean above, int top) {
    boolean metal = above ? artwork.stack().metalAbove() : artwork.stack().metalBelow();
    boolean guide = artwork.guides().stream().anyMatch(own -> own.above() == above);
    gc.setBackground(metal ? METAL : Icons.PAPER);
    gc.fillRectangle(MARGIN, top, right - MARGIN, COVER);
    if (guide) {
      gc.setBackground(Icons.PAPER);
      gc.fillRectangle(MARGIN + (right - MARGIN) / 3, top, (right - MARGIN) / 3, COVER);
    }
    gc.setForeground(Icons.FAINT);
    gc.drawString(
        guide ? "metal, with a waveguide" : metal ? "metal" : "air", right + MARGIN, top, true);
  }

  /** The names of the two coppers of each span that is drilled or declared. */
  private List<List<String>> spans() {
    List<CopperLayer> coppers = artwork.stack().coppers();
    return Stream.concat(
            artwork.holes().stream()
                .map(hole -> List.of(hole.upper(), hole.lower()))
                .distinct()
                .map(ends -> ends.stream().map(end -> coppers.get(end).name()).toList()),
            design.model().getStack().getSpans().stream()
                .map(span -> List.of(span.getFrom().getName(), span.getTo().getName())))
        .distinct()
        .toList();
  }

  private static String length(double millimetres) {
    return millimetres < 0.1
        ? Numbers.brief(Math.rint(millimetres * 1e5) / 100) + " µm"
        : Numbers.brief(Math.rint(millimetres * 1e4) / 1e4) + " mm";
  }
}
