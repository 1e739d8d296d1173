package org.finlay.solver;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The memory of this machine and this process. */
public final class Memory {
  private static final Path STATUS = Path.of("/proc/self/status");

  private Memory() {}

  /** Of the machine, or of the container that the process runs in. */
  public static long installedBytes() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? system.getTotalMemorySize()
        : Long.MAX_VALUE;
  }

  /**
   * What the machine could give without swapping, within the limits of the process's control
   * groups. Files that it caches count as free.
   */
  static long freeBytes() {
    long machine =
        entry(Path.of("/proc/meminfo"), "MemAvailable:", 1024).orElse(installedBytes() * 3 / 4);
    return Math.max(
        0,
        Math.min(
            machine,
            ControlGroups.freeBytes(Path.of("/proc/self/cgroup"), Path.of("/sys/fs/cgroup"))));
  }

  /** What the process holds now, where the system tells. */
  static OptionalLong residentBytes() {
    return entry(STATUS, "VmRSS:", 1024);
  }

  /** The most that the process has held so far, where the system tells. */
  public static OptionalLong peakBytes() {
    return entry(STATUS, "VmHWM:", 1024);
  }

  public static String describe(long bytes) {
    return bytes < 1e9
        ? Math.round(bytes / 1e6) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
  }

  /** The number on the first line of a file that starts with some key. */
  static OptionalLong entry(Path file, String key, long unit) {
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines
          .filter(line -> line.startsWith(key) && line.matches("\\D*\\d{1,18}\\D*"))
          .mapToLong(line -> unit * Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst();
    } catch (IOException e) {
      return OptionalLong.empty();
    }
  }
}
