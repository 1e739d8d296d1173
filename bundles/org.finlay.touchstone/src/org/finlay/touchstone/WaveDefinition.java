package org.finlay.touchstone;

import java.util.List;
import java.util.Locale;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * What a file's S-parameters are ratios of. The three are the same for real references Z = R + jX,
 * and differ for complex ones.
 */
enum WaveDefinition {
  /** Finlay's own: (V ± ZI) / 2√Z. */
  TRAVELLING,
  /** Marks and Williams's: (V ± ZI) √R / 2|Z|. */
  PSEUDO,
  /** Kurokawa's: (V + ZI) / 2√R in, and (V - Z*I) / 2√R out. */
  POWER;

  static WaveDefinition named(String word) {
    return word.equalsIgnoreCase("power")
        ? POWER
        : word.equalsIgnoreCase("pseudo") ? PSEUDO : TRAVELLING;
  }

  /** The same network at the same references, in travelling waves. */
  SmallMatrix travelling(SmallMatrix s, List<Complex> references) {
    if (this == TRAVELLING) {
      return s;
    }
    if (references.stream().anyMatch(ohms -> ohms.re() <= 0)) {
      throw new IllegalArgumentException(
          name().toLowerCase(Locale.ROOT)
              + " waves need port impedances with a resistance above 0.");
    }
    SmallMatrix converted = new SmallMatrix(s.rows(), s.rows());
    for (int to = 0; to < s.rows(); to++) {
      Complex ohms = references.get(to);
      for (int from = 0; from < s.rows(); from++) {
        Complex outgoing =
            this == PSEUDO
                ? s.get(to, from)
                : ohms.times(s.get(to, from))
                    .minus(Complex.imaginary(to == from ? ohms.im() : 0))
                    .times(1 / ohms.re());
        converted.set(to, from, outgoing.times(scale(references.get(from))).over(scale(ohms)));
      }
    }
    return converted;
  }

  /** This kind's incoming wave over the travelling one. */
  private Complex scale(Complex ohms) {
    return ohms.sqrt()
        .times(this == PSEUDO ? Math.sqrt(ohms.re()) / ohms.abs() : 1 / Math.sqrt(ohms.re()));
  }
}
