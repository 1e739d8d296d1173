package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.finlay.cache.SolveCache;
import org.finlay.solver.Simulation;
import org.finlay.solver.SolverVersion;
import org.finlay.solver.field.Fields;

/** What stays in a worker from one job to the next, since it is too large to send or to remake. */
public final class Workspace {
  private final Map<Path, SolveCache> caches = new HashMap<>();
  private Simulation simulation;
  private Fields fields;

  /** A folder's cache holds the last anchor's mesh, which serves many trials. */
  SolveCache cache(Path folder) {
    return caches.computeIfAbsent(folder, own -> new SolveCache(own, SolverVersion.NUMBER));
  }

  void clear() {
    begin(null);
    caches.clear();
  }

  void begin(Simulation next) {
    if (simulation != null) {
      simulation.close();
    }
    simulation = next;
    fields = null;
  }

  Simulation simulation() throws IOException {
    if (simulation == null) {
      throw new IOException("the solver's process no longer holds this run. Simulate again.");
    }
    return simulation;
  }

  /** Those of the simulation, as far as it had come when they were first asked for. */
  Fields fields() throws IOException {
    if (fields == null) {
      fields = simulation().fields();
    }
    return fields;
  }
}
