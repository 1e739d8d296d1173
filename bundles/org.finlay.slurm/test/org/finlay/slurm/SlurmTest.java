package org.finlay.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Slurm prints and reads, as its manuals and its programs have it. */
class SlurmTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Detected 1 oom-kill event(s) in StepId=7.batch. Some of your processes may have been killed | MEMORY
          Detected 2 oom_kill events in StepId=7.batch. | MEMORY
          StepId=7.batch exceeded memory limit (900 > 800), being killed | MEMORY
          Exceeded job memory limit | MEMORY
          finlay: out of memory (Java heap space). Try a lower accuracy. | MEMORY
          java.lang.OutOfMemoryError: Java heap space | MEMORY
          *** JOB 7 ON node CANCELLED AT 2026-01-01T00:00:00 DUE TO TIME LIMIT *** | TIME
          *** JOB 7 ON node CANCELLED AT 2026-01-01T00:00:00 *** |
          task/cgroup: oom-kill event count: 0 |
          """)
  void logTellsWhatATaskRanOutOf(String line, Shortage expected) {
    assertEquals(Optional.ofNullable(expected), Shortage.in("Meshing\n" + line + "\n"));
  }

  @ParameterizedTest
  @CsvSource({"5:00, 5", "1:30:00, 90", "2-03:04:00, 3064", "UNLIMITED, -1", "infinite, -1"})
  void limitIsReadInMinutes(String limit, long minutes) {
    assertEquals(minutes, Slurm.minutesIn(limit).orElse(-1));
  }

  @Test
  void queueIsThatOfTheClusterThatJobsGoTo() {
    Map<String, String> environment =
        new HashMap<>(
            Map.of("SBATCH_CLUSTERS", "far", "SLURM_CLUSTERS", "near", "SQUEUE_USERS", "other"));
    Slurm.tidy(environment);
    assertEquals(Map.of("SBATCH_CLUSTERS", "far", "SLURM_CLUSTERS", "far"), environment);
  }
}
