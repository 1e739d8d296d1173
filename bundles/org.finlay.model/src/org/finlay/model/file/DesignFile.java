package org.finlay.model.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignPackage;

/** Reads and writes {@code .finlay} files. */
public final class DesignFile {
  private static final long LARGEST_BYTES = 256L << 20;

  private DesignFile() {}

  /** Reads a design of this or any earlier format, or throws a {@link DesignException}. */
  public static Design load(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new DesignException(Place.DESIGN, "this is a folder, not a design.");
      }
      if (Files.size(file) > LARGEST_BYTES) {
        throw new DesignException(Place.DESIGN, "the file is over 256 MB, too large for a design.");
      }
      Design design = parse(Files.readAllBytes(file));
      design.setFolder(file.toAbsolutePath().getParent().toString());
      return design;
    } catch (IOException e) {
      throw new DesignException(
          Place.DESIGN, "cannot read the file: " + OutputFiles.cause(e) + ".");
    }
  }

  public static Design parse(byte[] bytes) {
    Tag root = TagParser.parse(XmlText.decode(bytes));
    if (!root.name().equals("design")) {
      throw root.fault("this is not a Finlay design, which starts with <design>.");
    }
    Migrations.RELEASED.apply(root);
    Design design = (Design) TagBinding.toModel(root, DesignPackage.Literals.DESIGN);
    Links.resolve(design);
    return design;
  }

  /** Writes the design in the current format, whole or not at all. */
  public static void save(Design design, Path file) throws IOException {
    OutputFiles.write(Map.of(file, text(design).getBytes(StandardCharsets.UTF_8)));
  }

  /** What {@link #save} writes. */
  public static String text(Design design) {
    Tag root = TagBinding.toTag(design);
    Map<String, String> own = new LinkedHashMap<>(root.attributes());
    root.attributes().clear();
    root.attributes()
        .put(Migrations.ATTRIBUTE, Integer.toString(Migrations.RELEASED.currentFormat()));
    root.attributes().put("unit", design.getUnit());
    root.attributes().putAll(own);
    return TagPrinter.print(root);
  }

  /** The design's name, which its outputs take: the file's name without its ending. */
  public static String nameOf(Path file) {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
