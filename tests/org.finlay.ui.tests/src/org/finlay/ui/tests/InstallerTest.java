package org.finlay.ui.tests;

import static org.finlay.ui.tests.Project.MANIFEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.finlay.layout.Blueprint;
import org.finlay.layout.ComponentRegistry;
import org.finlay.layout.ExtensionPoint;
import org.finlay.model.InputException;
import org.finlay.model.Place;
import org.finlay.plugins.Plugin;
import org.finlay.plugins.Plugins;
import org.finlay.plugins.ProjectTemplate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The installer needs a running OSGi framework, but no display. */
class InstallerTest {
  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void removeAll() throws IOException {
    Project.removeAll();
  }

  @Test
  void installingAgainUpgradesAndRemovingUnloads() throws IOException {
    Project project = Project.in(folder, "acme");
    Plugins.install(project.jar());
    assertEquals("acme", ComponentRegistry.plugin("acme.stub"));
    assertEquals("2 mm", defaultLength());
    Files.move(
        Plugins.folder().resolve("acme.jar"), Plugins.folder().resolve("copied by hand.jar"));
    project.edit(MANIFEST, "1.0.0", "1.1.0").edit(project.source(), "2 mm", "3 mm");
    Plugins.install(project.folder());
    assertEquals("3 mm", defaultLength());
    assertEquals(List.of("1.1.0"), Plugins.load().stream().map(Plugin::version).toList());
    Plugins.remove("acme");
    assertFalse(ComponentRegistry.names().containsKey("acme.stub"));
    assertRefused(
        "no plug-in \"org.finlay.components\"", () -> Plugins.remove("org.finlay.components"));
  }

  @Test
  void refusedUpgradeLeavesTheOldVersionWorking() throws IOException {
    Project project = Project.in(folder, "acme");
    Plugins.install(project.folder());
    project
        .edit(project.source(), "2 mm", "3 mm")
        .edit(MANIFEST, "Require-Bundle: ", "Import-Package: absent.maths\nRequire-Bundle: ");
    assertRefused("the package absent.maths", project);
    assertEquals("2 mm", defaultLength());
  }

  @Test
  void refusesWhatIsNoPluginOrIsDamaged() throws IOException {
    Path jar = Project.in(folder, "acme").jar();
    byte[] whole = Files.readAllBytes(jar);
    assertRefused("it does not exist", () -> Plugins.install(folder.resolve("absent.jar")));
    assertRefused("no plug-in project", () -> Plugins.install(folder));
    assertRefused("not a jar", "<html>Not found</html>".getBytes(StandardCharsets.UTF_8));
    assertRefused("damaged", Arrays.copyOf(whole, whole.length - 30));
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    assertRefused("damaged", flipped);
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.delete(zip.getPath("plugin.xml"));
    }
    assertRefused("no plug-in: it has no plugin.xml", Files.readAllBytes(jar));
  }

  @Test
  void refusesWhatNeedsANewerJavaOrFinlay() throws IOException {
    Path jar = Project.in(folder, "acme").jar();
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      byte[] code = Files.readAllBytes(zip.getPath("acme/Stub.class"));
      // Java 17 is major version 61.
      code[7] = 61 + 50;
      Files.write(zip.getPath("acme/Stub.class"), code);
    }
    assertRefused("needs Java 67", Files.readAllBytes(jar));
    assertRefused(
        "Java 67 or later", Project.in(folder, "acme").edit(MANIFEST, "JavaSE-17", "JavaSE-67"));
    assertRefused(
        "the bundle org.finlay.layout 90.",
        Project.in(folder, "acme").edit(MANIFEST, "bundle-version=\"", "bundle-version=\"9"));
  }

  @Test
  void refusesToReplaceABundleOrAComponent() throws IOException {
    Plugins.install(Project.in(folder, "acme").folder());
    assertRefused(
        "Finlay's own bundle",
        Project.in(folder, "other").edit(MANIFEST, "other;", "org.finlay.components;"));
    assertRefused(
        "Finlay's own components",
        Project.in(folder, "other").edit("plugin.xml", "other.stub", "finlay.finline"));
    assertRefused(
        "belongs to the plug-in acme",
        Project.in(folder, "aaa").edit("plugin.xml", "aaa.stub", "acme.stub"));
  }

  @Test
  void tellsAnAuthorWhereTheMistakeIs() throws IOException {
    assertRefused("Stub.java:26: error", Project.in(folder, "acme").drawing("sketch.paint();"));
    assertRefused(
        "plugin.xml:5: the plug-in has no class acme.Stud",
        Project.in(folder, "acme").edit("plugin.xml", "acme.Stub", "acme.Stud"));
    assertRefused(
        "plugin.xml:6: broken XML", Project.in(folder, "acme").edit("plugin.xml", "/>", ">"));
    assertRefused(
        "singleton:=true", Project.in(folder, "acme").edit(MANIFEST, ";singleton:=true", ""));
    assertRefused(
        "public constructor",
        Project.in(folder, "acme").edit("src/acme/Stub.java", "public final class", "final class"));
  }

  @Test
  void badJarsInTheFolderHideNoOtherAndCanBeRemoved() throws IOException {
    Project project = Project.in(folder, "acme");
    Files.copy(project.jar(), Files.createDirectories(Plugins.folder()).resolve("a-old.jar"));
    project.edit(MANIFEST, "1.0.0", "1.1.0").edit(project.source(), "2 mm", "3 mm");
    Files.copy(project.jar(), Plugins.folder().resolve("b-new.jar"));
    Files.writeString(Plugins.folder().resolve("torn.jar"), "");
    assertEquals(2, Plugins.loadAndWarn().size());
    assertEquals("3 mm", defaultLength());
    Plugins.remove("torn");
    assertEquals(2, Plugins.remove("acme").size());
    assertEquals(List.of(), Plugins.load());
  }

  @Test
  void onePluginMayBuildOnAnother() throws IOException {
    Plugins.install(
        Project.in(folder, "base")
            .edit(MANIFEST, "Require-Bundle", "Export-Package: base\nRequire-Bundle")
            .folder());
    Plugins.install(
        Project.in(folder, "acme")
            .edit(MANIFEST, "Require-Bundle: ", "Require-Bundle: base,")
            .drawing("new base.Stub();")
            .folder());
    Plugins.remove("base");
    assertTrue(Plugins.load().get(0).fault().orElseThrow().contains("the bundle base"));
    assertFalse(ComponentRegistry.names().containsKey("acme.stub"));
  }

  @Test
  void projectBuildsWhateverItsFolderIsCalledAndWhicheverEditorSavedIt() throws IOException {
    Path project = folder.resolve("3 Größen & co.new");
    for (Path file : ProjectTemplate.write(project, ProjectTemplate.idFor(project))) {
      Files.writeString(file, "\uFEFF" + Files.readString(file).strip().replace("\n", "\r\n"));
    }
    assertEquals(
        List.of("3-gro-en-co.new.stub"), Plugins.install(project).ids(ExtensionPoint.COMPONENTS));
    assertRefused("this file exists", () -> ProjectTemplate.write(project, "other"));
  }

  private static String defaultLength() {
    return Blueprint.of("acme.stub", Place.DESIGN).parameters().get(0).defaultValue();
  }

  private void assertRefused(String words, byte[] jar) throws IOException {
    Path file = Files.write(folder.resolve("download.jar"), jar);
    assertRefused(words, () -> Plugins.install(file));
  }

  private static void assertRefused(String words, Project project) throws IOException {
    assertRefused(words, () -> Plugins.install(project.folder()));
  }

  private static void assertRefused(String words, Executable action) throws IOException {
    List<Plugin> plugins = Plugins.load();
    Map<String, String> components = ComponentRegistry.names();
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(words), message);
    assertEquals(components, ComponentRegistry.names());
    assertEquals(plugins, Plugins.load());
  }
}
