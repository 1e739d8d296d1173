package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.layout.PlacedFiles;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Progress;

/** Reading and writing designs for a script, which thus needs to know no older format. */
final class DesignJobs {
  private DesignJobs() {}

  /** Gives a design back in the present format. */
  record Read(Design design) implements ScriptJob<Design> {
    @Override
    public Design run(Workspace workspace, Progress progress) {
      return design;
    }
  }

  /** Writes a design so that it still finds the files that it places, and gives its whole path. */
  record Save(Design design, Path file) implements ScriptJob<Path> {
    @Override
    public Path run(Workspace workspace, Progress progress) throws IOException {
      Path whole = file.toAbsolutePath().normalize();
      PlacedFiles.rebase(design, whole.getParent());
      DesignFile.save(design, whole);
      return whole;
    }
  }
}
