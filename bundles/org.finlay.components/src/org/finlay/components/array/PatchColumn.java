package org.finlay.components.array;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.components.Listed;
import org.finlay.components.formula.MicrostripForms;
import org.finlay.components.line.MicrostripProfile;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Estimate;
import org.finlay.layout.component.Pen;
import org.finlay.layout.component.Sketch;

/**
 * A series-fed column of patches along +x, with its pin at the origin. Each patch and each link is
 * half a wave long, so that all radiate in phase and their conductances add up at the first one's
 * edge. A quarter-wave line matches that to the feed.
 */
public final class PatchColumn extends Listed {
  /** Each patch has its own width and length. */
  private record Sizes(
      double[] widths,
      double[] lengths,
      double link,
      double linkWidth,
      double match,
      double matchWidth) {}

  private final MicrostripProfile profile = new MicrostripProfile();

  public PatchColumn() {
    super("Microstrip", new MicrostripProfile().roles());
    declare(profile.parameters());
    declare(
        ComponentParameter.frequency("f", "79 GHz", "The frequency that sizes are worked out for"),
        ComponentParameter.count("N", "4", "The number of patches").atLeast(1).atMost(64),
        ComponentParameter.optionalSize("Wp", "Width of the widest patch. Empty: from f"),
        ComponentParameter.optionalSize("Lp", "Length of the widest patch. Empty: half a wave"),
        ComponentParameter.number(
                "taper",
                "1",
                "Width of the end patches over that of the widest, with a cosine between")
            .atLeast(0.1)
            .atMost(1),
        ComponentParameter.size("wl", "0.1 mm", "Width of the links"),
        ComponentParameter.optionalSize("Ll", "Length of the links. Empty: half a wave"),
        ComponentParameter.optionalSize(
            "wt", "Width of the matching line. Empty: from the patches' conductance"),
        ComponentParameter.optionalSize("Lt", "Length of the matching line. Empty: a quarter wave"),
        ComponentParameter.size("feed", "1 mm", "From the pin to the matching line"));
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    Sizes sizes = sizes(arguments);
    Pen pen = sketch.signal("line");
    double x = strip(pen, 0, arguments.length("feed"), profile.width(arguments));
    x = strip(pen, x, sizes.match, sizes.matchWidth);
    for (int patch = 0; patch < sizes.widths.length; patch++) {
      if (patch > 0) {
        x = strip(pen, x, sizes.link, sizes.linkWidth);
      }
      x = strip(pen, x, sizes.lengths[patch], sizes.widths[patch]);
    }
    sketch.pin("1", "line", CENTRE, 180);
  }

  @Override
  public void estimate(Arguments arguments, double hertz, Estimate estimate) {
    Sizes sizes = sizes(arguments);
    estimate.figure("Wp", sizes.widths[sizes.widths.length / 2], "mm");
    estimate.figure("Lp", sizes.lengths[sizes.widths.length / 2], "mm");
    estimate.figure("Ll", sizes.link, "mm");
    estimate.figure("wt", sizes.matchWidth, "mm");
    estimate.figure("Lt", sizes.match, "mm");
  }

  /** Gives the x at which it ends. */
  private static double strip(Pen pen, double from, double length, double width) {
    pen.path(segment(from, 0, from + length, 0), width);
    return from + length;
  }

  private Sizes sizes(Arguments arguments) {
    MicrostripForms forms = MicrostripProfile.forms(arguments);
    double hertz = arguments.hertz("f");
    double widest = arguments.optionalLength("Wp").orElse(forms.patchWidth(hertz));
    double[] widths = widths(arguments.count("N"), widest, arguments.number("taper"));
    double linkWidth = arguments.length("wl");
    require(
        widths[0] > linkWidth,
        "the end patches are no wider than the links. Raise Wp or taper, or lower wl.");
    double resonant = forms.patchLength(widest, hertz);
    require(resonant > 0, "the laminate is too thick for a patch at this frequency.");
    double scale = arguments.optionalLength("Lp").orElse(resonant) / resonant;
    double[] lengths =
        DoubleStream.of(widths).map(width -> scale * forms.patchLength(width, hertz)).toArray();
    double siemens =
        DoubleStream.of(widths)
            .map(width -> 1 / forms.edgeOhms(width, forms.patchLength(width, hertz)))
            .sum();
    double feedOhms = profile.constants(arguments, hertz).orElseThrow().ohms();
    double matchWidth =
        arguments.optionalLength("wt").orElseGet(() -> forms.width(Math.sqrt(feedOhms / siemens)));
    return new Sizes(
        widths,
        lengths,
        arguments.optionalLength("Ll").orElse(forms.line(linkWidth, hertz).wavelength() / 2),
        linkWidth,
        arguments.optionalLength("Lt").orElse(forms.line(matchWidth, hertz).wavelength() / 4),
        matchWidth);
  }

  /** A cosine on a pedestal. One or two patches have no middle, and are all the widest. */
  private static double[] widths(int count, double widest, double taper) {
    double step = Math.PI / (count - 1);
    return IntStream.range(0, count)
        .mapToDouble(
            patch ->
                count < 3
                    ? 1
                    : taper
                        + (1 - taper)
                            * Math.sin(patch * step)
                            / Math.sin(Math.floorDiv(count, 2) * step))
        .map(share -> share * widest)
        .toArray();
  }
}
