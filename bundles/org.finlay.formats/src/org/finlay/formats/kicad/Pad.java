package org.finlay.formats.kicad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.finlay.formats.cad.PadShapes;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Merging;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A pad of a footprint.
 *
 * @param placement takes its own coordinates to the board's
 */
record Pad(Node item, AffineTransformation placement) {
  private static final List<String> CORNERS =
      List.of("top_right", "top_left", "bottom_left", "bottom_right");

  /** Its place is in the footprint's coordinates, but its angle is on the board. */
  static Pad of(Node item, AffineTransformation footprint) {
    Coordinate own = item.get("at").point();
    Coordinate placed = footprint.transform(own, new Coordinate());
    return new Pad(item, item.placement().translate(placed.x - own.x, placed.y - own.y));
  }

  /**
   * What describes a pad or a via on a layer. From KiCad 9, all but the front may have their own.
   */
  static Node on(Node item, String layer) {
    List<Node> own = item.find("padstack").map(stack -> stack.all("layer")).orElse(List.of());
    return own.stream()
        .filter(
            one ->
                one.word(0).equals(layer) || one.word(0).equals("Inner") && layer.startsWith("In"))
        .findFirst()
        .orElse(item);
  }

  boolean isPlated() {
    return !item.word(1).equals("np_thru_hole");
  }

  /** The path and the width of its drill. */
  Optional<Mark> hole() {
    List<Double> sizes =
        item.texts("drill").stream().filter(InputFile::isNumber).map(InputFile::number).toList();
    return item.word(1).endsWith("thru_hole") && !sizes.isEmpty() && sizes.get(0) > 0
        ? Optional.of(
            PadShapes.oval(
                    sizes.get(0),
                    sizes.get(item.texts("drill").contains("oval") ? sizes.size() - 1 : 0))
                .moved(placement))
        : Optional.empty();
  }

  /** Its shape on a layer, by that layer's standard name. */
  Mark mark(String layer) {
    Node own = on(item, layer);
    Coordinate offset =
        (own == item ? item.find("drill").orElse(item) : own)
            .find("offset")
            .map(Node::point)
            .orElse(new Coordinate(0, 0));
    return shape(own, own == item ? item.word(2) : own.text("shape"))
        .moved(AffineTransformation.translationInstance(offset.x, offset.y).compose(placement));
  }

  private static Mark shape(Node pad, String shape) {
    double width = Limits.length(pad.get("size").number(0));
    double height = Limits.length(pad.get("size").number(1));
    return switch (shape) {
      case "circle" -> PadShapes.oval(width, width);
      case "oval" -> PadShapes.oval(width, height);
      case "rect", "roundrect" -> {
        double least = Math.min(width, height);
        double radius =
            shape.equals("rect") ? 0 : least * pad.number("roundrect_rratio").orElse(0.25);
        double chamfer = least * pad.number("chamfer_ratio").orElse(0);
        yield PadShapes.box(
            width,
            height,
            CORNERS.stream()
                .mapToDouble(
                    corner ->
                        chamfer > 0 && pad.texts("chamfer").contains(corner) ? -chamfer : radius)
                .toArray());
      }
      case "trapezoid" ->
          trapezoid(
              width, height, pad.find("rect_delta").map(Node::point).orElse(new Coordinate(0, 0)));
      case "custom" -> {
        List<Geometry> areas = new ArrayList<>();
        areas.add(
            shape(
                    pad,
                    pad.find("options")
                            .map(options -> options.text("anchor"))
                            .orElse("")
                            .equals("rect")
                        ? "rect"
                        : "circle")
                .area());
        pad.find("primitives").stream()
            .flatMap(all -> all.lists().stream())
            .filter(Graphics::draws)
            .forEach(part -> areas.add(Graphics.mark(part).area()));
        yield Mark.of(true, Merging.union(areas));
      }
      default ->
          throw new IllegalArgumentException(
              "the pad's shape " + InputFile.quote(shape) + " is unknown.");
    };
  }

  /**
   * The left side is longer than the mean by the first of KiCad's numbers, and the lower one by the
   * second.
   */
  private static Mark trapezoid(double width, double height, Coordinate delta) {
    Contour contour = new Contour();
    for (int corner = 0; corner < 4; corner++) {
      int right = corner % 3 == 0 ? 1 : -1;
      int up = corner < 2 ? 1 : -1;
      contour.lineTo(
          new Coordinate(right * (width + up * delta.y) / 2, up * (height - right * delta.x) / 2));
    }
    return Mark.of(true, contour.inside());
  }
}
