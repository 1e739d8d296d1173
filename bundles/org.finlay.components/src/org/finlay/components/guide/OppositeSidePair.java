package org.finlay.components.guide;

import java.util.ArrayList;
import java.util.List;
import org.finlay.components.Fence;
import org.finlay.components.Listed;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/**
 * A waveguide under eight coppers feeds a patch on the second through irises. On the first, two
 * coplanar lines overlap the patch's ends, and come together toward -x. They either go round the
 * ring of vias, or curve within it, which is shorter.
 */
public final class OppositeSidePair extends Listed {
  private static final int CHORDS = 3;

  private final boolean isCurved;

  public OppositeSidePair(boolean isCurved) {
    super("Transitions", List.of("Cu1", "Cu2", "Cu3", "Cu4", "Cu5", "Cu6", "Cu7", "Cu8"));
    declare(GuideSize.parameters("WR-3"));
    declare(
        ComponentParameter.size(
            "Lp", isCurved ? "209 um" : "200 um", "Length of the patch, along y"),
        ComponentParameter.size("Wp", isCurved ? "97 um" : "200 um", "Width of the patch"),
        ComponentParameter.length(
            "rho", isCurved ? "79 um" : "60 um", "Overlap of each line and the patch"),
        ComponentParameter.size(
            "x", "1020 um", "Size along x of the irises that have no size of their own"),
        ComponentParameter.size("x4", isCurved ? "800 um" : "450 um", "That of the iris in Cu4"),
        ComponentParameter.size("x5", isCurved ? "319 um" : "300 um", "That of the iris in Cu5"),
        ComponentParameter.size(
            "y", isCurved ? "731 um" : "700 um", "Their size along y, and that in Cu4 and Cu5"),
        ComponentParameter.size("wd", "40 um", "Width of each line"),
        ComponentParameter.size(
            "wg", "35 um", "Gap between a line and the ground, and between the two at the pin"),
        ComponentParameter.size("edge", "40 um", "From the ground's edge to the vias' edges"),
        ComponentParameter.size("feed", "400 um", "Length of the pair after the lines have met"));
    declare(Fence.parameters("70 um", "180 um"));
    this.isCurved = isCurved;
    if (isCurved) {
      declare(
          ComponentParameter.size("loop", "256 um", "How far each line swings out along y"),
          ComponentParameter.size(
              "x2", "330 um", "Size along x of the iris round the patch, in Cu2"),
          ComponentParameter.size("y2", "494 um", "Its size along y"),
          ComponentParameter.size("bend", "120 um", "Radius of the lines' turn toward -x"));
    }
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    double across = arguments.length("y");
    double along = arguments.length("x");
    // Curved lines need ground under them, or their gaps would ring as slots in the cavity's lid.
    String wide = isCurved ? "x2" : "x";
    String high = isCurved ? "y2" : "y";
    require(
        arguments.length("Lp") < arguments.length(high)
            && arguments.length("Wp") < arguments.length(wide),
        "the patch does not fit in its iris: Lp must be below "
            + high
            + ", and Wp below "
            + wide
            + ".");
    require(
        Math.max(arguments.length("x4"), arguments.length("x5")) <= along,
        "x4 and x5 must not be above x.");
    GuideSize guide = GuideSize.of(arguments);
    guide.standOn(sketch, "Cu8");
    sketch.clear("Cu2").rectangle(CENTRE, arguments.length(wide), arguments.length(high));
    for (int copper = 3; copper <= 7; copper++) {
      sketch
          .clear("Cu" + copper)
          .rectangle(
              CENTRE, copper == 4 || copper == 5 ? arguments.length("x" + copper) : along, across);
    }
    sketch.add("Cu2").rectangle(CENTRE, arguments.length("Wp"), arguments.length("Lp"));

    Fence fence = Fence.of(arguments, "Cu1", "Cu8");
    double ring = arguments.length("edge") + fence.diameter() / 2;
    double right = Math.max(along, guide.broad()) / 2 + ring;
    double back = Math.max(across, guide.narrow()) / 2 + ring;
    if (isCurved) {
      within(arguments, sketch, fence, right, back);
    } else {
      around(arguments, sketch, fence, right, back);
    }
  }

  /** The ring's corner is at (right, back). The lines have met where they leave it. */
  private static void within(
      Arguments arguments, Sketch sketch, Fence fence, double right, double back) {
    double near = (arguments.length("wd") + arguments.length("wg")) / 2;
    double beside = beside(arguments, fence);
    double loop = arguments.length("loop");
    double bend = arguments.length("bend");
    double end = right + arguments.length("feed");
    require(
        loop + beside <= back && loop > near,
        "the lines do not fit in the ring of vias: loop must be below half of y, and above wd.");
    require(
        bend > near && tip(arguments) < loop - bend && 2 * bend < right,
        "the lines have no room to turn: bend must be above wd, and leave a straight piece over the patch.");
    List<Position> path = new ArrayList<>(List.of(new Position(0, tip(arguments))));
    for (int i = 0; i <= CHORDS; i++) {
      double turn = Math.PI / 2 * i / CHORDS;
      path.add(new Position(bend * (Math.cos(turn) - 1), loop + bend * (Math.sin(turn) - 1)));
    }
    for (int i = 1; i <= 2 * CHORDS - 1; i++) {
      double share = i / (2.0 * CHORDS - 1);
      path.add(
          new Position(
              -bend - share * (right - bend),
              near + (loop - near) * (1 + Math.cos(Math.PI * share)) / 2));
    }
    path.add(new Position(-end, near));
    pair(arguments, sketch, path);
    new Enclosure(right, back, near + beside + arguments.length("wg") / 2, end)
        .draw(sketch, fence, true);
  }

  /** Draws one line, from its tip to the pin, and its mirror image. */
  private static void pair(Arguments arguments, Sketch sketch, List<Position> path) {
    double line = arguments.length("wd");
    double gap = arguments.length("wg");
    require(tip(arguments) >= gap / 2, "the two lines meet over the patch. Shorten rho.");
    sketch.clear("Cu1").rectangle(CENTRE, line + 2 * gap, 2 * tip(arguments));
    List<List<Position>> paths =
        List.of(path.stream().map(at -> new Position(at.x(), -at.y())).toList(), path);
    paths.forEach(own -> sketch.clear("Cu1").path(own, line + 2 * gap));
    paths.forEach(own -> sketch.signal("Cu1").path(own, line));
    sketch.pin("1", "Cu1", new Position(path.get(path.size() - 1).x(), 0), 180);
  }

  private static double tip(Arguments arguments) {
    return arguments.length("Lp") / 2 - arguments.length("rho");
  }

  /** From a line's middle to the middles of the vias beside it. */
  private static double beside(Arguments arguments, Fence fence) {
    return arguments.length("wd") / 2
        + arguments.length("wg")
        + arguments.length("edge")
        + fence.diameter() / 2;
  }

  /** Here the ring is also the inner fence of the lines that go round it. */
  private static void around(
      Arguments arguments, Sketch sketch, Fence fence, double right, double back) {
    double beside = beside(arguments, fence);
    double near = (arguments.length("wd") + arguments.length("wg")) / 2;
    double left = -right - beside;
    double end = left - arguments.length("feed");
    require(
        arguments.length("feed") > beside + fence.diameter(),
        "the pair ends before its fences start. Lengthen feed.");
    pair(
        arguments,
        sketch,
        List.of(
            new Position(0, tip(arguments)),
            new Position(0, back + beside),
            new Position(left, back + beside),
            new Position(left, near),
            new Position(end, near)));
    for (int side = -1; side <= 1; side += 2) {
      fence.along(
          sketch,
          new Position(side * beside, back),
          new Position(side * right, back),
          new Position(side * right, -back),
          new Position(side * beside, -back));
      Position mouth = new Position(left - beside, side * (near + beside));
      fence.toward(sketch, mouth, new Position(end, mouth.y()));
      fence.along(
          sketch,
          new Position(beside, side * back),
          new Position(beside, side * (back + 2 * beside)),
          new Position(mouth.x(), side * (back + 2 * beside)),
          mouth);
    }
  }
}
