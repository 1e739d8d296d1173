package org.finlay.components.array;

import java.util.List;
import org.finlay.components.Listed;
import org.finlay.components.formula.LineConstants;
import org.finlay.components.formula.MicrostripForms;
import org.finlay.components.line.MicrostripProfile;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Estimate;
import org.finlay.layout.component.Pen;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/**
 * A tree of tees that divides the wave at pin 1, on the origin, into equal ones in phase. They
 * leave toward +x at pins 2 to N + 1, from +y down. A quarter-wave line before each tee matches its
 * two branches.
 */
public final class CorporateFeed extends Listed {
  /** A stage runs along x through a line and the matching line, and then along y to each side. */
  private record Sizes(
      int count, double pitch, double width, double run, double match, double matchWidth) {}

  private final MicrostripProfile profile = new MicrostripProfile();

  public CorporateFeed() {
    super("Microstrip", new MicrostripProfile().roles());
    declare(profile.parameters());
    declare(
        ComponentParameter.frequency("f", "24 GHz", "The frequency that sizes are worked out for"),
        ComponentParameter.count("N", "4", "The number of outputs, a power of two")
            .atLeast(2)
            .atMost(64),
        ComponentParameter.optionalSize("pitch", "Between the outputs. Empty: half a wave in air"),
        ComponentParameter.optionalSize(
            "run",
            "Of the line before each matching line, and before each output. Empty: three widths"),
        ComponentParameter.optionalSize(
            "wt", "Width of the matching lines. Empty: that of Z0 / √2"),
        ComponentParameter.optionalSize(
            "Lt", "Their length, up to the branches' edge. Empty: a quarter wave"));
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    Sizes sizes = sizes(arguments);
    Pen pen = sketch.signal("line");
    double x = 0;
    for (int served = sizes.count; served > 1; served /= 2) {
      for (int first = 0; first < sizes.count; first += served) {
        tee(pen, sizes, x, middle(sizes, first, served), served * sizes.pitch / 4);
      }
      x += sizes.run + sizes.match + sizes.width;
    }
    sketch.pin("1", "line", CENTRE, 180);
    for (int output = 0; output < sizes.count; output++) {
      double y = middle(sizes, output, 1);
      pen.path(segment(x, y, x + sizes.run, y), sizes.width);
      sketch.pin(String.valueOf(output + 2), "line", new Position(x + sizes.run, y), 0);
    }
  }

  @Override
  public void estimate(Arguments arguments, double hertz, Estimate estimate) {
    Sizes sizes = sizes(arguments);
    estimate.figure("pitch", sizes.pitch, "mm");
    estimate.figure("wt", sizes.matchWidth, "mm");
    estimate.figure("Lt", sizes.match, "mm");
  }

  /** The y midway between some neighbouring outputs. */
  private static double middle(Sizes sizes, int first, int outputs) {
    return sizes.pitch * ((sizes.count - outputs) / 2.0 - first);
  }

  /** Its branches reach some way to each side, and end in corners that are mitred by half. */
  private static void tee(Pen pen, Sizes sizes, double x, double y, double reach) {
    double near = x + sizes.run + sizes.match;
    double far = near + sizes.width;
    double half = sizes.width / 2;
    pen.path(segment(x, y, x + sizes.run, y), sizes.width);
    pen.path(segment(x + sizes.run, y, near, y), sizes.matchWidth);
    pen.polygon(
        List.of(
            new Position(near, y - reach + half),
            new Position(far, y - reach - half),
            new Position(far, y + reach + half),
            new Position(near, y + reach - half)));
  }

  private Sizes sizes(Arguments arguments) {
    MicrostripForms forms = MicrostripProfile.forms(arguments);
    double hertz = arguments.hertz("f");
    int count = arguments.count("N");
    require(Integer.bitCount(count) == 1, "N is " + count + ", but must be a power of two.");
    double width = profile.width(arguments);
    double matchWidth =
        arguments
            .optionalLength("wt")
            .orElseGet(() -> forms.width(forms.line(width, hertz).ohms() / Math.sqrt(2)));
    double pitch =
        arguments.optionalLength("pitch").orElse(LineConstants.freeWavelength(hertz) / 2);
    require(
        pitch > width + Math.max(width, matchWidth),
        "the outputs are too close for lines of this width. Raise pitch or Z0.");
    return new Sizes(
        count,
        pitch,
        width,
        arguments.optionalLength("run").orElse(3 * width),
        arguments.optionalLength("Lt").orElse(forms.line(matchWidth, hertz).wavelength() / 4),
        matchWidth);
  }
}
