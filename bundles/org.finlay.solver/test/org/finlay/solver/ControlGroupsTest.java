package org.finlay.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlGroupsTest {
  @TempDir Path folder;

  /**
   * The node's other jobs use far more than this job's limit. Its user has 900 left, and the job
   * 700.
   */
  @ParameterizedTest
  @CsvSource({
    "0::/user/job/step, '', memory.max, anon, max",
    "7:memory:/user/job/step, memory, memory.limit_in_bytes, total_rss, 9223372036854771712"
  })
  void aJobOnASharedNodeHasWhatItsOwnGroupsLeave(
      String membership, String controller, String limit, String use, String none)
      throws IOException {
    Map<String, List<String>> groups =
        Map.of(
            "",
            List.of(none, "500000"),
            "user",
            List.of("5000", "4100"),
            "user/job",
            List.of("1000", "300"),
            "user/job/step",
            List.of(none, "200"));
    for (Map.Entry<String, List<String>> group : groups.entrySet()) {
      Path own =
          Files.createDirectories(
              folder.resolve("mount").resolve(controller).resolve(group.getKey()));
      Files.writeString(own.resolve(limit), group.getValue().get(0) + "\n");
      Files.writeString(
          own.resolve("memory.stat"), "file 77\n" + use + " " + group.getValue().get(1) + "\n");
    }
    assertEquals(
        700,
        ControlGroups.freeBytes(
            Files.writeString(folder.resolve("cgroup"), "3:cpu:/other\n" + membership + "\n"),
            folder.resolve("mount")));
  }
}
