package org.finlay.layout;

import java.util.Optional;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.design.Outline;
import org.finlay.model.design.WavePort;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Works out the outline as the design gives it, before anything is cut out. */
final class BoardEdge {
  private static final double LEAST_SIZE = 1e-3;

  /**
   * A side of a rectangle: its name, the direction in which it faces, and the port that it follows.
   */
  private record Follower(String name, double degrees, WavePort port) {}

  private final Outline outline;
  private final Scope scope;
  private final Findings findings;
  private final Terminals terminals;
  private final Strokes drawn;

  BoardEdge(Outline outline, Scope scope, Findings findings, Terminals terminals, Strokes drawn) {
    this.outline = outline;
    this.scope = scope;
    this.findings = findings;
    this.terminals = terminals;
    this.drawn = drawn;
  }

  Geometry area() {
    double x = scope.field(outline, "x", outline.getX()).millimetres();
    double y = scope.field(outline, "y", outline.getY()).millimetres();
    if (outline.getPoints().isEmpty()) {
      double[] across =
          sides(
              x,
              "width",
              outline.getWidth(),
              new Follower("left", 180, outline.getLeft()),
              new Follower("right", 0, outline.getRight()));
      double[] up =
          sides(
              y,
              "height",
              outline.getHeight(),
              new Follower("front", -90, outline.getFront()),
              new Follower("back", 90, outline.getBack()));
      return Areas.FACTORY.toGeometry(new Envelope(across[0], across[1], up[0], up[1]));
    }
    if (outline.getWidth() != null || outline.getHeight() != null) {
      throw new DesignException(outline, "give it either a width and a height, or points.");
    }
    if (outline.getMargin() != null || !outline.eCrossReferences().isEmpty()) {
      throw new DesignException(
          outline,
          "only a rectangle has a margin, or sides that follow ports. Remove those, or its points.");
    }
    try {
      return AffineTransformation.translationInstance(x, y)
          .transform(Shapes.polygon(Corners.of(outline.getPoints(), true, scope)));
    } catch (IllegalArgumentException e) {
      throw new DesignException(outline, e.getMessage());
    }
  }

  /** The positions of two opposite sides. */
  private double[] sides(double centre, String name, String size, Follower low, Follower high) {
    boolean bothFollow = low.port() != null && high.port() != null;
    if (bothFollow && size != null) {
      throw new DesignException(
          outline,
          "it is over-constrained: its "
              + low.name()
              + " and "
              + high.name()
              + " follow ports. Remove its "
              + name
              + ".");
    }
    boolean isX = high.degrees() == 0;
    double[] sides;
    if (size != null || outline.getMargin() == null && !bothFollow) {
      double half = scope.field(outline, name, size).atLeast(LEAST_SIZE).millimetres() / 2;
      sides = new double[] {centre - half, centre + half};
      if (low.port() == null && high.port() == null) {
        return sides;
      }
    } else {
      Envelope box = drawn.extent();
      if (box.isNull()) {
        box.init(0, 0, 0, 0);
      }
      box.expandBy(
          outline.getMargin() == null
              ? 0
              : scope.field(outline, "margin", outline.getMargin()).atLeast(0).millimetres());
      sides =
          isX
              ? new double[] {box.getMinX(), box.getMaxX()}
              : new double[] {box.getMinY(), box.getMaxY()};
    }
    follow(low).ifPresent(port -> sides[0] = isX ? port.x() : port.y());
    follow(high).ifPresent(port -> sides[1] = isX ? port.x() : port.y());
    if (sides[1] - sides[0] < LEAST_SIZE) {
      throw new DesignException(
          outline,
          "its "
              + low.name()
              + " comes to "
              + Numbers.brief(sides[0])
              + " mm and its "
              + high.name()
              + " to "
              + Numbers.brief(sides[1])
              + " mm, which leaves no board.");
    }
    return sides;
  }

  /** Empty if the side follows no port, or one with a fault. */
  private Optional<PortSite> follow(Follower side) {
    if (side.port() == null) {
      return Optional.empty();
    }
    String follows = "its " + side.name() + " follows port " + Links.name(side.port());
    if (Links.isPlaceholder(side.port())) {
      findings.fault(
          new DesignException(
              outline, follows + ", but no single wave port has that number or name."));
    }
    Optional<Pin> askew =
        terminals
            .pinOf(side.port())
            .filter(
                pin -> Math.abs(Math.IEEEremainder(pin.degrees() - side.degrees(), 360)) > 1e-3);
    askew.ifPresent(
        pin ->
            findings.fault(
                new DesignException(
                    outline,
                    follows
                        + ", which does not fit: its line at "
                        + Numbers.position(pin.x(), pin.y())
                        + " heads for "
                        + Numbers.brief(Math.rint(pin.degrees() * 1e3) / 1e3)
                        + " degrees, and that side faces "
                        + Numbers.brief(side.degrees())
                        + ".")));
    return askew.isPresent() ? Optional.empty() : terminals.siteOf(side.port());
  }
}
