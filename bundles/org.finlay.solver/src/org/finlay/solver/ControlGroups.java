package org.finlay.solver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The limits that a container or a cluster's job puts on a process's memory, in Linux's cgroups of
 * version 1 and 2.
 */
final class ControlGroups {
  private ControlGroups() {}

  /**
   * The least that the process's group or any above it has left. Each limit is held against its own
   * group's use, since the root's is that of every job on the node.
   *
   * @param membership lines of a number, the controllers and the group's path
   */
  static long freeBytes(Path membership, Path mount) {
    try (Stream<String> lines = Files.lines(membership, StandardCharsets.ISO_8859_1)) {
      return lines
          .map(line -> line.split(":", 3))
          .filter(fields -> fields.length == 3)
          .mapToLong(
              fields -> {
                if (fields[1].isEmpty()) {
                  return least(mount, fields[2], "memory.max", "anon ");
                }
                return List.of(fields[1].split(",")).contains("memory")
                    ? least(
                        mount.resolve(fields[1]), fields[2], "memory.limit_in_bytes", "total_rss ")
                    : Long.MAX_VALUE;
              })
          .min()
          .orElse(Long.MAX_VALUE);
    } catch (IOException e) {
      return Long.MAX_VALUE;
    }
  }

  /** A container may see its own group as the root, and none of the folders on its path. */
  private static long least(Path root, String path, String limit, String use) {
    return Stream.concat(
            Stream.of(root),
            Stream.iterate(
                root.resolve(path.replaceFirst("^/+", "")).normalize(),
                group -> group != null && group.startsWith(root),
                Path::getParent))
        .mapToLong(
            group ->
                Memory.entry(group.resolve(limit), "", 1).orElse(Long.MAX_VALUE)
                    - Memory.entry(group.resolve("memory.stat"), use, 1).orElse(0))
        .min()
        .orElseThrow();
  }
}
