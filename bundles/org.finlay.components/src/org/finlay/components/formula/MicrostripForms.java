package org.finlay.components.formula;

import java.util.Locale;
import org.finlay.layout.component.Laminate;

/** The quasi-static microstrip of no thickness: equations 2.3 to 2.6 of the dissertation. */
public record MicrostripForms(Laminate laminate) {
  private static final double WIDEST = 100;

  public double permittivity(double width) {
    double own = laminate.permittivity();
    return (own + 1) / 2 + (own - 1) / 2 / Math.sqrt(1 + 10 * laminate.thickness() / width);
  }

  public LineConstants line(double width, double hertz) {
    return new LineConstants(
        ohms(width), LineConstants.freeWavelength(hertz) / Math.sqrt(permittivity(width)));
  }

  /** To a tenth of a micrometre. */
  public double width(double ohms) {
    double height = laminate.thickness();
    if (ohms > ohms(height / WIDEST) || ohms < ohms(height * WIDEST)) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "no microstrip on this laminate has %.4g ohms.", ohms));
    }
    return Math.rint(
            1e4 * LineConstants.root(width -> ohms(width) - ohms, height / WIDEST, height * WIDEST))
        / 1e4;
  }

  /** The length that an open end's fringe adds, after Hammerstad. */
  public double openEnd(double width) {
    double effective = permittivity(width);
    double ratio = width / laminate.thickness();
    return 0.412
        * laminate.thickness()
        * (effective + 0.3)
        * (ratio + 0.264)
        / ((effective - 0.258) * (ratio + 0.8));
  }

  /** The usual width of a patch, which radiates well and keeps its other modes away. */
  public double patchWidth(double hertz) {
    return LineConstants.freeWavelength(hertz) / Math.sqrt(2 * (laminate.permittivity() + 1));
  }

  /** A resonant patch's resistance at its edge, after Jackson and Alexopoulos. */
  public double edgeOhms(double width, double length) {
    double own = laminate.permittivity();
    return 90 * own * Math.pow(length / width, 2) / (1 - 1 / own + 0.4 / (own * own));
  }

  /** The length at which a patch of some width is half a wave long. */
  public double patchLength(double width, double hertz) {
    return line(width, hertz).wavelength() / 2 - 2 * openEnd(width);
  }

  /**
   * The Q with which a patch feeds a waveguide: equation 4.1, with the free-space wavelength under
   * its root. Its factor C / sin² C, where C = π width / 2 broad, is least at C = 1.166.
   */
  public double guideQ(double width, double length, double broad, double narrow, double hertz) {
    double free = LineConstants.freeWavelength(hertz);
    double omegaEpsilon = 2 * Math.PI / free / LineConstants.FREE_SPACE_OHMS;
    double c = Math.PI * width / (2 * broad);
    return 15
        * omegaEpsilon
        * Math.PI
        * Math.PI
        * permittivity(width)
        * (length + 2 * openEnd(width))
        * narrow
        / (4 * laminate.thickness())
        * LineConstants.ofGuide(broad, narrow, 1, hertz).wavelength()
        / free
        * c
        / Math.pow(Math.sin(c), 2);
  }

  /** The width of the patch whose Q is least. */
  public static double widestBandPatch(double broad) {
    return 2 * broad * 1.166 / Math.PI;
  }

  private double ohms(double width) {
    double ratio = laminate.thickness() / width;
    double f = 6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 * ratio, 0.7528));
    return 60
        * Math.log(f * ratio + Math.sqrt(1 + 4 * ratio * ratio))
        / Math.sqrt(permittivity(width));
  }
}
