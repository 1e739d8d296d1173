package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.finlay.layout.Blueprint;
import org.finlay.layout.ExtensionPoint;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * What scripts, plug-ins and stored designs rely on. A line of promised.txt may be added, but never
 * changed or removed.
 */
class PromisesTest {
  private static final Path FOLDER = Designs.ROOT.resolve("tests/org.finlay.tests/promises");

  private static Stream<String> commands(CommandLine command) {
    String name = "command " + command.getCommandSpec().qualifiedName();
    return Stream.of(
            Stream.of(name),
            command.getCommandSpec().options().stream()
                .filter(option -> !option.inherited())
                .map(option -> name + " " + option.longestName()),
            command.getSubcommands().values().stream().flatMap(PromisesTest::commands))
        .flatMap(lines -> lines);
  }

  private static Stream<String> api(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.of(type.getConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getFields()).map(java.lang.reflect.Field::toGenericString),
            Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::toGenericString),
            Stream.of(type.getDeclaredClasses())
                .filter(inner -> Modifier.isPublic(inner.getModifiers()))
                .flatMap(PromisesTest::api))
        .flatMap(lines -> lines)
        .map(
            line ->
                line.replaceAll(
                    "\\b(org\\.finlay\\.layout\\.component|java\\.lang|java\\.util)\\.", ""));
  }

  /** A stored design that leaves a parameter out relies on its default. */
  private static String component(String id) {
    Blueprint blueprint = Blueprint.of(id, Place.DESIGN);
    return Stream.concat(
            Stream.of("roles " + String.join(" ", blueprint.roles())),
            blueprint.parameters().stream()
                .map(parameter -> (parameter.name() + " = " + parameter.defaultValue()).strip()))
        .map(part -> "component " + id + " " + part)
        .collect(Collectors.joining("\n"));
  }

  private static Stream<String> tag(EClassifier type) {
    if (type instanceof EEnum choice) {
      return choice.getELiterals().stream().map(word -> "word " + type.getName() + " " + word);
    }
    if (type instanceof EDataType) {
      return Stream.empty();
    }
    return ((EClass) type)
        .getEStructuralFeatures().stream()
            .filter(
                attribute ->
                    !attribute.isTransient()
                        && !(attribute instanceof EReference reference
                            && reference.isContainment()))
            .map(
                attribute ->
                    "attribute "
                        + type.getName()
                        + " "
                        + attribute.getName()
                        + (attribute.getDefaultValue() == null
                            ? ""
                            : " = " + attribute.getDefaultValue()));
  }

  @Test
  void allThatWasPromisedIsThereAndAllThatIsThereIsListed() throws Exception {
    Set<String> present =
        new TreeSet<>(commands(new CommandLine(new org.finlay.cli.Finlay())).toList());
    for (String name :
        List.of(
            "org.finlay.layout.component",
            "org.finlay.layout.extension",
            "org.finlay.solver.api")) {
      Path folder =
          Designs.ROOT.resolve(
              "bundles/"
                  + name.substring(0, name.lastIndexOf('.'))
                  + "/src/"
                  + name.replace('.', '/'));
      try (Stream<Path> sources = Files.list(folder)) {
        for (Path source : sources.filter(file -> !file.endsWith("package-info.java")).toList()) {
          api(Class.forName(name + "." + DesignFile.nameOf(source)))
              .forEach(line -> present.add("api " + line));
        }
      }
    }
    for (ExtensionPoint point : ExtensionPoint.values()) {
      present.add("point " + point.id());
      point.installed().stream()
          .filter(own -> point != ExtensionPoint.COMPONENTS)
          .forEach(own -> present.add(own.tag() + " " + own.id()));
    }
    LibraryTest.ids().flatMap(id -> component(id).lines()).forEach(present::add);
    DesignPackage.eINSTANCE.getEClassifiers().stream()
        .flatMap(PromisesTest::tag)
        .forEach(present::add);
    List<String> promised = Files.readAllLines(FOLDER.resolve("promised.txt"));
    assertEquals(
        "",
        promised.stream().filter(line -> !present.contains(line)).collect(Collectors.joining("\n")),
        "These were promised, and are gone");
    assertEquals(
        "",
        present.stream().filter(line -> !promised.contains(line)).collect(Collectors.joining("\n")),
        "Add these to promised.txt");
  }

  /** The areas are those of the file's rectangles and circle, worked out by hand. */
  @Test
  void designOfTheFirstFormatOpensWhole() throws IOException {
    Path file = FOLDER.resolve("format-1.finlay");
    Design design = DesignFile.load(file);
    assertEquals(
        Files.readString(file).lines().skip(2).toList(),
        DesignFile.text(design).lines().skip(2).toList());
    Artwork artwork = Flattening.of(design);
    assertEquals(
        20 * 0.5 - 0.2 * 0.5 + Math.PI + 2 + 0.25 * 4, artwork.copper().get(0).getArea(), 1e-4);
    assertEquals(20 * 16 - 0.1 * 6, artwork.copper().get(1).getArea(), 1e-6);
    assertEquals(
        List.of(1 + 6 + 5 + 20, 1, 1, 1, 4),
        List.of(
            artwork.holes().size(),
            artwork.unplatedHoles().size(),
            artwork.lumps().size(),
            artwork.guides().size(),
            artwork.ports().size()));
  }
}
