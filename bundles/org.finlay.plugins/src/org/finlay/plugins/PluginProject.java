package org.finlay.plugins;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.finlay.model.InputException;
import org.finlay.model.file.OutputFiles;
import org.finlay.model.file.SourceFile;
import org.osgi.framework.Constants;

/** A folder laid out as Eclipse lays out a plug-in project, which builds with nothing but a JDK. */
public final class PluginProject {
  private static final String API_BUNDLE = "org.finlay.layout";
  private static final String SETTINGS = "build.properties";

  /** With one time on every entry, the same sources give the same jar. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Path folder;

  public PluginProject(Path folder) {
    this.folder = folder;
  }

  /**
   * Builds the jar, and gives its place.
   *
   * @param file where to write it; if null, it is named after the plug-in, in the project's target
   *     folder
   */
  public Path writeJar(Path file, Consumer<String> warnings) throws IOException {
    PluginJar jar = build(warnings);
    Path target = file == null ? folder.resolve("target").resolve(jar.id() + ".jar") : file;
    OutputFiles.write(Map.of(target, jar.content()));
    return target;
  }

  PluginJar build(Consumer<String> warnings) throws IOException {
    Headers headers = headers();
    Properties settings = settings();
    Map<String, byte[]> entries = new TreeMap<>();
    for (String included : list(settings, "bin.includes", "")) {
      if (!included.equals(".")) {
        files(included)
            .forEach(file -> entries.put(entryName(folder, file), SourceFile.bytes(file)));
      }
    }
    List<Path> sources = new ArrayList<>();
    for (String root :
        list(settings, "source..", Files.exists(folder.resolve("src")) ? "src" : "")) {
      for (Path file : files(root)) {
        if (file.toString().endsWith(".java")) {
          sources.add(file);
        } else {
          entries.put(entryName(folder.resolve(root), file), SourceFile.bytes(file));
        }
      }
    }
    // A library of materials has no code. PluginJar finds any class that is named and missing.
    if (!sources.isEmpty()) {
      entries.putAll(Compilation.of(folder, sources, classPath(headers, entries), warnings));
    }
    entries.put(
        PluginXml.FILE,
        SourceFile.text(folder.resolve(PluginXml.FILE)).getBytes(StandardCharsets.UTF_8));
    entries.put(Headers.FILE, headers.bytes());
    return PluginJar.of(folder.toString(), pack(entries));
  }

  private Headers headers() {
    Path manifest = folder.resolve(Headers.FILE);
    if (!Files.isRegularFile(manifest)) {
      throw new InputException(
          folder.toString(),
          0,
          "it is no plug-in project: it has no "
              + Headers.FILE
              + ". Start one with: finlay plugin new DIR");
    }
    // In a manifest, an empty line would hide all the headers after it.
    String lines =
        SourceFile.text(manifest)
            .lines()
            .filter(line -> !line.isBlank())
            .collect(Collectors.joining("\n"));
    Headers headers = new Headers(manifest.toString(), lines.getBytes(StandardCharsets.UTF_8));
    if (!headers.list(Constants.REQUIRE_BUNDLE).contains(API_BUNDLE)
        && headers.list(Constants.IMPORT_PACKAGE).stream()
            .noneMatch(name -> name.startsWith(API_BUNDLE + "."))) {
      throw new InputException(
          manifest.toString(), 0, "it needs the line Require-Bundle: " + API_BUNDLE);
    }
    return headers;
  }

  /** Just what the plug-in will see when it runs, so that a missing requirement shows now. */
  private List<Path> classPath(Headers headers, Map<String, byte[]> entries) {
    List<Path> classPath = new ArrayList<>(Bundles.requiredBy(headers));
    for (String library : headers.list(Constants.BUNDLE_CLASSPATH)) {
      if (library.endsWith(".jar")) {
        entries.put(library, SourceFile.bytes(folder.resolve(library)));
        classPath.add(folder.resolve(library));
      }
    }
    return classPath;
  }

  private Properties settings() throws IOException {
    Properties settings = new Properties();
    Path file = folder.resolve(SETTINGS);
    try {
      settings.load(new StringReader(Files.exists(file) ? SourceFile.text(file) : ""));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file.toString(), 0, "a backslash stands in a path. Write / instead.");
    }
    return settings;
  }

  private static List<String> list(Properties settings, String key, String otherwise) {
    return Stream.of(settings.getProperty(key, otherwise).split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The files at or below a path of the project, less the hidden ones that editors leave. */
  private List<Path> files(String path) throws IOException {
    if (!Files.exists(folder.resolve(path))) {
      throw new InputException(
          folder.toString(), 0, "it has no " + path + ". See its " + SETTINGS + ".");
    }
    try (Stream<Path> files = Files.walk(folder.resolve(path), FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(
              file -> Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw new InputException(
          folder.toString(), 0, "cannot read " + e.getCause().getMessage() + ".");
    }
  }

  private static String entryName(Path root, Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static byte[] pack(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      // A reader of streams looks for the manifest in first place only.
      for (String name :
          entries.keySet().stream()
              .sorted(Comparator.comparing(path -> !path.equals(Headers.FILE)))
              .toList()) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(entries.get(name));
      }
    }
    return bytes.toByteArray();
  }
}
