package org.finlay.plugins;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.finlay.model.InputException;
import org.finlay.model.file.SourceFile;
import org.osgi.framework.Version;

/**
 * A jar that is whole and adds to Finlay. None of its code has run.
 *
 * @param origin the jar or project that errors name
 */
record PluginJar(
    String origin,
    String id,
    Version version,
    String name,
    List<Contribution> contributions,
    byte[] content) {
  private static final long MOST_MEGABYTES = 200;
  private static final String ZIP_START = "PK\3\4";
  private static final String ZIP_END = "PK\5\6";

  /** A class file's major version is this much above the release of Java that it needs. */
  private static final int MAJOR_OFFSET = 44;

  static PluginJar read(Path file) {
    if (file.toFile().length() > MOST_MEGABYTES * 1_000_000) {
      throw new InputException(
          file.toString(), 0, "a plug-in may have at most " + MOST_MEGABYTES + " MB.");
    }
    return of(file.toString(), SourceFile.bytes(file));
  }

  static PluginJar of(String origin, byte[] content) {
    Map<String, byte[]> entries = unpack(origin, content);
    Headers headers = new Headers(origin, entry(origin, entries, Headers.FILE));
    byte[] declarations = entry(origin, entries, PluginXml.FILE);
    entries.forEach((path, bytes) -> requireRunnable(origin, path, bytes));
    return new PluginJar(
        origin,
        headers.id(),
        headers.version(),
        headers.name(),
        PluginXml.read(
            origin + "/" + PluginXml.FILE, declarations, type -> holds(entries.keySet(), type)),
        content);
  }

  Plugin at(Path file, Optional<String> fault) {
    return new Plugin(id, version.toString(), name, contributions, file, fault);
  }

  private static Map<String, byte[]> unpack(String origin, byte[] content) {
    String raw = new String(content, StandardCharsets.ISO_8859_1);
    if (!raw.startsWith(ZIP_START)) {
      throw new InputException(origin, 0, "it is no plug-in: it is not a jar file.");
    }
    try {
      if (!raw.contains(ZIP_END)) {
        throw new EOFException("its end is missing");
      }
      Map<String, byte[]> entries = new TreeMap<>();
      unpack(content, "", entries);
      return entries;
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          origin, 0, "the jar is damaged (" + e.getMessage() + "). Build or fetch it again.");
    }
  }

  /** Reading an entry to its end checks its CRC. The libraries in the jar count as folders. */
  private static void unpack(byte[] jar, String folder, Map<String, byte[]> entries)
      throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (folder.isEmpty() && entry.getName().endsWith(".jar")) {
          unpack(zip.readAllBytes(), entry.getName() + "/", entries);
        } else {
          entries.put(folder + entry.getName(), zip.readAllBytes());
        }
      }
    }
  }

  private static byte[] entry(String origin, Map<String, byte[]> entries, String path) {
    if (!entries.containsKey(path)) {
      throw new InputException(origin, 0, "it is no plug-in: it has no " + path + ".");
    }
    return entries.get(path);
  }

  private static boolean holds(Set<String> paths, String type) {
    String ending = "/" + type.replace('.', '/') + ".class";
    return paths.stream().anyMatch(path -> ("/" + path).endsWith(ending));
  }

  private static void requireRunnable(String origin, String path, byte[] bytes) {
    // A library may carry classes for later releases, which this one passes over.
    boolean optional = path.contains("META-INF/versions/") || path.endsWith("module-info.class");
    if (path.endsWith(".class") && !optional && bytes.length >= 8) {
      int needed = ByteBuffer.wrap(bytes).getChar(6) - MAJOR_OFFSET;
      int running = Runtime.version().feature();
      if (needed > running) {
        throw new InputException(
            origin,
            0,
            "it needs Java "
                + needed
                + " ("
                + path
                + "), and Finlay is running on Java "
                + running
                + ". Build it again, or set JAVA_HOME to a newer Java.");
      }
    }
  }
}
