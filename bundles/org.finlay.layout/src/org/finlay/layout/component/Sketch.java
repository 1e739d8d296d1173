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

  /**
   * A rectangle to solder to, with a pin of its name in the middle of one side. On an outer layer
   * it also opens the mask and gets paste, if the board has those.
   *
   * @param width its size in the direction of the pin
   * @param degrees the direction in which a line leaves it
   */
  void pad(String name, String role, Position centre, double width, double height, double degrees);

  /** Names the net of the copper at a position. Nets of one name must be joined on the board. */
  void net(String name, String role, Position position);

  /** Prints on the legend beside an outer layer. It is lost if the board has none there. */
  Pen legend(String role);

  /** Opens the solder mask on an outer layer, if the board has one there. */
  Pen opening(String role);

  /**
   * A plated hole with a pad at each end, and a clearance in each plane and pour that it meets.
   *
   * @param pad their diameter, or 0 for none
   * @param antipad the clearances' diameter, or 0 to join the planes
   */
  void via(
      Position centre, double diameter, double pad, double antipad, String fromRole, String toRole);

  /** A bare plated hole between two layers. */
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
