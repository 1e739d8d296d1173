package org.finlay.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.results.RadiationPattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A board in three dimensions, in parallel projection, perhaps with a field on one of its layers,
 * or its far field round it.
 */
public record SolidView(
    Solids solids, Eye eye, Optional<Sheet> field, Optional<RadiationPattern> farField)
    implements Picture {
  /** It is painted so many times as large, and then shrunk, which smooths its edges. */
  private static final int OVERSAMPLING = 2;

  /** The radius of the far field's peak, against the board's diagonal. */
  private static final double REACH = 0.45;

  /**
   * From where it is seen.
   *
   * @param turn about the upright axis, in degrees
   * @param tilt above the board's plane, from -90 to 90 degrees
   * @param zoom 1 shows it whole
   * @param right how far it is shifted on the screen, in pixels, as is down
   */
  public record Eye(double turn, double tilt, double zoom, double right, double down) {
    public static final Eye USUAL = new Eye(-25, 30, 1, 0, 0);
  }

  /** A level cut through a field, which is laid on both faces of a layer. */
  public record Sheet(BufferedImage image, Envelope window, double bottom, double top) {}

  public SolidView seenFrom(Eye other) {
    return new SolidView(solids, other, field, farField);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    double density =
        OVERSAMPLING
            * Math.max(1, graphics.getTransform().getScaleX())
            / Math.max(1, Math.floor(graphics.getTransform().getScaleX()));
    Projection projection = new Projection(width, height, density);
    DepthBuffer buffer = new DepthBuffer((int) (density * width), (int) (density * height));
    Optional<Lobes> lobes = farField.map(Lobes::new);
    Coordinate middle =
        new Coordinate(solids.plan().centre().x, solids.plan().centre().y, solids.thickness());
    Map<Boolean, List<Solids.Triangle>> byOpacity =
        Stream.concat(
                solids.triangles().stream(),
                lobes.stream()
                    .flatMap(
                        own -> own.triangles(middle, REACH * solids.plan().getDiameter()).stream()))
            .collect(Collectors.partitioningBy(triangle -> triangle.colour() >>> 24 == 0xFF));
    byOpacity.get(true).forEach(triangle -> projection.paint(triangle, buffer));
    byOpacity.get(false).stream()
        .sorted(
            Comparator.comparingDouble(
                triangle -> {
                  double[] seen = projection.of(triangle.corners());
                  return seen[2] + seen[5] + seen[8];
                }))
        .forEach(triangle -> projection.paint(triangle, buffer));
    field.ifPresent(sheet -> projection.paint(sheet, buffer));
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(buffer.image(), 0, 0, width, height, null);
    graphics.setFont(Charts.TEXT);
    graphics.setColor(Color.DARK_GRAY);
    lobes.ifPresent(own -> graphics.drawString(own.caption(), 8, height - 8));
  }

  /** From the board to pixels, and to nearness in pixels. */
  private final class Projection {
    /** The directions of the screen's right, of its down, and toward the eye. */
    private final double[][] axes;

    private final double[] centre;
    private final double[] offset;
    private final double scale;

    Projection(int width, int height, double density) {
      double cosTurn = Math.cos(Math.toRadians(eye.turn()));
      double sinTurn = Math.sin(Math.toRadians(eye.turn()));
      double cosTilt = Math.cos(Math.toRadians(eye.tilt()));
      double sinTilt = Math.sin(Math.toRadians(eye.tilt()));
      axes =
          new double[][] {
            {cosTurn, -sinTurn, 0},
            {-sinTurn * sinTilt, -cosTurn * sinTilt, -cosTilt},
            {-sinTurn * cosTilt, -cosTurn * cosTilt, sinTilt}
          };
      Envelope plan = solids.plan();
      centre = new double[] {plan.centre().x, plan.centre().y, solids.thickness() / 2};
      offset =
          new double[] {
            density * (width / 2.0 + eye.right()), density * (height / 2.0 + eye.down()), 0
          };
      // The size does not follow the eye, so that turning it is steady.
      scale =
          0.92
              * density
              * eye.zoom()
              * Math.min(
                  width / plan.getDiameter(),
                  height
                      / ((farField.isPresent() ? 2 * REACH : 0.55) * plan.getDiameter()
                          + solids.thickness()));
    }

    double[] of(double[] corners) {
      double[] seen = new double[corners.length];
      for (int i = 0; i < seen.length; i++) {
        double[] axis = axes[i % 3];
        int corner = i - i % 3;
        seen[i] =
            offset[i % 3]
                + scale
                    * (axis[0] * (corners[corner] - centre[0])
                        + axis[1] * (corners[corner + 1] - centre[1])
                        + axis[2] * (corners[corner + 2] - centre[2]));
      }
      return seen;
    }

    /**
     * A level face has its full colour, and a wall is the darker the more it is turned from the
     * eye.
     */
    void paint(Solids.Triangle triangle, DepthBuffer buffer) {
      double[] corners = triangle.corners();
      double dx = corners[3] - corners[0];
      double dy = corners[4] - corners[1];
      boolean isLevel = corners[2] == corners[5] && corners[2] == corners[8];
      double light =
          isLevel
              ? 1
              : 0.5
                  + 0.35
                      * Math.abs(axes[0][0] * dx + axes[0][1] * dy)
                      / Math.max(1e-12, Math.hypot(dx, dy));
      int lit = triangle.colour() & 0xFF000000;
      for (int shift = 0; shift < 24; shift += 8) {
        lit |= (int) (light * (triangle.colour() >> shift & 0xFF)) << shift;
      }
      int colour = lit;
      buffer.triangle(of(corners), (column, row) -> colour);
    }

    /** It lies on the face that looks toward the eye. Where there is no field, the board shows. */
    void paint(Sheet sheet, DepthBuffer buffer) {
      double z =
          eye.tilt() >= 0
              ? solids.height(sheet.top()) + 1e-3
              : solids.height(sheet.bottom()) - 1e-3;
      Envelope whole = sheet.window();
      Envelope part =
          solids.kept().map(solids.plan()::intersection).orElse(solids.plan()).intersection(whole);
      double[] frame =
          of(
              new double[] {
                whole.getMinX(),
                whole.getMaxY(),
                z,
                whole.getMaxX(),
                whole.getMaxY(),
                z,
                whole.getMinX(),
                whole.getMinY(),
                z
              });
      AffineTransform toShares;
      try {
        toShares =
            new AffineTransform(
                    frame[3] - frame[0],
                    frame[4] - frame[1],
                    frame[6] - frame[0],
                    frame[7] - frame[1],
                    frame[0],
                    frame[1])
                .createInverse();
      } catch (NoninvertibleTransformException e) {
        return; // It is seen edge on.
      }
      BufferedImage image = sheet.image();
      Point2D share = new Point2D.Double();
      for (double[] corner :
          List.of(
              new double[] {part.getMinX(), part.getMaxY()},
              new double[] {part.getMaxX(), part.getMinY()})) {
        buffer.triangle(
            of(
                new double[] {
                  part.getMinX(),
                  part.getMinY(),
                  z,
                  part.getMaxX(),
                  part.getMaxY(),
                  z,
                  corner[0],
                  corner[1],
                  z
                }),
            (column, row) -> {
              share.setLocation(column, row);
              toShares.transform(share, share);
              int colour =
                  image.getRGB(
                      Math.max(
                          0,
                          Math.min(image.getWidth() - 1, (int) (share.getX() * image.getWidth()))),
                      Math.max(
                          0,
                          Math.min(
                              image.getHeight() - 1, (int) (share.getY() * image.getHeight()))));
              return (colour & 0xFFFFFF) == FieldPlot.NO_FIELD ? 0 : colour;
            });
      }
    }
  }
}
