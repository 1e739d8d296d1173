package org.finlay.touchstone;

import java.util.List;
import java.util.regex.Pattern;
import org.finlay.linalg.Complex;
import org.finlay.model.file.InputFile;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Noise;
import org.finlay.network.SolvedNetwork;

/**
 * A network as a Touchstone file or a table gives it. What a table leaves out is not a number.
 *
 * @param solved with notes and an estimated error only if Finlay wrote the file
 * @param warnings each names the file
 */
public record NetworkFile(SolvedNetwork solved, List<String> warnings, List<Noise> noise) {
  /** The segments of an analyser's sweep may share their ends. */
  static final String REPEATED = "a frequency is given again. The later values count.";

  private static final Pattern TOUCHSTONE =
      Pattern.compile(
          "(?im)^\\h*+(\\[Version\\]|#(\\h*+([kMG]?Hz|[SYZGH]|MA|DB|RI|R[-+\\h\\d.,()j]*+)){2,5}\\h*+(!|$))");

  /** Reads either kind, or throws an {@link org.finlay.model.InputException}. */
  public static NetworkFile read(InputFile file) {
    boolean touchstone =
        file.name().matches("(?is).*\\.([syzgh]\\d+p|ts|snp)")
            || TOUCHSTONE.matcher(file.text()).find();
    return touchstone ? TouchstoneReader.read(file) : TableReader.read(file);
  }

  public Network network() {
    return solved.network();
  }

  public static boolean isGiven(Curve curve) {
    return !Double.isNaN(curve.value(0).re());
  }

  /** All that the file gives. */
  public List<Curve> curves(String source) {
    return Curve.all(network(), source).stream().filter(NetworkFile::isGiven).toList();
  }

  /** The usual ones of a whole network, and all of one with gaps. */
  public List<Curve> usual(String source) {
    return Curve.all(network(), source).stream().allMatch(NetworkFile::isGiven)
        ? Curve.usual(network(), source)
        : curves(source);
  }

  static Complex polar(double magnitude, double radians) {
    return finite(Complex.imaginary(radians).exp().times(magnitude));
  }

  static Complex finite(Complex value) {
    if (!Double.isFinite(value.abs())) {
      throw new IllegalArgumentException("a value is too large.");
    }
    return value;
  }

  /** A number, or the minus infinity that some programs write for the decibels of 0. */
  static double number(String word) {
    return word.matches("(?i)-inf(inity)?") ? Double.NEGATIVE_INFINITY : InputFile.number(word);
  }

  static double frequency(double hertz) {
    if (!(hertz >= 0 && hertz < 1e18)) {
      throw new IllegalArgumentException("a frequency must lie between 0 and 1e18 Hz.");
    }
    return hertz;
  }
}
