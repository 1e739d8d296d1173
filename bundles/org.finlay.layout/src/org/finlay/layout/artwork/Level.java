package org.finlay.layout.artwork;

/**
 * A height, told from a face of a copper layer, so that it follows the stack.
 *
 * @param offset upward from that face
 */
public record Level(int copper, boolean isUpperFace, double offset) {
  /** Some way out from the face of a copper that looks toward one side. */
  public static Level beyond(int copper, boolean above, double distance) {
    return new Level(copper, above, above ? distance : -distance);
  }

  /** Above the stack's underside. */
  public double height(StackUp stack) {
    CopperLayer layer = stack.coppers().get(copper);
    return (isUpperFace ? layer.top() : layer.bottom()) + offset;
  }

  public Level raised(double distance) {
    return new Level(copper, isUpperFace, offset + distance);
  }
}
