package org.finlay.layout.component;

import java.util.List;

/**
 * What a component draws on. Layers are named by their roles, and later strokes cover earlier ones.
 *
 * @noimplement Finlay implements this, and may add methods.
 */
public interface Sketch {
  Pen add(String role);

  /** Adds copper that other components do not clear, so that coplanar lines can join. */
  Pen signal(String role);

  /** Adds ground beneath all else on the layer: it fills no gap, whenever that was drawn. */
  Pen pour(String role);

  Pen clear(String role);

  /** Marks an area in which the design rules let nothing else draw or drill. */
  Pen keepOut(String role);

  /**
   * A place where a line joins the component.
   *
   * @param degrees the direction in which the line leaves, anticlockwise from +x
   */
  void pin(String name, String role, Position position, double degrees);

  /** A plated hole between two layers. */
  void via(Position centre, double diameter, String fromRole, String toRole);

  /**
   * Two rows of plated holes at the pitch, their centres the offset to either side of a path. Where
   * fenced paths meet, the rows open for each other.
   */
  void fences(
      List<Position> path,
      double offset,
      double pitch,
      double diameter,
      String fromRole,
      String toRole);

  /**
   * An air-filled waveguide that leads from the top or bottom layer to a port. It clears no copper.
   */
  void waveguide(String role, Position centre, double width, double height);

  /**
   * One row of plated holes: at each end and sharp corner, and evenly between, at most the pitch
   * apart. A hole that would run into another is left out.
   */
  void wall(List<Position> path, double pitch, double diameter, String fromRole, String toRole);

  /**
   * An air-filled pocket of some depth in a metal cover, such as a back-short or a ditch over a
   * line.
   */
  void pocket(Block block, Position centre, double width, double height, double depth);

  /**
   * Places another component as a part of this one. Its pins stay inside. A component that has only
   * parts and pins is solved by blocks part by part.
   */
  void place(Part part);
}
