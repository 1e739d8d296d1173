package org.finlay.formats;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Numbers and names as files hold them, the same in every locale. */
public final class Words {
  private Words() {}

  /** Up to six decimals, with no exponent. */
  public static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e6), 6).stripTrailingZeros().toPlainString();
  }

  /** A name of plain letters, digits and _, for places that take nothing else. */
  public static String plain(String name, int longest) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "_");
    return plain.isEmpty() ? "_" : plain.substring(0, Math.min(longest, plain.length()));
  }

  /**
   * Text in printable ASCII: any other character, and any reserved one, is a prefix and its code.
   */
  public static String escaped(String text, String reserved, String prefix) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || reserved.indexOf(c) >= 0
                    ? prefix + HexFormat.of().withUpperCase().toHexDigits((char) c)
                    : Character.toString(c))
        .collect(Collectors.joining());
  }
}
