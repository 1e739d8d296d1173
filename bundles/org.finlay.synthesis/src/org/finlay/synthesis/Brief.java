package org.finlay.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;

/**
 * What a Butler matrix is to be.
 *
 * @param size its inputs, and its outputs
 * @param band the band that it is tuned over, round that frequency
 * @param layer the copper of its lines; empty for the first that suits them
 * @param spacing of its patches or waveguides, in wavelengths of free space; empty for the usual
 */
public record Brief(
    int size,
    double hertz,
    Band band,
    Line line,
    Optional<String> layer,
    Ends ends,
    Optional<Double> spacing) {
  /** In hertz. */
  public record Band(double low, double high) {
    /** To each side of the frequency: about what a branch-line hybrid holds. */
    private static final double USUAL = 0.05;

    /** From a text like 74GHz:82.5GHz, or the usual one if that is blank. */
    public static Band of(Design design, Place place, String text, double hertz) {
      if (text.isBlank()) {
        return new Band(hertz * (1 - USUAL), hertz * (1 + USUAL));
      }
      String[] edges = text.split(":", -1);
      if (edges.length != 2) {
        throw new DesignException(place, "\"" + text + "\" must be like 74GHz:82.5GHz.");
      }
      return new Band(hertz(design, place, edges[0]), hertz(design, place, edges[1]));
    }

    /** Some points over it, as the solver takes them. */
    Frequencies sweep(int points) {
      return Frequencies.linear(Math.rint(low), Math.rint(high), points);
    }
  }

  /** Its kind of line. */
  public enum Line {
    FINLINE,
    MICROSTRIP;

    /** A finline where the second of three or more coppers is a plane, like the first. */
    public static Line suiting(Design design) {
      List<Copper> coppers = BlankBoard.coppers(design);
      return coppers.size() > 2 && coppers.get(0).isPlane() && coppers.get(1).isPlane()
          ? FINLINE
          : MICROSTRIP;
    }
  }

  /** What its lines end in. */
  public enum Ends {
    /** Ports on the board's edges. */
    PORTS,
    /** A transition at each input and output of a finline matrix. */
    WAVEGUIDES,
    /** A patch at each output of a microstrip matrix. */
    PATCHES
  }

  /** Throws a {@link DesignException} for what cannot be made on any stack. */
  public Brief {
    require(
        Set.of(2, 4, 8, 16).contains(size),
        "a Butler matrix has 2, 4, 8 or 16 inputs, not " + size + ".");
    require(
        band.low < hertz
            && band.high > hertz
            && band.low >= 0.85 * hertz
            && band.high <= 1.15 * hertz,
        "the band must hold " + Numbers.frequency(hertz) + ", and reach at most 15 % from it.");
    require(
        ends != Ends.WAVEGUIDES || line == Line.FINLINE,
        "waveguides need a finline matrix. A microstrip one can end in patches.");
    require(
        ends != Ends.PATCHES || line == Line.MICROSTRIP,
        "patches need a microstrip matrix. A finline one can end in waveguides.");
    require(
        spacing.isEmpty() || ends != Ends.PORTS,
        "a spacing is that of patches or waveguides, and the matrix ends in ports.");
    require(
        spacing.map(apart -> apart >= 0.25 && apart <= 10).orElse(true),
        "the spacing must be from 0.25 to 10 wavelengths.");
  }

  /** A frequency as a user types it, in which a design's variables may stand. */
  public static double hertz(Design design, Place place, String text) {
    return new Scope(design).field(place, "frequency", text).atLeast(1e8).hertz();
  }

  double freeWavelength() {
    return 299_792_458e3 / hertz;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new DesignException(Place.DESIGN, otherwise);
    }
  }
}
