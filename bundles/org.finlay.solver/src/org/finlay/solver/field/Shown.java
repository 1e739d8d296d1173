package org.finlay.solver.field;

/** What a picture of a cut shows. */
public enum Shown {
  E("|E|", "V/m"),
  H("|H|", "A/m"),
  /** That of both faces of a copper layer together. */
  CURRENT("Surface current", "A/m"),
  MESH("Mesh", ""),
  /** Through all layers together, seen from above. */
  UNKNOWNS("Unknowns", "1/mm²");

  private final String title;
  private final String unit;

  Shown(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  public String title() {
    return title;
  }

  public String unit() {
    return unit;
  }

  /** Whether it needs a solve, and not only a mesh. */
  public boolean isField() {
    return this != MESH && this != UNKNOWNS;
  }
}
