package org.finlay.formats.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/**
 * Shapes and copies of other blocks, in order: a Gerber block, a DXF block or a GDSII cell. It
 * knows how large it would be, so that a huge one is refused before any copy is made.
 *
 * @param <T> what the format says about a shape, such as its layer
 */
public final class Block<T> {
  /** A stroke's round ends, or a copy's own cost, counted as corners. */
  private static final int OVERHEAD = 8;

  private final Limits limits;
  private final List<Entry<T>> entries = new ArrayList<>();
  private double corners;
  private int depth;

  /** Receives each shape in its final place. */
  public interface Visitor<T> {
    /** The scale is how much the shape has grown on its way. */
    void visit(T tag, Geometry shape, double scale);
  }

  /** Where copies go: the first by a motion, and the others in steps from it. */
  public record Grid(
      AffineTransformation first, long columns, long rows, Vector2D columnStep, Vector2D rowStep) {
    public Grid {
      if (columns < 1 || rows < 1) {
        throw new IllegalArgumentException("a repeat needs at least one column and one row.");
      }
    }

    public static Grid once(AffineTransformation motion) {
      return new Grid(motion, 1, 1, new Vector2D(), new Vector2D());
    }
  }

  private interface Entry<T> {
    void expand(AffineTransformation motion, Visitor<T> visitor);
  }

  public Block(Limits limits) {
    this.limits = limits;
  }

  public void add(T tag, Geometry shape) {
    limits.draw(shape.getNumPoints() + 1);
    grow(shape.getNumPoints() + OVERHEAD);
    entries.add(
        (motion, visitor) ->
            visitor.visit(
                tag,
                Limits.near(motion.isIdentity() ? shape : motion.transform(shape)),
                Math.sqrt(Math.abs(motion.getDeterminant()))));
  }

  /** The block must be complete. Its shapes' tags pass through a change. */
  public void place(Block<T> block, Grid grid, UnaryOperator<T> change) {
    limits.draw(2);
    grow((block.corners + OVERHEAD) * grid.columns() * grid.rows());
    depth = Math.max(depth, block.depth + 1);
    Limits.requireShallow(depth);
    entries.add(
        (motion, visitor) -> {
          for (long i = 0; i < grid.columns() * grid.rows(); i++) {
            Vector2D step =
                grid.columnStep()
                    .multiply(i / grid.rows())
                    .add(grid.rowStep().multiply(i % grid.rows()));
            block.expand(
                new AffineTransformation(grid.first())
                    .translate(step.getX(), step.getY())
                    .compose(motion),
                (tag, shape, scale) -> visitor.visit(change.apply(tag), shape, scale));
          }
        });
  }

  public void expand(AffineTransformation motion, Visitor<T> visitor) {
    entries.forEach(entry -> entry.expand(motion, visitor));
  }

  private void grow(double more) {
    corners += more;
    Limits.requirePlaced(corners);
  }
}
