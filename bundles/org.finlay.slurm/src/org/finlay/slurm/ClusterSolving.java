package org.finlay.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.solver.Progress;

/**
 * Makes a study's solves on Slurm, through a cache that the nodes share. The study itself stays in
 * this process, and reads the same cache entries as it would have made, so its numbers are the
 * same. Trials that it announces together run side by side.
 */
public final class ClusterSolving implements Solving {
  private final Path cache;
  private final OptionalInt cores;

  /** The announced trials that have not been asked for yet, by their keys. */
  private final Map<String, Batch> announced = new HashMap<>();

  /** The cores of a task follow from its size unless they are given. */
  public ClusterSolving(Path cache, OptionalInt cores) {
    this.cache = cache.toAbsolutePath().normalize();
    this.cores = cores;
  }

  @Override
  public void expect(List<Trial> trials, Progress progress) throws IOException {
    Map<String, Trial> fresh = new LinkedHashMap<>();
    trials.forEach(trial -> fresh.putIfAbsent(Batch.key(trial, cache), trial));
    fresh.keySet().removeAll(announced.keySet());
    Batch batch = new Batch(cache, fresh);
    batch.run(cores, progress);
    fresh.keySet().forEach(key -> announced.put(key, batch));
  }

  @Override
  public SolveCache.Result solve(Trial trial, Progress progress) throws IOException {
    String key = Batch.key(trial, cache);
    if (!announced.containsKey(key)) {
      expect(List.of(trial), progress);
    }
    return announced.remove(key).result(key);
  }
}
