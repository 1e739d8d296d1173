package org.finlay.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.model.InputException;
import org.finlay.model.file.OutputFiles;
import org.finlay.model.file.UserFolder;

/**
 * The user's plug-ins: a folder of jars, with which the running product is kept in step. What is
 * refused gives an {@link InputException}, and changes nothing.
 */
public final class Plugins {
  private static final String ENDING = ".jar";

  private Plugins() {}

  public static Path folder() {
    return UserFolder.namedBy("FINLAY_PLUGINS")
        .orElseGet(() -> UserFolder.path().resolve("plugins"))
        .toAbsolutePath();
  }

  /** Loads what the folder holds now, and lists it by id, with the jars that cannot be loaded. */
  public static synchronized List<Plugin> load() throws IOException {
    List<Plugin> plugins = new ArrayList<>();
    Map<PluginJar, Path> jars = read(plugins::add);
    Map<PluginJar, String> faults = Bundles.hold(newestFirst(jars.keySet()).toList());
    jars.forEach(
        (jar, file) ->
            plugins.add(
                jar.at(
                    file, Optional.ofNullable(faults.get(jar)).map(cause -> file + ": " + cause))));
    plugins.sort(Comparator.comparing(Plugin::id));
    return plugins;
  }

  /** Loads what can be loaded, and says what cannot. No state of the folder makes it fail. */
  public static List<String> loadAndWarn() {
    try {
      return load().stream().flatMap(plugin -> plugin.warning().stream()).toList();
    } catch (IOException e) {
      return List.of(e.getMessage());
    }
  }

  /** The bundles that a second process needs, before it loads the plug-ins for itself. */
  public static List<Path> productFiles() {
    return Bundles.productFiles();
  }

  /** Installs a jar, or builds and installs a project, in place of any other version of it. */
  public static synchronized Plugin install(Path source) throws IOException {
    PluginJar jar =
        Files.isDirectory(source)
            ? new PluginProject(source).build(warning -> {})
            : PluginJar.read(source);
    Path file = folder().resolve(jar.id() + ENDING);
    Map<PluginJar, Path> present = read(unreadable -> {});
    Predicate<PluginJar> isOther = installed -> !installed.id().equals(jar.id());
    for (PluginJar other : present.keySet()) {
      if (isOther.test(other) && Files.exists(file) && Files.isSameFile(present.get(other), file)) {
        throw new InputException(
            file.toString(), 0, "this file holds the plug-in " + other.id() + ". Rename it first.");
      }
    }
    try {
      List<PluginJar> trial =
          Stream.concat(newestFirst(present.keySet()).filter(isOther), Stream.of(jar)).toList();
      Optional<String> fault =
          Optional.ofNullable(Bundles.hold(trial).get(jar)).or(() -> Bundles.unfitClass(jar));
      if (fault.isPresent()) {
        throw new InputException(jar.origin(), 0, fault.get());
      }
      OutputFiles.write(Map.of(file, jar.content()));
      for (PluginJar old : present.keySet()) {
        if (!isOther.test(old) && !Files.isSameFile(present.get(old), file)) {
          delete(present.get(old));
        }
      }
    } finally {
      loadAndWarn();
    }
    return jar.at(file, Optional.empty());
  }

  /** Removes a plug-in, loaded or not, and gives the files that were deleted. */
  public static synchronized List<Path> remove(String id) throws IOException {
    List<Plugin> plugins = load();
    List<Path> files =
        plugins.stream().filter(plugin -> plugin.id().equals(id)).map(Plugin::file).toList();
    if (files.isEmpty()) {
      String choices =
          plugins.stream().map(Plugin::id).distinct().collect(Collectors.joining(", "));
      throw new InputException(
          folder().toString(),
          0,
          "there is no plug-in \""
              + id
              + "\" here."
              + (choices.isEmpty() ? "" : " Choose from: " + choices + "."));
    }
    for (Path file : files) {
      delete(file);
    }
    load();
    return files;
  }

  private static Stream<PluginJar> newestFirst(Set<PluginJar> jars) {
    return jars.stream()
        .sorted(
            Comparator.comparing(PluginJar::id)
                .thenComparing(PluginJar::version, Comparator.reverseOrder()));
  }

  private static Map<PluginJar, Path> read(Consumer<Plugin> unreadable) throws IOException {
    Map<PluginJar, Path> jars = new LinkedHashMap<>();
    for (Path file : files()) {
      try {
        jars.put(PluginJar.read(file), file);
      } catch (InputException e) {
        String name = file.getFileName().toString();
        unreadable.accept(
            new Plugin(
                name.substring(0, name.length() - ENDING.length()),
                "",
                "",
                List.of(),
                file,
                Optional.of(e.getMessage())));
      }
    }
    return jars;
  }

  private static List<Path> files() throws IOException {
    if (!Files.exists(folder())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder())) {
      // macOS leaves hidden files such as ._a.jar on other systems' disks.
      return files
          .filter(
              file ->
                  file.getFileName().toString().matches("(?i)[^.].*\\.jar")
                      && !Files.isDirectory(file))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new IOException(
          "cannot read the plug-ins: " + folder() + " is not a folder that may be read.", e);
    }
  }

  private static void delete(Path file) throws IOException {
    OutputFiles.requireWritable(folder());
    Files.delete(file);
  }
}
