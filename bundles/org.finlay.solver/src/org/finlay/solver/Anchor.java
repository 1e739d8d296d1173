package org.finlay.solver;

import java.util.List;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.mesh.MovedMeshes;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.SolveDigest;
import org.finlay.model.design.Design;
import org.finlay.solver.parts.Assembly;

/**
 * A design whose mesh is moved to fit its near neighbours, so that the differences between their
 * solves hold no noise from remeshing. It serves one solve at a time.
 */
public final class Anchor {
  /** Every solve gets a mesh of its own. */
  public static final Anchor NONE = new Anchor("", List.of());

  private final String content;
  private final MovedMeshes meshes;

  private Anchor(String content, List<Structure> structures) {
    this.content = content;
    meshes = new MovedMeshes(structures);
  }

  /** For solves with the same options. */
  public static Anchor of(Design design, Options options) {
    Plan plan = Plan.of(design, options);
    Artwork artwork = new Assembly(Flattening.of(design), plan.hertz(), warning -> {}).bare();
    Structure whole = plan.scene(artwork).structure();
    return new Anchor(
        SolveDigest.of(artwork, plan, options.direct()),
        List.of(whole, SymmetryReduction.of(whole).parts().get(0).structure()));
  }

  /** How many solves have had the moved mesh. */
  public int moves() {
    return meshes.moves();
  }

  /** What a solve depends on, given what it would without an anchor. */
  public String content(String own) {
    return this == NONE || own.equals(content) ? own : own + "\nmoved from\n" + content;
  }

  Meshes meshes() {
    return this == NONE ? Meshes.FRESH : meshes;
  }
}
