package org.finlay.solver;

import org.finlay.fem.mesh.Meshes;

/** Where a solve gets its mesh. */
public final class Anchor {
  /** Every solve gets a mesh of its own. */
  public static final Anchor NONE = new Anchor();

  private Anchor() {}

  Meshes meshes() {
    return Meshes.FRESH;
  }
}
