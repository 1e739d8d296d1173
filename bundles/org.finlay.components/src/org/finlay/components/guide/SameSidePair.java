package org.finlay.components.guide;

import java.util.List;
import org.finlay.components.Fence;
import org.finlay.components.Listed;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.Block;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/**
 * A patch in a waveguide that stands on the lines' own layer. Two coplanar lines leave the patch's
 * ends through a narrow wall, toward -x, in a ditch.
 */
public final class SameSidePair extends Listed {
  public SameSidePair() {
    super("Transitions", List.of("line", "window", "floor", "bottom"));
    declare(GuideSize.parameters("WR-3"));
    declare(
        ComponentParameter.size("Lp", "270 um", "Length of the patch, along y"),
        ComponentParameter.size("Wp", "240 um", "Width of the patch"),
        ComponentParameter.size("wd", "40 um", "Width of each line"),
        ComponentParameter.size("wg", "35 um", "Gap between a line and the ground"),
        ComponentParameter.size("edge", "70 um", "From the ground's edge to the vias' edges"),
        ComponentParameter.length(
            "insetX", "0 um", "From the guide's narrow walls in to the window"),
        ComponentParameter.length("insetY", "0 um", "From its broad walls in to the window"),
        ComponentParameter.length(
            "land",
            "0 um",
            "Copper that the vias between the lines need round them, or are left out"),
        ComponentParameter.size("ditchDepth", "100 um", "Depth of the ditch over the lines"),
        ComponentParameter.size("feed", "505 um", "Length of the lines beyond the aperture"));
    declare(Fence.parameters("70 um", "160 um"));
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    GuideSize guide = GuideSize.of(arguments);
    double length = arguments.length("Lp");
    double line = arguments.length("wd");
    double gap = arguments.length("wg");
    double ditch = length + 2 * gap;
    require(
        ditch < guide.narrow() && arguments.length("Wp") < guide.broad(),
        "the patch does not fit in the guide: Lp + 2 wg must be below b, and Wp below a.");
    require(length > 2 * (line + gap), "the lines run into each other. Lengthen Lp.");
    double wall = guide.broad() / 2;
    double end = wall + arguments.length("feed");
    guide.standOn(sketch, "line");
    double width = guide.broad() - 2 * arguments.length("insetX");
    double height = guide.narrow() - 2 * arguments.length("insetY");
    require(width > 0 && height > 0, "the window is closed. Make insetX or insetY smaller.");
    sketch.clear("window").rectangle(CENTRE, width, height);
    sketch.pocket(
        Block.ABOVE,
        new Position(-(wall + end) / 2, 0),
        end - wall,
        ditch,
        arguments.length("ditchDepth"));
    sketch.add("line").rectangle(CENTRE, arguments.length("Wp"), length);
    for (int side = -1; side <= 1; side += 2) {
      double y = side * (length - line) / 2;
      sketch.clear("line").path(segment(-end, y, -wall, y), line + 2 * gap);
      sketch.signal("line").path(segment(-end, y, 0, y), line);
    }
    sketch.pin("1", "line", new Position(-end, 0), 180);
    Fence fence = Fence.of(arguments, "line", "bottom");
    double ring = arguments.length("edge") + fence.diameter() / 2;
    new Enclosure(wall + ring, guide.narrow() / 2 + ring, ditch / 2 + ring, end)
        .draw(sketch, fence, true);
    if (length - 2 * (line + gap) > fence.diameter() + 2 * arguments.length("land")) {
      fence.toward(sketch, new Position(-wall - ring, 0), new Position(-end, 0));
    }
  }
}
