package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finlay.layout.ExtensionPoint;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.plugins.Plugin;
import org.finlay.plugins.PluginProject;
import org.finlay.plugins.Plugins;
import org.finlay.plugins.ProjectTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes, builds, installs and removes plug-ins. */
@Command(
    name = "plugin",
    description =
        "Write, build, install, list and remove plug-ins, which add components, exporters, importers, rules and materials.",
    subcommands = {
      PluginCommand.New.class,
      PluginCommand.Build.class,
      PluginCommand.Install.class,
      PluginCommand.Listing.class,
      PluginCommand.Remove.class
    },
    footer = {
      "%nFINLAY_PLUGINS names another folder for the installed plug-ins.",
      "%nExample: finlay plugin new stubs && finlay plugin install stubs"
    })
final class PluginCommand {
  /** Its problems name their own files. */
  private abstract static class Action extends ReportingCommand {
    @Override
    final Path subject() {
      return null;
    }

    /** A change to one plug-in may leave another without something that it needs. */
    static List<Problem> unloaded() {
      return Plugins.loadAndWarn().stream().map(Action::warning).toList();
    }

    static Problem warning(String text) {
      return new Problem(Place.DESIGN, text);
    }

    static Map<String, Object> json(Plugin plugin) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("id", plugin.id());
      json.put("version", plugin.version());
      json.put("name", plugin.name());
      Stream.of(ExtensionPoint.values())
          .forEach(point -> json.put(point.word(), plugin.ids(point)));
      json.put("file", plugin.file().toString());
      json.put("problem", plugin.fault().orElse(null));
      return json;
    }
  }

  /** Starts a project. */
  @Command(
      name = "new",
      description = "Write a plug-in project with one working component.",
      footer = "%nExample: finlay plugin new acme --id acme.filters")
  static final class New extends Action {
    @Parameters(paramLabel = "DIR", description = "Where to write it.")
    Path folder;

    @Option(
        names = "--id",
        paramLabel = "ID",
        description = "The plug-in's id, such as acme.filters. Default: the folder's name.")
    String id;

    @Override
    Report run() throws IOException {
      Report wrote =
          Report.wrote(
              ProjectTemplate.write(folder, id == null ? ProjectTemplate.idFor(folder) : id),
              List.of());
      String word =
          folder.toString().matches("[\\w./\\\\:-]+") ? folder.toString() : "\"" + folder + "\"";
      List<String> lines = new ArrayList<>(wrote.lines());
      lines.add("To build its jar:        finlay plugin build " + word);
      lines.add("To build and install it: finlay plugin install " + word);
      return new Report(lines, wrote.json(), wrote.warnings());
    }
  }

  /** Builds a project. */
  @Command(
      name = "build",
      description = "Compile a plug-in project into a jar. It needs a JDK.",
      footer = "%nExample: finlay plugin build acme --out acme.jar")
  static final class Build extends Action {
    @Parameters(
        paramLabel = "DIR",
        arity = "0..1",
        description = "The project. Default: this folder.")
    Path folder = Path.of(".");

    @Option(
        names = "--out",
        paramLabel = "JAR",
        description = "Where to write. Default: DIR/target/ID.jar.")
    Path output;

    @Override
    Report run() throws IOException {
      if (output != null) {
        ending(output, ".jar");
      }
      List<Problem> warnings = new ArrayList<>();
      Path jar = new PluginProject(folder).writeJar(output, text -> warnings.add(warning(text)));
      return Report.wrote(List.of(jar.normalize()), warnings);
    }
  }

  /** Installs or upgrades. */
  @Command(
      name = "install",
      description = "Install a plug-in for this user, in place of any other version of it.",
      footer = "%nExample: finlay plugin install acme.jar")
  static final class Install extends Action {
    @Parameters(
        paramLabel = "JAR",
        description = "The plug-in, or a project's folder to build first.")
    Path source;

    @Override
    Report run() throws IOException {
      Plugin plugin = Plugins.install(source);
      return new Report(
          List.of(
              "Installed " + plugin.id() + " " + plugin.version() + " as " + plugin.file(),
              "It adds " + String.join("; ", plugin.describe())),
          json(plugin),
          unloaded());
    }
  }

  /** Lists what is installed. */
  @Command(
      name = "list",
      description = "List this user's plug-ins, and say why any is not loaded.",
      footer = "%nExample: finlay plugin list --json")
  static final class Listing extends Action {
    @Override
    Report run() throws IOException {
      List<Plugin> plugins = Plugins.load();
      return new Report(
          plugins.isEmpty()
              ? List.of("No plug-ins are installed in " + Plugins.folder())
              : plugins.stream().map(Listing::line).toList(),
          Map.of(
              "folder",
              Plugins.folder().toString(),
              "plugins",
              plugins.stream().map(Action::json).toList()),
          List.of());
    }

    private static String line(Plugin plugin) {
      return (plugin.id() + " " + plugin.version()).strip()
          + ": "
          + plugin
              .fault()
              .map(fault -> "not loaded. " + fault)
              .orElse(String.join("; ", plugin.describe()));
    }
  }

  /** Removes one. */
  @Command(
      name = "remove",
      description = "Remove one of this user's plug-ins.",
      footer = "%nExample: finlay plugin remove acme.filters")
  static final class Remove extends Action {
    @Parameters(paramLabel = "ID", description = "The plug-in, as plugin list names it.")
    String id;

    @Override
    Report run() throws IOException {
      List<String> files = Plugins.remove(id).stream().map(Path::toString).toList();
      return new Report(List.of("Removed " + id), Map.of("files", files), unloaded());
    }
  }
}
