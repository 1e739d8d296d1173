package org.finlay.layout;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.finlay.model.DesignException;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.PartValue;
import org.finlay.model.file.DesignFile;

/**
 * Keeps the paths of placed designs and of parts' files right when the design that names them
 * moves.
 */
public final class PlacedFiles {
  private static final int MOST_FILES = 1000;

  private PlacedFiles() {}

  public static boolean any(Design design) {
    return !placed(design).isEmpty() || !measured(design).isEmpty();
  }

  /** The file that an element names, from the folder of its design. */
  static Path file(Element user, String name) {
    String folder = Traversal.design(user).map(Design::getFolder).orElse(null);
    try {
      return Path.of(Objects.requireNonNullElse(folder, ""))
          .resolve(name.replace('\\', '/'))
          .toAbsolutePath()
          .normalize();
    } catch (InvalidPathException e) {
      throw new DesignException(user, "\"" + name + "\" is no file's name.");
    }
  }

  /** Makes the paths start from another folder. Without one, they become absolute. */
  public static void rebase(Design design, Path folder) {

    for (Component component : placed(design)) {
      try {
        component.setType(name(Blueprint.file(component), folder));
      } catch (DesignException e) {
        continue; // It names no file from any folder, and flattening says so.
      }
    }
    for (PartValue value : measured(design)) {
      try {
        value.setFile(name(file(value, value.getFile()), folder));
      } catch (DesignException e) {
        continue; // The same.
      }
    }
    design.setFolder(folder == null ? null : folder.toString());
  }

  /** A design and all that it places, however deep. One that cannot be read is left out. */
  public static List<Design> withPlaced(Design top) {
    List<Design> designs = new ArrayList<>(List.of(top));
    Set<Path> seen = new HashSet<>();
    for (int i = 0; i < designs.size() && i < MOST_FILES; i++) {
      for (Component component : placed(designs.get(i))) {
        try {
          Path file = Blueprint.file(component);
          if (seen.add(file) && Files.isRegularFile(file)) {
            designs.add(DesignFile.load(file));
          }
        } catch (DesignException e) {
          continue; // Flattening says what is wrong with it.
        }
      }
    }
    return designs;
  }

  /** How a design names a file. */
  public static String name(Path file, Design design) {
    return name(file.toAbsolutePath().normalize(), folder(design));
  }

  public static Path folder(Design design) {
    return design.getFolder() == null ? null : Path.of(design.getFolder());
  }

  private static String name(Path file, Path folder) {
    boolean relative = folder != null && folder.getRoot().equals(file.getRoot());
    return (relative ? folder.normalize().relativize(file) : file)
        .toString()
        .replace(File.separatorChar, '/');
  }

  private static List<PartValue> measured(Design design) {
    return Traversal.all(design, PartValue.class).stream()
        .filter(value -> value.getFile() != null)
        .toList();
  }

  private static List<Component> placed(Design design) {
    return Traversal.all(design, Component.class).stream().filter(Blueprint::isDesign).toList();
  }
}
