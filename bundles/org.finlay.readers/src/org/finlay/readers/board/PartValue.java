package org.finlay.readers.board;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.finlay.formats.cad.Part;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Lump;
import org.finlay.model.Place;
import org.finlay.model.file.InputFile;

/**
 * Reads the values that designers give their resistors, inductors and capacitors: 4k7, 100nF 10V,
 * R_0R_0201.
 */
final class PartValue {
  private static final Pattern VALUE =
      Pattern.compile(
          "(?<![\\p{L}\\d.,@])(\\d+(?:[.,]\\d+)?|[.,]\\d+) ?([pPnNuUµμmkKMR]?)(\\d*) ?((?iu:F|H|R|Ω|Ω|ohms?))?(?![\\p{L}\\d.,@%]| [%VW])");
  private static final Pattern ABSENT =
      Pattern.compile("(?i)(?<![a-z\\d])(dn[pifm]|n/?[cpf]|no ?pop|nostuff)(?![a-z\\d])");

  /** What a link of 0 ohms really has, about. */
  private static final double LINK_OHMS = 0.01;

  private PartValue() {}

  /** Whether its reference makes it one of the three. */
  static boolean isPassive(Part part) {
    return part.reference().matches("[RLC]\\d.*");
  }

  /** Whether its value says that it is not to be placed. */
  static boolean isAbsent(Part part) {
    return ABSENT.matcher(part.value().replaceAll("(?<=\\d) ?[nNpP][fF]", "")).find();
  }

  /**
   * The part across a gap; empty if its value is a part number, or has no unit where it needs one.
   */
  static Optional<Lump> across(Bridge gap, Part part) {
    char letter = part.reference().charAt(0);
    return VALUE
        .matcher(part.value())
        .results()
        .flatMapToDouble(found -> value(letter, found).stream())
        .boxed()
        .findFirst()
        .map(
            value ->
                new Lump(
                    gap,
                    only(letter == 'R', Math.max(LINK_OHMS, value)),
                    only(letter == 'L', value),
                    only(letter == 'C', value),
                    true,
                    Place.DESIGN));
  }

  private static OptionalDouble only(boolean is, double value) {
    return is ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static OptionalDouble value(char letter, MatchResult found) {
    String digits = found.group(1);
    String prefix = found.group(2);
    String unit = Objects.requireNonNullElse(found.group(4), "").toUpperCase(Locale.ROOT);
    boolean fits =
        letter == 'R'
            ? prefix.matches("[mkKMR]?")
                && !unit.matches("[FH]")
                && !(digits + prefix + unit).matches("0\\d+|1206|1210|2010|2512")
            : prefix.matches("[pPnNuUµμm]")
                && (unit.isEmpty() || unit.equals(letter == 'C' ? "F" : "H"));
    if (!fits || !found.group(3).isEmpty() && !digits.matches("\\d+")) {
      return OptionalDouble.empty();
    }
    double scale =
        switch (prefix) {
          case "p", "P" -> 1e-12;
          case "n", "N" -> 1e-9;
          case "u", "U", "µ", "μ" -> 1e-6;
          case "m" -> 1e-3;
          case "k", "K" -> 1e3;
          case "M" -> 1e6;
          default -> 1;
        };
    double value =
        scale * InputFile.number(found.group(3).isEmpty() ? digits : digits + "." + found.group(3));
    return only(value > 0 || letter == 'R', value);
  }
}
