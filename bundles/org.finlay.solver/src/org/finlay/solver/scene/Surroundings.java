package org.finlay.solver.scene;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.finlay.fem.structure.Structure;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Launch;
import org.finlay.layout.artwork.PortSite;

/**
 * Chooses the box around a board: far enough out that its walls and ports do not disturb the field.
 */
final class Surroundings {
  /**
   * Margins in free-space wavelengths. Nearer absorbing walls soak up bound fields, and add loss.
   */
  private static final double BESIDE_COPPER = 0.6;

  private static final double BESIDE_HOLES = 1 / 3.0;

  private static final double ABOVE = 1 / 2.0;

  /** At low frequencies the fields die out within this many thicknesses of the stack. */
  private static final double THICKNESSES = 40;

  /** The length of a waveguide to its port, in broad walls: enough for its other modes to decay. */
  private static final double GUIDE_LENGTH = 0.75;

  private final Artwork artwork;
  private final double thickness;
  private final double wavelength;

  Surroundings(Artwork artwork, double thickness, double wavelength) {
    this.artwork = artwork;
    this.thickness = thickness;
    this.wavelength = wavelength;
  }

  /** How far the board is carried on beyond an open side, to keep the margin from all features. */
  double extension(BoardSide side, boolean fenced) {
    double across = side.face().axis() == 0 ? side.board().getWidth() : side.board().getHeight();
    DoubleStream corners =
        artwork.copper().stream()
            .flatMap(copper -> Arrays.stream(copper.getCoordinates()))
            .mapToDouble(point -> side.depth(point.x, point.y))
            .filter(depth -> depth > BoardSide.TOUCHING && depth < across - BoardSide.TOUCHING);
    DoubleStream holes =
        artwork.holes().stream()
            .mapToDouble(hole -> side.depth(hole.x(), hole.y()) - hole.diameter() / 2);
    DoubleStream guides =
        artwork.guides().stream()
            .mapToDouble(
                guide ->
                    side.depth(guide.x(), guide.y())
                        - (side.face().axis() == 0 ? guide.width() : guide.height()) / 2);
    double margin = margin(BESIDE_HOLES);
    double lack =
        fenced
            ? margin
            : Math.max(
                margin(BESIDE_COPPER) - corners.min().orElse(Double.POSITIVE_INFINITY),
                margin - DoubleStream.concat(holes, guides).min().orElse(margin));
    // A very short extension would only make thin cells.
    return lack < margin / 10 ? 0 : Math.rint(lack / Structure.GRID) * Structure.GRID;
  }

  /** How far the box reaches above or below the stack. */
  double reach(boolean above) {
    if (!(above ? artwork.stack().metalAbove() : artwork.stack().metalBelow())) {
      return margin(ABOVE);
    }
    return DoubleStream.concat(
            artwork.guides().stream()
                .filter(guide -> guide.above() == above)
                .mapToDouble(
                    guide ->
                        guide
                            .length()
                            .orElse(GUIDE_LENGTH * Math.max(guide.width(), guide.height()))),
            artwork.ports().stream()
                .filter(
                    port ->
                        port.kind()
                            == (above ? PortSite.Kind.COAX_ABOVE : PortSite.Kind.COAX_BELOW))
                .mapToDouble(port -> lead(port.coax().orElseThrow())))
        .max()
        .orElse(0);
  }

  /** The least length of a coaxial line to its port. */
  static double lead(Launch.Coax coax) {
    return Math.rint(coax.outer() / Structure.GRID) * Structure.GRID;
  }

  private double margin(double wavelengths) {
    return Math.min(wavelengths * wavelength, THICKNESSES * thickness);
  }
}
