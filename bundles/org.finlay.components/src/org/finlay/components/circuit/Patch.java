package org.finlay.components.circuit;

import org.finlay.components.Listed;
import org.finlay.components.formula.MicrostripForms;
import org.finlay.components.line.MicrostripProfile;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Estimate;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/** A rectangular patch about the origin, resonant along y, with an inset feed from -y. */
public final class Patch extends Listed {
  private record Sizes(double width, double length, double inset) {}

  private final MicrostripProfile profile = new MicrostripProfile();

  public Patch() {
    super("Microstrip", new MicrostripProfile().roles());
    declare(profile.parameters());
    declare(
        ComponentParameter.frequency("f", "24 GHz", "The frequency that sizes are worked out for"),
        ComponentParameter.optionalSize("Wp", "Width of the patch. Empty: from f"),
        ComponentParameter.optionalSize("Lp", "Length of the patch. Empty: half a wave"),
        ComponentParameter.optionalSize(
            "inset", "How far the feed enters the patch. Empty: to where it is matched"),
        ComponentParameter.size("g", "0.15 mm", "Gap to each side of the inset"),
        ComponentParameter.size("feed", "2 mm", "From the patch to the pin"));
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    Sizes sizes = sizes(arguments);
    double line = profile.width(arguments);
    double notch = line + 2 * arguments.length("g");
    require(
        notch < sizes.width && sizes.inset < sizes.length, "the inset does not fit in the patch.");
    double edge = -sizes.length / 2;
    double end = edge - arguments.length("feed");
    sketch.add("line").rectangle(CENTRE, sizes.width, sizes.length);
    if (sizes.inset > 0) {
      sketch.clear("line").path(segment(0, edge, 0, edge + sizes.inset), notch);
    }
    sketch.signal("line").path(segment(0, end, 0, edge + sizes.inset), line);
    double fringe =
        Math.min(3 * arguments.between("line", "ground").thickness(), arguments.length("feed") / 2);
    sketch.keepOut("line").rectangle(CENTRE, sizes.width + 2 * fringe, sizes.length + 2 * fringe);
    sketch.pin("1", "line", new Position(0, end), -90);
  }

  @Override
  public void estimate(Arguments arguments, double hertz, Estimate estimate) {
    Sizes sizes = sizes(arguments);
    estimate.figure("Wp", sizes.width, "mm");
    estimate.figure("Lp", sizes.length, "mm");
    estimate.figure("inset", sizes.inset, "mm");
  }

  /** The transmission-line model. */
  private Sizes sizes(Arguments arguments) {
    MicrostripForms forms = MicrostripProfile.forms(arguments);
    double hertz = arguments.hertz("f");
    double width = arguments.optionalLength("Wp").orElse(forms.patchWidth(hertz));
    double length = arguments.optionalLength("Lp").orElse(forms.patchLength(width, hertz));
    require(length > 0, "the laminate is too thick for a patch at this frequency.");
    double atEdge = forms.edgeOhms(width, length);
    double share = Math.min(1, profile.constants(arguments, hertz).orElseThrow().ohms() / atEdge);
    return new Sizes(
        width,
        length,
        arguments.optionalLength("inset").orElse(length / Math.PI * Math.acos(Math.sqrt(share))));
  }
}
