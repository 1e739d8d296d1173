package org.finlay.fem.operator;

import java.util.Optional;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Filling;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.MetalInterior;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.structure.Wall;
import org.finlay.linalg.Complex;

/** One kind of integral over one medium, whose coefficient in the system depends on frequency. */
record Term(Kind kind, Medium medium) {
  enum Kind {
    CURL,
    VOLUME,
    OPEN,
    METAL
  }

  /** That of a cell's face, if it has one. The cut face of a foil has none. */
  static Optional<Term> onFace(PrismMesh mesh, int cell, int face, boolean isPort) {
    int beyond = mesh.beyond(cell, face);
    if (beyond >= 0) {
      return mesh.medium(beyond) instanceof Metal metal
          ? Optional.of(
              new Term(
                  Kind.METAL,
                  face < PrismMesh.BOTTOM ? metal.side() : metal.face(face == PrismMesh.BOTTOM)))
          : Optional.empty();
    }
    return switch (isPort ? Wall.OPEN : mesh.structure().walls().get(mesh.boxFace(cell, face))) {
      case OPEN ->
          Optional.of(new Term(Kind.OPEN, mesh.medium(cell)))
              .filter(term -> !(term.medium instanceof MetalInterior));
      case METAL -> Optional.of(new Term(Kind.METAL, mesh.structure().housing()));
      case ELECTRIC, MAGNETIC -> Optional.empty();
    };
  }

  Complex coefficient(double hertz) {
    double k = Vacuum.wavenumber(hertz);
    return switch (kind) {
      case CURL -> Complex.ONE;
      case VOLUME -> ((Filling) medium).at(hertz).times(-k * k);
      case OPEN -> ((Insulator) medium).at(hertz).sqrt().times(Complex.imaginary(k));
      case METAL -> ((Metal) medium).admittance(hertz).times(Complex.imaginary(k));
    };
  }

  /** About how the coefficient changes if the frequency is multiplied by a complex factor. */
  Complex growth(Complex factor) {
    return switch (kind) {
      case CURL -> Complex.ONE;
      case VOLUME -> medium instanceof Insulator ? factor.times(factor) : factor;
      case OPEN -> factor;
      case METAL -> factor.sqrt();
    };
  }
}
