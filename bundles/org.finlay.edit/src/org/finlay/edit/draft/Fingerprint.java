package org.finlay.edit.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.finlay.edit.Meaning;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.SolveDigest;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Setup;
import org.finlay.model.expression.Scope;

/**
 * The digest of a design's artwork and its first set-up, by which results are known to be stale.
 */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(Design design) {
    List<Problem> faults = new ArrayList<>();
    try {
      return of(
          design,
          Optional.of(Flattening.of(design, fault -> faults.add(fault.problem()))),
          faults.isEmpty());
    } catch (DesignException e) {
      return of(design, Optional.empty(), false);
    }
  }

  /** A design with a fault is like no design that could be solved. */
  static String of(Design design, Optional<Artwork> artwork, boolean isWhole) {
    return SolveDigest.of(
        artwork,
        isWhole,
        design.getSetups().stream().limit(1).map(setup -> values(setup, design)).toList());
  }

  private static List<Object> values(Setup setup, Design design) {
    List<Object> values = new ArrayList<>();
    for (EAttribute attribute : DesignPackage.Literals.SETUP.getEAttributes()) {
      if (attribute != DesignPackage.Literals.SETUP__NAME) {
        values.add(
            setup.eGet(attribute) instanceof String text
                    && Meaning.of(setup, attribute).isExpression()
                ? evaluated(text, design)
                : setup.eGet(attribute));
      }
    }
    return values;
  }

  private static Object evaluated(String text, Design design) {
    try {
      return new Scope(design, fault -> {}).field(Place.DESIGN, "", text).quantity();
    } catch (DesignException e) {
      return text;
    }
  }
}
